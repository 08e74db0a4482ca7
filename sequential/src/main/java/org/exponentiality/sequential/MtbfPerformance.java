package org.exponentiality.sequential;

import java.io.Serializable;
import org.exponentiality.sequential.internal.Exit;

/** How often a demonstration accepts and how long it runs, exactly, as functions of the true MTBF. Immutable. */
public final class MtbfPerformance implements Serializable {
    private static final long serialVersionUID = 1;

    private final MtbfPlan plan;

    MtbfPerformance(MtbfPlan plan) {
        this.plan = plan;
    }

    /** Returns the plan. */
    public MtbfPlan getPlan() {
        return plan;
    }

    /** Computes the probability that the equipment passes: the operating characteristic. */
    public double acceptanceProbability(double trueMtbf) {
        return exit(trueMtbf).acceptance();
    }

    /** Computes the mean total time on test at the decision. */
    public double expectedTime(double trueMtbf) {
        // Failures less time/MTBF is a martingale.
        return trueMtbf * expectedFailures(trueMtbf);
    }

    /** Computes the mean number of failures at the decision. */
    public double expectedFailures(double trueMtbf) {
        return exit(trueMtbf).count();
    }

    /** Computes the true producer's risk: the probability of rejecting at the upper MTBF. */
    public double trueAlpha() {
        return exit(plan.getUpperMtbf()).rejection();
    }

    /** Returns {@link #trueAlpha()}, as a property. */
    public double getTrueAlpha() {
        return trueAlpha();
    }

    /** Computes the true consumer's risk: the probability of accepting at the lower MTBF. */
    public double trueBeta() {
        return exit(plan.getLowerMtbf()).acceptance();
    }

    /** Returns {@link #trueBeta()}, as a property. */
    public double getTrueBeta() {
        return trueBeta();
    }

    private Exit exit(double trueMtbf) {
        return plan.exit(Checks.positive("true MTBF", trueMtbf));
    }

    @Override
    public String toString() {
        return "Exact performance: " + plan;
    }
}
