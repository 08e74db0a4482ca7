package org.exponentiality.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.exponentiality.sequential.SprtTest.refused;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MtbfEstimateTest {
    private static final MtbfPlan WALD =
            MtbfPlan.testing(2000).against(1000).withAlpha(0.1).withBeta(0.1);

    private static void assertSixDigits(double actual, Reference row, String column) {
        assertThat(actual).as("%s of %s", column, row).isCloseTo(row.number(column), withinPercentage(1e-5));
    }

    @Test
    void limitsMatchTheReference() {
        for (Reference row : Reference.rows("mtbf-limits.tsv")) {
            MtbfEstimate timed =
                    MtbfEstimate.ofFailures((long) row.number("failures")).inTime(row.number("total_time"));
            MtbfEstimate estimate = row.text("ended_by").equals("time") ? timed : timed.endedAtFailure();
            double tail = row.number("tail");
            assertSixDigits(estimate.lowerBound(1 - tail), row, "lower");
            assertSixDigits(estimate.upperBound(1 - tail), row, "upper");
            assertSixDigits(estimate.interval(1 - 2 * tail).lower(), row, "lower");
            assertSixDigits(estimate.interval(1 - 2 * tail).upper(), row, "upper");
            assertSixDigits(estimate.pValueAgainstAtMost(row.number("lower")), row, "tail");
            assertThat(estimate.confidenceAbove(row.number("lower"))).isCloseTo(1 - tail, within(1e-8));
        }
    }

    @Test
    void fixedPlansMatchTheReference() {
        for (Reference row : Reference.rows("mtbf-fixed.tsv")) {
            MtbfPlan plan = MtbfPlan.testing(row.number("ratio"))
                    .against(1)
                    .withAlpha(row.number("alpha"))
                    .withBeta(row.number("beta"));
            FixedDurationPlan fixed = plan.fixedDuration();
            assertThat(fixed.getAcceptanceNumber()).isEqualTo((long) row.number("c"));
            assertSixDigits(fixed.getDuration(), row, "T_shortest");
            assertSixDigits(plan.fixedTestTime(), row, "T_longest");
            assertSixDigits(fixed.getTrueAlpha(), row, "true_alpha");
            assertSixDigits(fixed.getTrueBeta(), row, "true_beta");
            assertSixDigits(fixed.acceptanceProbability(1), row, "true_beta");
            FixedDurationPlan consumers = FixedDurationPlan.demonstrating(1)
                    .withBeta(row.number("beta"))
                    .allowingFailures(fixed.getAcceptanceNumber());
            assertSixDigits(consumers.getDuration(), row, "T_shortest");
            assertThat(consumers.getTrueAlpha()).isNull();
        }
    }

    @Test
    void limitsAfterAStopMatchTheReference() {
        Map<String, MtbfPlan> plans = Map.of(
                "2000/1000 .1 .1 truncated()",
                WALD.truncated(),
                "2000/1000 .1 .1 wald",
                WALD,
                "3000/1000 .05 .1 truncatedAtFailures(12).calibrated()",
                MtbfPlan.testing(3000)
                        .against(1000)
                        .withBeta(0.1)
                        .truncatedAtFailures(12)
                        .calibrated());
        for (Reference row : Reference.rows("mtbf-after-stop.tsv")) {
            MtbfPlan plan = plans.get(row.text("plan"));
            int failures = (int) row.number("failures");
            double time = row.number("time");
            MtbfRun run = switch (row.text("decision")) {
                case "accept" -> after(plan, failures).advanceTo(2 * time);
                case "reject" -> after(plan, failures - 1).failureAt(time);
                default -> after(plan, failures).advanceTo(time);
            };
            MtbfEstimate estimate = plan.resume(run.save()).estimate();
            assertSixDigits(estimate.getTotalTime(), row, "time");
            assertSixDigits(estimate.lowerBound(0.9), row, "lower90");
            assertSixDigits(estimate.upperBound(0.9), row, "upper90");
            assertSixDigits(estimate.lowerBound(0.975), row, "lower975");
            assertSixDigits(estimate.upperBound(0.975), row, "upper975");
            assertSixDigits(estimate.pValueAgainstAtLeast(plan.getUpperMtbf()), row, "p_upper");
            assertSixDigits(estimate.pValueAgainstAtMost(plan.getLowerMtbf()), row, "p_lower");
        }
    }

    /** Returns an undecided run in which each failure came just too late to reject. */
    private static MtbfRun after(MtbfPlan plan, int failures) {
        MtbfRun run = plan.start();
        for (int r = 1; r <= failures; r++) {
            run = run.failureAt(Math.max(0, plan.rejectionTime(r)) * (1 + 1e-9));
        }
        return run;
    }

    @Test
    void theLastRejectionAndAcceptanceHaveTheTrueRisksAsPValues() {
        MtbfPlan plan = MtbfPlan.testing(1100).against(1000).truncated();
        int last = plan.getMaximumFailures();
        assertThat(last).isGreaterThan(1000);
        MtbfRun run = after(plan, last - 1);
        double end = plan.getMaximumTime();
        assertThat(run.advanceTo(end).estimate().pValueAgainstAtMost(1000))
                .isCloseTo(plan.performance().getTrueBeta(), within(1e-10));
        MtbfEstimate rejected = run.failureAt(Math.nextDown(end)).estimate();
        assertThat(rejected.upperBound(1 - plan.performance().getTrueAlpha())).isCloseTo(1100, within(1e-6));
    }

    @Test
    void aTableOfFixedLengthGivesTheUsualLimits() {
        MtbfPlan table = WALD.withTable(
                List.of(MtbfRow.of(0).acceptingFrom(900), MtbfRow.of(1).acceptingFrom(900)));
        MtbfRun once = table.start().failureAt(100);
        assertThat(once.advanceTo(900).estimate().lowerBound(0.9))
                .isCloseTo(MtbfEstimate.ofFailures(1).inTime(900).lowerBound(0.9), within(1e-9));
        assertThat(once.failureAt(700).estimate().lowerBound(0.9))
                .isCloseTo(
                        MtbfEstimate.ofFailures(2).inTime(700).endedAtFailure().lowerBound(0.9), within(1e-9));
    }

    @Test
    void noFailuresGiveALowerLimitInAnyUnit() {
        for (double unit : new double[] {1e-300, 1, 1e300}) {
            MtbfEstimate estimate = MtbfEstimate.ofFailures(0).inTime(12 * unit);
            assertThat(estimate.getMtbf()).isInfinite();
            assertThat(estimate.lowerBound(0.9) / unit).isCloseTo(12 / Math.log(10), within(1e-12));
            assertThat(estimate.pValueAgainstAtLeast(unit)).isEqualTo(1);
            assertThat(estimate.pValueAgainstAtMost(unit / 1000)).isPositive();
            assertThat(estimate.reliabilityOver(6 * unit).getEstimate()).isEqualTo(1);
            assertThat(estimate.reliabilityOver(6 * unit).lowerBound(0.9)).isCloseTo(Math.sqrt(0.1), within(1e-12));
        }
    }

    @Test
    void aRunWithNoTimeOnTestShowsNothing() {
        assertThat(WALD.start().estimate().interval(0.9))
                .isEqualTo(new MtbfEstimate.Interval(0, Double.POSITIVE_INFINITY, 0.9));
        assertThat(WALD.start().estimate().confidenceAbove(1)).isZero();
        assertThat(WALD.start().failureAt(0).estimate().upperBound(0.9)).isZero();
    }

    @Test
    void aTrillionFailuresHaveNormalLimits() {
        assertThat(MtbfEstimate.ofFailures(1_000_000_000_000L).inTime(1e12).lowerBound(0.975))
                .isCloseTo(1 - 1.959964e-6, within(1e-11));
    }

    @Test
    void badInputIsRefused() {
        refused(() -> MtbfEstimate.ofFailures(-1), "-1");
        refused(() -> MtbfEstimate.ofFailures(1).inTime(0), "total time");
        refused(() -> MtbfEstimate.ofFailures(0).inTime(1).endedAtFailure(), "no failures");
        refused(() -> MtbfEstimate.ofFailures(1).inTime(1).lowerBound(90), "0.9");
        refused(() -> MtbfEstimate.ofFailures(1).inTime(1).upperBound(Double.NaN), "NaN");
        refused(() -> FixedDurationPlan.demonstrating(1).allowingFailures(-1), "-1");
        assertThatIllegalStateException()
                .isThrownBy(() -> WALD.start().failureAt(5).estimate().endedAtFailure());
    }
}
