package org.exponentiality.sequential;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import java.util.Objects;
import org.exponentiality.numerics.internal.GammaLaw;
import org.exponentiality.numerics.internal.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * A function g that turns a lifetime X into a gamma variate Y = g(X). It rises from 0, at the lower bound of the
 * lifetimes, to infinity. A {@link LifeModel} adds the shape of Y, and the "scale" of a model is always the scale of Y.
 *
 * <p>Two transforms are equal if they have the same name and parameter.
 */
public final class LifeTransform implements Serializable {
    private static final long serialVersionUID = 1;

    private static final int LONGEST_NAME = 60;

    /** A function of one number that can be serialized; a lambda will do. It must be free of side effects. */
    @FunctionalInterface
    public interface Curve extends Serializable {
        /** Returns the value at x. */
        double at(double x);
    }

    /** The name of each kind is part of the format of saved runs. */
    enum Kind {
        IDENTITY("identity"),
        POWER("power"),
        HALF_SQUARE("half-square"),
        BURR("burr"),
        LOG_NORMAL("log-normal"),
        PARETO("pareto"),
        CUSTOM("custom");

        final String id;

        Kind(String id) {
            this.id = id;
        }
    }

    private record Custom(
            String name,
            Curve g,
            @Nullable Curve derivative,
            @Nullable Curve inverse) implements Serializable {}

    private final Kind kind;
    private final double parameter;
    private final @Nullable Custom custom;

    private LifeTransform(Kind kind, double parameter, @Nullable Custom custom) {
        this.kind = kind;
        this.parameter = parameter + 0.0;
        this.custom = custom;
    }

    /** Returns g(x) = x, for exponential and gamma lifetimes. */
    public static LifeTransform identity() {
        return new LifeTransform(Kind.IDENTITY, 1, null);
    }

    /** Returns g(x) = x^power, for Weibull, Rayleigh and generalized gamma lifetimes. */
    public static LifeTransform power(double power) {
        return power == 1 ? identity() : new LifeTransform(Kind.POWER, Checks.positive("power", power), null);
    }

    /** Returns g(x) = x²/2, for half-normal, chi and Maxwell lifetimes. */
    public static LifeTransform halfSquare() {
        return new LifeTransform(Kind.HALF_SQUARE, 2, null);
    }

    /** Returns g(x) = ln(1 + x^power), for Burr XII lifetimes. */
    public static LifeTransform burr(double power) {
        return new LifeTransform(Kind.BURR, Checks.positive("power", power), null);
    }

    /**
     * Returns g(x) = (ln(x/median))²/2, for log-normal lifetimes with a known median. Alone among the transforms it
     * falls before it rises; a lifetime is taken to be as likely on one side of the median as on the other.
     */
    public static LifeTransform logNormal(double median) {
        return new LifeTransform(Kind.LOG_NORMAL, Checks.positive("median", median), null);
    }

    /** Returns g(x) = ln(x/minimum), for Pareto lifetimes. */
    public static LifeTransform pareto(double minimum) {
        return new LifeTransform(Kind.PARETO, Checks.positive("minimum", minimum), null);
    }

    /**
     * Returns your own transform. The tests need only g. Densities and samplers find its derivative and inverse
     * numerically, unless you supply them.
     *
     * @param name stands for g in saved runs and in equality, so give each function its own
     * @param lowerBound the least possible lifetime, where g is 0
     * @param g a strictly increasing function that tends to infinity, such as a cumulative hazard
     */
    public static LifeTransform of(String name, double lowerBound, Curve g) {
        checkArgument(
                !name.isBlank() && name.length() <= LONGEST_NAME,
                "The name of a transform must have 1 to %s characters, but is \"%s\".",
                LONGEST_NAME,
                name);
        checkArgument(Double.isFinite(lowerBound), "The lower bound must be finite, but is %s.", lowerBound);
        double start = g.at(lowerBound);
        checkArgument(
                Math.abs(start) <= 1e-12,
                "A transform must be 0 at the lower bound, but %s(%s) is %s. Subtract that value.",
                name,
                Numerals.exact(lowerBound),
                Numerals.exact(start));
        return new LifeTransform(Kind.CUSTOM, lowerBound, new Custom(name, g, null, null));
    }

    /** Returns your own transform with its exact derivative. */
    public LifeTransform withDerivative(Curve derivative) {
        Custom own = own();
        return new LifeTransform(
                kind, parameter, new Custom(own.name(), own.g(), Objects.requireNonNull(derivative), own.inverse()));
    }

    /** Returns your own transform with its exact inverse. */
    public LifeTransform withInverse(Curve inverse) {
        Custom own = own();
        return new LifeTransform(
                kind, parameter, new Custom(own.name(), own.g(), own.derivative(), Objects.requireNonNull(inverse)));
    }

    private Custom own() {
        if (custom == null) {
            throw new IllegalStateException("The transform " + this + " already knows its derivative and inverse.");
        }
        return custom;
    }

    /** Returns the least possible lifetime. */
    public double getLowerBound() {
        return kind == Kind.PARETO || kind == Kind.CUSTOM ? parameter : 0;
    }

    /**
     * Returns g(x).
     *
     * @throws IllegalArgumentException if x is not a possible lifetime
     */
    public double apply(double x) {
        double y = valueOrNaN(x);
        if (Double.isNaN(y)) {
            throw refusal("The lifetime", x);
        }
        return y;
    }

    double valueOrNaN(double x) {
        boolean inside = Double.isFinite(x) && (kind == Kind.LOG_NORMAL ? x > 0 : x >= getLowerBound());
        double y = inside ? value(x) : Double.NaN;
        return y >= 0 ? y : Double.NaN;
    }

    IllegalArgumentException refusal(String what, double x) {
        return new IllegalArgumentException(what + " is " + Numerals.exact(x) + ", outside the support of the " + this
                + " transform. Give a finite lifetime above " + Numerals.exact(getLowerBound())
                + (kind == Kind.CUSTOM ? " at which the transform is defined and not negative." : "."));
    }

    double value(double x) {
        return switch (kind) {
            case IDENTITY -> x;
            case POWER -> Math.pow(x, parameter);
            case HALF_SQUARE -> x * x / 2;
            case BURR ->
                x > 1
                        ? parameter * Math.log(x) + Math.log1p(Math.pow(x, -parameter))
                        : Math.log1p(Math.pow(x, parameter));
            case LOG_NORMAL -> logOverParameter(x) * logOverParameter(x) / 2;
            case PARETO -> logOverParameter(x);
            case CUSTOM -> x == parameter ? 0 : own().g().at(x);
        };
    }

    private double logOverParameter(double x) {
        double ratio = x / parameter;
        return ratio > 1e-300 && ratio < 1e300 ? Math.log(ratio) : Math.log(x) - Math.log(parameter);
    }

    /** Returns ln g(x), given y = g(x), even where y has overflowed or underflowed. */
    double logValue(double x, double y) {
        if (y >= Double.MIN_NORMAL && y < Double.POSITIVE_INFINITY) {
            return Math.log(y);
        }
        return switch (kind) {
            case POWER, BURR -> parameter * Math.log(x);
            case HALF_SQUARE -> 2 * Math.log(x) - Math.log(2);
            default -> Math.log(y);
        };
    }

    /** Returns ln(|g′(x)| / g(x)), given y = g(x), even where y has overflowed or underflowed. */
    double logRelativeSlope(double x, double y) {
        boolean isPower = kind == Kind.POWER || kind == Kind.HALF_SQUARE || (kind == Kind.BURR && y < 1e-17);
        return isPower ? Math.log(parameter) - Math.log(x) : Math.log(slope(x)) - Math.log(y);
    }

    /** Returns |g′(x)|. */
    double slope(double x) {
        return switch (kind) {
            case IDENTITY -> 1;
            case POWER -> parameter * Math.pow(x, parameter - 1);
            case HALF_SQUARE -> x;
            case BURR -> parameter / (x + Math.pow(x, 1 - parameter));
            case LOG_NORMAL -> Math.abs(logOverParameter(x)) / x;
            case PARETO -> 1 / x;
            case CUSTOM -> {
                Curve derivative = own().derivative();
                yield derivative != null ? derivative.at(x) : NumericCalculus.derivative(this::value, parameter, x);
            }
        };
    }

    /** Returns the x at which g is y; for the log-normal transform, the one above the median. */
    double inverse(double y) {
        return switch (kind) {
            case IDENTITY -> y;
            case POWER -> Math.pow(y, 1 / parameter);
            case HALF_SQUARE -> Math.sqrt(2 * y);
            case BURR -> Math.exp((y + Math.log(-Math.expm1(-y))) / parameter);
            case LOG_NORMAL -> parameter * Math.exp(Math.sqrt(2 * y));
            case PARETO -> parameter * Math.exp(y);
            case CUSTOM -> {
                Curve inverse = own().inverse();
                yield inverse != null ? inverse.at(y) : NumericCalculus.inverse(this::value, parameter, y);
            }
        };
    }

    /** Returns the x at which ln g is the given value, even where g itself overflows or underflows. */
    double inverseOfLog(double logY) {
        return switch (kind) {
            case POWER -> Math.exp(logY / parameter);
            case BURR -> logY < GammaLaw.LOG_TINY ? Math.exp(logY / parameter) : inverse(Math.exp(logY));
            case HALF_SQUARE -> Math.exp((logY + Math.log(2)) / 2);
            default -> inverse(Math.exp(logY));
        };
    }

    Kind kind() {
        return kind;
    }

    double parameter() {
        return parameter;
    }

    String id() {
        return custom == null ? kind.id : kind.id + ":" + custom.name();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LifeTransform that && id().equals(that.id()) && parameter == that.parameter;
    }

    @Override
    public int hashCode() {
        return Objects.hash(id(), parameter);
    }

    @Override
    public String toString() {
        return switch (kind) {
            case IDENTITY, HALF_SQUARE -> kind.id;
            case CUSTOM -> own().name();
            default -> kind.id + "(" + Numerals.exact(parameter) + ")";
        };
    }
}
