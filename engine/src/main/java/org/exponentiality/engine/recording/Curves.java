package org.exponentiality.engine.recording;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.exponentiality.numerics.internal.data.ExponentialFit;
import org.exponentiality.numerics.internal.data.RateSteps;
import org.exponentiality.numerics.internal.data.RiskSet;
import org.exponentiality.numerics.internal.data.Rows;
import org.exponentiality.numerics.internal.data.SurvivalCurve;
import org.exponentiality.numerics.internal.data.Turnbull;
import org.exponentiality.numerics.internal.simulation.Variates;
import org.jspecify.annotations.Nullable;

/** What charts show of a recording, on the {@link Ages} that its summary reads. Each curve is worked out once. */
public final class Curves {
    private static final int MOST_RATES = 16;

    /** What is known of the failures' times. */
    public enum Timing {
        EXACT,
        /** They were counted in cells that do not overlap. */
        CELLS,
        OVERLAPPING
    }

    private final Ages ages;
    private final Rows rows;
    private final ExponentialFit fit;
    private final @Nullable Cells cells;
    private final Timing timing;
    private final Supplier<SurvivalCurve> survival = Suppliers.memoize(this::estimateSurvival);
    private final Supplier<RateSteps> rates = Suppliers.memoize(this::estimateRates);
    private final Supplier<Gaps> gaps = Suppliers.memoize(this::measureGaps);

    private Curves(Ages ages) {
        this.ages = ages;
        Rows read = LastCell.holdsTheStop(ages) ? LastCell.withExpectedStop(ages.rows()) : ages.rows();
        // If no unit is known to have survived any time, only the middles of the intervals give a scale.
        boolean fits = ages.exponential().mean() > 0;
        rows = fits ? read : read.timedBy((lower, upper) -> (lower + upper) / 2);
        fit = fits ? ages.exponential() : ExponentialFit.of(rows);
        checkArgument(fit.mean() > 0, "Every unit failed as it came under watch, which leaves nothing to draw.");
        cells = rows.hasIntervals() ? Cells.of(rows) : null;
        timing = !rows.hasIntervals() ? Timing.EXACT : cells == null ? Timing.OVERLAPPING : Timing.CELLS;
    }

    /** Refuses a recording with fewer than 2 failures beyond its origin, or all at it. */
    public static Curves of(Recording recording) {
        int failures = recording.rows().failures();
        checkArgument(failures >= 2, "A chart needs at least 2 failures, and the sample has %s.", failures);
        boolean shifted = recording.origin() != Origin.ZERO;
        checkArgument(
                !shifted || recording.allowsUnknownLocation(),
                "Ages cannot be counted from the first failure if units entered late, or an interval spans it.");
        Ages ages = Ages.of(recording, recording.origin());
        checkArgument(
                ages.rows().failures() >= 2,
                "With an unknown location a chart needs 2 failures after the first, and the sample has %s.",
                ages.rows().failures());
        checkArgument(
                ages.rows().lastFailure() > 0,
                shifted
                        ? "All failures are at one time, which leaves nothing to draw once the location is removed."
                        : "All failures are at time 0, which leaves nothing to draw. Record the times more finely.");
        boolean oneReading = recording.readings(recording.origin()).size() == 1;
        return new Curves(oneReading ? ages : Fit.readings(recording, null).get(0));
    }

    public Ages ages() {
        return ages;
    }

    public Timing timing() {
        return timing;
    }

    /** Returns the mean of the fitted exponential. */
    public double mean() {
        return fit.mean();
    }

    /** Returns the ages at which survivors were last seen. */
    public double[] survivorAges() {
        DoubleStream.Builder found = DoubleStream.builder();
        rows.forEach((entry, lower, upper, count) -> {
            if (upper == Rows.NEVER) {
                found.add(lower);
            }
        });
        return found.build().toArray();
    }

    /** Returns whether survival is a life table, which takes every failure to lie in a cell. */
    public boolean isLifeTable() {
        return cells != null && rows.timedFailures().length == 0;
    }

    /** Returns Kaplan and Meier's estimate, the life table of cells, or else Turnbull's estimate. */
    public SurvivalCurve survival() {
        return survival.get();
    }

    private SurvivalCurve estimateSurvival() {
        Cells table = cells;
        if (table == null || !isLifeTable()) {
            return rows.hasIntervals() ? Turnbull.of(rows) : SurvivalCurve.kaplanMeier(rows);
        }
        // A unit that was watched for part of a cell counts for that part.
        double[] atRisk = IntStream.range(0, table.size)
                .mapToDouble(j -> table.within[j] / (table.upper[j] - table.lower[j]))
                .toArray();
        return SurvivalCurve.lifeTable(
                rows, table.lower, table.upper, Arrays.copyOf(table.failures, table.size), atRisk);
    }

    public RateSteps rates() {
        return rates.get();
    }

    private RateSteps estimateRates() {
        // Intervals that overlap tell neighbouring steps apart poorly.
        double steps = (timing == Timing.OVERLAPPING ? 1 : 1.5) * Math.cbrt(fit.information());
        return new RateSteps(rows, (int) Math.max(2, Math.min(MOST_RATES, steps)));
    }

    /** Returns the gaps between failures, once those that were not timed have been given a time. */
    public Gaps gaps() {
        return gaps.get();
    }

    private Gaps measureGaps() {
        // Wide intervals filled from the fitted exponential would hide a departure from it.
        Rows timed = switch (timing) {
            case EXACT -> rows;
            case CELLS -> Spreading.overIntervals(rows, 0);
            case OVERLAPPING -> rates().spread(rows, new Variates(0, 0)::uniform);
        };
        return new Gaps(RiskSet.of(timed), ages.hasOpenGap() ? ages.recording().stop() : Stop.AT_FAILURE);
    }
}
