package org.exponentiality.sequential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** How often a 90% limit after a sequential stop is on the wrong side of the true MTBF. */
class CoverageTest {
    static final MtbfPlan WALD =
            MtbfPlan.testing(2000).against(1000).withAlpha(0.1).withBeta(0.1);

    @Test
    void limitsAllowForTheStop() {
        // The allowance is three and a half standard errors.
        assertThat(worstMiss(WALD.truncated(), 1500, List.of(700.0, 3000.0))).isBetween(0.07, 0.127);
    }

    /** A limit misses just when the truth has a p-value below 10%, which saves finding the limit. */
    static double worstMiss(MtbfPlan plan, int runs, List<Double> truths) {
        SplittableRandom random = new SplittableRandom(runs);
        double worst = 0;
        double worstIgnoringTheStop = 0;
        for (double mtbf : truths) {
            int[] misses = new int[4];
            for (int i = 0; i < runs; i++) {
                MtbfEstimate estimate = Simulation.finished(plan, mtbf, random).estimate();
                MtbfEstimate timed =
                        MtbfEstimate.ofFailures(estimate.getFailures()).inTime(estimate.getTotalTime());
                MtbfEstimate usual = estimate.isEndedAtFailure() ? timed.endedAtFailure() : timed;
                misses[0] += estimate.pValueAgainstAtMost(mtbf) < 0.1 ? 1 : 0;
                misses[1] += estimate.pValueAgainstAtLeast(mtbf) < 0.1 ? 1 : 0;
                misses[2] += usual.pValueAgainstAtMost(mtbf) < 0.1 ? 1 : 0;
                misses[3] += usual.pValueAgainstAtLeast(mtbf) < 0.1 ? 1 : 0;
            }
            worst = Math.max(worst, Math.max(misses[0], misses[1]) / (double) runs);
            worstIgnoringTheStop = Math.max(worstIgnoringTheStop, Math.max(misses[2], misses[3]) / (double) runs);
        }
        System.out.printf(Locale.ROOT, "%s: %.4f, or %.4f ignoring the stop%n", plan, worst, worstIgnoringTheStop);
        return worst;
    }
}
