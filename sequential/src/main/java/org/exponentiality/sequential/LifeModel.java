package org.exponentiality.sequential;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import java.util.Objects;
import org.exponentiality.numerics.internal.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * A family of lifetimes X for which Y = g(X) is gamma with a known shape δ: the generalized life distributions of
 * Chaturvedi, Tiwari and Tomer. The one free parameter is the scale θ of Y. It is not, in general, a scale of X; each
 * factory says what it means. To avoid the question, work with {@linkplain #withMeanLife mean lives}.
 */
public final class LifeModel implements Serializable {
    private static final long serialVersionUID = 1;

    private final LifeTransform transform;
    private final double shape;

    private LifeModel(LifeTransform transform, double shape) {
        this.transform = Objects.requireNonNull(transform);
        this.shape = Checks.shape("gamma shape", shape);
    }

    /** Returns the model in which the transform makes a lifetime gamma with the given shape. */
    public static LifeModel of(LifeTransform transform, double shape) {
        return new LifeModel(transform, shape);
    }

    /** Returns exponential lifetimes. The scale is the mean life. */
    public static LifeModel exponential() {
        return gamma(1);
    }

    /** Returns gamma (or Erlang) lifetimes. The scale is the mean life divided by the shape. */
    public static LifeModel gamma(double shape) {
        return of(LifeTransform.identity(), shape);
    }

    /** Does as {@link #gamma(double)}, with any kind of number. */
    public static LifeModel gamma(Number shape) {
        return gamma(shape.doubleValue());
    }

    /** Returns lifetimes whose given power is gamma with the given shape. The scale is the mean of X^power / shape. */
    public static LifeModel generalizedGamma(double shape, double power) {
        return of(LifeTransform.power(power), shape);
    }

    /** Does as {@link #generalizedGamma(double, double)}, with any kind of number. */
    public static LifeModel generalizedGamma(Number shape, Number power) {
        return generalizedGamma(shape.doubleValue(), power.doubleValue());
    }

    /** Returns Weibull lifetimes with a known Weibull shape p. The scale is η^p, with η the characteristic life. */
    public static LifeModel weibull(double weibullShape) {
        return of(LifeTransform.power(Checks.positive("Weibull shape", weibullShape)), 1);
    }

    /** Does as {@link #weibull(double)}, with any kind of number. */
    public static LifeModel weibull(Number weibullShape) {
        return weibull(weibullShape.doubleValue());
    }

    /** Returns the absolute values of normal variates with mean 0. The scale is their variance σ². */
    public static LifeModel halfNormal() {
        return chi(1);
    }

    /** Returns Rayleigh lifetimes. The scale is the mean of X², which is 2σ². */
    public static LifeModel rayleigh() {
        return weibull(2);
    }

    /** Returns σ times a chi variate. The scale is σ². */
    public static LifeModel chi(double degreesOfFreedom) {
        return of(LifeTransform.halfSquare(), Checks.positive("degrees of freedom", degreesOfFreedom) / 2);
    }

    /** Does as {@link #chi(double)}, with any kind of number. */
    public static LifeModel chi(Number degreesOfFreedom) {
        return chi(degreesOfFreedom.doubleValue());
    }

    /** Returns Maxwell lifetimes: σ times a chi variate with three degrees of freedom. The scale is σ². */
    public static LifeModel maxwell() {
        return chi(3);
    }

    /** Returns Burr XII lifetimes, which survive x with probability (1 + x^power)^−k. The scale is 1/k. */
    public static LifeModel burr(double power) {
        return of(LifeTransform.burr(power), 1);
    }

    /** Does as {@link #burr(double)}, with any kind of number. */
    public static LifeModel burr(Number power) {
        return burr(power.doubleValue());
    }

    /** Returns log-normal lifetimes with a known median. The scale is the variance σ² of ln X. */
    public static LifeModel logNormal(double median) {
        return of(LifeTransform.logNormal(median), 0.5);
    }

    /** Does as {@link #logNormal(double)}, with any kind of number. */
    public static LifeModel logNormal(Number median) {
        return logNormal(median.doubleValue());
    }

    /** Returns Pareto lifetimes, which survive x with probability (x/minimum)^−k. The scale is 1/k. */
    public static LifeModel pareto(double minimum) {
        return of(LifeTransform.pareto(minimum), 1);
    }

    /** Does as {@link #pareto(double)}, with any kind of number. */
    public static LifeModel pareto(Number minimum) {
        return pareto(minimum.doubleValue());
    }

    /** Returns g. */
    public LifeTransform getTransform() {
        return transform;
    }

    /** Returns the gamma shape δ of g(X); it is 1 for every Weibull model. */
    public double getShape() {
        return shape;
    }

    /** Returns the member of this family with the given scale θ. */
    public LifeDistribution withScale(double scale) {
        return new LifeDistribution(this, Checks.positive("scale", scale));
    }

    /**
     * Returns the member of this family with the given mean.
     *
     * @throws IllegalArgumentException if no member has that mean
     */
    public LifeDistribution withMeanLife(double meanLife) {
        double least = MeanLife.least(transform);
        checkArgument(
                meanLife > least && meanLife < Double.POSITIVE_INFINITY,
                "A mean life under %s must be finite and above %s, but is %s.",
                this,
                Numerals.exact(least),
                Numerals.exact(meanLife));
        double scale = MeanLife.scaleFor(transform, shape, meanLife);
        checkArgument(
                scale > 0
                        && scale < Double.POSITIVE_INFINITY
                        && Math.abs(MeanLife.of(transform, shape, scale) - meanLife) <= 1e-6 * (meanLife - least),
                "No scale that a double can hold gives %s a mean life of %s. Check the value, or change the unit.",
                this,
                Numerals.exact(meanLife));
        return withScale(scale);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LifeModel that && transform.equals(that.transform) && shape == that.shape;
    }

    @Override
    public int hashCode() {
        return Objects.hash(transform, shape);
    }

    @Override
    public String toString() {
        String delta = Numerals.exact(shape);
        String parameter = Numerals.exact(transform.parameter());
        String general = "gamma(" + delta + ") after " + transform;
        return switch (transform.kind()) {
            case IDENTITY -> shape == 1 ? "exponential" : "gamma(" + delta + ")";
            case POWER ->
                shape == 1 ? "weibull(" + parameter + ")" : "generalized-gamma(" + delta + ", " + parameter + ")";
            case HALF_SQUARE -> "chi(" + Numerals.exact(2 * shape) + ")";
            case BURR, PARETO -> shape == 1 ? transform.toString() : general;
            case LOG_NORMAL -> shape == 0.5 ? transform.toString() : general;
            case CUSTOM -> general;
        };
    }
}
