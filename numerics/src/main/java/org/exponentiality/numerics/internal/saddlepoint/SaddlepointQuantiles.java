package org.exponentiality.numerics.internal.saddlepoint;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.exponentiality.numerics.internal.convex.Residual;

/** Quantiles of a mean of h(y), by inverting a saddlepoint tail (Gatto and Jammalamadaka, remark 2.3). */
public final class SaddlepointQuantiles {
    // The search is in ln(τ / null mean).
    private static final double LEAST = -200;
    private static final double GREATEST = 10;
    private static final double NO_SADDLEPOINT = 1000;

    private SaddlepointQuantiles() {}

    /** Returns the p-quantile by the given formula for ln P(T ≤ t), or nothing if it has no saddlepoint. */
    public static OptionalDouble of(
            SaddlepointSolver solver, int n, ToDoubleFunction<TailApproximation> logLowerTail, double p) {
        Residual residual = solver.residual;
        UnivariateFunction meanOfH = u -> residual.toMeanOfH(solver.nullMean() * Math.exp(u));
        UnivariateFunction excess = u -> {
            Tilt tilt = solver.solve(meanOfH.value(u));
            if (tilt == null) {
                return NO_SADDLEPOINT;
            }
            TailApproximation tails = tilt.tails(n);
            double inH = p <= 0.5
                    ? logLowerTail.applyAsDouble(tails) - Math.log(p)
                    : Math.log1p(-p) - logLowerTail.applyAsDouble(tails.mirrored());
            return Math.max(-NO_SADDLEPOINT, Math.min(NO_SADDLEPOINT, residual.sign * inH));
        };
        if (excess.value(LEAST) >= 0) {
            return OptionalDouble.of(meanOfH.value(LEAST));
        }
        if (excess.value(GREATEST) < 0) {
            return OptionalDouble.empty();
        }
        double root = new BrentSolver(1e-14, 1e-13, 1e-11).solve(10_000, excess, LEAST, GREATEST, -1 / Math.sqrt(n));
        return Math.abs(excess.value(root)) < 1e-3 ? OptionalDouble.of(meanOfH.value(root)) : OptionalDouble.empty();
    }
}
