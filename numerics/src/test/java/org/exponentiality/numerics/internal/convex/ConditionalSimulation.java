package org.exponentiality.numerics.internal.convex;

import com.google.common.math.StatsAccumulator;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Tails of the mean of h by simulations in which one dimension is integrated exactly, so that p may be tiny. */
final class ConditionalSimulation {
    private final DoubleUnaryOperator h;
    private final int n;
    private final double t;
    private final double sign;
    private final SplittableRandom random = new SplittableRandom(2002);

    ConditionalSimulation(DoubleUnaryOperator h, int n, double t) {
        this.h = h;
        this.n = n;
        this.t = t;
        sign = Math.signum(t - h.applyAsDouble(1));
    }

    /** Simulates the light tail, or the heavy one given all but the "largest" or the "smallest" value. */
    StatsAccumulator run(String way, int draws) {
        StatsAccumulator chances = new StatsAccumulator();
        for (int draw = 0; draw < draws; draw++) {
            chances.add(way.equals("light") ? alongRay() : givenTheOthers(way.equals("largest")));
        }
        return chances;
    }

    /** The light tail is a convex body around the centre, whose volume is the mean of its radius to the n − 1. */
    private double alongRay() {
        double[] z = new double[n];
        Arrays.setAll(z, i -> random.nextGaussian());
        double mean = Arrays.stream(z).sum() / n;
        double norm =
                Math.sqrt(Arrays.stream(z).map(v -> (v - mean) * (v - mean)).sum());
        Arrays.setAll(z, i -> (z[i] - mean) / norm);
        double face = -(1 - 1e-12) / Arrays.stream(z).min().orElseThrow();
        UnivariateFunction excess = r -> sign * (sum(z, 1, r) - n * t);
        double radius = excess.value(face) < 0 ? face : root(excess, 0, face);
        return Math.exp(ClosedForms.logBallShare(n) + (n - 1) * Math.log(radius));
    }

    /** Given the others' proportions, the extreme value over n is Beta(1, n − 1), and the statistic is monotone in it. */
    private double givenTheOthers(boolean largest) {
        double[] w = new double[n - 1];
        Arrays.setAll(w, i -> random.nextExponential());
        double total = Arrays.stream(w).sum();
        double rival = (largest ? Arrays.stream(w).max() : Arrays.stream(w).min()).orElseThrow() / total;
        UnivariateFunction excess = z ->
                Math.log((h.applyAsDouble(Math.exp(z)) + sum(w, 0, (n - Math.exp(z)) / total) - n * h.applyAsDouble(1))
                        / (n * (t - h.applyAsDouble(1))));
        double tie = Math.log(n * rival / (1 + rival));
        double end = largest ? Math.log(Math.min(n * (1 - 1e-14), 200)) : -200;
        double x = Math.exp(excess.value(tie) >= 0 ? tie : root(excess, Math.min(tie, end), Math.max(tie, end)));
        double logAbove = (n - 1) * Math.log1p(-x / n);
        return n * (largest ? Math.exp(logAbove) : -Math.expm1(logAbove));
    }

    private double sum(double[] values, double shift, double scale) {
        double sum = 0;
        for (double value : values) {
            sum += h.applyAsDouble(shift + scale * value);
        }
        return sum;
    }

    private static double root(UnivariateFunction f, double from, double to) {
        return new BrentSolver(1e-9, 1e-9, 0).solve(1000, f, from, to);
    }
}
