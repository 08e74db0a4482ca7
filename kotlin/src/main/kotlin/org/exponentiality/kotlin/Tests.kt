package org.exponentiality.kotlin

import org.exponentiality.Alternative
import org.exponentiality.Alternative.ANY
import org.exponentiality.BatteryResult
import org.exponentiality.Calibration
import org.exponentiality.Exponentiality
import org.exponentiality.Sample
import org.exponentiality.ScreeningResult
import org.exponentiality.TestMethod
import org.exponentiality.TestResult

/**
 * Tests whether the failure rate is constant.
 *
 * @param against what to look for
 * @param using the method, or null for the installed one that is recommended
 * @param calibration how the statistic becomes a p-value
 * @param seed of any simulation, or null for the fixed default
 * @param parallelism the most threads to use, or null for no limit; the answer stays the same
 */
public fun Sample.testExponentiality(
    against: Alternative = ANY,
    using: TestMethod? = null,
    calibration: Calibration = Calibration.automatic(),
    seed: Long? = null,
    parallelism: Int? = null,
): TestResult = prepare(against, calibration, seed, parallelism).let {
    if (using ==
        null
    ) {
        it.usingRecommended()
    } else {
        it.using(using)
    }
}

/**
 * Runs several tests, and gives one p-value for them all. The other arguments are those of [testExponentiality].
 *
 * @param using the methods, or null for all the installed ones that are recommended
 */
public fun Sample.testBattery(
    against: Alternative = ANY,
    using: List<TestMethod>? = null,
    calibration: Calibration = Calibration.automatic(),
    seed: Long? = null,
    parallelism: Int? = null,
): BatteryResult =
    prepare(against, calibration, seed, parallelism).let { if (using == null) it.usingAll() else it.usingAll(using) }

/**
 * Tests each group of a fleet. [ScreeningResult.discoveriesAt] then allows for how many were tested. The arguments are
 * those for one sample.
 */
public fun <K : Any> Map<K, Sample>.testExponentiality(
    against: Alternative = ANY,
    using: TestMethod? = null,
    calibration: Calibration = Calibration.automatic(),
    seed: Long? = null,
    parallelism: Int? = null,
): ScreeningResult<K> = prepare(against, calibration, seed, parallelism).let {
    if (using == null) it.usingRecommended() else it.using(using)
}

/** Runs a battery on each group of a fleet. The arguments are those for one sample. */
public fun <K : Any> Map<K, Sample>.testBattery(
    against: Alternative = ANY,
    using: List<TestMethod>? = null,
    calibration: Calibration = Calibration.automatic(),
    seed: Long? = null,
    parallelism: Int? = null,
): ScreeningResult<K> = prepare(against, calibration, seed, parallelism).let {
    if (using == null) it.usingAll() else it.usingAll(using)
}

/** Tests these complete lifetimes. For more options, call [toSample] first. */
public fun Iterable<Number>.testExponentiality(against: Alternative = ANY, using: TestMethod? = null): TestResult =
    toSample().testExponentiality(against, using)

/** Tests these complete lifetimes. For more options, call [toSample] first. */
public fun Sequence<Number>.testExponentiality(against: Alternative = ANY, using: TestMethod? = null): TestResult =
    toSample().testExponentiality(against, using)

/** Tests these complete lifetimes. For more options, call [toSample] first. */
public fun DoubleArray.testExponentiality(against: Alternative = ANY, using: TestMethod? = null): TestResult =
    toSample().testExponentiality(against, using)

/** Tests these complete lifetimes. For more options, call [toSample] first. */
public fun IntArray.testExponentiality(against: Alternative = ANY, using: TestMethod? = null): TestResult =
    toSample().testExponentiality(against, using)

/** Tests these complete lifetimes. For more options, call [toSample] first. */
public fun LongArray.testExponentiality(against: Alternative = ANY, using: TestMethod? = null): TestResult =
    toSample().testExponentiality(against, using)

private fun Sample.prepare(against: Alternative, calibration: Calibration, seed: Long?, parallelism: Int?) =
    Exponentiality.of(this)
        .against(against)
        .calibratedBy(calibration)
        .given(seed) { withSeed(it) }
        .given(parallelism) { withParallelism(it) }

private fun <K : Any> Map<K, Sample>.prepare(
    against: Alternative,
    calibration: Calibration,
    seed: Long?,
    parallelism: Int?,
) = Exponentiality.ofGroups(this)
    .against(against)
    .calibratedBy(calibration)
    .given(seed) { withSeed(it) }
    .given(parallelism) { withParallelism(it) }
