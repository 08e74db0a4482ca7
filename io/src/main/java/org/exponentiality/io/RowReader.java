package org.exponentiality.io;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.exponentiality.io.Status.Kind;
import org.jspecify.annotations.Nullable;

/** Reads what one row says into {@link Records}, under whichever layout the roles make. */
final class RowReader {
    final TimeScale scale;
    final Map<Role, TimeColumn> times = new EnumMap<>(Role.class);
    final @Nullable Status status;

    private final Roles roles;
    private final Options options;
    private final Records records;
    private final Set<Role> decimalCounts = new HashSet<>();
    private final boolean repairsAreLengths;

    /** The column being read, for the message if its cell is faulty. */
    @Nullable
    Column current;

    boolean sawSpans;
    int blankSurvivors;
    private final Set<String> groups = new HashSet<>();
    private int lastSurvivors = -1;
    private String lastGroup = "";
    private double statedAsOf = Double.NaN;

    RowReader(Layout layout, Roles roles, Options options, Records records) {
        this.roles = roles;
        this.options = options;
        this.records = records;
        Map<Role, Column> timed = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            Column column = roles.get(role);
            if (column != null && role.holdsTimes()) {
                timed.put(role, column);
            } else if (column != null
                    && role.holdsCounts()
                    && column.cells().stream().allMatch(cell -> cell.matches("\\d+[.,]000"))) {
                // In a column that is all like 1.000 and 12.000, the zeros are decimals.
                decimalCounts.add(role);
            }
        }
        Column main = timed.getOrDefault(Role.TIME, Column.of(0, List.of(), List.of()));
        scale = new TimeScale(main, List.copyOf(timed.values()), options);
        timed.forEach((role, column) -> times.put(role, new TimeColumn(column, scale, layout, options)));
        Column statuses = roles.get(Role.STATUS);
        status = statuses == null ? null : new Status(statuses, options);
        Column repairs = roles.get(Role.RESTORED);
        repairsAreLengths = repairs != null
                && (scale.isCalendar()
                        ? repairs.isNumeric() && DateNumbers.byRange(repairs) == null
                        : Headings.namesDowntime(repairs.name()) || layout.shareInOrder(main, repairs) < 0.5);
    }

    /** Adds the row's records; returns false if it has no time. A faulty row adds none. */
    boolean add(Row row) {
        if (!roles.has(Role.TIME)) {
            records.add(row.line(), Kind.FAILURE, records.size() + 1, count(row));
            return true;
        }
        String upper = cell(row, Role.TIME);
        String lower = cell(row, Role.LOWER);
        Span span = scale.isCalendar() || roles.has(Role.LOWER) ? null : Span.of(upper);
        boolean bounded = span != null || roles.has(Role.LOWER);
        if (span != null) {
            sawSpans = true;
            lower = span.lower();
            upper = span.upper();
        }
        if (bounded ? Cells.isOpen(upper) : Cells.isMissing(upper)) {
            boolean seenWorking = !Cells.isOpen(lower) && (options.asOf == null || !roles.has(Role.SINCE));
            return seenWorking
                    ? addSurvivor(row, age(row, span == null ? Role.LOWER : Role.TIME, lower))
                    : addWithoutTime(row);
        }
        if (Cells.isOpen(upper) && !upper.startsWith("-") && !roles.isClock() && !options.skipBadRows) {
            throw Faults.refusal(
                    FileNotices.SURVIVOR_WITHOUT_TIME,
                    Cells.quote(upper)
                            + " is not a number; if the unit had not failed, give its last known age, as in 500+");
        }
        double time = age(row, Role.TIME, upper);
        Kind kind = status == null ? Kind.FAILURE : status.of(cell(row, Role.STATUS));
        double from = !bounded
                ? Double.NaN
                : Cells.isOpen(lower) ? 0 : age(row, span == null ? Role.LOWER : Role.TIME, lower);
        if (from > time || (from < 0 && !scale.isCalendar())) {
            throw new BadCell(
                    lower, from < 0 ? "is a negative age" : "is after the interval's end, " + Cells.quote(upper));
        }
        if (kind == Kind.FAILED_BETWEEN && !bounded) {
            throw Faults.ambiguous(
                    "an interval needs the age at which it began; name that column with ", Role.LOWER.asking());
        }
        if (kind == Kind.FAILED_BY) {
            from = 0;
        } else if (kind == Kind.SURVIVOR) {
            // An interval that is censored on the right has no upper end, whatever stands for it.
            time = from > 0 && Cells.lower(cell(row, Role.STATUS)).startsWith("right") ? from : time;
            from = Double.NaN;
        }
        store(row, kind == Kind.FAILED_BY || kind == Kind.FAILED_BETWEEN ? Kind.FAILURE : kind, from, time);
        return true;
    }

    /** Adds a row whose end is open. */
    private boolean addSurvivor(Row row, double time) {
        if (status != null
                && !Cells.isMissing(cell(row, Role.STATUS))
                && status.of(cell(row, Role.STATUS)) != Kind.SURVIVOR) {
            throw new BadCell(cell(row, Role.TIME), "is marked as a survivor, but its status is a failure");
        }
        store(row, Kind.SURVIVOR, Double.NaN, time);
        return true;
    }

    /** A blank is often how a sheet says that a unit has not failed, and to skip those would leave only failures. */
    private boolean addWithoutTime(Row row) {
        Kind kind = statedKind(row);
        boolean asOf = options.asOf != null || roles.has(Role.AS_OF);
        boolean installed = roles.has(Role.SINCE) && !Cells.isMissing(cell(row, Role.SINCE));
        boolean removed = roles.has(Role.SURVIVOR_COUNT) && count(row, Role.SURVIVOR_COUNT) > 0;
        if (!removed && (kind == null ? !(installed || (asOf && !roles.has(Role.SINCE))) : kind == Kind.FAILURE)) {
            return false;
        }
        if (kind == Kind.START
                || kind == Kind.END
                || kind == Kind.RESTORED
                || kind == Kind.FAILED_BY
                || kind == Kind.FAILED_BETWEEN) {
            throw new BadCell(cell(row, Role.TIME), "is not a time");
        }
        current = roles.get(Role.TIME);
        String stated = roles.has(Role.AS_OF) ? cell(row, Role.AS_OF) : options.asOf;
        if (stated == null || Cells.isMissing(stated)) {
            throw Faults.refusal(
                    FileNotices.SURVIVOR_WITHOUT_TIME,
                    "a survivor has no time, and survivors cannot be left out; fill it in, or say when they were last"
                            + " known to work with ",
                    Faults.asking("withAsOf", scale.isCalendar() ? "date" : "age"));
        }
        blankSurvivors++;
        store(
                row,
                Kind.SURVIVOR,
                Double.NaN,
                roles.has(Role.AS_OF) ? age(row, Role.AS_OF, stated) : sinceStart(row, asOf(), stated));
        return true;
    }

    private @Nullable Kind statedKind(Row row) {
        try {
            return status == null ? null : status.of(cell(row, Role.STATUS));
        } catch (BadCell e) {
            return null;
        }
    }

    private double asOf() {
        if (Double.isNaN(statedAsOf)) {
            statedAsOf = stated("withAsOf", options.asOf);
        }
        return statedAsOf;
    }

    /** Returns the raw value of a time that an option states, or NaN if it states none. */
    double stated(String step, @Nullable String text) {
        if (text == null) {
            return Double.NaN;
        }
        if (!roles.has(Role.TIME)) {
            throw Faults.mismatch(Faults.call(step, text), " needs a column of times");
        }
        return column(Role.TIME).parseStated(step, text);
    }

    private void store(Row row, Kind kind, double lower, double time) {
        double entry = entry(row, lower, time);
        double restored = restored(row, kind, time);
        double count = count(row);
        double survivors = roles.has(Role.SURVIVOR_COUNT) ? count(row, Role.SURVIVOR_COUNT) : 0;
        if (time < 0 && (lower == 0 || entry > 0)) {
            throw new BadCell(cell(row, Role.TIME), "is a negative age");
        }
        if (roles.survivors != CountSearch.Survivors.REMOVED) {
            survivors -= roles.survivors == CountSearch.Survivors.AT_RISK ? count : 0;
            carryOver(row, count, survivors, time);
        }
        int index = records.add(row.line(), kind, time, count);
        records.lower.set(index, lower == time ? Double.NaN : lower);
        records.entry.set(index, entry);
        if (survivors > 0 || roles.survivors != CountSearch.Survivors.REMOVED) {
            lastSurvivors = records.add(row.line(), Kind.SURVIVOR, time, survivors);
            records.entry.set(lastSurvivors, entry);
        }
        if (!Double.isNaN(restored)) {
            records.add(row.line(), Kind.RESTORED, restored, 1);
        }
    }

    /** Of the units left after the row above, those that this row still counts did not leave the test there. */
    private void carryOver(Row row, double failed, double left, double time) {
        String group = cell(row, Role.GROUP);
        boolean follows = lastSurvivors >= 0 && group.equals(lastGroup);
        double removed = follows ? records.count.get(lastSurvivors) - failed - left : 0;
        if (left < 0 || removed < 0 || (follows ? time < records.time.get(lastSurvivors) : !groups.add(group))) {
            current = roles.get(Role.SURVIVOR_COUNT);
            throw Faults.ambiguous(
                    "the units on test must fall by at least each row's failures, with the rows of each group together and in the order of time");
        }
        if (follows) {
            records.count.set(lastSurvivors, removed);
        }
        lastGroup = group;
    }

    private double entry(Row row, double lower, double time) {
        String text = cell(row, Role.ENTRY);
        if (Cells.isMissing(text)) {
            return 0;
        }
        // A unit installed after the records began was watched from new.
        double entry =
                roles.has(Role.SINCE) ? Math.max(0, parse(Role.ENTRY, text) - start(row)) : parse(Role.ENTRY, text);
        if (entry < 0
                || (entry > 0 && entry > (lower > 0 ? lower : time))
                || (lower == 0 && entry == time && entry > 0)) {
            current = roles.get(Role.ENTRY);
            throw new BadCell(
                    text,
                    "is not between 0 and the unit's age. Count both from new; if the column is no age at entry, add ",
                    Role.ENTRY.none());
        }
        return entry;
    }

    private double restored(Row row, Kind kind, double failed) {
        String text = cell(row, Role.RESTORED);
        if (kind != Kind.FAILURE || Cells.isMissing(text)) {
            return Double.NaN;
        }
        double restored =
                repairsAreLengths ? failed + column(Role.RESTORED).parseLength(text) : age(row, Role.RESTORED, text);
        if (restored < failed) {
            throw new BadCell(text, "is before the failure");
        }
        return restored;
    }

    private double age(Row row, Role role, String text) {
        double value = parse(role, text);
        if (role == Role.TIME
                && options.asOf != null
                && roles.has(Role.SINCE)
                && !roles.has(Role.AS_OF)
                && value - asOf() >= scale.day()) {
            throw Faults.mismatch(Cells.quote(text) + " is later than ", Faults.call("withAsOf", options.asOf));
        }
        return sinceStart(row, value, text);
    }

    private double sinceStart(Row row, double value, String text) {
        if (!roles.has(Role.SINCE)) {
            return value;
        }
        double age = value - start(row);
        if (age < 0) {
            throw new BadCell(cell(row, Role.SINCE), "is later than " + Cells.quote(text));
        }
        return age;
    }

    private double start(Row row) {
        return parse(Role.SINCE, cell(row, Role.SINCE));
    }

    private double parse(Role role, String text) {
        current = roles.get(role);
        return column(role).parse(text);
    }

    TimeColumn column(Role role) {
        return Objects.requireNonNull(times.get(role));
    }

    private double count(Row row) {
        Role role = roles.has(Role.PERIOD_COUNT)
                ? Role.PERIOD_COUNT
                : roles.has(Role.RUNNING_COUNT) ? Role.RUNNING_COUNT : Role.COUNT;
        return count(row, role);
    }

    private double count(Row row, Role role) {
        if (!roles.has(role)) {
            return 1;
        }
        String text = cell(row, role);
        // Of two counts side by side, the one that is 0 is often left blank.
        if (roles.has(Role.SURVIVOR_COUNT) && Cells.isMissing(text)) {
            return 0;
        }
        double count = Numbers.count(decimalCounts.contains(role) ? text.replaceFirst("[.,]000$", "") : text);
        if (Double.isNaN(count)) {
            throw new BadCell(text, "is not a count; correct it, or leave the column unread with ", role.none());
        }
        return count;
    }

    /** Returns the row's cell in that role, which is empty if no column has it. */
    String cell(Row row, Role role) {
        Column column = roles.get(role);
        if (column == null) {
            return "";
        }
        current = column;
        return column.in(row);
    }
}
