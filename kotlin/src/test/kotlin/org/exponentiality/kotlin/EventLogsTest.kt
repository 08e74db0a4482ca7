package org.exponentiality.kotlin

import org.assertj.core.api.Assertions.assertThat
import org.exponentiality.events.ConstantRate
import org.exponentiality.events.Departure
import org.exponentiality.events.EventLog
import org.exponentiality.events.Trend
import org.junit.jupiter.api.Test
import java.time.Instant
import kotlin.time.Duration.Companion.hours
import kotlin.time.DurationUnit.HOURS

class EventLogsTest {
    private val times = intArrayOf(55, 166, 205, 341, 488, 567, 731, 908)
    private val log = EventLog.of(times.toList()).observedFrom(10.0).until(1000.0)

    @Test
    fun `every container gives the same log`() {
        assertThat(
            listOf(
                times.toEventLog(from = 10, until = 1000),
                times.toList().toEventLog().observedFrom(10).until(1000),
                times.asSequence().constrainOnce().toEventLog(10, 1000),
                times.map(Int::toLong).toLongArray().toEventLog(10, 1000),
                times.map(Int::toDouble).toDoubleArray().toEventLog(10, 1000),
                times.map { it.hours }.toEventLog(HOURS, 10.hours, 1000.hours),
            ),
        ).containsOnly(log)
        assertThat(log.withTick(1)).isEqualTo(log.withTick(1.0))
        assertThat(mapOf("A" to log).toEventLog()).isEqualTo(EventLog.ofSystems(mapOf("A" to log)))
    }

    @Test
    fun `instants keep their window`() {
        val instants = times.map { Instant.ofEpochSecond(it.toLong()) }
        val end = Instant.ofEpochSecond(1000)
        assertThat(
            instants.toEventLog(Instant.EPOCH, end),
        ).isEqualTo(EventLog.ofInstants(instants).observedFrom(Instant.EPOCH).until(end))
    }

    @Test
    fun `every argument is passed on`() {
        assertThat(log.testConstantRate(seed = 7)).isEqualTo(ConstantRate.of(log).withSeed(7).usingAll())
        val result = log.testConstantRate(Departure.WORSENING, Trend.laplace(), confidence = 0.8)
        assertThat(
            result,
        ).isEqualTo(ConstantRate.of(log).against(Departure.WORSENING).withConfidence(0.8).using(Trend.laplace()))
        assertThat(result.summary.confidence).isEqualTo(0.8)
    }
}
