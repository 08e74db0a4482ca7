package org.exponentiality.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The shape of the table.
 *
 * @param headers the rows of headings, names first
 * @param start the first line below the titles and headings
 * @param data the rows with values at the top of the file, less any totals
 */
record Layout(Delimiter delimiter, List<Row> headers, long start, List<Row> data, List<Column> columns) {
    /** The share of rows that must be in order, so that a slip is reported as one and changes no column's role. */
    static final double MOSTLY = 0.9;

    static Layout of(List<Row> head, Delimiter delimiter, @Nullable Integer headerLine) {
        if (head.stream().noneMatch(Row::hasValue)) {
            throw head.stream()
                    .filter(row -> !row.isBlank() && !row.comment())
                    .limit(2)
                    .reduce((first, second) -> second)
                    .map(row -> Faults.refusal(
                            FileNotices.UNREADABLE,
                            "found no numbers or timestamps; line " + row.line() + " reads "
                                    + Cells.quote(String.join(" ", row.cells()))))
                    .orElseGet(() ->
                            Faults.refusal(FileNotices.UNREADABLE, "it is empty; expected one time on each line"));
        }
        Header header = new Header(head, delimiter);
        List<Row> headers = header.find(headerLine);
        long start = headers.stream()
                .mapToLong(row -> row.line() + 1)
                .max()
                .orElse(headerLine == null ? header.firstDataLine() : 1);
        List<Row> below = head.stream()
                .filter(row -> row.line() >= start && row.hasValue())
                .toList();
        List<Row> data = withoutSummaries(below);
        if (data.isEmpty()) {
            throw Faults.refusal(FileNotices.UNREADABLE, "found no values below line " + (start - 1));
        }
        int[] widths = data.stream().mapToInt(Row::width).sorted().toArray();
        int width =
                headers.isEmpty() ? widths[widths.length / 2] : headers.get(0).width();
        if (headers.isEmpty() && delimiter != Delimiter.SPACE) {
            width = data.stream()
                    .filter(row -> !Cells.isValue(row.cell(row.width() - 1)))
                    .mapToInt(Row::width)
                    .reduce(width, Math::max);
        }

        return new Layout(
                delimiter,
                headers,
                start,
                data,
                IntStream.range(0, Math.min(width, Limits.COLUMNS))
                        .mapToObj(i -> Column.of(i, headers, data))
                        .toList());
    }

    /** A doubtful label marks a summary only at the foot of the table, and only if no row above has it too. */
    private static List<Row> withoutSummaries(List<Row> rows) {
        List<Row> data = new ArrayList<>(rows);
        data.removeIf(Row::isSummary);
        for (int last = data.size() - 1; last > 0 && data.get(last).mayBeSummary(); last--) {
            String label = data.get(last).cell(0);
            if (data.subList(0, last).stream().anyMatch(row -> row.cell(0).equals(label))) {
                break;
            }
            data.remove(last);
        }
        return data;
    }

    /** Returns the layout of a table whose cells have been set one to a row. */
    static Layout ofValues(List<Row> head, Layout table) {
        List<Row> data = head.stream()
                .filter(row -> row.line() >= table.start() && row.hasValue())
                .toList();
        return new Layout(Delimiter.NONE, table.headers(), table.start(), data, List.of(Column.of(0, List.of(), data)));
    }

    /** Returns whether the file is one line of numbers, such as 3, 5, 8. */
    boolean isList() {
        return data.size() == 1
                && data.get(0).width() > 2
                && (headers.isEmpty() || headers.get(0).width() < data.get(0).width());
    }

    /** Finds the column that an option names: exactly, or in any case, or by its number from 1, or as two joined. */
    Column column(Role role, String wanted) {
        String name = Cells.clean(wanted);
        Column found = find(role, name);
        int plus = name.lastIndexOf('+');
        if (found == null && plus > 0) {
            Column date = find(role, name.substring(0, plus).strip());
            Column time = find(role, name.substring(plus + 1).strip());
            found = date == null || time == null ? null : date.joinedTo(time, data);
        }
        if (found == null) {
            throw Faults.mismatch(role.naming(name), " is not a column; the columns are " + list(columns));
        }
        return found;
    }

    @Nullable
    Column find(Role role, String name) {
        List<Column> named =
                columns.stream().filter(column -> column.name().equals(name)).toList();
        if (named.isEmpty()) {
            named = columns.stream()
                    .filter(column -> column.headings().stream().anyMatch(name::equalsIgnoreCase))
                    .toList();
        }
        if (named.size() > 1) {
            throw Faults.ambiguous(
                    named.size() + " columns are named " + Cells.quote(name) + "; give a number in ", role.asking());
        }
        int number = name.matches("\\d{1,9}") ? Integer.parseInt(name) : 0;
        return named.size() == 1
                ? named.get(0)
                : number >= 1 && number <= columns.size() ? columns.get(number - 1) : null;
    }

    /** Returns whether each row has a value in one of the two columns, and none in the other. */
    boolean alternate(Column first, Column second) {
        return first.mostly(Cells::isValue)
                && second.mostly(Cells::isValue)
                && data.stream().allMatch(row -> Cells.isMissing(first.in(row)) != Cells.isMissing(second.in(row)));
    }

    /** Returns whether nearly every row's value in the first column comes before that in the second. */
    boolean precedes(Column first, Column second) {
        return shareInOrder(first, second) >= MOSTLY && shareInOrder(second, first) < MOSTLY;
    }

    /** Returns the share of the rows with two values in which the first is no larger, under the kindest reading. */
    double shareInOrder(Column first, Column second) {
        Timestamps dates = new Timestamps(
                Stream.concat(first.cells().stream(), second.cells().stream()).toList(), null);
        return Stream.<ToDoubleFunction<String>>of(DecimalMark.POINT::parse, DecimalMark.COMMA::parse, dates::roughly)
                .map(value -> data.stream()
                        .mapToDouble(row -> value.applyAsDouble(second.in(row)) - value.applyAsDouble(first.in(row)))
                        .filter(Double::isFinite)
                        .map(difference -> difference >= 0 ? 1 : 0)
                        .summaryStatistics())
                .max(Comparator.comparingLong(DoubleSummaryStatistics::getCount)
                        .thenComparingDouble(DoubleSummaryStatistics::getSum))
                .filter(order -> order.getCount() > 0)
                .map(DoubleSummaryStatistics::getAverage)
                .orElse(1.0);
    }

    static String list(List<Column> columns) {
        return Cells.list(columns.stream().map(Column::label).toList());
    }
}
