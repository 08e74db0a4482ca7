package org.exponentiality.power;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.ArraySampler;
import org.exponentiality.numerics.internal.Heap;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.numerics.internal.simulation.Variates;
import org.jspecify.annotations.Nullable;

/**
 * A distribution of lifetimes, under which to study a test. None has a scale parameter, since no test depends on the
 * units. Instances are immutable values; an illegal parameter raises {@link IllegalArgumentException}.
 */
public final class Lifetimes implements Serializable {
    private static final long serialVersionUID = 1;

    /** A caller's distribution. */
    @FunctionalInterface
    public interface Sampler extends Serializable {
        /**
         * Returns one lifetime. It is called from several threads, and must take all its randomness from the argument.
         */
        double draw(RandomGenerator random);
    }

    private final String id;
    private final Source source;
    private final @Nullable Sampler sampler;

    private Lifetimes(String id, Source source, @Nullable Sampler sampler) {
        this.id = id;
        this.source = source;
        this.sampler = sampler;
    }

    /** Returns the unit exponential. The power under it is the size of the test. */
    public static Lifetimes exponential() {
        return member(Family.EXPONENTIAL);
    }

    /** Returns survival exp(−t^shape). The failure rate rises if the shape is above 1, and falls if it is below. */
    public static Lifetimes weibull(double shape) {
        return member(Family.WEIBULL, shape);
    }

    /** Does as {@link #weibull(double)}, with any kind of number. */
    public static Lifetimes weibull(Number shape) {
        return weibull(shape.doubleValue());
    }

    /** Returns density ∝ t^(shape−1) e^(−t). The failure rate rises if the shape is above 1, and falls if below. */
    public static Lifetimes gamma(double shape) {
        return member(Family.GAMMA, shape);
    }

    /** Does as {@link #gamma(double)}, with any kind of number. */
    public static Lifetimes gamma(Number shape) {
        return gamma(shape.doubleValue());
    }

    /** Returns failure rate 1 + θt, for θ ≥ 0. */
    public static Lifetimes linearFailureRate(double theta) {
        return member(Family.LINEAR_FAILURE_RATE, theta);
    }

    /** Does as {@link #linearFailureRate(double)}, with any kind of number. */
    public static Lifetimes linearFailureRate(Number theta) {
        return linearFailureRate(theta.doubleValue());
    }

    /** Returns failure rate 1 + θ(1 − e^(−t)), for θ ≥ 0. */
    public static Lifetimes makeham(double theta) {
        return member(Family.MAKEHAM, theta);
    }

    /** Does as {@link #makeham(double)}, with any kind of number. */
    public static Lifetimes makeham(Number theta) {
        return makeham(theta.doubleValue());
    }

    /** Returns survival t^(−index) for t ≥ 1. Jammalamadaka and Taufer's Pareto(θ) has index θ − 1. */
    public static Lifetimes pareto(double index) {
        return member(Family.PARETO, index);
    }

    /** Does as {@link #pareto(double)}, with any kind of number. */
    public static Lifetimes pareto(Number index) {
        return pareto(index.doubleValue());
    }

    /**
     * Returns survival (1 + ξt)^(−1/ξ). The failure rate falls if ξ is positive and rises if it is negative. Grané and
     * Fortiana's k is −ξ.
     */
    public static Lifetimes generalizedPareto(double xi) {
        return member(Family.GENERALIZED_PARETO, xi);
    }

    /** Returns exp(σZ) for a standard normal Z. The failure rate is humped. */
    public static Lifetimes logNormal(double sigma) {
        return member(Family.LOG_NORMAL, sigma);
    }

    /** Does as {@link #logNormal(double)}, with any kind of number. */
    public static Lifetimes logNormal(Number sigma) {
        return logNormal(sigma.doubleValue());
    }

    /** Returns the inverse Gaussian with mean 1 and variance 1/λ. The failure rate is humped. */
    public static Lifetimes inverseGaussian(double lambda) {
        return member(Family.INVERSE_GAUSSIAN, lambda);
    }

    /** Does as {@link #inverseGaussian(double)}, with any kind of number. */
    public static Lifetimes inverseGaussian(Number lambda) {
        return inverseGaussian(lambda.doubleValue());
    }

    /** Returns the Birnbaum–Saunders fatigue life with mean 1: √t − 1/√t is, up to the scale of t, shape × Z. */
    public static Lifetimes birnbaumSaunders(double shape) {
        return member(Family.BIRNBAUM_SAUNDERS, shape);
    }

    /** Does as {@link #birnbaumSaunders(double)}, with any kind of number. */
    public static Lifetimes birnbaumSaunders(Number shape) {
        return birnbaumSaunders(shape.doubleValue());
    }

    /** Returns survival exp(1 − exp(t^shape)). The failure rate is a bathtub if the shape is below 1. */
    public static Lifetimes dhillon(double shape) {
        return member(Family.DHILLON, shape);
    }

    /** Does as {@link #dhillon(double)}, with any kind of number. */
    public static Lifetimes dhillon(Number shape) {
        return dhillon(shape.doubleValue());
    }

    /** Returns a unit exponential plus a shift of 0 or more. */
    public static Lifetimes shiftedExponential(double shift) {
        return member(Family.SHIFTED_EXPONENTIAL, shift);
    }

    /** Does as {@link #shiftedExponential(double)}, with any kind of number. */
    public static Lifetimes shiftedExponential(Number shift) {
        return shiftedExponential(shift.doubleValue());
    }

    /** Returns the uniform on (0, 1). */
    public static Lifetimes uniform() {
        return member(Family.UNIFORM);
    }

    /** Returns 1 with probability p, and otherwise 0. */
    public static Lifetimes bernoulli(double p) {
        return member(Family.BERNOULLI, p);
    }

    /**
     * Returns density ∝ exp(−t − θt^q), for θ ≥ 0 and q above −1 but not 0: Gatto and Jammalamadaka's family, against
     * which the mean of y^q is the most powerful unbiased test. The failure rate rises, unless q is between 0 and 1.
     */
    public static Lifetimes powerTilted(double q, double theta) {
        return member(Family.POWER_TILTED, q, theta);
    }

    /** Does as {@link #powerTilted(double, double)}, with any kind of number. */
    public static Lifetimes powerTilted(Number q, Number theta) {
        return powerTilted(q.doubleValue(), theta.doubleValue());
    }

    /**
     * Returns a caller's distribution. Its values must be finite, and not negative unless the test is location-free.
     */
    public static Lifetimes of(String name, Sampler sampler) {
        Objects.requireNonNull(sampler, "sampler");
        Source source = Source.sorting(variates -> {
            RandomGenerator random = variates::nextLong;
            return () -> sampler.draw(random);
        });
        return new Lifetimes(Objects.requireNonNull(name, "name"), source, sampler);
    }

    /** Returns the forms that {@link #named(String)} takes, such as {@code weibull:shape}. The list is unmodifiable. */
    public static List<String> families() {
        return Arrays.stream(Family.values()).map(Family::pattern).toList();
    }

    /** Returns the built-in distribution with the given id, such as {@code weibull:1.5} or {@code uniform}. */
    public static Lifetimes named(String id) {
        List<String> parts = Splitter.on(':').trimResults().splitToList(id);
        Family family = Arrays.stream(Family.values())
                .filter(candidate -> candidate.id().equalsIgnoreCase(parts.get(0)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No family of lifetimes is called '" + parts.get(0)
                        + "'. Choose from " + String.join(", ", families()) + "."));
        double[] parameters = parts.stream()
                .skip(1)
                .map(Numerals::tryParse)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
        checkArgument(
                parts.size() == family.arity + 1 && parameters.length == family.arity,
                "The lifetimes '%s' should have the form %s%s.",
                id,
                family.pattern(),
                family.arity == 0 ? ", with no parameter" : ", with a number after each colon");
        return member(family, parameters);
    }

    /** Returns a built-in family, such as {@code weibull} or {@code power-tilted:3}, at its last parameter. */
    public static Lifetimes named(String family, double parameter) {
        return named(family + ":" + Numerals.exact(parameter));
    }

    private static Lifetimes member(Family family, double... parameters) {
        StringBuilder id = new StringBuilder(family.id());
        for (double parameter : parameters) {
            id.append(':').append(Numerals.exact(parameter));
        }
        return new Lifetimes(id.toString(), family.source(parameters), null);
    }

    /** Returns an id such as {@code weibull:1.5}, which {@link #named(String)} accepts; or the caller's own name. */
    public String getId() {
        return id;
    }

    /** Returns n independent lifetimes. The same seed gives the same values. */
    public double[] sample(int n, long seed) {
        checkArgument(n >= 1, "The sample size is %s; give 1 or more.", n);
        Heap.checkSize(n, Heap.BYTES_PER_RETURNED_VALUE);
        double[] x = new double[n];
        Variates variates = new Variates(seed, Long.MIN_VALUE);
        fill(variates, x);
        return ArraySampler.shuffle(variates::nextLong, x);
    }

    /** Fills x with a finite sample in increasing order. */
    void fill(Variates variates, double[] x) {
        source.fill(variates, x);
        // Sorting puts NaN last.
        double suspect = Double.isFinite(x[0]) ? x[x.length - 1] : x[0];
        if (!Double.isFinite(suspect)) {
            throw new IllegalArgumentException("A lifetime drawn from " + id + " is " + suspect + "; "
                    + (sampler == null ? "give a less extreme parameter." : "the sampler must return finite values."));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lifetimes that && id.equals(that.id) && Objects.equals(sampler, that.sampler);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
