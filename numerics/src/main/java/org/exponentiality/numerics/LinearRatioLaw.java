package org.exponentiality.numerics;

import static com.google.common.base.Preconditions.checkArgument;

import org.exponentiality.numerics.internal.Quantiles;
import org.exponentiality.numerics.internal.Unboxed;
import org.exponentiality.numerics.internal.linear.ExponentialSum;

/**
 * The exact law of a ratio of two linear forms in the order statistics of an exponential sample.
 *
 * <p>The normalized spacings Dₖ = (n−k+1)(x₍ₖ₎ − x₍ₖ₋₁₎) are independent exponentials, so T = Σ aₖDₖ / Σ bₖDₖ exceeds t
 * just when Σ (aₖ − t bₖ)Dₖ is positive. That probability comes from a recursion without subtraction when n is small,
 * and otherwise from a contour integral through the saddlepoint. Both tails keep their relative accuracy however small
 * they are. At large n a tail takes O(n) time and memory.
 */
public final class LinearRatioLaw implements Law {
    // A support narrower than this, relative to its place, is a constant blurred by rounding.
    private static final double ROUNDING = 1e-14;

    private final double[] numerator;
    private final double[] denominator;
    private final double least;
    private final double greatest;

    private LinearRatioLaw(double[] numerator, double[] denominator) {
        checkArgument(
                numerator.length == denominator.length,
                "There are %s numerator weights and %s denominator weights; give n of each.",
                numerator.length,
                denominator.length);
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        boolean defined = false;
        for (int k = 0; k < numerator.length; k++) {
            double a = numerator[k];
            double b = denominator[k];
            if (!(Double.isFinite(a) && Double.isFinite(b) && b >= 0)) {
                throw new IllegalArgumentException("The spacing at index " + k + " has the weights " + a + " and " + b
                        + "; give finite weights, and a denominator that cannot be negative.");
            }
            defined |= b > 0;
            // A spacing with no weight in either form gives NaN, which moves neither end.
            double ratio = a / Math.abs(b);
            low = ratio < low ? ratio : low;
            high = ratio > high ? ratio : high;
        }
        checkArgument(defined, "The denominator is always 0; give it a positive weight.");
        this.numerator = numerator;
        this.denominator = denominator;
        this.least = low;
        this.greatest = high;
    }

    /**
     * Returns the law of Σ aₖDₖ / Σ bₖDₖ, for the n normalized spacings Dₖ.
     *
     * @throws IllegalArgumentException if the lengths differ, a weight is not finite, or the bₖ are all 0 or any of them
     *     is negative
     */
    public static LinearRatioLaw ofSpacings(double[] numerator, double[] denominator) {
        return new LinearRatioLaw(numerator.clone(), denominator.clone());
    }

    /** Does as {@link #ofSpacings(double[], double[])}, from any collection of numbers. */
    public static LinearRatioLaw ofSpacings(
            Iterable<? extends Number> numerator, Iterable<? extends Number> denominator) {
        return ofSpacings(Unboxed.doubles(numerator), Unboxed.doubles(denominator));
    }

    /**
     * Returns the law of Σ aᵢx₍ᵢ₎ / Σ bᵢx₍ᵢ₎, for the n order statistics in increasing order.
     *
     * @throws IllegalArgumentException if the lengths differ, a weight is not finite, or the denominator is not positive
     *     for every sample of distinct positive values
     */
    public static LinearRatioLaw ofOrderStatistics(double[] numerator, double[] denominator) {
        return new LinearRatioLaw(
                ExponentialOrderStatistics.weightsOnSpacings(numerator),
                ExponentialOrderStatistics.weightsOnSpacings(denominator));
    }

    /** Does as {@link #ofOrderStatistics(double[], double[])}, from any collection of numbers. */
    public static LinearRatioLaw ofOrderStatistics(
            Iterable<? extends Number> numerator, Iterable<? extends Number> denominator) {
        return ofOrderStatistics(Unboxed.doubles(numerator), Unboxed.doubles(denominator));
    }

    @Override
    public double logLowerTail(double t) {
        return logTail(t, -1);
    }

    @Override
    public double logUpperTail(double t) {
        return logTail(t, 1);
    }

    @Override
    public double quantile(double p) {
        Quantiles.checkProbability(p);
        if (isConstantAt(least)) {
            return least;
        }
        double top = 0;
        double bottom = 0;
        for (int k = 0; k < numerator.length; k++) {
            top += numerator[k];
            bottom += denominator[k];
        }
        // The delta method's mean and standard deviation start the search.
        double centre = top / bottom;
        double scale = Math.max(Math.abs(centre), Math.min(greatest - least, 1));
        double variance = 0;
        for (int k = 0; k < numerator.length; k++) {
            double share = (numerator[k] - centre * denominator[k]) / bottom / scale;
            variance += share * share;
        }
        return Math.max(least, Math.min(greatest, Quantiles.of(this, p, centre, scale * Math.sqrt(variance))));
    }

    /** Returns ln P(sign · (T − t) ≥ 0). */
    private double logTail(double t, double sign) {
        checkArgument(!Double.isNaN(t), "The statistic is NaN; give a number.");
        if (isConstantAt(t)) {
            return 0;
        }
        if (t <= least || t >= greatest) {
            return (t <= least) == (sign > 0) ? 0 : Double.NEGATIVE_INFINITY;
        }
        // A power of two keeps t·b from overflowing, and rounds nothing.
        double scale = Math.abs(t) > 1 ? Math.scalb(sign, -Math.getExponent(t)) : sign;
        double scaledT = scale * t;
        double[] w = new double[numerator.length];
        for (int k = 0; k < w.length; k++) {
            w[k] = scale * numerator[k] - scaledT * denominator[k];
        }
        return ExponentialSum.logNonNegative(w);
    }

    private boolean isConstantAt(double t) {
        return Double.isFinite(t) && Math.max(greatest, t) - Math.min(least, t) <= ROUNDING * Math.abs(t);
    }
}
