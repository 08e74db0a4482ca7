package org.exponentiality.kotlin

import org.exponentiality.Interval
import org.exponentiality.Sample
import kotlin.time.Duration
import kotlin.time.DurationUnit

/** Returns the sample in which a unit failed at each of these ages. */
public fun Iterable<Number>.toSample(): Sample = Sample.of(this)

/** Returns the sample in which a unit failed at each of these ages. The sequence is read once. */
public fun Sequence<Number>.toSample(): Sample = asIterable().toSample()

/** Returns the sample in which a unit failed at each of these ages. */
public fun DoubleArray.toSample(): Sample = Sample.of(this)

/** Returns the sample in which a unit failed at each of these ages. */
public fun IntArray.toSample(): Sample = Sample.of(this)

/** Returns the sample in which a unit failed at each of these ages. */
public fun LongArray.toSample(): Sample = Sample.of(this)

/** Returns the sample of these lifetimes, counted in [unit]. */
public fun Iterable<Duration>.toSample(unit: DurationUnit = DurationUnit.SECONDS): Sample =
    map { it.toDouble(unit) }.toSample()

/** Returns the sample of these lifetimes, counted in [unit]. The sequence is read once. */
public fun Sequence<Duration>.toSample(unit: DurationUnit = DurationUnit.SECONDS): Sample = asIterable().toSample(unit)

/** Adds units that were still working when last seen, at these ages. */
public fun Sample.withSurvivors(ages: IntArray): Sample = withSurvivors(ages.asIterable())

/** States that the times are rounded to the nearest [unit]. */
public fun Sample.roundedTo(unit: Number): Sample = roundedTo(unit.toDouble())

/** States that the times are rounded up to a multiple of [unit], as when failures are found at inspections. */
public fun Sample.roundedUpTo(unit: Number): Sample = roundedUpTo(unit.toDouble())

/** States that the times are rounded down to a multiple of [unit], as when a counter shows completed hours. */
public fun Sample.roundedDownTo(unit: Number): Sample = roundedDownTo(unit.toDouble())

/** Returns the lower limit, for `val (lower, upper) = interval`. */
public operator fun Interval.component1(): Double = lower

/** Returns the upper limit. */
public operator fun Interval.component2(): Double = upper
