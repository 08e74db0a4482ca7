package org.exponentiality.numerics.internal.convex;

/**
 * Both tails at one point, as one number, so that they add to 1 and neither underflows.
 *
 * @param value ln(lower tail / upper tail)
 */
public record LogOdds(double value) {
    /** Returns ln of the lower tail. */
    public double logLower() {
        return 0 - logSum(0, -value);
    }

    /** Returns ln of the upper tail. */
    public double logUpper() {
        return 0 - logSum(0, value);
    }

    /** Returns ln(eᵃ + eᵇ). */
    static double logSum(double a, double b) {
        double larger = Math.max(a, b);
        return Double.isInfinite(larger) ? larger : larger + Math.log1p(Math.exp(-Math.abs(a - b)));
    }
}
