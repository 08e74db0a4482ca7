package org.exponentiality.engine.recording;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.exponentiality.numerics.internal.data.ExponentialFit;
import org.exponentiality.numerics.internal.data.Rows;
import org.exponentiality.numerics.internal.data.RowsBuilder;
import org.exponentiality.numerics.internal.data.WeibullFit;
import org.jspecify.annotations.Nullable;

/**
 * A recording as tests, summaries and charts read it: counted from its origin, with rounded failures as intervals, and
 * in a unit in which no sum overflows. An age of x here was recorded as start + x × unit.
 */
public final class Ages {
    private final Recording recording;
    private final Origin origin;
    private final Rows rows;
    private final double start;
    private final double unit;
    private final Supplier<WeibullFit> weibull = Suppliers.memoize(this::fitWeibull);
    private @Nullable ExponentialFit exponential;

    private Ages(Recording recording, Origin origin, Rows rows, double start, double unit) {
        this.recording = recording;
        this.origin = origin;
        this.rows = rows;
        this.start = start;
        this.unit = unit;
    }

    /** Takes a recording with a failure, which must allow the origin. */
    public static Ages of(Recording recording, Origin origin) {
        Rows rows = recording.rows();
        Rounding rounding = recording.rounding();
        double first = rows.firstFailure();
        if (rounding == null) {
            double scale = rows.safeScale();
            return from(recording, origin, scale == 1 ? rows : rows.mapped(x -> x * scale), 0, 1 / scale);
        }
        // With an unknown origin the grid may lie anywhere, and is laid through the first failure.
        double start = origin == Origin.ZERO ? 0 : first - rounding.unit();
        Rows onGrid = origin == Origin.ZERO ? rows : rows.mapped(x -> x - first + rounding.unit());
        double reach =
                recording.clock() != null && origin == Origin.ZERO ? reachOnClock(recording) : rounding.way().reach;
        Rows inUnits = recording.hasNarrowCells()
                ? Spreading.overNarrowCells(onGrid, rounding.unit(), reach)
                : rounding.cells(onGrid, reach);
        return from(recording, origin, inUnits, start, rounding.unit());
    }

    private static Ages from(Recording recording, Origin origin, Rows rows, double start, double unit) {
        if (origin == Origin.ZERO) {
            return new Ages(recording, origin, rows, start, unit);
        }
        double first = rows.firstFailure();
        RowsBuilder excesses = new RowsBuilder(rows.failures() - 1);
        // One timed failure fixes the origin, or else all those in the interval that ends there.
        boolean[] fixed = {false};
        rows.forEach((entry, lower, upper, count) -> {
            if (upper == first) {
                excesses.row(0, 0, 0, lower < upper || rows.hasIntervals() ? 0 : fixed[0] ? count : count - 1);
                fixed[0] = true;
            } else if (lower >= first || upper < Rows.NEVER) {
                excesses.row(
                        Math.max(0, entry == 0 ? 0 : entry - first), Math.max(0, lower - first), upper - first, count);
            }
        });
        return new Ages(recording, origin, excesses.build(), start + first * unit, unit);
    }

    /**
     * Between events of a Poisson process read on a clock with x events to the tick, P(gap ≥ k ticks) is
     * e^(−x(k−1)) (1 − e^(−x))/x. Cells that end this far above each k have just those chances.
     */
    private static double reachOnClock(Recording recording) {
        double x = eventsPerTick(recording);
        return x < 1e-4 || x == Rows.NEVER ? 0.5 : -Math.log(-Math.expm1(-x) / x) / x;
    }

    /** Returns the tick over the mean gap, for rounded event times. */
    public static double eventsPerTick(Recording recording) {
        Rounding tick = recording.rounding();
        return tick == null
                ? 0
                : ExponentialFit.of(tick.ticks(recording.rows())).rate();
    }

    /** Refuses ages of which the origin has left nothing. */
    public Ages checked() {
        checkArgument(
                rows.failures() > 0,
                "All failures are at one time, which leaves nothing once the location is removed.");
        return this;
    }

    public Recording recording() {
        return recording;
    }

    public Origin origin() {
        return origin;
    }

    public Rows rows() {
        return rows;
    }

    /**
     * Returns the rows as a test reads them. Rounding to the nearest moves survivors both ways, except in the first half
     * unit, where they lose all their exposure, and the rate there would seem high. So survivors at 0 count for a
     * quarter unit, unless they far outnumber those at 1, as units that never ran would.
     */
    public Rows rowsToTest() {
        Rounding rounding = recording.rounding();
        if (rounding == null || rounding.way().reach != 0.5 || origin != Origin.ZERO || rows.survivorsAt(0) == 0) {
            return rows;
        }
        if (rows.survivorsAt(0) > rows.survivorsAt(1) + 3) {
            return rows;
        }
        RowsBuilder moved = new RowsBuilder(rows.failureRows());
        rows.forEach((entry, lower, upper, count) ->
                moved.row(entry, lower == 0 && upper == Rows.NEVER ? 0.25 : lower, upper, count));
        return moved.build();
    }

    public double start() {
        return start;
    }

    public double unit() {
        return unit;
    }

    /** Returns whether a survivor is known to have worked later than the last failure may have happened. */
    public boolean hasOpenGap() {
        return rows.lastSurvivor() > rows.startOfLastFailure();
    }

    /** Returns the exponential fit of the rows. */
    public ExponentialFit exponential() {
        // Racing threads find the same immutable value.
        ExponentialFit fit = exponential;
        if (fit == null) {
            fit = ExponentialFit.of(rowsToFit());
            exponential = fit;
        }
        return fit;
    }

    /** Returns the Weibull fit of the rows. */
    public WeibullFit weibull() {
        return weibull.get();
    }

    /** Timed failures that tie with the origin would make the likelihood infinite, and are taken as part of it. */
    private WeibullFit fitWeibull() {
        Rows all = rowsToFit();
        if (origin == Origin.ZERO || all.firstFailure() > 0 || all.lastFailure() == 0) {
            return WeibullFit.of(all);
        }
        RowsBuilder later = new RowsBuilder(all.failures());
        all.forEach((entry, lower, upper, count) -> later.row(entry, lower, upper, upper > 0 ? count : 0));
        return WeibullFit.of(later.build());
    }

    private Rows rowsToFit() {
        return LastCell.holdsTheStop(this) ? LastCell.withExpectedStop(rows) : rows;
    }
}
