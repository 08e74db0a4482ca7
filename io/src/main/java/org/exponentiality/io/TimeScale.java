package org.exponentiality.io;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The one scale on which all the times of a table lie. Cells are read to raw values: moments to nanoseconds from the
 * first, and amounts to the unit of the first. The unit of the result is known only after the last cell.
 */
final class TimeScale {
    private static final long SECONDS_PER_DAY = 86_400;

    private final Options options;
    private final Column main;
    private final @Nullable Timestamps timestamps;
    private final @Nullable DateNumbers mainNumbers;

    private @Nullable Instant origin;
    private long moments;
    /** The times of day of the first two moments, and how many moments have each. One odd cell cannot be both. */
    private final long[] timesOfDay = new long[2];

    private final long[] sharing = new long[2];

    private @Nullable String firstUnit;
    private boolean unitsDiffer;
    private boolean hasLengths;

    TimeScale(Column main, List<Column> columns, Options options) {
        this.options = options;
        this.main = main;
        boolean numbersStated = options.values == Options.Values.LIFETIMES || options.values == Options.Values.GAPS;
        boolean calendar;
        if (numbersStated && columns.size() == 1) {
            calendar = main.mostly(Timestamps::isTimestamp);
        } else {
            boolean followsOthers = main.cells().isEmpty() || DateNumbers.byRange(main) != null;
            calendar = followsOthers ? columns.stream().anyMatch(Column::isCalendar) : main.isCalendar();
        }
        List<String> cells =
                columns.stream().flatMap(column -> column.cells().stream()).toList();
        timestamps = calendar ? new Timestamps(cells, options.dateOrder) : null;
        mainNumbers = calendar ? DateNumbers.byRange(main) : null;
    }

    boolean isCalendar() {
        return timestamps != null;
    }

    @Nullable
    DateNumbers dateNumbers() {
        return mainNumbers;
    }

    Timestamps timestamps() {
        return Objects.requireNonNull(timestamps);
    }

    /** Returns the raw value of a cell's moment. */
    double ofCell(Instant moment) {
        long timeOfDay = Math.floorMod(moment.getEpochSecond(), SECONDS_PER_DAY) * 1_000_000_000 + moment.getNano();
        for (int i = 0; i < 2; i++) {
            timesOfDay[i] = moments == i ? timeOfDay : timesOfDay[i];
            sharing[i] += moments >= i && timesOfDay[i] == timeOfDay ? 1 : 0;
        }
        moments++;
        return of(moment);
    }

    double of(Instant moment) {
        if (origin == null) {
            origin = moment;
        }
        return (moment.getEpochSecond() - origin.getEpochSecond()) * 1e9 + (moment.getNano() - origin.getNano());
    }

    /** Returns the raw value of an amount in a unit, which is empty for a plain number. */
    double of(double amount, String unit, String cell) {
        if (firstUnit == null && !isCalendar()) {
            firstUnit = unit;
        }
        if (unit.equals(firstUnit)) {
            return amount;
        }
        ChronoUnit from = Units.amongOthers(unit);
        ChronoUnit to = firstUnit == null ? ChronoUnit.NANOS : Units.amongOthers(firstUnit);
        if (from != null && to != null) {
            unitsDiffer |= from != to && !isCalendar();
            hasLengths = true;
            return Units.convert(amount, from, to);
        }
        // 0 is 0 in any unit, and "1 cycle" is in the unit of "2 cycles".
        if (amount == 0 || unit.equals(firstUnit + "s") || (unit + "s").equals(firstUnit)) {
            return amount;
        }
        throw Faults.ambiguous(Cells.quote(cell)
                + " is not in the unit of the rows above; write every time in one unit, or each with a unit of time");
    }

    /** Returns the raw length of a day, or the least length there is if the times are not dates. */
    double day() {
        return isCalendar() ? SECONDS_PER_DAY * 1e9 : Double.MIN_VALUE;
    }

    /** Returns the date whose midnight, in any zone, is nearest to a raw value. */
    LocalDate dateOf(double raw) {
        long second = Objects.requireNonNull(origin).getEpochSecond() + (long) (raw / 1e9);
        return LocalDate.ofEpochDay(Math.floorDiv(second + SECONDS_PER_DAY / 2, SECONDS_PER_DAY));
    }

    boolean hasUnit() {
        return firstUnit != null && !firstUnit.isEmpty();
    }

    private @Nullable ChronoUnit rawUnit() {
        if (isCalendar()) {
            return ChronoUnit.NANOS;
        }
        String word = Objects.toString(firstUnit, "");
        return unitsDiffer || options.timeUnit != null ? Units.amongOthers(word) : Units.named(word);
    }

    private long sharedTimeOfDay() {
        return Math.max(sharing[0], sharing[1]);
    }

    /** Returns whether the moments are all whole days apart. */
    private boolean isDaily() {
        return isCalendar() && sharedTimeOfDay() == moments && !hasLengths;
    }

    /** Returns the stated unit; else the cells' own, if they have one; else seconds. Null for plain numbers. */
    @Nullable
    ChronoUnit unit() {
        ChronoUnit raw = rawUnit();
        if (options.timeUnit != null) {
            if (raw == null) {
                throw Faults.mismatch(
                        Faults.call("withTimeUnit", options.timeUnit),
                        " is for timestamps and durations, and column " + main.label() + " holds numbers");
            }
            return options.timeUnit;
        }
        if (!isCalendar()) {
            return unitsDiffer ? ChronoUnit.SECONDS : raw;
        }
        if (mainNumbers != null) {
            return mainNumbers.unit;
        }
        return isDaily() ? ChronoUnit.DAYS : ChronoUnit.SECONDS;
    }

    boolean isMixed() {
        boolean someDates =
                isCalendar() && mainNumbers == null && sharedTimeOfDay() < moments && 2 * sharedTimeOfDay() >= moments;
        return options.timeUnit == null && (unitsDiffer || someDates);
    }

    /** Returns the step from raw values to the final unit. */
    DoubleUnaryOperator conversion() {
        ChronoUnit from = rawUnit();
        ChronoUnit to = unit();
        return from == null || to == null || from == to ? raw -> raw : raw -> Units.convert(raw, from, to);
    }
}
