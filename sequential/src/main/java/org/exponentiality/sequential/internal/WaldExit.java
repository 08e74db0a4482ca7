package org.exponentiality.sequential.internal;

import org.exponentiality.numerics.internal.Taylor;

/** Wald's approximations, which take the walk to stop exactly on a boundary. */
public final class WaldExit {
    private WaldExit() {}

    /** Returns L = (e^(ha) − w)/(e^(ha) − e^(hb)) and (Lb + (1 − L)a − w′(0))/drift, for b &lt; 0 &lt; a. */
    public static Exit of(Walk walk, Boundaries boundaries) {
        double a = boundaries.upper();
        double b = boundaries.lower();
        double h = walk.root();
        // With unknown scale ln w(h) = h·w₁ + h²·bend, the paper's (4.16); otherwise w = 1.
        double w1 = 0;
        double bend = 0;
        if (walk instanceof ScaleFreeWalk free) {
            w1 = (free.reach() - free.test().logRatio()) / 2;
            bend = -free.reach() * free.reach() * Taylor.logRemainder(h * free.reach()) / 2;
        }
        double start = w1 + h * bend;
        if (Math.abs(h) * (a - b) > 1) {
            double inside = Math.max(b, Math.min(a, start));
            double acceptance = reachesFirst(h, a - inside, a - b);
            double rejection = reachesFirst(-h, inside - b, a - b);
            return Exit.of(acceptance, rejection, Math.max(0, (acceptance * b + rejection * a - w1) / walk.drift()));
        }
        // Near zero drift both formulas tend to 0/0. Each exponential is 1 + hx + h²·(its remainder), and h cancels.
        double atUpper = a * a * Taylor.expRemainder(h * a);
        double atLower = b * b * Taylor.expRemainder(h * b);
        double atStart = bend + start * start * Taylor.expRemainder(h * start);
        double span = a - b + h * (atUpper - atLower);
        double acceptance = (a - w1 + h * (atUpper - atStart)) / span;
        double count = ((a - b) * (atUpper - atStart) - (a - w1) * (atUpper - atLower)) / (span * walk.curvature(h));
        return Exit.of(acceptance, 1 - acceptance, Math.max(0, count));
    }

    /** Returns (1 − e^(−h·part))/(1 − e^(−h·whole)) without overflow. */
    private static double reachesFirst(double h, double part, double whole) {
        double ratio = Math.expm1(-Math.abs(h) * part) / Math.expm1(-Math.abs(h) * whole);
        return h > 0 ? ratio : ratio * Math.exp(h * (whole - part));
    }
}
