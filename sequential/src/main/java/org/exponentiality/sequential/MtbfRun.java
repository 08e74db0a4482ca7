package org.exponentiality.sequential;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.exponentiality.numerics.internal.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * An MTBF demonstration in progress. It is immutable and keeps no history; each report returns the next run. Every time
 * is the total time on test since the start, summed over all units.
 */
public final class MtbfRun implements Serializable {
    private static final long serialVersionUID = 1;

    private static final String FORMAT = "mtbf";

    private final MtbfPlan plan;
    private final long failures;
    private final double totalTime;
    private final Decision decision;

    private MtbfRun(MtbfPlan plan, long failures, double totalTime, Decision decision) {
        this.plan = plan;
        this.failures = failures;
        this.totalTime = totalTime;
        this.decision = decision;
    }

    static MtbfRun start(MtbfPlan plan) {
        return new MtbfRun(plan, 0, 0, Decision.CONTINUE);
    }

    /**
     * Returns the run after time has passed with no new failure. If that reaches the acceptance time, the run ends
     * there.
     *
     * @throws IllegalArgumentException if the time is not finite, or earlier than the last one
     * @throws IllegalStateException if the test has already decided
     */
    public MtbfRun advanceTo(double newTotalTime) {
        if (decision != Decision.CONTINUE) {
            throw new IllegalStateException("The test ended with " + decision + " at time " + Checks.shown(totalTime)
                    + " and takes no more reports. Check getDecision() first, or start a new run.");
        }
        double time = Checks.time("total time on test", newTotalTime);
        if (time < totalTime) {
            throw new IllegalArgumentException("The total time on test is already " + Numerals.exact(totalTime)
                    + " and cannot fall to " + Numerals.exact(time)
                    + ". Give the total since the start, not the time since the last failure.");
        }
        double acceptance = getAcceptanceTime();
        return time >= acceptance
                ? new MtbfRun(plan, failures, Math.max(totalTime, acceptance), Decision.ACCEPT_NULL)
                : new MtbfRun(plan, failures, time, Decision.CONTINUE);
    }

    /**
     * Returns the run after a failure at the given total time. If the acceptance time came first, the test ended there:
     * the run returned has accepted, and does not count this failure.
     *
     * @throws IllegalArgumentException if the time is not finite, or earlier than the last one
     * @throws IllegalStateException if the test has already decided
     */
    public MtbfRun failureAt(double newTotalTime) {
        MtbfRun before = advanceTo(newTotalTime);
        if (before.decision != Decision.CONTINUE) {
            return before;
        }
        boolean rejects = before.totalTime <= plan.rejectionTime(failures + 1);
        return new MtbfRun(plan, failures + 1, before.totalTime, rejects ? Decision.REJECT_NULL : Decision.CONTINUE);
    }

    /** Returns the plan that this run follows. */
    public MtbfPlan getPlan() {
        return plan;
    }

    /** Returns where the test stands; {@link Decision#ACCEPT_NULL} passes the equipment. */
    public Decision getDecision() {
        return decision;
    }

    /** Returns the number of failures counted. */
    public long getFailures() {
        return failures;
    }

    /** Returns the total time on test so far, or at the decision. */
    public double getTotalTime() {
        return totalTime;
    }

    /** Returns the total time at which the test accepts if nothing else fails; infinite once it has rejected. */
    public double getAcceptanceTime() {
        return decision == Decision.REJECT_NULL ? Double.POSITIVE_INFINITY : plan.acceptanceTime(failures);
    }

    /** Returns how much more failure-free time on test accepts: 0 once accepted, infinite once rejected. */
    public double getTimeUntilAcceptance() {
        return decision == Decision.ACCEPT_NULL ? 0 : Math.max(0, getAcceptanceTime() - totalTime);
    }

    /**
     * Returns the MTBF that the run has shown, with limits that allow for the plan's stopping rule. For a run that has
     * not decided, they hold if the time at which you look did not depend on the failures.
     */
    public MtbfEstimate estimate() {
        return new MtbfEstimate(failures, totalTime, decision == Decision.REJECT_NULL, plan);
    }

    /** Returns {@link #estimate()}, as a property. */
    public MtbfEstimate getEstimate() {
        return estimate();
    }

    /** Returns one line of ASCII text from which {@link MtbfPlan#resume} restores this run, in any later release. */
    public String save() {
        return SavedState.write(
                FORMAT,
                plan.fields()
                        .text("r", Long.toString(failures))
                        .number("t", totalTime)
                        .decision(decision));
    }

    static MtbfRun resume(MtbfPlan plan, String saved) {
        SavedState state = SavedState.read(saved, FORMAT, plan.fields(), List.of("r", "t"));
        MtbfRun run = new MtbfRun(plan, state.count("r"), state.number("t"), state.decision());
        SavedState.require(run.isPossible(), "no run of this plan reaches that state");
        return run;
    }

    /** The saved decision stands, even if the lines computed here differ a little from those that made it. */
    private boolean isPossible() {
        double slack = 0.01 * plan.acceptanceTime(0);
        double rejection = plan.rejectionTime(failures);
        double acceptance = plan.acceptanceTime(failures);
        return totalTime >= 0
                && totalTime <= acceptance + slack
                && switch (decision) {
                    case CONTINUE -> totalTime > rejection - slack;
                    case ACCEPT_NULL -> totalTime >= Math.max(rejection, acceptance) - slack;
                    case REJECT_NULL -> failures > 0 && totalTime <= rejection + slack;
                };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MtbfRun that && save().equals(that.save());
    }

    @Override
    public int hashCode() {
        return Objects.hash(plan, failures, decision);
    }

    @Override
    public String toString() {
        String state = " at time " + Checks.shown(totalTime) + " with " + Checks.counted(failures);
        return switch (decision) {
            case CONTINUE ->
                "Continue" + state + ": " + Checks.shown(getTimeUntilAcceptance()) + " more without a failure accepts";
            case ACCEPT_NULL -> "Accept" + state;
            case REJECT_NULL -> "Reject" + state;
        };
    }
}
