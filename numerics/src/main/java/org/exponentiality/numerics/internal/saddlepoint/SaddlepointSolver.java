package org.exponentiality.numerics.internal.saddlepoint;

import java.util.function.DoubleUnaryOperator;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.convex.Residual;
import org.jspecify.annotations.Nullable;

/**
 * Gatto and Jammalamadaka's conditional saddlepoint, for the mean of any convex or concave h(y). It minimizes
 *
 * <pre>K(λ) = −λ₁t − λ₂ + ln ∫ exp(λ₁h(x) + (λ₂ − 1)x) dx</pre>
 *
 * by damped Newton steps. In terms of the {@link Residual} g and its target τ, that is K(a, b) = −aτ − 1 + ln ∫
 * exp(a·g(x) + b(x − 1)) dx, whose derivatives are moments under the tilted density.
 */
public final class SaddlepointSolver {
    private static final int MAX_STEPS = 200;
    private static final int MAX_HALVINGS = 40;
    // a·τ and b keep their signs: a step takes either at most this far towards 0.
    private static final double MOST_SHRINKAGE = 0.875;

    private record Nodes(Residual residual, HalfLine below, HalfLine above) {
        Nodes(Residual residual, double logEnd) {
            this(residual, HalfLine.below(residual), HalfLine.above(residual, logEnd));
        }

        /** Returns null if the density has not died out at the ends of the nodes, or is not resolved by them. */
        @Nullable
        Moments moments(double a, double b, double tau) {
            Moments moments = new Moments(a, b, tau);
            return integrate(moments, tau) < 1e-9 && moments.varianceE() > 0 && moments.varianceV() > 0
                    ? moments
                    : null;
        }

        double integrate(Moments moments, double tau) {
            return Math.max(below.addTo(moments, tau), above.addTo(moments, tau));
        }
    }

    final Residual residual;
    private final Nodes belowMean;
    private final @Nullable Nodes aboveMean;
    private final double leastTau;
    private final double nullMean;
    private final double nullDeviation;

    public SaddlepointSolver(DoubleUnaryOperator h) {
        residual = new Residual(h);
        belowMean = new Nodes(residual, 12);
        aboveMean = residual.hasMomentGeneratingFunction() ? new Nodes(residual.levelAtInfinity(), 200) : null;
        double scale = residual.at(0.5);
        leastTau = residual.leastMean();
        Moments moments = new Moments(0, -1, scale);
        double edge = belowMean.integrate(moments, scale);
        nullMean = scale * (1 + moments.meanU());
        nullDeviation = edge < 1e-6 ? scale * Math.sqrt(moments.varianceE()) : Double.POSITIVE_INFINITY;
    }

    /** Returns the normal limit of the mean of h over n values, or null if its variance is infinite. */
    public @Nullable Law normalLimit(int n) {
        return Double.isFinite(nullDeviation)
                ? Law.normal(residual.toMeanOfH(nullMean), nullDeviation / Math.sqrt(n))
                : null;
    }

    /** Returns E g(X) under the null. */
    double nullMean() {
        return nullMean;
    }

    /**
     * Returns the saddlepoint for a mean of h equal to t, or null if there is none. For a fast-growing h there is none
     * beyond E h(X). A t at or beyond h(1), the edge of the support, is moved just inside it.
     */
    public @Nullable Tilt solve(double t) {
        double tau = Math.max(leastTau, residual.fromMeanOfH(t));
        boolean below = tau < nullMean;
        Nodes nodes = below ? belowMean : aboveMean;
        if (nodes == null || !Double.isFinite(tau)) {
            return null;
        }
        // Right at both ends: a normal spike as τ → 0, and the exponential itself at the null mean.
        double share = Math.min(1, tau / nullMean);
        double a = -(1 - share) / (2 * tau);
        double b = -share;
        Moments at = nodes.moments(a, b, tau);
        double noise = 1e-14 + 1e-3 * leastTau / tau;
        for (int step = 0; step < MAX_STEPS && at != null; step++) {
            double k = cumulant(at, a, tau);
            // The Newton step in (a·τ, b).
            double alpha = -(at.meanU() - at.regression() * at.meanV()) / at.varianceE();
            double beta = -at.meanV() / at.varianceV() - alpha * at.regression();
            boolean clipped = below ? alpha > -MOST_SHRINKAGE * a * tau : beta > -MOST_SHRINKAGE * b;
            if (clipped && below) {
                alpha = -MOST_SHRINKAGE * a * tau;
                beta = -at.meanV() / at.varianceV() - alpha * at.regression();
            } else if (clipped) {
                beta = -MOST_SHRINKAGE * b;
                alpha = -(at.meanU() + beta * at.covariance()) / at.varianceU();
            }
            double decrement = -(alpha * at.meanU() + beta * at.meanV());
            if (decrement < 1e-18 + noise * noise) {
                if (Math.abs(at.meanV()) < 1e-8 + noise && (!clipped || Math.abs(a * tau) < 1e-18)) {
                    return new Tilt(nodes.residual(), a + alpha / tau, b + beta, tau, k - decrement / 2, at);
                }
                if (clipped && !below && -b * at.varianceV() < 1e-12) {
                    return null; // the minimum is on the edge b = 0
                }
            }
            Moments next = null;
            double length = 2;
            for (int halving = 0; halving < MAX_HALVINGS && next == null; halving++) {
                length /= 2;
                Moments trial = nodes.moments(a + length * alpha / tau, b + length * beta, tau);
                if (trial != null
                        && cumulant(trial, a + length * alpha / tau, tau) <= k - 0.1 * length * decrement + noise) {
                    next = trial;
                }
            }
            a += length * alpha / tau;
            b += length * beta;
            at = next;
        }
        return null;
    }

    private static double cumulant(Moments moments, double a, double tau) {
        return Math.log(moments.mass) - a * tau - 1;
    }
}
