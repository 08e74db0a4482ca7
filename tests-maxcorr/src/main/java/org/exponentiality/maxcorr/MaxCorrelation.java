package org.exponentiality.maxcorr;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import java.util.Objects;
import org.exponentiality.Alternative;
import org.exponentiality.TestMethod;
import org.exponentiality.numerics.internal.Heap;
import org.exponentiality.numerics.internal.Unboxed;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;
import org.jspecify.annotations.Nullable;

/**
 * Grané and Fortiana's test of the two-parameter exponential, Q = Σ lⱼx₍ⱼ₎ / Σ bⱼx₍ⱼ₎. The numerator is n s times
 * Hoeffding's maximum correlation between the sample and the exponential; the denominator measures spread.
 *
 * <p>Q is free of location and scale, so negative values are legal. It needs three values that are not all equal. Its
 * p-value is exact at any n; {@code Calibration.asymptotic()} gives the paper's normal approximation.
 *
 * <pre>{@code
 * Exponentiality.of(cycles).against(IFR).using(MaxCorrelation.standard());
 * }</pre>
 */
public final class MaxCorrelation implements TestMethod {
    /** The weights bⱼ of a denominator. They must depend on j and n alone, since null laws are cached. */
    @FunctionalInterface
    public interface Weights extends Serializable {
        /** Returns the weight of the j-th smallest of n values, for j from 1 to n. */
        double weight(int j, int n);
    }

    private static final long serialVersionUID = 1;
    private static final MaxCorrelation STANDARD = new MaxCorrelation(null, true);

    private final @Nullable Weights weights;
    private final boolean smallUnderAgeing;

    private MaxCorrelation(@Nullable Weights weights, boolean smallUnderAgeing) {
        this.weights = weights;
        this.smallUnderAgeing = smallUnderAgeing;
    }

    /**
     * Returns the test with the paper's weights, bⱼ = j/n − (n+1)/(2n). Its id is {@code maxcorr}. Under the exponential
     * Q tends to 4; an increasing failure rate makes it small, a decreasing one large.
     */
    public static MaxCorrelation standard() {
        return STANDARD;
    }

    /**
     * Returns the test with the caller's denominator. When it is run, it refuses weights that do not sum to 0 or that
     * let the denominator be negative; increasing weights never do.
     *
     * <p>A denominator that stresses the largest values more than the numerator does makes Q
     * <em>large</em> under an increasing failure rate. The tail is chosen to suit, from the weights at n = 30.
     */
    public static MaxCorrelation withWeights(Weights weights) {
        Objects.requireNonNull(weights, "weights");
        return new MaxCorrelation(weights, SpacingWeights.isSmallUnderAgeing(weights));
    }

    /**
     * Returns Hoeffding's maximum correlation between the sample and the exponential, Σ lⱼx₍ⱼ₎ / (n s), where s is the
     * standard deviation with divisor n. It lies in (0, 1), and tends to 1 just for a shifted exponential.
     *
     * @throws IllegalArgumentException if a value is not finite, there are fewer than 3, or all are equal
     */
    public static double coefficient(double[] values) {
        return HoeffdingCorrelation.of(values);
    }

    /** Does as {@link #coefficient(double[])}, from any collection of numbers. */
    public static double coefficient(Iterable<? extends Number> values) {
        return coefficient(Unboxed.doubles(values));
    }

    /**
     * Returns the exact mean of the auxiliary form L = Σ (lⱼ − a bⱼ)x₍ⱼ₎ / n, for n exponential values of scale 1. Q
     * exceeds a just when L is positive.
     */
    public double auxiliaryMean(int n, double a) {
        checkFinite(a);
        return auxiliaryForm(n).mean(a);
    }

    /** Returns the exact variance of the form in {@link #auxiliaryMean}. */
    public double auxiliaryVariance(int n, double a) {
        checkFinite(a);
        return auxiliaryForm(n).variance(a);
    }

    @Override
    public String getId() {
        return weights == null ? "maxcorr" : "maxcorr-weighted";
    }

    @Override
    public String getName() {
        return weights == null ? "Maximum-correlation test" : "Maximum-correlation test with given weights";
    }

    @Override
    public Detection getDetection() {
        return smallUnderAgeing ? Detection.smallUnder(Alternative.IFR) : Detection.largeUnder(Alternative.IFR);
    }

    @Override
    public boolean isLocationFree() {
        return true;
    }

    @Override
    public int rank(Alternative alternative) {
        return weights == null && alternative == Alternative.ANY ? 20 : 0;
    }

    @Override
    public double getFineCellLimit() {
        return 1.5;
    }

    @Override
    public Statistic statistic(int n) {
        return Statistic.ratioOfSpacings(SpacingWeights.numerator(n), denominator(n))
                .withLimitLaw(() -> auxiliaryForm(n));
    }

    private AuxiliaryForm auxiliaryForm(int n) {
        Heap.checkSize(n, Heap.BYTES_PER_TESTED_VALUE);
        return AuxiliaryForm.of(SpacingWeights.numerator(n), denominator(n));
    }

    private double[] denominator(int n) {
        return weights == null ? SpacingWeights.standardDenominator(n) : SpacingWeights.denominator(weights, n);
    }

    private static void checkFinite(double a) {
        checkArgument(Double.isFinite(a), "The value a is %s; give a finite one.", a);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MaxCorrelation that && Objects.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(weights);
    }

    @Override
    public String toString() {
        return getId();
    }
}
