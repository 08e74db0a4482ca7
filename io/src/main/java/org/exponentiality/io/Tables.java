package org.exponentiality.io;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Takes rows of cells to a {@link Reading}: finds the table's shape in its first rows, then reads them all. */
final class Tables {
    private static final int HEAD_ROWS = 2000;
    private static final long HEAD_BYTES = 32L << 20;
    private static final int BYTES_PER_CELL = 50;

    private Tables() {}

    /** Reads the rows, and then lets their source add to the account. */
    static Reading read(Iterator<Row> rows, Delimiter delimiter, Options options, Consumer<Account> source) {
        boolean all = "all".equalsIgnoreCase(options.columns.get(Role.TIME));
        List<Row> head = head(rows, all);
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

    private static List<Row> head(Iterator<Row> rows, boolean anyWidth) {
        List<Row> head = new ArrayList<>();
        long bytes = 0;
        boolean tooWide = false;
        while (head.size() < HEAD_ROWS && (bytes < HEAD_BYTES || head.size() < 2) && rows.hasNext()) {
            Row row = rows.next();
            // Only a list of values, on one line, may be longer than a table is wide.
            if (row.width() > Limits.COLUMNS && !anyWidth) {
                if (tooWide || !Cells.isValue(row.cell(1))) {
                    throw Limits.past(Limits.COLUMNS, "columns", row.line());
                }
                tooWide = true;
            }
            head.add(row);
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
