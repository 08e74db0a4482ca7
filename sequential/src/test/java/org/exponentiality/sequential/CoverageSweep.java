package org.exponentiality.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exponentiality.sequential.CoverageTest.WALD;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("sweep")
class CoverageSweep {
    /** The true MTBFs run from a third of the lower value to three times the upper. */
    @Test
    void eachLimitMissesAtMostOneTimeInTen() {
        for (MtbfPlan plan : List.of(
                WALD,
                WALD.truncated(),
                WALD.truncatedAtFailures(19).truncatedAtTime(26_000).calibrated(),
                MtbfPlan.testing(3000).against(1000).withBeta(0.2).truncatedAtTime(7000))) {
            double span = 9 * plan.getUpperMtbf() / plan.getLowerMtbf();
            List<Double> truths = IntStream.rangeClosed(0, 10)
                    .mapToObj(i -> plan.getLowerMtbf() / 3 * Math.pow(span, i / 10.0))
                    .toList();
            assertThat(CoverageTest.worstMiss(plan, 50_000, truths)).isBetween(0.095, 0.105);
        }
    }
}
