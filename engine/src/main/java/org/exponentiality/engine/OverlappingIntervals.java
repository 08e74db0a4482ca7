package org.exponentiality.engine;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.exponentiality.engine.recording.Ages;
import org.exponentiality.engine.recording.Spreading;

/**
 * Units with inspections of their own, so that no cells are shared. Only the {@link LikelihoodRatio} reads such rows as
 * they are. Other methods get failure times drawn from the fitted exponential, which keeps their size and costs power.
 */
final class OverlappingIntervals implements Scheme {
    private final Supplier<Scheme> drawn;

    OverlappingIntervals(Ages ages, long seed) {
        drawn = Suppliers.memoize(() -> ExactTimes.imputed(ages, Spreading.overIntervals(ages.rows(), seed)));
    }

    @Override
    public Reduction reduce(Question question, Effort effort) {
        return drawn.get().reduce(question, effort);
    }

    @Override
    public Rebuilt rebuilt() {
        return drawn.get().rebuilt();
    }

    /** Drawn times would show their own noise. */
    @Override
    public double bulge(int slope) {
        return 0;
    }
}
