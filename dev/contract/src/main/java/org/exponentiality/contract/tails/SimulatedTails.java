package org.exponentiality.contract.tails;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.exponentiality.TestMethod;

/**
 * A method's null law by simulation, with none of the SDK's engine. Direct draws give the body. Subset simulation gives
 * the far upper tail: the highest quarter of a set of samples is kept and regrown by a Markov chain that stays above
 * their least value, so that each round divides the tail probability by about four.
 */
public final class SimulatedTails {
    private static final int CHAIN_STEPS = 10;
    private static final double TARGET_ACCEPTANCE = 0.35;

    /** The estimate of ln P(T ≥ t), at a t that lies midway between two simulated values. */
    public record Point(double t, double logUpperTail) {}

    @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
    private record Draw(double[] spacings, double value) {}

    private final int n;
    private final ToDoubleFunction<double[]> statistic;
    private final SplittableRandom random;
    private final double[] y;
    private final List<Point> points = new ArrayList<>();
    private double stepSize = 0.4;

    private SimulatedTails(ToDoubleFunction<double[]> statistic, int n, long seed) {
        this.n = n;
        this.statistic = statistic;
        this.random = new SplittableRandom(seed);
        this.y = new double[n];
    }

    /** Returns points in increasing order of t, from direct draws alone. */
    public static List<Point> direct(TestMethod method, int n, int draws, long seed) {
        SimulatedTails simulation = new SimulatedTails(method.statistic(n).newEvaluator(), n, seed);
        double[] spacings = new double[n];
        double[] values = new double[draws];
        Arrays.setAll(values, i -> simulation.drawInto(spacings));
        Arrays.sort(values);
        simulation.addPoints(values, draws - 1, 0);
        return simulation.points;
    }

    /** Returns points that go on to the given log tail, or the end of the support, with that many samples a round. */
    public static List<Point> reaching(double logTail, TestMethod method, int n, int draws, int kept, long seed) {
        SimulatedTails simulation = new SimulatedTails(method.statistic(n).newEvaluator(), n, seed);
        simulation.climb(simulation.body(draws, kept), kept, logTail);
        return simulation.points;
    }

    /** Like {@link #reaching}, for the lower tail. */
    static List<Point> reachingBelow(double logTail, TestMethod method, int n, int draws, int kept, long seed) {
        ToDoubleFunction<double[]> statistic = method.statistic(n).newEvaluator();
        SimulatedTails mirror = new SimulatedTails(y -> -statistic.applyAsDouble(y), n, seed);
        mirror.climb(mirror.body(draws, kept), kept, logTail);
        return mirror.points.stream()
                .map(point -> new Point(-point.t, Math.log1p(-Math.exp(point.logUpperTail))))
                .sorted(Comparator.comparingDouble(Point::t))
                .toList();
    }

    /** Adds the points of the body, and returns the draws above the last of them. */
    private List<Draw> body(int draws, int kept) {
        PriorityQueue<Draw> highest = new PriorityQueue<>(Comparator.comparingDouble(Draw::value));
        double[] spacings = new double[n];
        double[] values = new double[draws];
        for (int i = 0; i < draws; i++) {
            values[i] = drawInto(spacings);
            // Spare draws, since a discrete statistic cannot be cut just anywhere.
            if (highest.size() < 4 * kept || values[i] > highest.element().value) {
                highest.add(new Draw(spacings.clone(), values[i]));
            }
            if (highest.size() > 4 * kept) {
                highest.remove();
            }
        }
        Arrays.sort(values);
        addPoints(values, draws - kept, 0);
        return above(List.copyOf(highest));
    }

    private void climb(List<Draw> start, int kept, double logTail) {
        for (List<Draw> seeds = start; last().logUpperTail > logTail; ) {
            List<Draw> draws = new ArrayList<>();
            for (int i = 0; i < kept; i++) {
                Draw seed = seeds.get(seeds.size() > kept ? random.nextInt(seeds.size()) : i % seeds.size());
                draws.add(wander(seed, last().t));
            }
            int known = points.size();
            addPoints(draws.stream().mapToDouble(Draw::value).sorted().toArray(), kept * 3 / 4, last().logUpperTail);
            if (points.size() == known) {
                return;
            }
            seeds = above(draws);
        }
    }

    /**
     * An exponential is half the squared length of a normal pair, so an autoregressive step of the pair keeps its law.
     * Refusing the steps that fall below the threshold keeps the law above it.
     */
    private Draw wander(Draw start, double threshold) {
        Draw current = start;
        double[] proposal = new double[n];
        int accepted = 0;
        double memory = Math.sqrt(1 - stepSize * stepSize);
        for (int step = 0; step < CHAIN_STEPS; step++) {
            for (int i = 0; i < n; i++) {
                double along = memory * Math.sqrt(2 * current.spacings[i]) + stepSize * random.nextGaussian();
                double across = stepSize * random.nextGaussian();
                proposal[i] = (along * along + across * across) / 2;
            }
            double value = evaluate(proposal);
            if (value > threshold) {
                current = new Draw(proposal.clone(), value);
                accepted++;
            }
        }
        stepSize = Math.min(1, stepSize * Math.exp(0.02 * ((double) accepted / CHAIN_STEPS - TARGET_ACCEPTANCE)));
        return current;
    }

    /** Adds points between distinct values, thinning them, until one leaves at least {@code enough} values below. */
    private void addPoints(double[] sorted, int enough, double logMass) {
        int next = 1;
        for (int i = 1; i < sorted.length; i++) {
            if (i >= next && sorted[i] > sorted[i - 1]) {
                double share = (double) (sorted.length - i) / sorted.length;
                points.add(new Point((sorted[i - 1] + sorted[i]) / 2, logMass + Math.log(share)));
                if (i >= enough) {
                    return;
                }
                next = i + 1 + Math.min(i, sorted.length - i) / 50;
            }
        }
    }

    private List<Draw> above(List<Draw> draws) {
        return draws.stream().filter(draw -> draw.value > last().t).toList();
    }

    private Point last() {
        return points.get(points.size() - 1);
    }

    private double drawInto(double[] spacings) {
        for (int i = 0; i < n; i++) {
            spacings[i] = random.nextExponential();
        }
        return evaluate(spacings);
    }

    private double evaluate(double[] spacings) {
        double total = 0;
        double value = 0;
        for (int i = 0; i < n; i++) {
            total += spacings[i];
            value += spacings[i] / (n - i);
            y[i] = value;
        }
        double scale = n / total;
        for (int i = 0; i < n; i++) {
            y[i] *= scale;
        }
        return statistic.applyAsDouble(y);
    }
}
