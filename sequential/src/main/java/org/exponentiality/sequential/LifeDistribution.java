package org.exponentiality.sequential;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.exponentiality.numerics.internal.GammaLaw;
import org.exponentiality.numerics.internal.Heap;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.sequential.LifeTransform.Kind;
import org.jspecify.annotations.Nullable;

/** One member of a {@link LifeModel}: the law of a lifetime. */
public final class LifeDistribution implements Serializable {
    private static final long serialVersionUID = 1;

    /** A gamma variate below this is drawn again by its logarithm, since it may have underflowed. */
    private static final double FAINT = 1e-300;

    private final LifeModel model;
    private final double scale;

    LifeDistribution(LifeModel model, double scale) {
        this.model = model;
        this.scale = scale;
    }

    /** Returns the family. */
    public LifeModel getModel() {
        return model;
    }

    /** Returns the scale θ of the transformed lifetime. */
    public double getScale() {
        return scale;
    }

    /** Returns the mean, which is infinite for a Pareto or Burr law with a heavy enough tail. */
    public double getMeanLife() {
        return MeanLife.of(model.getTransform(), model.getShape(), scale);
    }

    /** Returns the density at x; it is 0 outside the support. */
    public double density(double x) {
        LifeTransform g = model.getTransform();
        double logY = logStandardized(x);
        if (x < g.getLowerBound() || logY == Double.POSITIVE_INFINITY) {
            return 0;
        }
        if (logY == Double.NEGATIVE_INFINITY) {
            return densityAtOrigin(x);
        }
        return Math.exp(gamma().logDensityOfLog(logY) + g.logRelativeSlope(x, g.value(x))) / (isFolded() ? 2 : 1);
    }

    /** Where g starts as c·d^p at a distance d, the density starts as p(c/θ)^δ d^(pδ − 1) / Γ(δ). */
    private double densityAtOrigin(double x) {
        LifeTransform g = model.getTransform();
        double shape = model.getShape();
        double power = switch (g.kind()) {
            case POWER, BURR -> g.parameter();
            case HALF_SQUARE, LOG_NORMAL -> 2;
            default -> 1;
        };
        double factor = switch (g.kind()) {
            case POWER, BURR -> 1;
            case HALF_SQUARE -> 0.5;
            case LOG_NORMAL -> 0.5 / (x * x);
            default -> g.slope(x);
        };
        double order = power * shape - 1;
        double distance = x - MeanLife.least(g);
        double growth = Math.abs(order) < 1e-15 ? 0 : order * Math.log(distance);
        double density = power * Math.exp(shape * Math.log(factor / scale) - LogGamma.value(shape) + growth);
        return Double.isNaN(density) ? 0 : density / (isFolded() ? 2 : 1);
    }

    /** Returns the probability of failing by time x. */
    public double cumulativeProbability(double x) {
        return isFolded() ? folded(x, x < model.getTransform().parameter()) : Math.exp(logLowerTail(x));
    }

    /** Returns the probability of outliving time x, accurately even when it is tiny. */
    public double survivalProbability(double x) {
        return isFolded() ? folded(x, x >= model.getTransform().parameter()) : upperTail(x);
    }

    /** Returns the probability on the side of x that is away from the median, or on the other. */
    private double folded(double x, boolean outer) {
        return outer ? upperTail(x) / 2 : 1 - upperTail(x) / 2;
    }

    private double logLowerTail(double x) {
        return gamma().logLowerTailAtLog(logStandardized(x));
    }

    private double upperTail(double x) {
        return 0 - Math.expm1(logLowerTail(x));
    }

    /** Returns ln(g(x)/θ), with x moved to the nearer end of the support. A high power takes g beyond the doubles. */
    private double logStandardized(double x) {
        checkArgument(!Double.isNaN(x), "The lifetime is NaN. Give a number.");
        LifeTransform g = model.getTransform();
        double inside = Math.max(x, g.getLowerBound());
        double y = Math.max(0, g.value(inside));
        if (Double.isNaN(y)) {
            return Double.POSITIVE_INFINITY;
        }
        return isNormal(y) && isNormal(y / scale) ? Math.log(y / scale) : g.logValue(inside, y) - Math.log(scale);
    }

    private static boolean isNormal(double y) {
        return y >= Double.MIN_NORMAL && y < Double.POSITIVE_INFINITY;
    }

    private GammaLaw gamma() {
        return new GammaLaw(model.getShape());
    }

    private boolean isFolded() {
        return model.getTransform().kind() == Kind.LOG_NORMAL;
    }

    /** Returns an endless source of lifetimes. Like the generator that it draws on, it is for one thread. */
    public DoubleSupplier sampler(RandomGenerator random) {
        UniformRandomProvider bits = random::nextLong;
        double shape = model.getShape();
        ContinuousSampler gamma = shape == 1
                ? ZigguratSampler.Exponential.of(bits)
                : AhrensDieterMarsagliaTsangGammaSampler.of(bits, shape, 1);
        LifeTransform g = model.getTransform();
        if (isFolded()) {
            return () ->
                    g.parameter() * Math.exp((random.nextBoolean() ? 1 : -1) * Math.sqrt(2 * scale * gamma.sample()));
        }
        return () -> {
            double y = gamma.sample();
            if (y >= FAINT && isNormal(scale * y)) {
                return g.inverse(scale * y);
            }
            // So near 0 the density is a power of y, and ln y falls short of the threshold by an exponential.
            double logY = y >= FAINT ? Math.log(y) : Math.log(FAINT) - random.nextExponential() / shape;
            return g.inverseOfLog(logY + Math.log(scale));
        };
    }

    /** Returns lifetimes drawn at random; the same seed gives the same ones. */
    public double[] sample(int size, long seed) {
        checkArgument(size >= 0, "The size of a sample must not be negative, but is %s.", size);
        Heap.checkSize(size, Heap.BYTES_PER_RETURNED_VALUE);
        DoubleSupplier sampler = sampler(new SplittableRandom(seed));
        double[] lifetimes = new double[size];
        for (int i = 0; i < size; i++) {
            lifetimes[i] = sampler.getAsDouble();
        }
        return lifetimes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LifeDistribution that && model.equals(that.model) && scale == that.scale;
    }

    @Override
    public int hashCode() {
        return Objects.hash(model, scale);
    }

    @Override
    public String toString() {
        return model + " with scale " + Numerals.exact(scale);
    }
}
