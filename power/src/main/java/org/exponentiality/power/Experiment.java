package org.exponentiality.power;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.exponentiality.Alternative;
import org.exponentiality.Notice;
import org.exponentiality.NullDistribution;
import org.exponentiality.RefusalException;
import org.exponentiality.Remedy;
import org.exponentiality.TestMethod;
import org.exponentiality.numerics.internal.Heap;
import org.exponentiality.numerics.internal.Interrupts;
import org.exponentiality.numerics.internal.simulation.Simulation;
import org.exponentiality.numerics.internal.simulation.Variates;
import org.exponentiality.spi.Statistic;
import org.exponentiality.spi.Tail;

/**
 * Runs several tests on the same simulated samples of one size. The samples depend on the lifetimes, the size and the
 * seed, never on the tests or the threads. They come in batches, between which the caller's thread counts rejections,
 * reports progress and may stop.
 */
final class Experiment {
    private static final int LIFETIMES_PER_BATCH = 1 << 20;
    private static final long MOST_LIFETIMES = 100_000_000_000L;
    private static final int LEAST_BATCH = 32;
    private static final int LARGEST_BATCH = 8192;
    // Drawing a lifetime and testing it, in the engine's units.
    private static final double WORK_PER_LIFETIME = 4;

    private final Plan plan;
    private final Lifetimes lifetimes;
    private final int n;
    private final int batchSize;
    private final List<Tally> tallies = new ArrayList<>();

    Experiment(Plan plan, List<TestMethod> methods, Lifetimes lifetimes, int n) {
        this.plan = plan;
        this.lifetimes = lifetimes;
        this.n = n;
        methods.forEach(method -> check(plan, method, n));
        batchSize = Ints.constrainToRange(LIFETIMES_PER_BATCH / n, LEAST_BATCH, LARGEST_BATCH);
        for (TestMethod method : methods) {
            Interrupts.check();
            tallies.add(new Tally(method));
        }
    }

    /** Refuses what a call of the test would refuse, before any long work. */
    static void check(Plan plan, TestMethod method, int n) {
        if (!method.getDetection().serves(plan.alternative())) {
            throw new RefusalException(Notice.of(
                    "alternative-unfit",
                    method.getId() + " cannot test against " + plan.alternative() + ", since it detects "
                            + method.getDetection() + ". Use ",
                    Remedy.of("PowerStudy.against", Alternative.ANY),
                    " or another method."));
        }
        if (n < method.getMinimumSize() || n > method.getMaximumSize()) {
            boolean small = n < method.getMinimumSize();
            throw new IllegalArgumentException("The sample size is " + n + "; " + method.getId()
                    + (small
                            ? " needs at least " + method.getMinimumSize()
                            : " takes at most " + method.getMaximumSize())
                    + ".");
        }
        Heap.checkSize(n, Heap.BYTES_PER_TESTED_VALUE);
        if (plan.replicatesAt(n) > MOST_LIFETIMES / n) {
            throw new RefusalException(Notice.of(
                    "too-many-replicates",
                    plan.replicatesAt(n) + " samples of " + n + " would take too long; ask for at most ",
                    Remedy.of("PowerStudy.withReplicates", MOST_LIFETIMES / n),
                    "."));
        }
    }

    /** Returns the power of each test. */
    List<Power> run() {
        return runUntil(power -> false);
    }

    /** Like {@link #run}, but stops as soon as the first test's power so far is good enough an answer. */
    List<Power> runUntil(Predicate<Power> settled) {
        int wanted = plan.replicatesAt(n);
        int done = 0;
        for (int batch = 0;
                done < wanted && (done == 0 || !settled.test(tallies.get(0).power(done)));
                batch++) {
            int size = Math.min(batchSize, wanted - done);
            // Null laws are simulated on a seed's streams from 0 up, so the negative ones are independent of them.
            long seed = new Variates(plan.simulation().seed(), Long.MIN_VALUE + 1 + batch).nextLong();
            plan.simulation().withSeed(seed).run(size, WORK_PER_LIFETIME * n, this::newDraw);
            tallies.forEach(tally -> tally.count(size));
            done += size;
            plan.progress().accept((double) done / wanted);
        }
        int replicates = done;
        return tallies.stream().map(tally -> tally.power(replicates)).toList();
    }

    private Simulation.Draw newDraw() {
        List<ToDoubleFunction<double[]>> statistics =
                tallies.stream().map(tally -> tally.statistic.newEvaluator()).toList();
        List<TestMethod> needOrigin = tallies.stream()
                .map(tally -> tally.method)
                .filter(method -> !method.isLocationFree())
                .toList();
        double[] x = new double[n];
        double[] fromZero = new double[needOrigin.isEmpty() ? 0 : n];
        double[] fromLeast = new double[needOrigin.size() == tallies.size() ? 0 : n];
        return (variates, index) -> {
            lifetimes.fill(variates, x);
            if (x[0] < 0 && !needOrigin.isEmpty()) {
                throw new IllegalArgumentException("A lifetime drawn from " + lifetimes + " is " + x[0] + ", and "
                        + needOrigin.get(0).getId() + " takes no negative value. Correct the sampler, or study a"
                        + " location-free method.");
            }
            boolean zeroServes = scale(x, 0, fromZero);
            boolean leastServes = scale(x, x[0], fromLeast);
            for (int m = 0; m < statistics.size(); m++) {
                Tally tally = tallies.get(m);
                boolean free = tally.method.isLocationFree();
                tally.batch[index] = (free ? leastServes : zeroServes)
                        ? statistics.get(m).applyAsDouble(free ? fromLeast : fromZero)
                        : Double.NaN;
            }
        };
    }

    /** Fills y with x less the origin, at mean 1; or returns false if nothing is left of x. */
    private static boolean scale(double[] x, double origin, double[] y) {
        // A power of 2 keeps the sum finite and changes no digit.
        double unit = Math.scalb(1.0, -Math.getExponent(Math.max(-x[0], x[x.length - 1])));
        double sum = 0;
        for (int i = 0; i < y.length; i++) {
            y[i] = x[i] * unit - origin * unit;
            sum += y[i];
        }
        double mean = sum / y.length;
        for (int i = 0; i < y.length; i++) {
            y[i] /= mean;
        }
        return sum > 0;
    }

    /** One test's statistics on the current batch, and its counts so far. */
    private final class Tally {
        final TestMethod method;
        final Statistic statistic;
        final double[] batch = new double[batchSize];
        private final CriticalRegion region;
        private int rejections;
        private int refusals;

        Tally(TestMethod method) {
            this.method = method;
            NullDistribution law = NullDistribution.of(method, n, plan.calibration())
                    .withParallelism(plan.simulation().parallelism());
            Tail tail = method.getDetection().tailFor(plan.alternative());
            region = new CriticalRegion(law, tail, plan.level());
            statistic = method.statistic(n);
        }

        void count(int size) {
            for (int i = 0; i < size; i++) {
                if (!Double.isFinite(batch[i])) {
                    refusals++;
                } else if (region.contains(batch[i])) {
                    rejections++;
                }
            }
        }

        Power power(int replicates) {
            Power.Case studied = new Power.Case(method, plan.alternative(), plan.level(), lifetimes, n);
            return new Power(studied, replicates, rejections, refusals);
        }
    }
}
