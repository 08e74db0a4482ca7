package org.exponentiality.events;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.exponentiality.numerics.internal.simulation.Variates;

/** Events that fall into cells in proportion to the cells' sizes. A draw costs by the cell, not by the event. */
final class Multinomial {
    /** The expected count from which Pearson's and the likelihood-ratio statistic follow χ². */
    static final double LARGE = 20;

    private static final double MOST_FOR_INVERSION = 30;

    private final long events;
    private final double[] expected;
    /** Each cell's share of what the cells before it leave. */
    private final double[] chances;

    Multinomial(long events, double[] sizes) {
        this.events = events;
        chances = new double[sizes.length];
        double total = 0;
        for (int j = sizes.length - 1; j >= 0; j--) {
            total += sizes[j];
            chances[j] = sizes[j] / total;
        }
        double perSize = events / total;
        expected = Arrays.stream(sizes).map(size -> size * perSize).toArray();
    }

    boolean isLarge() {
        return Arrays.stream(expected).allMatch(count -> count >= LARGE);
    }

    /** Draws the counts, and returns the sum of a term of each count and its expectation. */
    double drawSum(Variates variates, DoubleBinaryOperator term) {
        double sum = 0;
        long left = events;
        for (int j = 0; j < chances.length; j++) {
            long count = binomial(variates, left, chances[j]);
            sum += term.applyAsDouble((double) count, expected[j]);
            left -= count;
        }
        return sum;
    }

    /** The number of n uniforms below p. One order statistic near p splits a large problem into a small one. */
    static long binomial(Variates variates, long n, double p) {
        if (n == 0 || p <= 0) {
            return 0;
        }
        if (p > 0.5) {
            return n - binomial(variates, n, 1 - p);
        }
        if (n * p > MOST_FOR_INVERSION) {
            long k = (long) (n * p);
            double below = gamma(variates, (double) k);
            double kth = below / (below + gamma(variates, n - k + 1.0));
            return kth > p ? binomial(variates, k - 1, p / kth) : k + binomial(variates, n - k, (p - kth) / (1 - kth));
        }
        double odds = p / (1 - p);
        double mass = Math.exp(n * (p < 1e-4 ? Math.log1p(-p) : Math.log(1 - p)));
        long count = 0;
        for (double u = variates.uniform() - mass; u > 0 && mass > 0 && count < n; u -= mass) {
            count++;
            mass *= odds * (n - count + 1) / count;
        }
        return count;
    }

    /** Marsaglia and Tsang's method, for a shape of 1 or more. */
    static double gamma(Variates variates, double shape) {
        double d = shape - 1.0 / 3;
        double c = 1 / Math.sqrt(9 * d);
        while (true) {
            double x = variates.normal();
            double v = (1 + c * x) * (1 + c * x) * (1 + c * x);
            if (v > 0 && -variates.exponential() < x * x / 2 + d * (1 - v + Math.log(v))) {
                return d * v;
            }
        }
    }
}
