package org.exponentiality.kotlin

import org.exponentiality.sequential.MtbfEstimate
import org.exponentiality.sequential.MtbfPlan
import org.exponentiality.sequential.MtbfRun
import org.exponentiality.sequential.Sprt
import org.exponentiality.sequential.SprtRun
import kotlin.time.Duration
import kotlin.time.DurationUnit

/**
 * Returns the MTBF that a test has shown, with its confidence limits.
 *
 * @param totalTime the time on test, summed over all units
 * @param endedAtFailure whether the test ran to a number of failures chosen beforehand, and not to a set time
 */
public fun mtbfEstimate(failures: Number, totalTime: Number, endedAtFailure: Boolean = false): MtbfEstimate =
    MtbfEstimate.ofFailures(failures.toCount())
        .inTime(totalTime.toDouble())
        .let { if (endedAtFailure) it.endedAtFailure() else it }

/** Returns the MTBF that a test has shown, counted in [unit]. */
public fun mtbfEstimate(
    failures: Number,
    totalTime: Duration,
    unit: DurationUnit,
    endedAtFailure: Boolean = false,
): MtbfEstimate = mtbfEstimate(failures, totalTime.toDouble(unit), endedAtFailure)

/**
 * Returns a sequential demonstration of an MTBF.
 *
 * @param testing the upper MTBF, which should be accepted
 * @param against the lower MTBF, which should be rejected
 * @param alpha the risk of rejecting the upper, or null for the default of 0.05
 * @param beta the risk of accepting the lower, or null for the default of 0.05
 */
public fun mtbfPlan(testing: Number, against: Number, alpha: Double? = null, beta: Double? = null): MtbfPlan =
    MtbfPlan.testing(testing.toDouble())
        .against(against.toDouble())
        .given(alpha) { withAlpha(it) }
        .given(beta) { withBeta(it) }

/** Returns a sequential demonstration whose times, and those of its runs, are counted in [unit]. */
public fun mtbfPlan(
    testing: Duration,
    against: Duration,
    unit: DurationUnit,
    alpha: Double? = null,
    beta: Double? = null,
): MtbfPlan = mtbfPlan(testing.toDouble(unit), against.toDouble(unit), alpha, beta)

/** Returns this plan made to accept at [totalTime]. */
public fun MtbfPlan.truncatedAtTime(totalTime: Number): MtbfPlan = truncatedAtTime(totalTime.toDouble())

/** Returns the run after a failure at this total time on test. */
public fun MtbfRun.failureAt(totalTime: Number): MtbfRun = failureAt(totalTime.toDouble())

/** Returns the run at this total time on test, with no further failure. */
public fun MtbfRun.advanceTo(totalTime: Number): MtbfRun = advanceTo(totalTime.toDouble())

/** Computes the confidence that the MTBF exceeds [mtbf]. */
public fun MtbfEstimate.confidenceAbove(mtbf: Number): Double = confidenceAbove(mtbf.toDouble())

/** Returns the reliability over a mission of this length. */
public fun MtbfEstimate.reliabilityOver(missionTime: Number): MtbfEstimate.Reliability =
    reliabilityOver(missionTime.toDouble())

/** Returns the lower limit, for `val (lower, upper) = estimate.interval(0.9)`. */
public operator fun MtbfEstimate.Interval.component1(): Double = lower

/** Returns the upper limit. */
public operator fun MtbfEstimate.Interval.component2(): Double = upper

/** States the scale under the null hypothesis. */
public fun Sprt.ScaleStage.testing(scale: Number): Sprt.NullStage = testing(scale.toDouble())

/** States the mean life under the null hypothesis. */
public fun Sprt.ScaleStage.testingMeanLife(meanLife: Number): Sprt.NullStage = testingMeanLife(meanLife.toDouble())

/** States the shape under the null hypothesis. */
public fun Sprt.ShapeStage.testing(shape: Number): Sprt.NullStage = testing(shape.toDouble())

/** States the alternative value. */
public fun Sprt.NullStage.against(value: Number): Sprt = against(value.toDouble())

/** Returns the run after one more lifetime. */
public fun SprtRun.observe(lifetime: Number): SprtRun = observe(lifetime.toDouble())
