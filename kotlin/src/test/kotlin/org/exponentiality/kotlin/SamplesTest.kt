package org.exponentiality.kotlin

import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatIllegalArgumentException
import org.exponentiality.Alternative.IFR
import org.exponentiality.Calibration
import org.exponentiality.Exponentiality
import org.exponentiality.Interval
import org.exponentiality.Observation
import org.exponentiality.Sample
import org.exponentiality.saddlepoint.Saddlepoint
import org.junit.jupiter.api.Test
import kotlin.time.Duration.Companion.days
import kotlin.time.Duration.Companion.minutes
import kotlin.time.DurationUnit.HOURS

class SamplesTest {
    private val hours = intArrayOf(12, 31, 47, 55, 68, 90, 104, 133)
    private val complete = Sample.of(hours)

    @Test
    fun `every container gives the same sample`() {
        val durations = hours.map { (60 * it).minutes }
        assertThat(
            listOf(
                hours.toSample(),
                hours.toList().toSample(),
                hours.asSequence().constrainOnce().toSample(),
                hours.map(Int::toLong).toLongArray().toSample(),
                hours.map(Int::toDouble).toDoubleArray().toSample(),
                durations.toSample(HOURS),
                durations.asSequence().toSample(HOURS),
                sample { for (age in hours) failed(age) },
            ),
        ).containsOnly(complete)
        assertThat(listOf(2.minutes).toSample()).isEqualTo(Sample.ofDurations(listOf(java.time.Duration.ofMinutes(2))))
    }

    @Test
    fun `rows are those of the Java builder, as numbers or as durations`() {
        val expected = Sample.builder()
            .add(Observation.failedAt(240.0).times(2).enteredAt(24.0))
            .add(Observation.survivedTo(480.0).times(300).enteredAt(120.0))
            .add(Observation.failedBetween(240.0, 360.0).times(3).enteredAt(48.0))
            .add(Observation.failedBy(96.0).times(4).enteredAt(72.0))
            .build()
        val numbers = sample {
            failed(240, count = 2, entry = 24)
            survived(480L, count = 300, entry = 120.0)
            failedBetween(240, 360, count = 3, entry = 48)
            failedBy(96, count = 4, entry = 72)
        }
        val durations = sample(HOURS) {
            failed(10.days, count = 2, entry = 1.days)
            survived(20.days, count = 300, entry = 5.days)
            failedBetween(10.days, 15.days, count = 3, entry = 2.days)
            failedBy(4.days, count = 4, entry = 3.days)
        }
        assertThat(listOf(numbers, durations)).containsOnly(expected)
    }

    @Test
    fun `a count is whole`() {
        assertThatIllegalArgumentException().isThrownBy {
            sample { failed(1, count = 2.5) }
        }.withMessageContaining("2.5")
    }

    @Test
    fun `whole numbers reach the Java steps`() {
        assertThat(complete.roundedTo(1)).isEqualTo(complete.roundedTo(1.0))
        assertThat(complete.roundedUpTo(1)).isEqualTo(complete.roundedUpTo(1.0))
        assertThat(complete.roundedDownTo(1)).isEqualTo(complete.roundedDownTo(1.0))
        assertThat(complete.withSurvivors(intArrayOf(5))).isEqualTo(complete.withSurvivors(doubleArrayOf(5.0)))
    }

    @Test
    fun `the defaults are Java's`() {
        assertThat(complete.testExponentiality()).isEqualTo(Exponentiality.of(hours).usingRecommended())
        assertThat(complete.testBattery()).isEqualTo(Exponentiality.of(hours).usingAll())
    }

    @Test
    fun `every argument is passed on`() {
        val method = Saddlepoint.power(3)
        val draws = Calibration.monteCarlo(999)
        val java = Exponentiality.of(hours).against(IFR)
        assertThat(
            listOf(
                hours.testExponentiality(IFR, method),
                hours.toList().testExponentiality(IFR, method),
                hours.asSequence().testExponentiality(IFR, method),
                hours.map(Int::toLong).toLongArray().testExponentiality(IFR, method),
                hours.map(Int::toDouble).toDoubleArray().testExponentiality(IFR, method),
            ),
        ).containsOnly(java.using(method))
        val seeded = java.calibratedBy(draws).withSeed(7)
        assertThat(
            complete.testExponentiality(IFR, method, draws, seed = 7, parallelism = 1),
        ).isEqualTo(seeded.using(method))
        assertThat(
            complete.testBattery(IFR, listOf(method), draws, seed = 7),
        ).isEqualTo(seeded.usingAll(listOf(method)))
    }

    @Test
    fun `a fleet is screened as in Java`() {
        val fleet = mapOf("A" to complete, "B" to intArrayOf(3, 17, 40, 95, 260, 410).toSample())
        val method = Saddlepoint.power(3)
        val draws = Calibration.monteCarlo(999)
        val java = Exponentiality.ofGroups(fleet).against(IFR).calibratedBy(draws).withSeed(7)
        assertThat(fleet.testExponentiality(IFR, method, draws, seed = 7)).isEqualTo(java.using(method))
        assertThat(fleet.testBattery(IFR, calibration = draws, seed = 7)).isEqualTo(java.usingAll())
    }

    @Test
    fun `an interval comes apart`() {
        val (lower, upper) = Interval(1.0, 2.0)
        assertThat(listOf(lower, upper)).containsExactly(1.0, 2.0)
    }
}
