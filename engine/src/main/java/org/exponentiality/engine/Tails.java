package org.exponentiality.engine;

import java.util.function.DoubleSupplier;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.simulation.SimulatedLaw;

/**
 * Where a statistic stands in its null law, and which law that was. A tail is computed when it is asked for.
 *
 * @param draws of a simulated law, else 0
 */
public record Tails(DoubleSupplier logLower, DoubleSupplier logUpper, Basis basis, int draws) {
    static Tails of(Law law, double t, Basis basis) {
        return new Tails(() -> law.logLowerTail(t), () -> law.logUpperTail(t), basis, 0);
    }

    static Tails simulated(SimulatedLaw law, double t) {
        return new Tails(() -> law.logLowerTail(t), () -> law.logUpperTail(t), Basis.MONTE_CARLO, law.draws());
    }

    /** From the numbers of draws at or beyond the statistic. */
    static Tails counted(int atMost, int atLeast, int draws) {
        return new Tails(
                () -> Math.log((atMost + 1.0) / (draws + 1.0)),
                () -> Math.log((atLeast + 1.0) / (draws + 1.0)),
                Basis.MONTE_CARLO,
                draws);
    }

    /** Returns a one-sided p-value, for a sample of n values. */
    public PValue tail(Side side, int n) {
        double log = (side == Side.LOWER ? logLower : logUpper).getAsDouble();
        if (Double.isNaN(log)) {
            throw new IllegalStateException("The " + basis + " null law returned NaN.");
        }
        // Restore the exact (k+1)/(B+1), so that a p-value of 50/1000 rejects at 0.05.
        return draws == 0
                ? PValue.ofLog(log, n)
                : PValue.simulated(Math.rint(Math.exp(log) * (draws + 1.0)) / (draws + 1.0), draws);
    }
}
