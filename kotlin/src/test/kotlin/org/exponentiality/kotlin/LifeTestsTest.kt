package org.exponentiality.kotlin

import org.assertj.core.api.Assertions.assertThat
import org.exponentiality.sequential.LifeModel
import org.exponentiality.sequential.LifeTransform
import org.exponentiality.sequential.MtbfEstimate
import org.exponentiality.sequential.MtbfPlan
import org.exponentiality.sequential.Sprt
import org.junit.jupiter.api.Test
import kotlin.time.Duration.Companion.days
import kotlin.time.DurationUnit.HOURS

class LifeTestsTest {
    @Test
    fun `an estimate is Java's`() {
        val java = MtbfEstimate.ofFailures(7).inTime(19_200.0)
        assertThat(mtbfEstimate(failures = 7, totalTime = 19_200)).isEqualTo(java)
        assertThat(mtbfEstimate(7, 800.days, HOURS, endedAtFailure = true)).isEqualTo(java.endedAtFailure())
        assertThat(java.confidenceAbove(2000)).isEqualTo(java.confidenceAbove(2000.0))
        assertThat(java.reliabilityOver(24).estimate).isEqualTo(java.reliabilityOver(24.0).estimate)
        val (lower, upper) = java.interval(0.9)
        assertThat(MtbfEstimate.Interval(lower, upper, 0.9)).isEqualTo(java.interval(0.9))
    }

    @Test
    fun `a demonstration is Java's`() {
        val java = MtbfPlan.testing(2400.0).against(1200.0)
        assertThat(mtbfPlan(testing = 2400, against = 1200)).isEqualTo(java)
        assertThat(
            mtbfPlan(100.days, 50.days, HOURS, alpha = 0.1, beta = 0.2),
        ).isEqualTo(java.withAlpha(0.1).withBeta(0.2))
        assertThat(java.truncatedAtTime(9000).start().failureAt(1250).advanceTo(3000))
            .isEqualTo(java.truncatedAtTime(9000.0).start().failureAt(1250.0).advanceTo(3000.0))
    }

    @Test
    fun `a sequential test takes whole numbers`() {
        val scale = Sprt.forScale(LifeModel.rayleigh())
        val shape = Sprt.forShape(LifeTransform.identity())
        assertThat(
            scale.testing(25).against(30).start().observe(6),
        ).isEqualTo(scale.testing(25.0).against(30.0).start().observe(6.0))
        assertThat(scale.testingMeanLife(25).against(30)).isEqualTo(scale.testingMeanLife(25.0).against(30.0))
        assertThat(shape.testing(1).against(2)).isEqualTo(shape.testing(1.0).against(2.0))
    }
}
