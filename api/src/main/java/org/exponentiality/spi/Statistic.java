package org.exponentiality.spi;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.exponentiality.numerics.ExponentialOrderStatistics;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.Unboxed;
import org.jspecify.annotations.Nullable;

/**
 * A test statistic for one sample size n. It is a function of y: the n values in increasing order, scaled to mean 1.
 * Its shape brings its null law, and every shape can be simulated. Instances are immutable.
 */
public abstract sealed class Statistic permits LinearRatio, MeanOfFunction, GeneralStatistic {
    Statistic() {}

    /**
     * Returns Σ aᵢy₍ᵢ₎ / Σ bᵢy₍ᵢ₎, which has an exact law at any n. The denominator must be positive for every sample
     * of distinct values.
     */
    public static LinearRatio ratioOfOrderStatistics(double[] numerator, double[] denominator) {
        return new LinearRatio(
                ExponentialOrderStatistics.weightsOnSpacings(numerator),
                ExponentialOrderStatistics.weightsOnSpacings(denominator));
    }

    /** Does as {@link #ratioOfOrderStatistics(double[], double[])}, from any collection of numbers. */
    public static LinearRatio ratioOfOrderStatistics(
            Iterable<? extends Number> numerator, Iterable<? extends Number> denominator) {
        return ratioOfOrderStatistics(Unboxed.doubles(numerator), Unboxed.doubles(denominator));
    }

    /**
     * Returns Σ aᵢDᵢ / Σ bᵢDᵢ for the normalized spacings Dᵢ = (n−i+1)(y₍ᵢ₎ − y₍ᵢ₋₁₎), which has an exact law at any n.
     * No bᵢ may be negative.
     */
    public static LinearRatio ratioOfSpacings(double[] numerator, double[] denominator) {
        return new LinearRatio(numerator.clone(), denominator.clone());
    }

    /** Does as {@link #ratioOfSpacings(double[], double[])}, from any collection of numbers. */
    public static LinearRatio ratioOfSpacings(
            Iterable<? extends Number> numerator, Iterable<? extends Number> denominator) {
        return ratioOfSpacings(Unboxed.doubles(numerator), Unboxed.doubles(denominator));
    }

    /**
     * Returns the mean of h(yⱼ), which has an exact law, the conditional saddlepoint and the normal limit. The
     * function must be convex or concave, smooth except perhaps at 1, and have a finite mean under the unit
     * exponential. It must not return NaN for any positive finite argument; it may overflow to infinity.
     */
    public static MeanOfFunction meanOf(DoubleUnaryOperator h) {
        return new MeanOfFunction(h);
    }

    /** Returns any other statistic. The function must be thread-safe, and must neither change nor keep its array. */
    public static GeneralStatistic of(ToDoubleFunction<double[]> function) {
        return new GeneralStatistic(() -> function);
    }

    /** Like {@link #of}, for a function that reuses scratch arrays: each thread gets its own from the supplier. */
    public static GeneralStatistic perThread(Supplier<? extends ToDoubleFunction<double[]>> functions) {
        return new GeneralStatistic(functions);
    }

    /** Returns the function from y to the statistic, for use by one thread. */
    public abstract ToDoubleFunction<double[]> newEvaluator();

    /** Returns the large-sample law that the method stated, or null. */
    public abstract @Nullable Law getLimitLaw();

    /** Returns the form that reads a censored sample as given, or null if the statistic has none. */
    public @Nullable CensoredStatistic getCensoredForm() {
        return null;
    }
}
