package org.exponentiality.io;

import com.google.common.base.Splitter;
import com.google.common.base.Throwables;
import com.google.common.collect.AbstractIterator;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits text into rows of cleaned cells. */
final class Rows extends AbstractIterator<Row> {
    private static final Pattern RULE = Pattern.compile(":?[-=_+]{3,}:?|");
    private static final Pattern NUMBERED_LABEL = Pattern.compile("#[-\\w]*\\d");
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n?|\n");

    private final Iterator<CsvRecord> source;
    private final Delimiter delimiter;
    /** Where the next record starts, for the message if it is faulty. */
    private long nextLine = 1;

    private Rows(Iterator<CsvRecord> source, Delimiter delimiter) {
        this.source = source;
        this.delimiter = delimiter;
    }

    static Iterator<Row> of(Reader text, Delimiter delimiter) {
        CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(delimiter.symbol())
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(delimiter != Delimiter.SPACE && delimiter != Delimiter.TAB)
                .allowUnclosedQuote(false)
                .maxBufferSize(2 * Limits.CELL_LENGTH)
                .build(
                        CsvRecordHandler.of(
                                handler -> handler.maxFields(Limits.CELLS).maxFieldSize(Limits.CELL_LENGTH)),
                        text);
        return new Rows(records.iterator(), delimiter);
    }

    @Override
    protected @Nullable Row computeNext() {
        try {
            return source.hasNext() ? row(source.next()) : endOfData();
        } catch (CsvParseException | UncheckedIOException e) {
            throw causeOf(Throwables.getRootCause(e));
        }
    }

    /** The parser wraps whatever goes wrong beneath it, and tells its own limits apart only in words. */
    private RuntimeException causeOf(Throwable root) {
        Throwables.throwIfInstanceOf(root, Error.class);
        if (root instanceof IOException failure) {
            return new UncheckedIOException(failure.getMessage(), failure);
        }
        if (root instanceof RuntimeException other && !(root instanceof CsvParseException)) {
            return other;
        }
        String message = Cells.lower(String.valueOf(root.getMessage()));
        if (message.endsWith(" fields")) {
            return Limits.past(Limits.CELLS, "values on a line (a table may have 16,384 columns)", nextLine);
        }
        return message.contains(" size ")
                ? Limits.past(Limits.CELL_LENGTH, "characters in a cell, or a quote is left open", nextLine)
                : Faults.at(nextLine, FileNotices.BAD_ROW, "a quote is left open or out of place");
    }

    private Row row(CsvRecord record) {
        long line = record.getStartingLineNumber();
        nextLine = line + 1;
        List<String> cells = new ArrayList<>(record.getFieldCount());
        for (int i = 0; i < record.getFieldCount(); i++) {
            String field = record.getField(i);
            String cell = Cells.clean(field);
            if (field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0) {
                nextLine += LINE_BREAK.matcher(field).results().count();
                requireNoSwallowedRow(line, cell, record.getFieldCount());
            }
            if (delimiter != Delimiter.SPACE) {
                cells.add(Cells.shortened(cell));
            } else if (cell.indexOf('\t') >= 0) {
                Splitter.on('\t')
                        .trimResults()
                        .omitEmptyStrings()
                        .split(cell)
                        .forEach(part -> cells.add(Cells.shortened(part)));
            } else if (!cell.isEmpty()) {
                cells.add(Cells.shortened(cell));
            }
        }
        return row(line, cells, delimiter);
    }

    /** Returns the row of these cleaned cells, and takes over their list. */
    static Row row(long line, List<String> cells, Delimiter delimiter) {
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        if (isRule(cells)) {
            cells.clear();
        }
        return new Row(line, cells, !cells.isEmpty() && isComment(cells, delimiter));
    }

    /** Two stray quotes are valid CSV, and would hide every row between them in one cell. */
    private void requireNoSwallowedRow(long line, String cell, int width) {
        boolean swallowed = cell.lines()
                .skip(1)
                .map(Splitter.on(delimiter.symbol()).trimResults()::splitToList)
                .anyMatch(inner -> inner.size() == width
                        && inner.stream().map(Cells::shortened).anyMatch(Cells::isValue));
        if (swallowed) {
            throw Faults.at(
                    line,
                    FileNotices.BAD_ROW,
                    "a quote opens here and runs on over rows of data; close it or remove it");
        }
    }

    /** A line of dashes, as under the header of a Markdown table. */
    private static boolean isRule(List<String> cells) {
        for (String cell : cells) {
            if (!cell.isEmpty() && Character.isLetterOrDigit(cell.charAt(0))) {
                return false;
            }
        }
        return cells.stream().allMatch(cell -> RULE.matcher(cell).matches());
    }

    private static boolean isComment(List<String> cells, Delimiter delimiter) {
        String first = cells.get(0);
        if (!first.startsWith("#")) {
            return first.startsWith("```") || first.startsWith("//") || first.startsWith("sep=");
        }
        boolean inTable = cells.size() > 1 && delimiter != Delimiter.SPACE;
        boolean headsColumn = inTable && first.matches("(?i)#( ?(of|in) .*| ?(units|failed|failures|shipped))?");
        boolean label = inTable && !first.contains(" ") && cells.stream().anyMatch(Cells::isValue);
        return !headsColumn
                && !label
                && !Cells.isSpreadsheetError(first)
                && !NUMBERED_LABEL.matcher(first).lookingAt();
    }
}
