package org.exponentiality.io;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes rows of cells to a {@link Reading}: finds the table's shape in its first rows, then reads them all. */
final class Tables {
    static final int HEAD_ROWS = 2000;
    private static final long HEAD_BYTES = 32L << 20;
    private static final int BYTES_PER_CELL = 50;

    private Tables() {}

    /** Reads the rows, and then lets their source add to the account. */
    static Reading read(Iterator<Row> rows, Delimiter delimiter, Options options, Consumer<Account> source) {
        boolean all = "all".equalsIgnoreCase(options.columns.get(Role.TIME));
        List<Row> head = head(rows, all);
        long lines =
                head.stream().filter(row -> !row.isBlank() && !row.comment()).count();
        if (options.until != null && lines <= 1 && head.stream().noneMatch(Row::hasValue) && !rows.hasNext()) {
            return withoutEvents(options, options.until);
        }
        Account account = new Account();
        Content content = rows.hasNext() ? null : Warranty.read(head, options, account);
        if (content == null) {
            Layout layout = Layout.of(head, delimiter, options.headerLine);
            boolean everyCell = all
                    ? layout.columns().stream()
                            .noneMatch(column -> column.name().equalsIgnoreCase("all"))
                    : !options.settles(Role.TIME) && layout.isList();
            Iterator<Row> rest = rows;
            if (everyCell) {
                rest = oneCellEach(Iterators.concat(head.iterator(), rows), layout.start());
                head = head(rest, true);
                layout = Layout.ofValues(head, layout);
            }
            Roles roles = new Roles(layout, options, everyCell);
            TableReader table = new TableReader(layout, roles, options, account);
            Iterators.concat(head.iterator(), rest).forEachRemaining(table::accept);
            content = table.finish();
        }
        if (!account.skipped().isEmpty()) {
            account.say(account.skipped().stream()
                    .map(Skipped::toString)
                    .collect(Collectors.joining("; ", "Skipped ", ".")));
        }
        source.accept(account);
        return new Reading(content, account);
    }

    /** A log in which nothing happened is still evidence. It is read as the two rows that would mark its window. */
    private static Reading withoutEvents(Options options, String until) {
        if (options.from == null && Timestamps.isTimestamp(until)) {
            throw Faults.mismatch("a log with no events needs ", Faults.asking("withFrom", "time"));
        }
        List<List<String>> window = List.of(
                List.of("time", "status"),
                List.of(Objects.requireNonNullElse(options.from, "0"), "start"),
                List.of(until, "end"));
        Options plain = new Options();
        plain.logWanted = true;
        plain.timeUnit = options.timeUnit;
        plain.dateOrder = options.dateOrder;
        Iterator<Row> rows = IntStream.range(0, window.size())
                .mapToObj(i -> new Row(i + 1L, window.get(i), false))
                .iterator();
        return read(rows, Delimiter.COMMA, plain, account -> {
            account.rows = 0;
            account.columns.clear();
            account.sentences.clear();
            account.say("Read no events"
                    + (account.timeUnit == null ? "." : "; times are in " + Units.name(account.timeUnit) + "."));
        });
    }

    private static List<Row> head(Iterator<Row> rows, boolean anyWidth) {
        List<Row> head = new ArrayList<>();
        int filled = 0;
        long bytes = 0;
        boolean tooWide = false;
        while (filled < HEAD_ROWS && (bytes < HEAD_BYTES || head.size() < 2) && rows.hasNext()) {
            Row row = rows.next();
            // Only a list of values, on one line, may be longer than a table is wide.
            if (row.width() > Limits.COLUMNS && !anyWidth) {
                if (tooWide || !Cells.isValue(row.cell(1))) {
                    throw Limits.past(Limits.COLUMNS, "columns", row.line());
                }
                tooWide = true;
            }
            head.add(row);
            filled += row.isBlank() ? 0 : 1;
            bytes += BYTES_PER_CELL;
            for (String cell : row.cells()) {
                bytes += BYTES_PER_CELL + cell.length();
            }
        }
        return head;
    }

    private static Iterator<Row> oneCellEach(Iterator<Row> rows, long start) {
        return Iterators.concat(Iterators.transform(rows, row -> {
            if (row.line() < start || row.comment() || row.isBlank()) {
                return List.of(row).iterator();
            }
            return row.cells().stream()
                    .filter(cell -> !cell.isEmpty())
                    .map(cell -> new Row(row.line(), List.of(cell), false))
                    .iterator();
        }));
    }
}
