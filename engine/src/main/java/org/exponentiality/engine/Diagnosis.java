package org.exponentiality.engine;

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

/**
 * What a recording shows beyond what its caller stated: rounding, and a trend.
 *
 * @param recording with the inferred rounding, if that was asked for
 */
record Diagnosis(Recording recording, List<Finding> findings) {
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
        double[] clock = given.clock();
        if (clock != null) {
            checkTrend(clock, given.rows(), findings);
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

    /** A lone survivor among gaps is the wait from the last event to the end of the window. */
    private static void checkTrend(double[] clock, Rows gaps, List<Finding> findings) {
        double z = LaplaceTrend.of(clock, gaps.survivors() == 1 ? gaps.lastSurvivor() : 0);
        PValue p = PValue.ofLog(Law.normal(0, 1).logUpperTail(Math.abs(z)), clock.length)
                .times(2);
        if (p.rejectsAt(Verdict.LEVEL)) {
            findings.add(Finding.of(Kind.TREND).with("z", z).with("logPValue", p.log()));
        }
    }
}
