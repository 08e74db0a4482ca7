package org.exponentiality.engine;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;
import org.exponentiality.numerics.internal.simulation.Simulation;

/** Shares the groups of a fleet among threads, which have ended when it returns. */
public final class Groups {
    // Fewer groups than this are taken in turn, each with all the threads for its own simulation.
    private static final int FEW = 8;
    private static final int MOST_PER_BLOCK = 32;
    private static final int REPORTS = 1000;

    private Groups() {}

    /** Runs the task on each index, with the effort that is left to it. Progress is told on the caller's thread. */
    public static void forEach(int groups, Effort effort, ObjIntConsumer<Effort> task, DoubleConsumer progress) {
        Effort each = groups < FEW ? effort : effort.withParallelism(1);
        Simulation threads = groups < FEW ? effort.simulation().withParallelism(1) : effort.simulation();
        int perBlock = Math.max(1, Math.min(MOST_PER_BLOCK, groups / REPORTS));
        Thread caller = Thread.currentThread();
        AtomicInteger done = new AtomicInteger();
        threads.run(groups, Simulation.WORK_PER_BLOCK / perBlock, () -> {
            boolean reports = Thread.currentThread() == caller;
            int[] reported = {0};
            return (variates, index) -> {
                task.accept(each, index);
                if ((index + 1) % perBlock == 0) {
                    int finished = done.addAndGet(perBlock);
                    if (reports && finished < groups && finished - reported[0] >= groups / REPORTS) {
                        reported[0] = finished;
                        progress.accept((double) finished / groups);
                    }
                }
            };
        });
        progress.accept(1);
    }
}
