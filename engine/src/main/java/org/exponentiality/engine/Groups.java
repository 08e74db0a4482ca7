package org.exponentiality.engine;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import org.exponentiality.numerics.internal.Interrupts;

/** Shares the groups of a fleet among threads, which have ended when it returns. */
public final class Groups {
    // Fewer groups than this are taken in turn, each with all the threads for its own simulation.
    private static final int FEW = 8;
    private static final int MOST_PER_BLOCK = 32;
    private static final int REPORTS = 1000;

    private final int count;
    private final int perBlock;
    private final IntConsumer task;
    private final AtomicInteger taken = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private int reported;

    private Groups(int count, IntConsumer task) {
        this.count = count;
        this.task = task;
        perBlock = Math.max(1, Math.min(MOST_PER_BLOCK, count / REPORTS));
    }

    /** Runs the task on each index, with the effort that is left to it. Progress is told on the caller's thread. */
    public static void forEach(int groups, Effort effort, ObjIntConsumer<Effort> task, DoubleConsumer progress) {
        Effort each = groups < FEW ? effort : effort.withParallelism(1);
        int threads =
                Math.min(effort.simulation().parallelism(), Runtime.getRuntime().availableProcessors());
        new Groups(groups, index -> task.accept(each, index))
                .run(groups < FEW ? 1 : Math.min(groups, threads), progress);
        progress.accept(1);
    }

    private void run(int threads, DoubleConsumer progress) {
        List<Thread> others = new ArrayList<>();
        try {
            while (others.size() < threads - 1) {
                Thread thread = new Thread(this::help, "exponentiality-screening");
                thread.setDaemon(true);
                thread.start();
                others.add(thread);
            }
            while (runBlock()) {
                report(progress);
            }
            for (Thread other : others) {
                other.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            // If the caller leaves early, the others may be deep in a long simulation.
            taken.set(count);
            others.forEach(Thread::interrupt);
            others.forEach(Uninterruptibles::joinUninterruptibly);
        }
        Interrupts.check();
        Throwable thrown = failure.get();
        if (thrown != null) {
            Throwables.throwIfUnchecked(thrown);
        }
    }

    private void help() {
        try {
            while (runBlock()) {}
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            taken.set(count);
        }
    }

    /** Runs the next block, and returns whether there was one. */
    private boolean runBlock() {
        int first = taken.getAndAdd(perBlock);
        if (first >= count) {
            return false;
        }
        int end = Math.min(count, first + perBlock);
        for (int index = first; index < end; index++) {
            Interrupts.check();
            task.accept(index);
        }
        done.addAndGet(end - first);
        return true;
    }

    private void report(DoubleConsumer progress) {
        int finished = done.get();
        if (finished < count && finished - reported > count / REPORTS) {
            reported = finished;
            progress.accept((double) finished / count);
        }
    }
}
