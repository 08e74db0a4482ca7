package org.exponentiality.numerics.internal.simulation;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.exponentiality.numerics.internal.Interrupts;

/**
 * The simulation engine. Draws are cut into blocks, each with its own random stream, so the answer does not depend on
 * which thread runs which block. Threads are started for one run and have ended when it returns.
 *
 * @param seed the seed of every stream
 * @param parallelism the most threads to use, the caller's included
 */
public record Simulation(long seed, int parallelism) implements Serializable {
    /** A fixed seed, on all cores. */
    public static final Simulation DEFAULT = new Simulation(0x4578706f6e656e74L, Integer.MAX_VALUE);

    /** Work is counted in simulated values, of about 10 ns each. */
    public static final double WORK_PER_BLOCK = 8192;

    private static final int BLOCKS_PER_THREAD = 4;
    // Every thread holds a sample or two, so huge samples get few threads.
    private static final double WORK_IN_FLIGHT = 2e7;

    /** One thread's part in a simulation. */
    @FunctionalInterface
    public interface Draw {
        /** Makes the draw with the given index, and records its outcome. */
        void run(Variates variates, int index);
    }

    public Simulation {
        checkArgument(parallelism >= 1, "The parallelism is %s; give 1 or more threads.", parallelism);
    }

    public Simulation withSeed(long newSeed) {
        return new Simulation(newSeed, parallelism);
    }

    public Simulation withParallelism(int threads) {
        return new Simulation(seed, threads);
    }

    /** Returns the law of a statistic of the given samples. */
    public SimulatedLaw law(
            NullSamples samples, Supplier<? extends ToDoubleFunction<double[]>> statistic, double cost, int draws) {
        return law(draws, samples.size() * cost, () -> {
            ToDoubleFunction<double[]> function = statistic.get();
            double[] y = new double[samples.size()];
            return variates -> {
                samples.draw(variates, y);
                return function.applyAsDouble(y);
            };
        });
    }

    /** Returns the law of a random value; each thread gets its own sampler from the supplier. */
    public SimulatedLaw law(int draws, double workPerDraw, Supplier<? extends ToDoubleFunction<Variates>> samplers) {
        double[] values = new double[draws];
        run(draws, workPerDraw, () -> {
            ToDoubleFunction<Variates> sampler = samplers.get();
            return (variates, index) -> values[index] = sampler.applyAsDouble(variates);
        });
        return new SimulatedLaw(values);
    }

    /**
     * Runs draws 0 to {@code draws − 1}; each thread gets its own {@link Draw} from the supplier.
     *
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
     */
    public void run(int draws, double workPerDraw, Supplier<? extends Draw> perThread) {
        int blockSize = (int) Math.max(1, WORK_PER_BLOCK / Math.max(1, workPerDraw));
        int blocks = (draws - 1) / blockSize + 1;
        AtomicInteger nextBlock = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable worker = () -> {
            try {
                Draw draw = perThread.get();
                for (int block; failure.get() == null && (block = nextBlock.getAndIncrement()) < blocks; ) {
                    Interrupts.check();
                    Variates variates = new Variates(seed, block);
                    int first = block * blockSize;
                    int end = first + Math.min(blockSize, draws - first);
                    for (int index = first; index < end; index++) {
                        draw.run(variates, index);
                    }
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<Thread> others = new ArrayList<>();
        try {
            for (int i = threads(blocks, workPerDraw); i > 1; i--) {
                Thread thread = new Thread(worker, "exponentiality-simulation");
                thread.setDaemon(true);
                thread.start();
                others.add(thread);
            }
            worker.run();
        } finally {
            others.forEach(Uninterruptibles::joinUninterruptibly);
        }
        Throwable thrown = failure.get();
        if (thrown != null) {
            Throwables.throwIfUnchecked(thrown);
        }
    }

    private int threads(int blocks, double workPerDraw) {
        int worthwhile = Math.min(blocks / BLOCKS_PER_THREAD, (int) Math.max(2, WORK_IN_FLIGHT / workPerDraw));
        return Math.min(worthwhile, Math.min(parallelism, Runtime.getRuntime().availableProcessors()));
    }
}
