package org.exponentiality.kotlin

import org.exponentiality.events.ConstantRate
import org.exponentiality.events.Departure
import org.exponentiality.events.EventLog
import org.exponentiality.events.JointResult
import org.exponentiality.events.Trend
import org.exponentiality.events.TrendResult
import java.time.Instant
import kotlin.time.Duration
import kotlin.time.DurationUnit

/** Returns the log of events at these times, watched [from] a start [until] an end. A result says what it assumed of a null. */
public fun Iterable<Number>.toEventLog(from: Number? = null, until: Number? = null): EventLog =
    EventLog.of(this).given(from) { observedFrom(it) }.given(until) { until(it) }

/** Returns the log of events at these times. The sequence is read once. */
public fun Sequence<Number>.toEventLog(from: Number? = null, until: Number? = null): EventLog =
    asIterable().toEventLog(from, until)

/** Returns the log of events at these times. */
public fun DoubleArray.toEventLog(from: Number? = null, until: Number? = null): EventLog =
    asIterable().toEventLog(from, until)

/** Returns the log of events at these times. */
public fun IntArray.toEventLog(from: Number? = null, until: Number? = null): EventLog =
    asIterable().toEventLog(from, until)

/** Returns the log of events at these times. */
public fun LongArray.toEventLog(from: Number? = null, until: Number? = null): EventLog =
    asIterable().toEventLog(from, until)

/** Returns the log of events at these ages of a system, counted in [unit]. */
public fun Iterable<Duration>.toEventLog(
    unit: DurationUnit,
    from: Duration? = null,
    until: Duration? = null,
): EventLog = map { it.toDouble(unit) }.toEventLog(from?.toDouble(unit), until?.toDouble(unit))

/** Returns the log of events at these instants, counted in seconds. */
public fun Iterable<Instant>.toEventLog(from: Instant? = null, until: Instant? = null): EventLog =
    EventLog.ofInstants(this).given(from) { observedFrom(it) }.given(until) { until(it) }

/** Returns the log of a fleet, whose systems these are. */
public fun Map<*, EventLog>.toEventLog(): EventLog = EventLog.ofSystems(this)

/** States when the watch began. */
public fun EventLog.observedFrom(start: Number): EventLog = observedFrom(start.toDouble())

/** States when the watch ended. */
public fun EventLog.until(end: Number): EventLog = until(end.toDouble())

/** States that the clock shows only multiples of [tick]. */
public fun EventLog.withTick(tick: Number): EventLog = withTick(tick.toDouble())

/**
 * Tests whether events come at a constant rate, by every test that suits the log.
 *
 * @param against what to look for
 * @param confidence that of the summary's limits, or null for the default of 0.9
 * @param seed of any simulation, or null for the fixed default
 * @param parallelism the most threads to use, or null for no limit; the answer stays the same
 */
public fun EventLog.testConstantRate(
    against: Departure = Departure.ANY,
    confidence: Double? = null,
    seed: Long? = null,
    parallelism: Int? = null,
): JointResult = prepare(against, confidence, seed, parallelism).usingAll()

/** Tests whether events come at a constant rate, [using] one test. */
public fun EventLog.testConstantRate(
    against: Departure = Departure.ANY,
    using: Trend,
    confidence: Double? = null,
    seed: Long? = null,
    parallelism: Int? = null,
): TrendResult = prepare(against, confidence, seed, parallelism).using(using)

private fun EventLog.prepare(against: Departure, confidence: Double?, seed: Long?, parallelism: Int?) =
    ConstantRate.of(this)
        .against(against)
        .given(confidence) { withConfidence(it) }
        .given(seed) { withSeed(it) }
        .given(parallelism) { withParallelism(it) }
