package org.exponentiality.sequential.internal;

import org.apache.commons.math3.complex.Complex;
import org.exponentiality.numerics.internal.Roots;

/**
 * The law of the log likelihood ratio Sₙ when the lifetimes have a given true shape and scale. Its steps are
 * independent. In the long run a step has the cumulant generating function K(h), finite where 1 + h·{@link #reach} is
 * positive.
 */
public sealed interface Walk permits ScaleWalk, ShapeWalk, ScaleFreeWalk {
    /** Returns K′(0), the mean of a step. */
    double drift();

    /** Returns (K(h) − h·K′(0)) / h², which at 0 is half the variance of a step. */
    double curvature(double h);

    /** Returns ρ such that K has its pole at h = −1/ρ. */
    double reach();

    /** Returns the approximation of Chaturvedi, Tiwari and Tomer to the nonzero root of K, or NaN if there is none. */
    double startingRoot();

    /** Returns ln E exp(h(Sₙ − origin)), which keeps its digits when the origin is near an extreme of Sₙ. */
    Complex cumulant(long n, Complex h, double origin);

    /** Returns the law of the r-th step, from 1; r may be infinite. */
    Step step(double r);

    /** Returns how many observations pass before the first step. */
    default int delay() {
        return 0;
    }

    /** Returns c such that the r-th step differs from the long-run step by a share of about c / (r(r + 1)). */
    default double transience() {
        return 0;
    }

    /** Returns the nonzero root of K, whose sign opposes the drift; it passes smoothly through 0 with the drift. */
    default double root() {
        double drift = drift();
        if (drift == 0) {
            return 0;
        }
        double side = -Math.signum(drift);
        double far = 1e300 / Math.max(1, Math.abs(reach()));
        double limit = side * reach() < 0 ? Math.min(far, (1 - 1e-15) / Math.abs(reach())) : far;
        double start = side * startingRoot();
        if (!(start > 0 && start < limit)) {
            start = Math.max(Double.MIN_NORMAL, Math.min(Math.abs(drift) / curvature(0), limit / 2));
        }
        // K(h)/h increases with h, and has lost the root at 0.
        return side * Roots.increasing(x -> x * curvature(side * x) - Math.abs(drift), start, start / 16, 0, limit);
    }
}
