package org.exponentiality.numerics.internal.simulation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.exponentiality.numerics.internal.Interrupts;

/**
 * A simultaneous 95% band for the partial sums Vᵢ = Σ_{k≤i} wₖDₖ, where Dₖ is the share of the total time on test
 * between failures k − 1 and k. Under the null the shares are those of independent exponentials, whatever the mean.
 *
 * <p>The band is mean ± c standard deviations, on a scale where V is nearly normal; c is simulated, so that the whole
 * curve stays inside for 95% of exponential samples. A large sample is held to it at up to 400 knots. The shares between
 * two knots add up to a gamma variate, so the cost of the simulation does not grow with the sample.
 */
public final class ShareBand {
    private static final int DRAWS = 5000;
    private static final int BLOCKS = 200;

    /** The indices of the failures at which the band holds. */
    private final int[] knots;

    private final double[] lower;
    private final double[] upper;

    private ShareBand(double[] weights, boolean runsOn, DoubleUnaryOperator toNormal, DoubleUnaryOperator back) {
        knots = knots(weights);
        lower = new double[knots.length];
        upper = new double[knots.length];
        double[][] curves = simulate(weights, runsOn);
        double[] means = new double[knots.length];
        double[] deviations = new double[knots.length];
        double[] farthest = new double[DRAWS];
        for (int k = 0; k < knots.length; k++) {
            double[] values = Arrays.stream(curves[k]).map(toNormal).toArray();
            double mean = Arrays.stream(values).sum() / DRAWS;
            means[k] = mean;
            deviations[k] = Math.sqrt(
                    Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum() / DRAWS);
            // The total of all shares is 1 but for rounding error, which must not count as a departure.
            deviations[k] = Math.max(deviations[k], 1e-7 * mean);
            for (int draw = 0; draw < DRAWS; draw++) {
                farthest[draw] = Math.max(farthest[draw], Math.abs(values[draw] - mean) / deviations[k]);
            }
        }
        Arrays.sort(farthest);
        double c = farthest[DRAWS * 95 / 100];
        Arrays.setAll(lower, k -> back.applyAsDouble(Math.max(0, means[k] - c * deviations[k])));
        Arrays.setAll(upper, k -> back.applyAsDouble(means[k] + c * deviations[k]));
    }

    /**
     * Returns the band of the failure times over the fitted mean, for which wₖ = r / (units at risk).
     *
     * @param atRisk the number at risk over each gap
     * @param runsOn whether units ran on after the last failure, which takes one more share
     */
    public static ShareBand ofFailureTimes(double[] atRisk, boolean runsOn) {
        double[] weights =
                Arrays.stream(atRisk).map(units -> atRisk.length / units).toArray();
        return new ShareBand(weights, runsOn, Math::cbrt, v -> v * v * v);
    }

    /** Returns the band of the scaled total time on test, for which wₖ = 1. */
    public static ShareBand ofTotalTime(int failures) {
        double[] weights = new double[failures];
        Arrays.fill(weights, 1);
        // Like the arcsine, this evens out a proportion at both ends; it is much quicker.
        return new ShareBand(weights, false, v -> 1 + Math.sqrt(v) - Math.sqrt(Math.max(0, 1 - v)), z -> {
            double d = Math.min(1, z - 1);
            return (1 + d * Math.sqrt(2 - d * d)) / 2;
        });
    }

    public double[] lower() {
        return lower;
    }

    public double[] upper() {
        return upper;
    }

    /** Returns the values at the knots. */
    public double[] atKnots(double[] values) {
        return Arrays.stream(knots).mapToDouble(i -> values[i]).toArray();
    }

    /** Every failure of a small sample; else blocks that each hold one failure, or at most 1/200 of the weight. */
    private static int[] knots(double[] weights) {
        double most = weights.length <= BLOCKS ? 0 : Arrays.stream(weights).sum() / BLOCKS;
        IntStream.Builder knots = IntStream.builder();
        double block = 0;
        for (int i = 0; i < weights.length; i++) {
            block += weights[i];
            if (i + 1 == weights.length || block + weights[i + 1] > most) {
                knots.add(i);
                block = 0;
            }
        }
        return knots.build().toArray();
    }

    /** Returns V by knot and draw. */
    private double[][] simulate(double[] weights, boolean runsOn) {
        UniformRandomProvider random = new XoRoShiRo128PlusPlus(0x9e3779b97f4a7c15L, 0xbf58476d1ce4e5b9L);
        double[][] curves = new double[knots.length][DRAWS];
        double[] totals = new double[DRAWS];
        if (runsOn) {
            ContinuousSampler exponential = AhrensDieterMarsagliaTsangGammaSampler.of(random, 1, 1);
            Arrays.setAll(totals, draw -> exponential.sample());
        }
        for (int k = 0; k < knots.length; k++) {
            Interrupts.check();
            int from = k == 0 ? 0 : knots[k - 1] + 1;
            int size = knots[k] + 1 - from;
            double weight = Arrays.stream(weights, from, from + size).sum() / size;
            ContinuousSampler gamma = AhrensDieterMarsagliaTsangGammaSampler.of(random, size, 1);
            for (int draw = 0; draw < DRAWS; draw++) {
                double block = gamma.sample();
                totals[draw] += block;
                curves[k][draw] = (k == 0 ? 0 : curves[k - 1][draw]) + weight * block;
            }
        }
        for (double[] curve : curves) {
            Arrays.setAll(curve, draw -> curve[draw] / totals[draw]);
        }
        return curves;
    }
}
