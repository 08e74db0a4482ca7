package org.exponentiality.numerics;

import java.util.Arrays;
import org.exponentiality.numerics.internal.Unboxed;

/**
 * The normalized spacings Dᵢ = (n−i+1)(x₍ᵢ₎ − x₍ᵢ₋₁₎) of a sample, with x₍₀₎ = 0.
 *
 * <p>Dᵢ is the total time on test between failures i−1 and i, so the spacings have the same sum as the sample. Those of
 * an exponential sample are again independent exponentials with the same mean. They tend to fall with i if the failure
 * rate increases, and to rise if it decreases. Each tie in the sample makes a spacing of 0.
 */
public final class NormalizedSpacings {
    private NormalizedSpacings() {}

    /**
     * Returns D₁ to Dₙ in a new array.
     *
     * @param lifetimes in any order; the array is not changed
     * @throws IllegalArgumentException if a lifetime is negative or not finite, or a spacing overflows
     */
    public static double[] of(double[] lifetimes) {
        int n = lifetimes.length;
        double[] values = new double[n];
        for (int i = 0; i < n; i++) {
            if (!(lifetimes[i] >= 0 && Double.isFinite(lifetimes[i]))) {
                throw new IllegalArgumentException("The value at index " + i + " is " + lifetimes[i]
                        + "; give lifetimes that are finite and not negative.");
            }
            values[i] = Math.abs(lifetimes[i]); // −0.0 becomes 0.0
        }
        Arrays.sort(values);
        double previous = 0;
        for (int i = 0; i < n; i++) {
            double value = values[i];
            values[i] = (n - i) * (value - previous);
            if (Double.isInfinite(values[i])) {
                throw new IllegalArgumentException(
                        "The spacing that ends at " + value + " overflows; give the lifetimes in a larger unit.");
            }
            previous = value;
        }
        return values;
    }

    /** Does as {@link #of(double[])}, from any collection of numbers. */
    public static double[] of(Iterable<? extends Number> lifetimes) {
        return of(Unboxed.doubles(lifetimes));
    }
}
