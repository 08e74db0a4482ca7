package org.exponentiality.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the header among the titles, export details and units that may stand above the data. In doubt a row is taken
 * for data: there it raises an error, where as a title it would be lost.
 */
final class Header {
    /** Rows such as "Units tested,21" can pass for data, but there are only ever a few. */
    private static final int MOST_DETAILS = 12;

    private static final Pattern QUALIFIED_NUMBER = Pattern.compile("\\p{L}+\\.? [-+]?[\\d.,]+");

    private final List<Row> rows;
    private final Delimiter delimiter;
    private final int width;
    private final List<Column> columns;
    private final List<Column> valueColumns;

    /** The names first, then other rows of headings. */
    private final List<Row> headings = new ArrayList<>();

    Header(List<Row> rows, Delimiter delimiter) {
        this.rows = rows;
        this.delimiter = delimiter;
        List<Row> data = rows.stream().filter(Row::hasValue).toList();
        List<Row> lower = data.subList(Math.min(data.size() / 2, MOST_DETAILS), data.size());
        width = lower.stream().mapToInt(Row::width).sorted().toArray()[lower.size() / 2];
        columns = IntStream.range(0, Math.min(width, Limits.COLUMNS))
                .mapToObj(i -> Column.of(i, List.of(), lower))
                .toList();
        valueColumns =
                columns.stream().filter(column -> column.mostly(Cells::isValue)).toList();
    }

    /** Returns the rows of headings, names first; none if the file has no header. */
    List<Row> find(@Nullable Integer declaredLine) {
        if (declaredLine == null) {
            search();
        } else if (declaredLine != 0) {
            Row declared = rows.stream()
                    .filter(row -> row.line() == declaredLine && !row.isBlank())
                    .findFirst()
                    .orElseThrow(() ->
                            Faults.mismatch(Faults.call("withHeaderLine", declaredLine), " is not a line of names"));
            headings.add(declared.comment() ? uncommented(declared) : declared);
        }
        if (!headings.isEmpty() && omitsRowNames(headings.get(0))) {
            List<String> names = new ArrayList<>(headings.get(0).cells());
            names.add(0, "");
            headings.set(0, new Row(headings.get(0).line(), names, false));
        }
        return headings;
    }

    /** Returns the line of the first row that holds values, or was meant to. */
    long firstDataLine() {
        return rows.stream()
                .filter(this::isData)
                .mapToLong(Row::line)
                .findFirst()
                .orElse(1);
    }

    private void search() {
        int details = 0;
        Row above = new Row(0, List.of(), false);
        Row lastComment = null;
        for (Row row : rows) {
            if (row.comment()) {
                lastComment = details == 0 ? row : lastComment;
            } else if (isDataFrameHeader(row) && headings.isEmpty() && details == 0) {
                headings.add(row);
            } else if (isData(row)) {
                boolean keyAndValue = row.filled() == 2 && !Cells.isValue(row.cell(0));
                if (!keyAndValue || ++details > MOST_DETAILS) {
                    break;
                }
            } else if (details > 0) {
                if (isNames(row) && !isNamingTime() && (namesTime(row) || above.isBlank())) {
                    restartAt(row);
                    details = 0;
                }
            } else if (!row.isBlank() && !consider(row, above)) {
                break;
            }
            above = row;
        }
        if (headings.isEmpty() && lastComment != null) {
            // NumPy and gnuplot put the header in a comment.
            Row names = uncommented(lastComment);
            if (names.width() == width && width > 1 && !names.hasValue()) {
                headings.add(names);
            }
        }
    }

    /** Takes a row of text as a title, a header or a row of units; returns false if it is a faulty row of data. */
    private boolean consider(Row row, Row above) {
        if (!headings.contains(above)) {
            if (isNames(row) && !(isNamingTime() && width > 1 && !namesTime(row))) {
                restartAt(row);
            }
            return true;
        }
        Row names = headings.get(0);
        if (width > 1 && row.cells().stream().allMatch(Vocabulary::isAnnotation) && names.filled() > 1) {
            headings.add(row);
            return true;
        }
        if (resemblesData(row)) {
            return false;
        }
        if (row.cells().stream().allMatch(Vocabulary::isAnnotation)) {
            // In one column, "hours" under a title is the name; "(h)" under a name is the unit.
            boolean name = width == 1 && Vocabulary.isUnit(row.cell(0)) && namesTime(row);
            headings.add(name ? 0 : headings.size(), row);
            return true;
        }
        boolean title = names.filled() < row.filled()
                || (width == 1 && Vocabulary.words(names.cell(0)).size() > 2);
        if (!isNames(row) || (!title && isNamingTime() && !namesTime(row))) {
            return false;
        }
        restartAt(row);
        return true;
    }

    private void restartAt(Row row) {
        headings.clear();
        headings.add(row);
    }

    private boolean isData(Row row) {
        if (row.comment() || (delimiter == Delimiter.SPACE && row.width() != width && !startsWithValue(row))) {
            return false;
        }
        if (valueColumns.stream().map(column -> row.cell(column.index())).anyMatch(Cells::isValue)) {
            return true;
        }
        return !valueColumns.isEmpty()
                && valueColumns.stream().map(column -> row.cell(column.index())).allMatch(Cells::isFailedValue)
                && !(row.line() > 1 && row.cells().stream().allMatch(Vocabulary::isAnnotation) && width > 1);
    }

    private static boolean startsWithValue(Row row) {
        return Cells.isValue(row.cell(0));
    }

    private boolean isNames(Row row) {
        if (row.hasValue() && row.filled() <= 2) {
            return false;
        }
        if (delimiter == Delimiter.SPACE) {
            return row.width() == width || omitsRowNames(row);
        }
        return row.filled() >= 2
                || omitsRowNames(row)
                || ((width == 1 || row.cell(0).isEmpty()) && !row.isBlank());
    }

    private boolean resemblesData(Row row) {
        for (Column column : columns) {
            String cell = row.cell(column.index());
            if (valueColumns.contains(column)
                    ? QUALIFIED_NUMBER.matcher(cell).matches() && !Vocabulary.namesTime(cell)
                    : column.cells().contains(cell) && !StatusWords.namesStatus(cell)) {
                return true;
            }
        }
        return false;
    }

    /** R gives no heading to its row names. With commas, a short header more likely means unquoted decimal commas. */
    private boolean omitsRowNames(Row row) {
        return delimiter != Delimiter.COMMA
                && row.width() == width - 1
                && columns.get(0).isRowNumber()
                && !Vocabulary.namesLabel(row.cell(0));
    }

    /** pandas heads its index with nothing, and unnamed columns with 0, 1, ... */
    private static boolean isDataFrameHeader(Row row) {
        return row.width() > 1
                && row.cell(0).isEmpty()
                && IntStream.range(1, row.width()).allMatch(i -> row.cell(i).equals(Integer.toString(i - 1)));
    }

    private boolean isNamingTime() {
        return !headings.isEmpty() && namesTime(headings.get(0));
    }

    private boolean namesTime(Row row) {
        return valueColumns.stream()
                .map(column -> row.cell(column.index()))
                .anyMatch(cell -> Vocabulary.namesTime(cell) || Vocabulary.namesValue(cell));
    }

    private Row uncommented(Row comment) {
        List<String> cells = new ArrayList<>(comment.cells());
        cells.set(0, cells.get(0).replaceFirst("^[#/]+\\s*", ""));
        if (delimiter == Delimiter.SPACE) {
            cells.remove("");
        }
        return new Row(comment.line(), cells, false);
    }
}
