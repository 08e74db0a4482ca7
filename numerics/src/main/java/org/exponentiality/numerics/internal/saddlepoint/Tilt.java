package org.exponentiality.numerics.internal.saddlepoint;

import org.exponentiality.numerics.internal.convex.Residual;

/** A saddlepoint: the density ∝ exp(λ₁h(x) + (λ₂ − 1)x) under which X has mean 1 and h(X) has mean t. */
public final class Tilt {
    private final Residual residual;
    private final double a;
    private final double b;
    private final double tau;
    private final double cumulant;
    private final Moments moments;

    Tilt(Residual residual, double a, double b, double tau, double cumulant, Moments moments) {
        this.residual = residual;
        this.a = a;
        this.b = b;
        this.tau = tau;
        this.cumulant = cumulant;
        this.moments = moments;
    }

    public double lambda1() {
        return residual.sign * a;
    }

    public double lambda2() {
        return 1 + b - lambda1() * residual.slope;
    }

    /** Returns the tail approximations for a sample of n values. */
    public TailApproximation tails(int n) {
        double root = Math.sqrt(n);
        double r = Math.signum(a) * Math.sqrt(Math.max(0, -2 * cumulant * n));
        double s = a * tau * root * Math.sqrt(moments.varianceE() * moments.varianceV());
        double skewness = moments.skewEee() / root;
        double correction = skewness / 6 + moments.skewEvv() / (2 * root);
        // At the null mean r = s = 0, and near it ln(s/r)/r is all rounding error: there its limit stands in.
        boolean central = Math.max(Math.abs(r), Math.abs(s)) < Math.cbrt(1e-10 * n);
        if (cumulant > -1e-11 || (central && Math.abs(correction * s) < 0.01)) {
            r = s * Math.exp(-correction * s);
        } else {
            correction = Math.log(s / r) / r;
        }
        return new TailApproximation(n, residual.sign * r, residual.sign * correction, residual.sign * skewness);
    }
}
