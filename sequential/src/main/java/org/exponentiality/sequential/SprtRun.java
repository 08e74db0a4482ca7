package org.exponentiality.sequential;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.sequential.internal.Boundaries;
import org.exponentiality.sequential.internal.LikelihoodRatio;
import org.jspecify.annotations.Nullable;

/**
 * A sequential test in progress. It is immutable and keeps no history: {@link #observe} returns the next run in
 * constant time and memory. To draw the path, keep each run's log likelihood ratio.
 */
public final class SprtRun implements Serializable {
    private static final long serialVersionUID = 1;

    private static final String FORMAT = "sprt";

    private final Sprt plan;
    private final long sampleSize;
    private final double logLikelihoodRatio;

    /** With unknown scale, the logarithm of the mean transformed lifetime; otherwise 0. */
    private final double logMean;

    private final Decision decision;

    private SprtRun(Sprt plan, long sampleSize, double logLikelihoodRatio, double logMean, Decision decision) {
        this.plan = plan;
        this.sampleSize = sampleSize;
        this.logLikelihoodRatio = logLikelihoodRatio;
        this.logMean = logMean;
        this.decision = decision;
    }

    static SprtRun start(Sprt plan) {
        return new SprtRun(plan, 0, 0, 0, Decision.CONTINUE);
    }

    /**
     * Returns the run after one more lifetime. Lifetimes must come in an order that does not depend on their length:
     * the first failures of units that run side by side are the shortest, and belong in an {@link MtbfPlan}.
     *
     * @throws IllegalArgumentException if the lifetime is outside the model's support
     * @throws IllegalStateException if the test has already decided
     */
    public SprtRun observe(double lifetime) {
        if (decision != Decision.CONTINUE) {
            throw new IllegalStateException("The test ended with " + decision + " at observation " + sampleSize
                    + " and takes no more. Check getDecision() before observing, or start a new run.");
        }
        LifeTransform g = plan.getTransform();
        double y = g.valueOrNaN(lifetime);
        if (Double.isNaN(y)) {
            throw g.refusal("Observation " + (sampleSize + 1), lifetime);
        }
        LikelihoodRatio ratio = plan.hypotheses().ratio();
        if (ratio instanceof LikelihoodRatio.ForScale scale) {
            return after(scale.step(y), 0);
        }
        double logY = g.logValue(lifetime, y);
        if (!Double.isFinite(logY)) {
            throw new IllegalArgumentException("Observation " + (sampleSize + 1) + " is " + Numerals.exact(lifetime)
                    + ", which the " + g + " transform takes to " + Numerals.exact(y)
                    + ". A shape test needs the logarithm of that; record the lifetime more precisely.");
        }
        if (ratio instanceof LikelihoodRatio.ForShape shape) {
            return after(shape.step(logY), 0);
        }
        if (sampleSize == 0) {
            return new SprtRun(plan, 1, 0, logY, Decision.CONTINUE);
        }
        double earlier = (double) sampleSize;
        double excess = logY - logMean;
        double growth = excess > 500 ? excess - Math.log1p(earlier) : Math.log1p(Math.expm1(excess) / (earlier + 1));
        return after(((LikelihoodRatio.ForShapeAlone) ratio).step(earlier, excess), logMean + growth);
    }

    private SprtRun after(double step, double newLogMean) {
        Boundaries boundaries = plan.boundaries();
        double sum = logLikelihoodRatio + step;
        Decision next = Decision.CONTINUE;
        if (sampleSize + 1 >= boundaries.horizon()) {
            next = sum <= boundaries.last() ? Decision.ACCEPT_NULL : Decision.REJECT_NULL;
        } else if (sum <= boundaries.lower()) {
            next = Decision.ACCEPT_NULL;
        } else if (sum >= boundaries.upper()) {
            next = Decision.REJECT_NULL;
        }
        return new SprtRun(plan, sampleSize + 1, sum, newLogMean, next);
    }

    /** Returns the plan that this run follows. */
    public Sprt getPlan() {
        return plan;
    }

    /** Returns where the test stands. */
    public Decision getDecision() {
        return decision;
    }

    /** Returns the number of lifetimes observed. */
    public long getSampleSize() {
        return sampleSize;
    }

    /** Returns the log likelihood ratio of the alternative to the null; it starts at 0. */
    public double getLogLikelihoodRatio() {
        return logLikelihoodRatio;
    }

    /** Returns the log likelihood ratio at or below which the plan accepts the null hypothesis. */
    public double getAcceptanceBoundary() {
        return plan.getAcceptanceBoundary();
    }

    /** Returns the log likelihood ratio at or above which the plan rejects the null hypothesis. */
    public double getRejectionBoundary() {
        return plan.getRejectionBoundary();
    }

    /** Returns one line of ASCII text from which {@link Sprt#resume} restores this run, in any later release. */
    public String save() {
        return SavedState.write(
                FORMAT,
                plan.fields()
                        .text("n", Long.toString(sampleSize))
                        .number("llr", logLikelihoodRatio)
                        .number("logmean", logMean)
                        .decision(decision));
    }

    static SprtRun resume(Sprt plan, String saved) {
        SavedState state = SavedState.read(saved, FORMAT, plan.fields(), List.of("n", "llr", "logmean"));
        SprtRun run =
                new SprtRun(plan, state.count("n"), state.number("llr"), state.number("logmean"), state.decision());
        if (plan.hasMovedBoundaries()
                && run.sampleSize == plan.hypotheses().ratio().underNull().delay() + 1
                && !run.isPossible()) {
            // Release 0.1.0 calibrated some extreme plans wrongly, to decide at their first step. Judge that step anew.
            run = new SprtRun(plan, run.sampleSize - 1, 0, 0, Decision.CONTINUE)
                    .after(run.logLikelihoodRatio, run.logMean);
        }
        SavedState.require(run.isPossible(), "no run of this plan reaches that state");
        return run;
    }

    /** The saved decision stands, even if the boundaries computed here differ a little from those that made it. */
    private boolean isPossible() {
        Boundaries boundaries = plan.boundaries();
        if (!Double.isFinite(logMean) || sampleSize > boundaries.horizon()) {
            return false;
        }
        if (sampleSize <= plan.hypotheses().ratio().underNull().delay()) {
            return logLikelihoodRatio == 0 && decision == Decision.CONTINUE;
        }
        boolean last = sampleSize == boundaries.horizon();
        double lower = last ? boundaries.last() : boundaries.lower();
        double upper = last ? boundaries.last() : boundaries.upper();
        double slack = 0.01;
        return switch (decision) {
            case CONTINUE -> !last && logLikelihoodRatio > lower - slack && logLikelihoodRatio < upper + slack;
            case ACCEPT_NULL -> logLikelihoodRatio <= lower + slack;
            case REJECT_NULL -> logLikelihoodRatio >= upper - slack;
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SprtRun that && save().equals(that.save());
    }

    @Override
    public int hashCode() {
        return Objects.hash(plan, sampleSize, decision);
    }

    @Override
    public String toString() {
        String verdict = switch (decision) {
            case CONTINUE -> "Continue";
            case ACCEPT_NULL -> "Accept the null hypothesis";
            case REJECT_NULL -> "Reject the null hypothesis";
        };
        return verdict + " after " + sampleSize + (sampleSize == 1 ? " observation" : " observations")
                + ": log likelihood ratio " + Numerals.significant(logLikelihoodRatio, 4) + ", boundaries "
                + Numerals.significant(getAcceptanceBoundary(), 4) + " and "
                + Numerals.significant(getRejectionBoundary(), 4)
                + (sampleSize == plan.boundaries().horizon() ? ", truncated here" : "");
    }
}
