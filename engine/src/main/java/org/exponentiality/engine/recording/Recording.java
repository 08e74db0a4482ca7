package org.exponentiality.engine.recording;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.exponentiality.engine.recording.Rounding.Way;
import org.exponentiality.numerics.internal.data.RiskSet;
import org.exponentiality.numerics.internal.data.Rows;
import org.exponentiality.numerics.internal.data.RowsBuilder;
import org.jspecify.annotations.Nullable;

/** The rows of a sample, with what its caller stated about them. It is immutable. */
public final class Recording implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int MANY_FAILURES = 100_000;
    private static final double NARROW = 1e-6;

    private final Rows rows;
    private final @Nullable Rounding rounding;
    private final double @Nullable [] clock;
    private final boolean locationUnknown;
    private final Stop stop;

    /** Collects rows in any order. */
    public static final class Builder {
        private final RowsBuilder rows = new RowsBuilder(0);

        public void add(double entry, double lower, double upper, int count) {
            rows.row(entry, lower, upper, count);
        }

        public Recording build() {
            return new Recording(rows.build(), null, null, false, Stop.UNSTATED);
        }
    }

    private Recording(
            Rows rows, @Nullable Rounding rounding, double @Nullable [] clock, boolean locationUnknown, Stop stop) {
        this.rows = rows;
        this.rounding = rounding;
        this.clock = clock;
        this.locationUnknown = locationUnknown;
        this.stop = stop;
    }

    /** Takes over the array. */
    public static Recording ofFailures(double[] times) {
        return new Recording(Rows.ofFailures(times), null, null, false, Stop.UNSTATED);
    }

    /** Takes over the gaps between events, and the events' ordered times. */
    public static Recording ofEvents(double[] gaps, double[] clock) {
        return new Recording(Rows.ofFailures(gaps), null, clock, false, Stop.UNSTATED);
    }

    /** Adds so many survivors at each of the times. It takes over the array. */
    public Recording withSurvivors(double[] times, int each) {
        RowsBuilder all = new RowsBuilder(rows.failures());
        rows.forEach(all);
        Arrays.sort(times);
        for (double time : times) {
            all.row(0, time, Rows.NEVER, each);
        }
        return new Recording(all.build(), rounding, clock, locationUnknown, stop);
    }

    public Recording rounded(Rounding how) {
        // A gap between two rounded clock readings errs both ways, whichever way the clock rounds.
        Rounding ofValues = clock == null ? how : new Rounding(how.unit(), Way.NEAREST);
        return new Recording(rows, ofValues, clock, locationUnknown, stop);
    }

    public Recording withUnknownLocation() {
        return new Recording(rows, rounding, clock, true, stop);
    }

    public Recording endedAtFailure() {
        return new Recording(rows, rounding, clock, locationUnknown, Stop.AT_FAILURE);
    }

    /** Returns the recording as it would be read if the survivors' ages were rounded like the failures'. */
    public Recording withRoundedSurvivors() {
        Rounding grid = Objects.requireNonNull(rounding);
        RowsBuilder moved = new RowsBuilder(rows.failures());
        rows.forEach((entry, lower, upper, count) ->
                moved.row(entry, upper == Rows.NEVER ? Math.max(entry, grid.middle(lower)) : lower, upper, count));
        return new Recording(moved.build(), rounding, clock, locationUnknown, stop);
    }

    /** Returns the signs of rounding. Once the origin has been moved to the first failure, only differences count. */
    public Ties ties(Origin origin) {
        // A gap inherits the floating-point error of two clock readings.
        double noise =
                clock == null || clock.length == 0 ? 0 : 2 * Math.ulp(Math.max(-clock[0], clock[clock.length - 1]));
        return Ties.in(rows.timedFailures(), noise, origin == Origin.ZERO);
    }

    /** Returns the origin that a summary counts from. Negative values imply an unknown one. */
    public Origin origin() {
        return locationUnknown || rows.hasNegativeAge() ? Origin.FIRST_FAILURE : Origin.ZERO;
    }

    /** Returns whether it matters which way values were rounded. It does not to differences between them. */
    public boolean dependsOnWay(Origin origin) {
        return clock == null && (origin == Origin.ZERO || rows.survivors() > 0);
    }

    /** Returns the ways to read a rounding whose direction is not stated, the nearest first; else this alone. */
    public List<Recording> readings(Origin origin) {
        if (rounding == null || rounding.way() != Way.UNSTATED || !dependsOnWay(origin) || hasNarrowCells()) {
            return List.of(this);
        }
        double unit = rounding.unit();
        Recording nearest = rounded(new Rounding(unit, Way.NEAREST));
        Recording down = rounded(new Rounding(unit, Way.DOWN));
        // Nothing is rounded up to zero.
        return origin == Origin.ZERO && rows.firstFailure() < unit / 2
                ? List.of(nearest, down)
                : List.of(nearest, rounded(new Rounding(unit, Way.UP)), down);
    }

    /** Returns whether so many failures lie in cells so narrow that each would cost a row, and change nothing. */
    boolean hasNarrowCells() {
        return rounding != null
                && rows.failures() > MANY_FAILURES
                && rounding.unit() < NARROW * (rows.lastFailure() - rows.firstFailure());
    }

    /** Returns whether some unit came under watch late, other than at the age at which another left. */
    public boolean hasLateEntry() {
        return rows.hasEntries() && (rows.hasNegativeAge() || RiskSet.of(rows).hasLateEntry());
    }

    /** Returns whether ages can be counted from the first failure: all units were watched then, and their state known. */
    public boolean allowsUnknownLocation() {
        return !hasLateEntry() && !rows.straddles(rows.firstFailure());
    }

    /** Returns whether the failures' intervals overlap, so that no cells are shared. */
    public boolean hasOverlappingIntervals() {
        return rows.hasIntervals() && Cells.of(Ages.of(this, Origin.ZERO).rows()) == null;
    }

    public Rows rows() {
        return rows;
    }

    public @Nullable Rounding rounding() {
        return rounding;
    }

    /** Returns the ordered event times, if the failures are the gaps between them. */
    public double @Nullable [] clock() {
        return clock;
    }

    public boolean isLocationUnknown() {
        return locationUnknown;
    }

    public Stop stop() {
        return stop;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        // Timed failures that end a test show it themselves, stated or not.
        boolean stopShows = rounding == null && !rows.hasIntervals() && rows.lastSurvivor() <= rows.lastFailure();
        return other instanceof Recording that
                && rows.equals(that.rows)
                && Objects.equals(rounding, that.rounding)
                && Arrays.equals(clock, that.clock)
                && locationUnknown == that.locationUnknown
                && (stopShows || stop == that.stop);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rows, locationUnknown);
    }
}
