package org.exponentiality.sequential;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import java.util.Objects;
import org.exponentiality.numerics.internal.GammaLaw;
import org.exponentiality.sequential.internal.Exit;
import org.exponentiality.sequential.internal.PoissonExit;
import org.jspecify.annotations.Nullable;

/**
 * An MTBF demonstration that runs for a set total time, and accepts if the failures do not exceed its acceptance
 * number. It is the shortest that meets the consumer's risk with that number. Instances are immutable.
 *
 * <pre>{@code
 * MtbfPlan.testing(2000).against(1000).fixedDuration()                   // from both risks
 * FixedDurationPlan.demonstrating(1000).withBeta(0.1).allowingFailures(2) // from the consumer's alone
 * }</pre>
 */
public final class FixedDurationPlan implements Serializable {
    private static final long serialVersionUID = 1;

    private final @Nullable Double upperMtbf;
    private final double lowerMtbf;
    private final double beta;
    private final long acceptanceNumber;
    private final double duration;

    FixedDurationPlan(@Nullable Double upperMtbf, double lowerMtbf, double beta, long acceptanceNumber) {
        this.upperMtbf = upperMtbf;
        this.lowerMtbf = lowerMtbf;
        this.beta = beta;
        this.acceptanceNumber = Checks.failures(acceptanceNumber);
        duration = lowerMtbf * Math.exp(new GammaLaw(acceptanceNumber + 1.0).logUpperQuantile(beta));
        checkArgument(Double.isFinite(duration), "The duration is too long for a double. Use a larger unit of time.");
    }

    /** Begins a plan with the MTBF that passing it proves: the lower MTBF, at which the equipment should fail. */
    public static RiskStage demonstrating(double lowerMtbf) {
        return new RiskStage(Checks.positive("lower MTBF", lowerMtbf), Checks.DEFAULT_RISK);
    }

    /** A plan that awaits its acceptance number. */
    public static final class RiskStage {
        private final double lowerMtbf;
        private final double beta;

        private RiskStage(double lowerMtbf, double beta) {
            this.lowerMtbf = lowerMtbf;
            this.beta = beta;
        }

        /** States the consumer's risk, which is 1 less the confidence of the demonstration. The default is 0.05. */
        public RiskStage withBeta(double newBeta) {
            return new RiskStage(lowerMtbf, Checks.risk("beta", newBeta));
        }

        /** States the most failures that still pass, and returns the plan. */
        public FixedDurationPlan allowingFailures(long failures) {
            return new FixedDurationPlan(null, lowerMtbf, beta, failures);
        }
    }

    /** Returns the plan with the same consumer's risk and another acceptance number. The producer's risk changes. */
    public FixedDurationPlan allowingFailures(long failures) {
        return new FixedDurationPlan(upperMtbf, lowerMtbf, beta, failures);
    }

    /** Returns the most failures that still pass. */
    public long getAcceptanceNumber() {
        return acceptanceNumber;
    }

    /** Returns the total time on test, summed over all units. */
    public double getDuration() {
        return duration;
    }

    /** Returns the MTBF at which the equipment should pass, or null if none was stated. */
    public @Nullable Double getUpperMtbf() {
        return upperMtbf;
    }

    /** Returns the MTBF at which the equipment should fail. */
    public double getLowerMtbf() {
        return lowerMtbf;
    }

    /** Returns the probability of rejecting at the upper MTBF, or null if none was stated. */
    public @Nullable Double getTrueAlpha() {
        return upperMtbf == null ? null : exit(upperMtbf).rejection();
    }

    /** Returns the probability of accepting at the lower MTBF. The duration spends all of the stated risk. */
    public double getTrueBeta() {
        return beta;
    }

    /** Computes the probability that the equipment passes: the operating characteristic. */
    public double acceptanceProbability(double trueMtbf) {
        return exit(Checks.positive("true MTBF", trueMtbf)).acceptance();
    }

    private Exit exit(double mtbf) {
        return PoissonExit.ofFixed(acceptanceNumber + 1, duration / mtbf);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FixedDurationPlan that
                && Objects.equals(upperMtbf, that.upperMtbf)
                && lowerMtbf == that.lowerMtbf
                && beta == that.beta
                && acceptanceNumber == that.acceptanceNumber;
    }

    @Override
    public int hashCode() {
        return Objects.hash(upperMtbf, lowerMtbf, beta, acceptanceNumber);
    }

    @Override
    public String toString() {
        return "Fixed demonstration of MTBF " + (upperMtbf == null ? "above " : Checks.shown(upperMtbf) + " against ")
                + Checks.shown(lowerMtbf) + ": run for a total time of " + Checks.shown(duration) + ", and accept with "
                + (acceptanceNumber == 0 ? "no failure" : "at most " + Checks.counted(acceptanceNumber));
    }
}
