package org.exponentiality.numerics.internal.convex;

/** The means and covariances of sums of x − 1 and of g(x). */
record Spread(double meanX, double meanG, double xx, double xg, double gg) {
    /** Returns the spread once independent terms are added. */
    Spread plus(Spread other) {
        return new Spread(meanX + other.meanX, meanG + other.meanG, xx + other.xx, xg + other.xg, gg + other.gg);
    }

    /** Returns the variance of g that x does not explain, kept above its rounding error. */
    double varianceGivenX() {
        return Math.max(gg - xg * xg / xx, 1e-15 * gg);
    }
}
