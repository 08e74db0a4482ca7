package org.exponentiality.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** Plans whose cut lies within rounding of the log likelihood ratio's extreme, or whose risks underflow. */
class ExtremePlansTest {
    @Test
    void fixedSizesMatchSciPy() {
        for (Reference row : Reference.rows("fixed-sizes.tsv")) {
            assertThat(row.plan().fixedSampleSize()).as("%s", row).isEqualTo((long) row.number("size"));
        }
    }

    /** Two observations are judged by one beta variate, and the size of 1e-11 leaves them next to no power. */
    @Test
    void aCutAtTheExtremeDoesNotPassForAPerfectTest() {
        for (double beta : new double[] {7.650084546703312E-12, 1e-11, 1e-12}) {
            Sprt plan = Sprt.forShape(LifeTransform.identity())
                    .testing(2.9682396911274336)
                    .against(0.10935068790451198)
                    .withAlpha(0.04395778002572723)
                    .withBeta(beta);
            assertThat(plan.fixedSampleSize()).isGreaterThan(10);
        }
    }

    @Test
    void aTinyAlphaLeavesBetaAsStated() {
        Sprt scale = Sprt.forScale(LifeModel.halfNormal()).testing(1).against(0.001);
        Sprt shape = Sprt.forShape(LifeTransform.identity()).testing(1.5).against(3);
        for (Sprt plan : new Sprt[] {scale, shape}) {
            SprtPerformance exact = plan.withAlpha(1e-9).calibrated().getPerformance();
            assertThat(exact.getTrueAlpha()).isCloseTo(1e-9, withinPercentage(0.1));
            assertThat(exact.getTrueBeta()).isCloseTo(0.05, withinPercentage(0.1));
        }
    }

    @Test
    void aCutThatNoDoubleCanHoldIsRefused() {
        Sprt plan = Sprt.forScale(LifeModel.gamma(0.001))
                .testing(1)
                .against(1e-99)
                .withAlpha(0.45)
                .withBeta(0.45);
        PlanRefusalException refusal = catchThrowableOfType(PlanRefusalException.class, plan::calibrated);
        assertThat(refusal.getCode()).isEqualTo(PlanRefusalException.CALIBRATION_FAILED);
    }

    @Test
    void theAdviceOfARefusalWorks() {
        MtbfPlan plan = MtbfPlan.testing(2000).against(1000).withAlpha(0.1).withBeta(0.1);
        PlanRefusalException refusal = catchThrowableOfType(PlanRefusalException.class, plan.truncated()::calibrated);
        assertThat(refusal.getCode()).isEqualTo(PlanRefusalException.TRUNCATED_TOO_SOON);
        assertThat(refusal.getFacts()).containsEntry("fixedFailures", 15L);
        assertThat(refusal).hasMessageContaining("MtbfPlan.truncatedAtTime(26000)");
        Map<String, Number> advice = refusal.getRemedies();
        MtbfPerformance exact = plan.truncatedAtFailures(
                        advice.get("MtbfPlan.truncatedAtFailures").intValue())
                .truncatedAtTime(advice.get("MtbfPlan.truncatedAtTime").doubleValue())
                .calibrated()
                .getPerformance();
        assertThat(exact.getTrueAlpha()).isBetween(0.09999, 0.1);
        assertThat(exact.getTrueBeta()).isBetween(0.09999, 0.1);
    }
}
