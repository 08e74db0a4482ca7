package org.exponentiality.numerics;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import org.exponentiality.numerics.internal.Unboxed;
import org.exponentiality.numerics.internal.data.Rows;

/**
 * The empirical moment generating function of a complete sample, beside that of the exponential with the same mean.
 *
 * <p>Both are functions of s = t × mean, which has no unit: the mean of exp(s xⱼ / mean), and 1 / (1 − s). Ageing in the
 * M class keeps the first below the second for s in (0, 1), and in the L class for s below 0. Plot them for |s| below
 * ½; from there on the empirical function has infinite variance under the exponential. Each value takes O(n) time.
 * Instances are immutable.
 */
public final class EmpiricalMgf {
    private final double[] scaled;
    private final double mean;

    private EmpiricalMgf(double[] sorted, double longest) {
        // Dividing by the longest first keeps the sum finite in any unit.
        double relativeMean = Arrays.stream(sorted).map(x -> x / longest).sum() / sorted.length;
        this.scaled = Arrays.stream(sorted).map(x -> x / longest / relativeMean).toArray();
        this.mean = relativeMean * longest;
    }

    /**
     * Returns the function of the given lifetimes, in any order.
     *
     * @throws IllegalArgumentException if a lifetime is negative or not finite, or none is positive
     */
    public static EmpiricalMgf of(double[] lifetimes) {
        double[] sorted = Rows.copyOf(lifetimes, new double[0], new int[0]).timedFailures();
        int n = sorted.length;
        checkArgument(n > 0 && sorted[n - 1] > 0, "None of the %s lifetimes is positive; give at least one.", n);
        return new EmpiricalMgf(sorted, sorted[n - 1]);
    }

    /** Does as {@link #of(double[])}, from any collection of numbers. */
    public static EmpiricalMgf of(Iterable<? extends Number> lifetimes) {
        return of(Unboxed.doubles(lifetimes));
    }

    /** Returns the sample mean. In the data's own unit the argument is t = s / mean. */
    public double getMean() {
        return mean;
    }

    /** Returns the mean of exp(s xⱼ / mean). It overflows to infinity where {@link #logValueAt} does not. */
    public double valueAt(double s) {
        return Math.exp(logValueAt(s));
    }

    /** Returns the logarithm of {@link #valueAt}, which stays finite when one value dominates a large sample. */
    public double logValueAt(double s) {
        checkFinite(s);
        double dominant = scaled[s > 0 ? scaled.length - 1 : 0];
        double sum = 0;
        for (double y : scaled) {
            sum += Math.exp(s * (y - dominant));
        }
        return s * dominant + Math.log(sum / scaled.length);
    }

    /** Returns the fitted exponential's function: 1 / (1 − s), and infinity from s = 1 on. */
    public double exponentialAt(double s) {
        checkFinite(s);
        return s < 1 ? 1 / (1 - s) : Double.POSITIVE_INFINITY;
    }

    private static void checkFinite(double s) {
        checkArgument(Double.isFinite(s), "The argument is %s; give a finite one.", s);
    }
}
