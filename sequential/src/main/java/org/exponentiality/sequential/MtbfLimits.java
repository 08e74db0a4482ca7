package org.exponentiality.sequential;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.exponentiality.numerics.internal.GammaLaw;
import org.exponentiality.sequential.internal.Exit;
import org.exponentiality.sequential.internal.FixedSample;
import org.exponentiality.sequential.internal.LikelihoodRatio;
import org.exponentiality.sequential.internal.PoissonExit;
import org.exponentiality.sequential.internal.Search;

/**
 * Where a demonstration is cut off.
 *
 * @param failures this many always reject; {@link #NO_COUNT} for no limit
 * @param time reaching this always accepts; infinite for no limit
 */
record MtbfLimits(long failures, double time) implements Serializable {
    static final long NO_COUNT = Long.MAX_VALUE;
    static final MtbfLimits NONE = new MtbfLimits(NO_COUNT, Double.POSITIVE_INFINITY);

    static final int MOST_ROWS = 100_000;

    /** Returns the fewest failures with which a fixed test meets both risks, and the latest time: it spends alpha. */
    static MtbfLimits ofFixedTest(double upperMtbf, double lowerMtbf, double alpha, double beta) {
        long failures = FixedSample.size(new LikelihoodRatio.ForScale(1, upperMtbf, lowerMtbf), alpha, beta);
        return new MtbfLimits(failures, new GammaLaw((double) failures).quantile(alpha) * upperMtbf);
    }

    /** Returns whichever limits come first: these, or the given ones. */
    MtbfLimits within(long count, double totalTime) {
        return new MtbfLimits(Math.min(failures, count), Math.min(time, totalTime));
    }

    double rejectionTime(MtbfSchedule schedule, long count) {
        return count >= failures ? Double.POSITIVE_INFINITY : schedule.rejectionTime(count);
    }

    double acceptanceTime(MtbfSchedule schedule, long count) {
        return Math.min(time, schedule.acceptanceTime(count));
    }

    /** Returns the number of failures that no run survives, or {@link #NO_COUNT}. */
    long lastFailure(MtbfSchedule schedule) {
        if (equals(NONE) && schedule instanceof MtbfSchedule.Lines) {
            return NO_COUNT;
        }
        long last = Search.least(
                r -> r > MOST_ROWS || rejectionTime(schedule, r) >= Math.min(time, finalTime(schedule)), 1);
        checkArgument(
                last <= MOST_ROWS,
                "The truncated plan would have over %s rows. Truncate it sooner, or not at all.",
                MOST_ROWS);
        return last;
    }

    private static double finalTime(MtbfSchedule schedule) {
        return schedule instanceof MtbfSchedule.Table ? schedule.acceptanceTime(NO_COUNT) : Double.POSITIVE_INFINITY;
    }

    Exit exit(MtbfSchedule schedule, double mtbf) {
        if (equals(NONE) && schedule instanceof MtbfSchedule.Lines lines) {
            return PoissonExit.ofLines(lines.upperMtbf(), lines.lowerMtbf(), lines.boundaries(), mtbf);
        }
        int rows = (int) lastFailure(schedule);
        return PoissonExit.ofTable(
                IntStream.range(0, rows)
                        .mapToDouble(r -> rejectionTime(schedule, r))
                        .toArray(),
                IntStream.range(0, rows)
                        .mapToDouble(r -> acceptanceTime(schedule, r))
                        .toArray(),
                mtbf);
    }
}
