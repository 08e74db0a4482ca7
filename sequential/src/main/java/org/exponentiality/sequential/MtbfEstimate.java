package org.exponentiality.sequential;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.io.Serializable;
import java.util.Objects;
import org.exponentiality.numerics.internal.Roots;
import org.exponentiality.sequential.internal.Exit;
import org.exponentiality.sequential.internal.PoissonExit;
import org.jspecify.annotations.Nullable;

/**
 * The mean time between failures that a test has shown, with exact confidence limits, for a constant failure rate.
 *
 * <pre>{@code
 * MtbfEstimate.ofFailures(7).inTime(19_520).lowerBound(0.9)
 * }</pre>
 *
 * <p>The limits depend on why the test stopped: at a set time, unless you say {@link #endedAtFailure()}; or by the
 * rule of a sequential plan, if the estimate is from {@link MtbfRun#estimate()}. Instances are immutable.
 */
public final class MtbfEstimate implements Serializable {
    private static final long serialVersionUID = 1;

    private final long failures;
    private final double totalTime;
    private final boolean endedAtFailure;
    private final @Nullable MtbfPlan plan;

    MtbfEstimate(long failures, double totalTime, boolean endedAtFailure, @Nullable MtbfPlan plan) {
        checkArgument(
                plan == null || failures < MtbfLimits.MOST_ROWS,
                "Limits after a sequential stop need fewer than %s failures, but the run has %s.",
                MtbfLimits.MOST_ROWS,
                failures);
        this.failures = failures;
        this.totalTime = totalTime;
        this.endedAtFailure = endedAtFailure;
        this.plan = plan;
    }

    /** Begins an estimate with the number of failures, which may be 0. */
    public static FailureStage ofFailures(long failures) {
        return new FailureStage(Checks.failures(failures));
    }

    /** An estimate that awaits its time on test. */
    public static final class FailureStage {
        private final long failures;

        private FailureStage(long failures) {
            this.failures = failures;
        }

        /** States the total time on test, summed over all units whether they failed or not. */
        public MtbfEstimate inTime(double totalTime) {
            return new MtbfEstimate(failures, Checks.positive("total time on test", totalTime), false, null);
        }
    }

    /**
     * A two-sided confidence interval for the MTBF, with equal tails.
     *
     * @param lower the lower end
     * @param upper the upper end, which is infinite if nothing failed
     * @param confidence the probability that such an interval holds the true MTBF
     */
    public record Interval(double lower, double upper, double confidence) implements Serializable {}

    /** The probability of getting through a mission without a failure. */
    public static final class Reliability implements Serializable {
        private static final long serialVersionUID = 1;

        private final MtbfEstimate mtbf;
        private final double missionTime;

        private Reliability(MtbfEstimate mtbf, double missionTime) {
            this.mtbf = mtbf;
            this.missionTime = missionTime;
        }

        /** Returns the probability at the estimated MTBF; it is 1 if nothing failed. */
        public double getEstimate() {
            return Math.exp(-missionTime / mtbf.getMtbf());
        }

        /** Computes the probability that the reliability is at least, with the given one-sided confidence. */
        public double lowerBound(double confidence) {
            return Math.exp(-missionTime / mtbf.lowerBound(confidence));
        }

        @Override
        public String toString() {
            return "Reliability " + Checks.shown(getEstimate()) + " over " + Checks.shown(missionTime);
        }
    }

    /**
     * Returns the estimate for a test that ran until a number of failures chosen beforehand. Its lower limit is higher.
     *
     * @throws IllegalArgumentException if nothing failed
     * @throws IllegalStateException if the estimate is from a sequential run, which knows why it stopped
     */
    public MtbfEstimate endedAtFailure() {
        checkState(plan == null, "The estimate of a sequential run already allows for how the run ended.");
        checkArgument(failures > 0, "A test with no failures cannot have ended at a failure; it ended at a set time.");
        return new MtbfEstimate(failures, totalTime, true, null);
    }

    /** Returns the total time over the failures, which is infinite if there were none. */
    public double getMtbf() {
        return failures == 0 ? Double.POSITIVE_INFINITY : totalTime / (double) failures;
    }

    /** Returns the number of failures. */
    public long getFailures() {
        return failures;
    }

    /** Returns the total time on test. */
    public double getTotalTime() {
        return totalTime;
    }

    /** Returns whether a failure ended the test, as it does a sequential run that rejects. */
    public boolean isEndedAtFailure() {
        return endedAtFailure;
    }

    /** Computes the value that the MTBF is at least, with the given one-sided confidence, such as 0.9. */
    public double lowerBound(double confidence) {
        return mtbfAt(failuresToDoWorse(), 1 - Checks.confidence(confidence), confidence);
    }

    /** Computes the value that the MTBF is at most, with the given one-sided confidence; infinite if nothing failed. */
    public double upperBound(double confidence) {
        return mtbfAt(failures, Checks.confidence(confidence), 1 - confidence);
    }

    /** Computes the two-sided interval. At 0.8, its ends are the one-sided bounds at 0.9. */
    public Interval interval(double confidence) {
        double tail = (1 - Checks.confidence(confidence)) / 2;
        return new Interval(mtbfAt(failuresToDoWorse(), tail, 1 - tail), mtbfAt(failures, 1 - tail, tail), confidence);
    }

    /** Computes the confidence that the MTBF exceeds a value: that at which the value is the lower bound. */
    public double confidenceAbove(double mtbf) {
        return exit(failuresToDoWorse(), Checks.positive("MTBF", mtbf)).rejection();
    }

    /** Computes the p-value against "the MTBF is at most this value". It is 1 less {@link #confidenceAbove}. */
    public double pValueAgainstAtMost(double mtbf) {
        return Math.max(
                Double.MIN_VALUE,
                exit(failuresToDoWorse(), Checks.positive("MTBF", mtbf)).acceptance());
    }

    /** Computes the p-value against "the MTBF is at least this value". */
    public double pValueAgainstAtLeast(double mtbf) {
        return Math.max(
                Double.MIN_VALUE, exit(failures, Checks.positive("MTBF", mtbf)).rejection());
    }

    /** Returns the reliability over a mission of the given length, in the unit of the total time. */
    public Reliability reliabilityOver(double missionTime) {
        return new Reliability(this, Checks.positive("mission time", missionTime));
    }

    /** A test that ended at a failure did worse by reaching it sooner; any other, by having one more. */
    private long failuresToDoWorse() {
        return endedAtFailure ? failures : failures + 1;
    }

    /**
     * Returns how the test would end if it rejected at a count of failures and accepted at the present time. Those
     * that a sequential plan had rejected by then did worse than this run, and those that it had accepted did better.
     */
    private Exit exit(long count, double mtbf) {
        if (count == 0) {
            return new Exit(0, 1, 0);
        }
        return plan == null || totalTime == 0
                ? PoissonExit.ofFixed(count, totalTime / mtbf)
                : plan.exitWithin(count, totalTime, mtbf);
    }

    /** Returns the MTBF at which {@link #exit} has the given two probabilities. The smaller one has all its digits. */
    private double mtbfAt(long count, double acceptance, double rejection) {
        if (count == 0 || totalTime == 0) {
            return count == 0 ? Double.POSITIVE_INFINITY : 0;
        }
        double centre = totalTime / (double) count;
        return centre
                * Math.exp(Roots.increasing(
                        x -> {
                            Exit exit = exit(count, centre * Math.exp(x));
                            return acceptance < rejection
                                    ? Math.log(exit.acceptance() / acceptance)
                                    : Math.log(rejection / exit.rejection());
                        },
                        0,
                        2 / Math.sqrt((double) count),
                        -700,
                        700));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MtbfEstimate that
                && failures == that.failures
                && totalTime == that.totalTime
                && endedAtFailure == that.endedAtFailure
                && Objects.equals(plan, that.plan);
    }

    @Override
    public int hashCode() {
        return Objects.hash(failures, totalTime, endedAtFailure, plan);
    }

    @Override
    public String toString() {
        String ending = endedAtFailure ? ", ended at a failure" : ", ended at a set time";
        return (failures == 0 ? "No failures" : "MTBF " + Checks.shown(getMtbf()) + " from " + Checks.counted(failures))
                + " in a total time of " + Checks.shown(totalTime) + (plan == null ? ending : ", on a sequential plan");
    }
}
