package org.exponentiality.power;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Locale;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.numerics.internal.Taylor;
import org.exponentiality.numerics.internal.simulation.Variates;

/** The built-in families: their parameters, and how each is drawn. {@link Lifetimes} gives the definitions. */
enum Family {
    EXPONENTIAL(),
    WEIBULL("shape"),
    GAMMA("shape"),
    LINEAR_FAILURE_RATE("theta"),
    MAKEHAM("theta"),
    PARETO("index"),
    GENERALIZED_PARETO("xi"),
    LOG_NORMAL("sigma"),
    INVERSE_GAUSSIAN("lambda"),
    BIRNBAUM_SAUNDERS("shape"),
    DHILLON("shape"),
    SHIFTED_EXPONENTIAL("shift"),
    UNIFORM(),
    BERNOULLI("p"),
    POWER_TILTED("q", "theta");

    private static final int MOST_NEWTON_STEPS = 100;

    private final String parameterNames;
    final int arity;

    Family(String... parameters) {
        parameterNames = parameters.length == 0 ? "" : ":" + String.join(":", parameters);
        arity = parameters.length;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the form of an id, such as {@code weibull:shape}. */
    String pattern() {
        return id() + parameterNames;
    }

    /** Checks the parameters, of which there are {@link #arity}. */
    Source source(double[] parameters) {
        double a = arity == 0 ? 0 : parameters[arity - 1];
        switch (this) {
            case EXPONENTIAL, UNIFORM, GENERALIZED_PARETO -> require(true, a, "a finite number");
            case LINEAR_FAILURE_RATE, MAKEHAM, SHIFTED_EXPONENTIAL, POWER_TILTED ->
                require(a >= 0, a, "a finite number, 0 or more");
            case BERNOULLI -> require(a > 0 && a < 1, a, "a probability between 0 and 1");
            default -> require(a > 0, a, "a finite, positive number");
        }
        return switch (this) {
            case EXPONENTIAL -> Source.inverting(e -> e);
            case WEIBULL -> Source.inverting(e -> Math.pow(e, 1 / a));
            case GAMMA ->
                Source.sorting(variates -> AhrensDieterMarsagliaTsangGammaSampler.of(variates::nextLong, a, 1)::sample);
            case LINEAR_FAILURE_RATE -> Source.inverting(e -> 2 * e / (1 + Math.sqrt(1 + 2 * a * e)));
            case MAKEHAM -> Source.inverting(e -> makehamAge(a, e));
            case PARETO -> Source.inverting(e -> Math.exp(e / a));
            case GENERALIZED_PARETO -> Source.inverting(e -> Math.abs(a) < 1e-18 ? e : Math.expm1(a * e) / a);
            case LOG_NORMAL -> Source.sorting(variates -> () -> Math.exp(a * variates.normal()));
            case INVERSE_GAUSSIAN -> Source.sorting(variates -> () -> inverseGaussian(a, variates));
            case BIRNBAUM_SAUNDERS -> Source.sorting(variates -> () -> birnbaumSaunders(a, variates.normal()));
            case DHILLON -> Source.inverting(e -> Math.pow(Math.log1p(e), 1 / a));
            case SHIFTED_EXPONENTIAL -> Source.inverting(e -> a + e);
            case UNIFORM -> Source.inverting(e -> -Math.expm1(-e));
            case BERNOULLI -> {
                double threshold = -Math.log(a);
                yield Source.inverting(e -> e > threshold ? 1 : 0);
            }
            case POWER_TILTED -> Source.sorting(new PowerTilted(parameters[0], a));
        };
    }

    private void require(boolean legal, double value, String remedy) {
        checkArgument(
                legal && Double.isFinite(value),
                "The %s of %s is %s; give %s.",
                parameterNames.substring(parameterNames.lastIndexOf(':') + 1),
                id(),
                Numerals.exact(value),
                remedy);
    }

    /** Solves t + θ(t + e^(−t) − 1) = hazard. The left side is convex, so Newton's steps descend to the root. */
    private static double makehamAge(double theta, double hazard) {
        // For t up to 1, t + e^(−t) − 1 is at least t²/3, which bounds the root for a large θ.
        double t =
                Math.min(hazard, 3 * hazard < theta ? Math.sqrt(3 * hazard / theta) : (hazard + theta) / (1 + theta));
        for (int i = 0; i < MOST_NEWTON_STEPS; i++) {
            double step = (t + theta * t * t * Taylor.expRemainder(-t) - hazard) / (1 - theta * Math.expm1(-t));
            t -= step;
            if (step <= 1e-8 * t) {
                break;
            }
        }
        return t;
    }

    /** Michael, Schucany and Haas: λ(x − 1)²/x is χ²₁, and its two roots are x and 1/x. */
    private static double inverseGaussian(double lambda, Variates variates) {
        double z = variates.normal();
        double half = z * z / (2 * lambda);
        double larger = 1 + half + Math.sqrt(half) * Math.sqrt(half + 2);
        return variates.uniform() * (1 + larger) < 1 ? larger : 1 / larger;
    }

    private static double birnbaumSaunders(double shape, double z) {
        double w = Math.abs(shape * z / 2);
        double root = w + Math.sqrt(w * w + 1);
        return (z > 0 ? root * root : 1 / (root * root)) / (1 + shape * shape / 2);
    }
}
