package org.exponentiality.io;

import com.google.common.collect.Lists;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exponentiality.io.Skipped.Reason;
import org.exponentiality.io.Status.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A warranty table, or Nevada chart: a row for each shipment, with its size and its returns in each later period. A
 * return in a shipment's k-th period has an age between k − 1 and k, and the rest survive to the last period.
 */
final class Warranty {
    private static final int MOST_TITLES = 20;
    private static final Pattern SHIPPED = Pattern.compile("(?i).*\\b(ship\\w*|sold|sales?|volume|produc(ed|tion)|built"
            + "|deliver\\w*|installed|quantit\\w+|qty|units|in service)\\b.*");
    private static final Pattern WHEN = Pattern.compile("(?i).*\\b(month|date|period|week|quarter|year)\\b.*");

    private final Row header;
    private final List<Row> shipments;
    private final List<Column> columns;
    private final Column sizes;
    private final List<Column> returns;

    /** The age, in periods, of each shipment's returns in the first column. */
    private final int[] firstAges;
    /** The age to which each shipment was watched. */
    private final int[] lastAges;

    private boolean byMonth;
    private boolean sameMonth;

    private Warranty(Row header, List<Row> shipments, List<Column> columns, Column sizes, List<Column> returns) {
        this.header = header;
        this.shipments = shipments;
        this.columns = columns;
        this.sizes = sizes;
        this.returns = returns;
        firstAges = new int[shipments.size()];
        lastAges = new int[shipments.size()];
    }

    /** Returns the lifetimes in a whole file's rows, or null if they are no warranty table. */
    static @Nullable Content read(List<Row> file, Options options, Account account) {
        if (options.impliesLog()
                || options.hasCodes()
                || options.columns.keySet().stream().anyMatch(role -> role != Role.GROUP)) {
            return null;
        }
        List<Row> rows =
                file.stream().filter(row -> !row.isBlank() && !row.comment()).toList();
        for (int top = 0; top < Math.min(MOST_TITLES, rows.size() - 1); top++) {
            List<Row> table = rows.subList(top, rows.size());
            Warranty found = options.headerLine == null
                            || options.headerLine == table.get(0).line()
                    ? of(table)
                    : null;
            if (found == null && isShipped(table.get(1).cell(0)) && table.get(1).width() > 3) {
                found = of(transposed(table));
            }
            if (found != null) {
                Set<Long> read = found.shipments.stream().map(Row::line).collect(Collectors.toSet());
                long headerLine = table.get(0).line();
                for (Row row : file) {
                    if (!row.isBlank()
                            && row.line() != headerLine
                            && !read.contains(row.line())
                            && !read.contains(headerLine)) {
                        account.skip(
                                row.comment()
                                        ? Reason.COMMENT
                                        : row.line() < headerLine
                                                ? Reason.TITLE
                                                : row.isSummary() ? Reason.SUMMARY : Reason.FOOTNOTE,
                                row.line());
                    }
                }
                return found.lifetimes(options, account);
            }
        }
        return null;
    }

    /** Minitab also takes the shipments in the first row, with their returns beneath. */
    private static List<Row> transposed(List<Row> table) {
        return IntStream.range(0, table.get(1).width())
                .mapToObj(i -> new Row(
                        table.get(0).line(),
                        table.stream().map(row -> row.cell(i)).toList(),
                        false))
                .toList();
    }

    private static boolean isShipped(String heading) {
        String words = String.join(" ", Vocabulary.words(heading));
        return SHIPPED.matcher(words).matches() && !WHEN.matcher(words).matches();
    }

    private static @Nullable Warranty of(List<Row> table) {
        Row header = table.get(0);
        if (header.width() < 3
                || header.width() > Limits.COLUMNS
                || (header.cells().stream().noneMatch(Warranty::isShipped)
                        && !Months.follow(header.cells().subList(2, header.width())))) {
            return null;
        }
        List<Row> shipments = table.stream()
                .skip(1)
                .filter(row -> (!row.isSummary() && row.filled() > 1 && row.hasValue()) || isLone(row))
                .filter(row -> !row.cells().equals(header.cells()))
                .toList();
        List<Column> columns = IntStream.range(0, header.width())
                .mapToObj(i -> Column.of(i, List.of(header), shipments))
                .toList();
        Column sizes = columns.stream()
                .filter(column -> isShipped(column.name()) && column.isWhole())
                .findFirst()
                .orElse(columns.get(1));
        List<Column> returns = new ArrayList<>(columns.stream()
                .filter(column -> Months.index(column.name()) >= 0
                        || (column.index() > sizes.index()
                                && column.name().chars().anyMatch(Character::isDigit)))
                .toList());
        if (Months.follow(Lists.reverse(returns).stream().map(Column::name).toList())) {
            Collections.reverse(returns);
        }
        while (!returns.isEmpty() && returns.get(returns.size() - 1).cells().isEmpty()) {
            returns.remove(returns.size() - 1);
        }
        if (shipments.isEmpty() || returns.size() < 2 || !sizes.isWhole()) {
            return null;
        }
        Warranty warranty = new Warranty(header, shipments, columns, sizes, returns);
        return warranty.findAgesByMonth() || warranty.findAgesByShape() ? warranty : null;
    }

    /** The latest shipment may have its size alone. */
    private static boolean isLone(Row row) {
        return row.filled() == 1 && Column.isWhole(row.cell(0));
    }

    private boolean findAgesByMonth() {
        List<String> headings = returns.stream().map(Column::name).toList();
        Column shipped = columns.stream()
                .filter(column -> !returns.contains(column)
                        && column.gaps() == 0
                        && column.cells().stream().allMatch(cell -> Months.index(cell) >= 0))
                .findFirst()
                .orElse(null);
        if (shipped == null || !Months.follow(headings)) {
            return false;
        }
        for (int i = 0; i < firstAges.length; i++) {
            firstAges[i] = Months.between(shipped.cells().get(i), headings.get(0), i == 0 ? 1 : firstAges[i - 1]);
            int own = -firstAges[i];
            sameMonth |= own >= 0 && own < returns.size() && DecimalMark.roughly(cell(i, own)) > 0;
        }
        int oldestFilled = 0;
        boolean blankIsZero = false;
        for (int i = 0; i < firstAges.length; i++) {
            firstAges[i] += sameMonth ? 1 : 0;
            oldestFilled = Math.max(oldestFilled, firstAges[i] + filled(i) - 1);
        }
        for (int i = 0; i < firstAges.length; i++) {
            lastAges[i] = firstAges[i] + returns.size() - 1;
            for (int k = Math.max(0, 1 - firstAges[i]); k < returns.size() && firstAges[i] + k <= oldestFilled; k++) {
                blankIsZero |= Cells.isMissing(cell(i, k));
            }
        }
        // Where every other cell is filled, blanks past one age are the end of the warranty, and no quiet months.
        for (int i = 0; i < lastAges.length && !blankIsZero; i++) {
            lastAges[i] = Math.min(lastAges[i], oldestFilled);
        }
        byMonth = true;
        return true;
    }

    /** Without months to go by, the triangle must show it: rows that start one column later, or that end earlier. */
    private boolean findAgesByShape() {
        int n = shipments.size();
        if (n < 2 || returns.size() < 3) {
            return false;
        }
        boolean byAge = filled(n - 1) < filled(0)
                && IntStream.range(1, n).allMatch(i -> filled(i) <= filled(i - 1))
                && IntStream.range(0, n)
                        .allMatch(i -> IntStream.range(0, filled(i)).allMatch(k -> Column.isWhole(cell(i, k))));
        boolean byPeriod = n <= returns.size() + 1
                && IntStream.range(1, n)
                        .allMatch(i -> IntStream.range(0, i).noneMatch(k -> DecimalMark.roughly(cell(i, k)) > 0))
                && returns.stream().allMatch(column -> column.cells().stream().allMatch(Column::isWhole));
        for (int i = 0; i < n; i++) {
            firstAges[i] = byAge ? 1 : 1 - i;
            lastAges[i] = byAge ? filled(i) : returns.size() - i;
        }
        return (byAge || byPeriod) && isShipped(sizes.name());
    }

    private String cell(int shipment, int period) {
        return returns.get(period).in(shipments.get(shipment));
    }

    /** Returns the number of columns up to a shipment's last that is filled. */
    private int filled(int shipment) {
        int filled = returns.size();
        while (filled > 0 && Cells.isMissing(cell(shipment, filled - 1))) {
            filled--;
        }
        return filled;
    }

    private Content lifetimes(Options options, Account account) {
        Layout layout = new Layout(Delimiter.COMMA, List.of(header), header.line(), shipments, columns);
        String groupName = options.columns.get(Role.GROUP);
        Column groups = groupName == null ? null : layout.column(Role.GROUP, groupName);
        Records records = new Records();
        for (int i = 0; i < shipments.size(); i++) {
            int first = records.size();
            add(i, records);
            for (int row = first; row < records.size() && groups != null; row++) {
                records.groups.set(row, groups.in(shipments.get(i)));
            }
        }
        ChronoUnit unit = options.timeUnit;
        if (unit != null && !byMonth) {
            throw Faults.mismatch(
                    Faults.call("withTimeUnit", unit), " needs a warranty table whose periods are named months");
        }
        account.rows = shipments.size();
        account.timeUnit = unit != null ? unit : byMonth ? ChronoUnit.MONTHS : null;
        account.columns.put(Role.COUNT, sizes.key());
        if (groups != null) {
            account.columns.put(Role.GROUP, groups.key());
        }
        account.say("Read a warranty table of " + Account.counted(shipments.size(), "shipment")
                + ", with their sizes from column " + sizes.label() + ".");
        account.say("Ages are whole " + (byMonth ? "months" : "periods")
                + ", rounded up. Units not returned are survivors, the oldest at "
                + Arrays.stream(lastAges).max().orElse(0) + ".");
        if (sameMonth) {
            account.warn(
                    FileNotices.DOUBTFUL_VALUE,
                    "Returns in the month of shipment were given an age of up to 1 month. If units are shipped all"
                            + " through the month, that first month is short, and the rate will seem to rise.");
        }
        List<int[]> rows = IntStream.range(0, shipments.size())
                .mapToObj(i -> IntStream.range(Math.max(0, 1 - firstAges[i]), filled(i))
                        .map(k -> i * returns.size() + k)
                        .toArray())
                .toList();
        if (Steps.of(rows, at -> returned(at / returns.size(), at % returns.size()))
                .onlyRise()) {
            account.warn(
                    FileNotices.RISING_COLUMN,
                    "Each shipment's returns only rise, and were read as each period's own. If they are totals to"
                            + " date, the answer is wrong: replace each by its increase.");
        }
        return new Lifetimes(records, age -> unit == null ? age : Units.convert(age, ChronoUnit.MONTHS, unit));
    }

    private void add(int shipment, Records records) {
        long line = shipments.get(shipment).line();
        double left = count(sizes, shipment);
        // Returns from before the first column are unknown, so an older shipment enters at that age.
        int entry = Math.max(0, firstAges[shipment] - 1);
        for (int k = 0; k < returns.size(); k++) {
            double returned = returned(shipment, k);
            int age = firstAges[shipment] + k;
            left -= returned;
            if (returned > 0 && (age < 1 || left < 0)) {
                throw Faults.at(
                        line,
                        FileNotices.BAD_ROW,
                        age < 1
                                ? "units are returned before they were shipped"
                                : "more units are returned than were shipped");
            }
            if (returned > 0) {
                int row = records.add(line, Kind.FAILURE, age, returned);
                records.lower.set(row, age - 1);
                records.entry.set(row, entry);
            }
        }
        if (lastAges[shipment] > entry) {
            records.entry.set(records.add(line, Kind.SURVIVOR, lastAges[shipment], left), entry);
        }
    }

    private double returned(int shipment, int period) {
        return Cells.isMissing(cell(shipment, period)) ? 0 : count(returns.get(period), shipment);
    }

    private double count(Column column, int shipment) {
        Row row = shipments.get(shipment);
        String cell = column.in(row);
        if (!Column.isWhole(cell) || row.width() > header.width()) {
            throw Faults.at(
                    row.line(),
                    FileNotices.BAD_ROW,
                    Column.isWhole(cell)
                            ? "the row has more cells than the header"
                            : Cells.quote(cell) + " in column " + column.label() + " is not a count");
        }
        return Numbers.count(cell);
    }
}
