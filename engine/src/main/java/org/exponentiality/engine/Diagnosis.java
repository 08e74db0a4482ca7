package org.exponentiality.engine;

import com.google.common.math.Stats;
import java.util.ArrayList;
import java.util.List;
import org.exponentiality.engine.Finding.Kind;
import org.exponentiality.engine.recording.Origin;
import org.exponentiality.engine.recording.Recording;
import org.exponentiality.engine.recording.Rounding;
import org.exponentiality.engine.recording.Ties;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.data.LaplaceTrend;
import org.exponentiality.numerics.internal.data.Rows;
import org.jspecify.annotations.Nullable;

/**
 * What a recording shows beyond what its caller stated: rounding, unmarked survivors, and a trend.
 *
 * @param recording with the inferred rounding, if that was asked for
 */
record Diagnosis(Recording recording, List<Finding> findings) {
    private static final int LEAST_PILE = 3;
    private static final double RARE = 1e-3;

    static Diagnosis of(Recording given, Origin origin, boolean inferRounding) {
        List<Finding> findings = new ArrayList<>(0);
        Recording recording = given;
        Rounding stated = given.rounding();
        if (stated != null) {
            checkGrid(given.rows().timedFailures(), stated, origin, findings);
        } else {
            Ties ties = given.ties(origin);
            Rounding likely = ties.likely();
            if (likely != null && inferRounding) {
                recording = given.rounded(likely);
                findings.add(describe(Finding.of(Kind.ROUNDING_INFERRED), ties, given, origin));
                if (ties.areExcessiveIn(given.rows(), origin)) {
                    findings.add(Finding.of(Kind.EXCESS_TIES));
                }
            } else if (ties.isFound()) {
                findings.add(describe(Finding.of(Kind.TIES), ties, given, origin));
            }
        }
        if (given.rows().survivors() == 0 && !given.rows().hasIntervals()) {
            checkLargest(given.rows().timedFailures(), findings);
        }
        Finding trend = trend(given);
        if (trend != null) {
            findings.add(trend);
        }
        return new Diagnosis(recording, findings);
    }

    /** Adds what a caller needs to state the rounding. */
    static Finding describe(Finding finding, Ties ties, Recording recording, Origin origin) {
        Rounding likely = ties.likely();
        Finding counted = finding.with("ties", ties.repeats())
                .with("zeros", ties.zeros())
                .with("directionMatters", recording.dependsOnWay(origin));
        return likely == null ? counted : counted.with("unit", likely.unit());
    }

    private static void checkGrid(double[] times, Rounding stated, Origin origin, List<Finding> findings) {
        int off = 0;
        for (double time : times) {
            off += stated.isOnGrid(origin == Origin.ZERO ? time : time - times[0]) ? 0 : 1;
        }
        if (off > 0) {
            findings.add(Finding.of(Kind.OFF_GRID).with("unit", stated.unit()).with("failures", off));
        }
    }

    /** If a cell is u means wide, k exponential values share the last one with probability (1 − e^−u)^k / (k·u). */
    private static void checkLargest(double[] times, List<Finding> findings) {
        int first = times.length - 1;
        while (first > 0 && times[first - 1] == times[first]) {
            first--;
        }
        int pile = times.length - first;
        if (first < 1 || pile < LEAST_PILE) {
            return;
        }
        int previous = first - 1;
        while (previous > 0 && times[previous - 1] == times[previous]) {
            previous--;
        }
        double width = times[first] - times[previous];
        for (int i = 1; i < first; i++) {
            width = times[i] > times[i - 1] ? Math.min(width, times[i] - times[i - 1]) : width;
        }
        double u = width / (Stats.meanOf(times) - times[0]);
        // Wear-out crowds all the last cells, and not the very last alone.
        if (pile > 2 * (first - previous) && Math.pow(-Math.expm1(-u), pile) / (pile * u) < RARE) {
            findings.add(Finding.of(Kind.PILE_AT_END).with("failures", pile).with("time", times[first]));
        }
    }

    /** Returns the trend of a log's events, if it has one. A lone survivor is the wait until the window's end. */
    static @Nullable Finding trend(Recording recording) {
        double[] clock = recording.clock();
        if (clock == null) {
            return null;
        }
        Rows gaps = recording.rows();
        double z = LaplaceTrend.of(clock, gaps.survivors() == 1 ? gaps.lastSurvivor() : 0);
        PValue p = PValue.ofLog(Law.normal(0, 1).logUpperTail(Math.abs(z)), clock.length)
                .times(2);
        return p.rejectsAt(Verdict.LEVEL) ? Finding.of(Kind.TREND).with("z", z).with("logPValue", p.log()) : null;
    }
}
