package org.exponentiality.power;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.exponentiality.Alternative;
import org.exponentiality.Notice;
import org.exponentiality.RefusalException;
import org.exponentiality.Remedy;
import org.exponentiality.TestMethod;
import org.exponentiality.numerics.internal.Heap;
import org.exponentiality.numerics.internal.Interrupts;
import org.exponentiality.numerics.internal.simulation.Simulation;
import org.exponentiality.numerics.internal.simulation.Variates;
import org.exponentiality.spi.Statistic;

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
    private final List<Tally> tallies;
    private final Supplier<Reading.Reader> readers;
    // Of the current batch, by sample.
    private final Reading[][] readings;
    private final int[] failures;
    private long allFailures;

    Experiment(Plan plan, List<Judge> judges, Lifetimes lifetimes, int n) {
        this.plan = plan;
        this.lifetimes = lifetimes;
        this.n = n;
        List<TestMethod> methods = judges.stream().map(Judge::method).toList();
        methods.forEach(method -> check(plan, method, n));
        batchSize = Ints.constrainToRange(LIFETIMES_PER_BATCH / n, LEAST_BATCH, LARGEST_BATCH);
        tallies = judges.stream().map(Tally::new).toList();
        readings = new Reading[batchSize][methods.size()];
        failures = new int[batchSize];
        if (plan.stopping().isEarly()) {
            readers = () -> new StoppedReader(plan, methods);
        } else {
            List<Statistic> statistics =
                    methods.stream().map(method -> method.statistic(n)).toList();
            readers = () -> new CompleteReader(methods, statistics, n);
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
        Stopping stopping = plan.stopping();
        stopping.check(n);
        int most = Objects.requireNonNullElse(stopping.failure(), n);
        boolean small = most < method.getMinimumSize();
        if (small || (most > method.getMaximumSize() && stopping.time() == null)) {
            throw new IllegalArgumentException(
                    (stopping.failure() == null ? "The sample size is " : "The test stops at failure ") + most + "; "
                            + method.getId()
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
            count(size);
            done += size;
            plan.progress().accept((double) done / wanted);
        }
        int replicates = done;
        return tallies.stream().map(tally -> tally.power(replicates)).toList();
    }

    private Simulation.Draw newDraw() {
        Reading.Reader reader = readers.get();
        List<TestMethod> needOrigin = tallies.stream()
                .map(tally -> tally.judge.method())
                .filter(method -> !method.isLocationFree())
                .toList();
        double[] x = new double[n];
        return (variates, index) -> {
            lifetimes.fill(variates, x);
            if (x[0] < 0 && !needOrigin.isEmpty()) {
                throw new IllegalArgumentException("A lifetime drawn from " + lifetimes + " is " + x[0] + ", and "
                        + needOrigin.get(0).getId() + " takes no negative value. Correct the sampler, or study a"
                        + " location-free method.");
            }
            failures[index] = reader.read(x, readings[index]);
        };
    }

    private void count(int size) {
        for (int i = 0; i < size; i++) {
            Interrupts.check();
            allFailures += failures[i];
            for (int m = 0; m < tallies.size(); m++) {
                tallies.get(m).count(readings[i][m]);
            }
        }
    }

    /** One test's counts so far. */
    private final class Tally {
        final Judge judge;
        private int rejections;
        private int tooFewFailures;
        private int undefined;

        Tally(Judge judge) {
            this.judge = judge;
        }

        void count(Reading reading) {
            rejections += judge.rejects(reading) ? 1 : 0;
            tooFewFailures += reading == Reading.Settled.TOO_FEW_FAILURES ? 1 : 0;
            undefined += reading == Reading.Settled.UNDEFINED ? 1 : 0;
        }

        Power power(int replicates) {
            return new Power(
                    new Power.Case(judge.method(), plan.alternative(), plan.level(), lifetimes, n, plan.stopping()),
                    new Power.Counts(replicates, rejections, tooFewFailures, undefined, allFailures));
        }
    }
}
