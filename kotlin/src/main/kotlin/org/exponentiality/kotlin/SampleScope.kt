package org.exponentiality.kotlin

import org.exponentiality.Observation
import org.exponentiality.Sample
import kotlin.time.Duration
import kotlin.time.DurationUnit

/** Keeps the rows of an inner builder from going to an outer one. */
@DslMarker
public annotation class ExponentialityDsl

/**
 * Builds a sample row by row.
 *
 * ```
 * val pumps = sample {
 *     failed(230, count = 2)
 *     survived(450, count = 300, entry = 120)
 * }
 * ```
 */
public inline fun sample(rows: SampleScope.() -> Unit): Sample = SampleScope().apply(rows).build()

/** Builds a sample whose ages are counted in [unit], so that a row may give them as durations. */
public inline fun sample(unit: DurationUnit, rows: DurationSampleScope.() -> Unit): Sample =
    DurationSampleScope(unit).apply(rows).build()

/**
 * The rows of a [sample]. Each stands for `count` units that came under watch at the age `entry`; all ages count from
 * new.
 */
@ExponentialityDsl
public open class SampleScope @PublishedApi internal constructor() {
    private val builder = Sample.builder()

    /** Adds units that failed at [age]. */
    public fun failed(age: Number, count: Number = 1, entry: Number = 0): Unit =
        add(Observation.failedAt(age.toDouble()), count, entry)

    /** Adds units that were still working when last seen, at [age]. */
    public fun survived(age: Number, count: Number = 1, entry: Number = 0): Unit =
        add(Observation.survivedTo(age.toDouble()), count, entry)

    /** Adds units that worked at the age [lower] and were found failed at [upper]. */
    public fun failedBetween(lower: Number, upper: Number, count: Number = 1, entry: Number = 0): Unit =
        add(Observation.failedBetween(lower.toDouble(), upper.toDouble()), count, entry)

    /** Adds units that were found failed at their first inspection, at [age]. */
    public fun failedBy(age: Number, count: Number = 1, entry: Number = 0): Unit =
        add(Observation.failedBy(age.toDouble()), count, entry)

    /** Adds a row as it stands. */
    public fun add(row: Observation) {
        builder.add(row)
    }

    private fun add(row: Observation, count: Number, entry: Number) =
        add(row.enteredAt(entry.toDouble()).times(count.toCount()))

    @PublishedApi
    internal fun build(): Sample = builder.build()
}

/** The rows of a [sample] that has a unit of time. Plain numbers are in that unit. */
public class DurationSampleScope @PublishedApi internal constructor(private val unit: DurationUnit) : SampleScope() {
    /** Adds units that failed at [age]. */
    public fun failed(age: Duration, count: Number = 1, entry: Duration = Duration.ZERO): Unit =
        failed(age.toDouble(unit), count, entry.toDouble(unit))

    /** Adds units that were still working when last seen, at [age]. */
    public fun survived(age: Duration, count: Number = 1, entry: Duration = Duration.ZERO): Unit =
        survived(age.toDouble(unit), count, entry.toDouble(unit))

    /** Adds units that worked at the age [lower] and were found failed at [upper]. */
    public fun failedBetween(
        lower: Duration,
        upper: Duration,
        count: Number = 1,
        entry: Duration = Duration.ZERO,
    ): Unit = failedBetween(lower.toDouble(unit), upper.toDouble(unit), count, entry.toDouble(unit))

    /** Adds units that were found failed at their first inspection, at [age]. */
    public fun failedBy(age: Duration, count: Number = 1, entry: Duration = Duration.ZERO): Unit =
        failedBy(age.toDouble(unit), count, entry.toDouble(unit))
}
