package org.exponentiality.mgf;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.exponentiality.Alternative;
import org.exponentiality.TestMethod;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.MeanOfFunction;
import org.exponentiality.spi.Statistic;
import org.jspecify.annotations.Nullable;

/**
 * Klar's tests, which integrate the difference between the empirical moment generating function and that of the fitted
 * exponential. They detect the M and LM classes, which are wider than HNBUE.
 *
 * <p>With y = x / mean, T is the mean of (e^(ay) − 1)/y plus ln(1−a) for the M class, and the mean of
 * (e^(ay) − e^(−ay))/y plus ln((1−a)/(1+a)) for the LM class. The statistic reported is √n T / σ₀; ageing makes it small.
 * Zeros are legal. The parameter a lies strictly between 0 and ½. A small a has the most power against the usual ageing
 * families, and in the limit gives Greenwood's test; a large a also finds ageing that leaves the variance as it is.
 *
 * <p>Where one value is so large that ay exceeds 600, its term grows linearly from there on. The statistic is then
 * finite, above 1e240, and less than its true value.
 *
 * <pre>{@code
 * Exponentiality.of(revolutions).against(M_CLASS).using(Mgf.mClass(0.1));
 * }</pre>
 */
public final class Mgf implements TestMethod {
    private enum Family {
        M("mgf-m", "M-class"),
        LM("mgf-lm", "LM-class"),
        KAPLAN_MEIER("mgf-km", "Kaplan-Meier M-class");

        final String id;
        final String title;

        Family(String id, String title) {
            this.id = id;
            this.title = title;
        }
    }

    private static final long serialVersionUID = 1;
    private static final double DEFAULT_A = 0.1;
    private static final double DEFAULT_KAPLAN_MEIER_A = 0.25;

    private final Family family;
    private final Kernel kernel;
    private final double kernelMean;
    private final double kernelDeviation;

    private Mgf(Family family, double a) {
        this.family = family;
        this.kernel = new Kernel(a, family == Family.LM);
        this.kernelMean = kernel.nullMean();
        this.kernelDeviation = Math.sqrt(kernel.nullVariance());
    }

    /** Returns the test against the M class with a = 0.1. */
    public static Mgf mClass() {
        return mClass(DEFAULT_A);
    }

    /** Returns the test against the M class, with an id such as {@code mgf-m:0.1}. */
    public static Mgf mClass(double a) {
        return new Mgf(Family.M, a);
    }

    /** Returns the test against the LM class with a = 0.1. */
    public static Mgf lmClass() {
        return lmClass(DEFAULT_A);
    }

    /** Returns the test against the LM class, with an id such as {@code mgf-lm:0.1}. */
    public static Mgf lmClass(double a) {
        return new Mgf(Family.LM, a);
    }

    /** Returns the Kaplan–Meier test with a = 0.25, the value that the paper studies. */
    public static TestMethod kaplanMeier() {
        return kaplanMeier(DEFAULT_KAPLAN_MEIER_A);
    }

    /**
     * Returns the M-class test for randomly censored data, with an id such as {@code mgf-km:0.25}. It weights the
     * failures by their Kaplan–Meier jumps. On complete data it is {@link #mClass(double)}.
     *
     * <p>Prefer {@code mClass} ({@code mgf-m}), which has more power on censored data and takes every kind. This test is
     * refused under type I and type II censoring, which hide the right tail. Its statistic drops the mass beyond a
     * censored largest time, as the paper does, and can then be very negative without ageing; its p-value, from a
     * bootstrap, puts that mass back.
     */
    public static TestMethod kaplanMeier(double a) {
        return new Mgf(Family.KAPLAN_MEIER, a);
    }

    /** Returns σ₀², the limit of n times the variance of T under the exponential. */
    public double getNullVariance() {
        return Math.pow(kernel.scale() * kernelDeviation, 2);
    }

    /**
     * Returns σ², the limit of n times the variance of T when the lifetimes have the given survival function, at any
     * scale (the paper's theorems 2.2 and 2.3). Write the function so that it is accurate where it is small, not as one
     * minus a distribution function.
     *
     * @throws IllegalArgumentException if the tail is so heavy that the variance is infinite
     */
    public double varianceUnder(DoubleUnaryOperator survival) {
        return Math.pow(kernel.scale(), 2)
                * AlternativeMoments.of(kernel, survival).variance();
    }

    /**
     * Returns the normal limit of the reported statistic for n lifetimes with the given survival function. Its tail
     * beyond a critical value is an approximate power.
     *
     * @throws IllegalArgumentException if the tail is so heavy that the variance is infinite
     */
    public Law limitLawUnder(int n, DoubleUnaryOperator survival) {
        checkArgument(n >= getMinimumSize(), "The sample size is %s; give at least %s.", n, getMinimumSize());
        AlternativeMoments moments = AlternativeMoments.of(kernel, survival);
        return Law.normal(standardize(n, moments.mean()), Math.sqrt(moments.variance()) / kernelDeviation);
    }

    @Override
    public String getId() {
        return family.id + ":" + Numerals.exact(kernel.a());
    }

    @Override
    public String getName() {
        return "Klar's " + family.title + " test (a = " + Numerals.exact(kernel.a()) + ")";
    }

    @Override
    public Detection getDetection() {
        return Detection.smallUnder(family == Family.LM ? Alternative.LM_CLASS : Alternative.M_CLASS);
    }

    @Override
    public int rank(Alternative alternative) {
        return switch (family) {
            case M -> alternative == Alternative.M_CLASS ? 90 : 0;
            case LM -> alternative == Alternative.LM_CLASS ? 70 : 40;
            case KAPLAN_MEIER -> 0;
        };
    }

    @Override
    public double getFineCellLimit() {
        return 1.5;
    }

    @Override
    public Statistic statistic(int n) {
        MeanOfFunction statistic = Statistic.meanOf(kernel)
                .reportedAs(mean -> standardize(n, mean), t -> kernelMean + t * kernelDeviation / Math.sqrt(n))
                .withLimitLaw(() -> Law.normal(0, 1));
        return family == Family.KAPLAN_MEIER
                ? statistic.withCensoredForm(new KaplanMeierForm(kernel, kernelMean, kernelDeviation))
                : statistic;
    }

    private double standardize(int n, double meanOfKernel) {
        return Math.sqrt(n) * (meanOfKernel - kernelMean) / kernelDeviation;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mgf that && family == that.family && kernel.equals(that.kernel);
    }

    @Override
    public int hashCode() {
        return Objects.hash(family.id, kernel);
    }

    @Override
    public String toString() {
        return getId();
    }
}
