package org.exponentiality.engine;

import java.io.Serializable;
import org.exponentiality.numerics.internal.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * What a caller asked of the calibration.
 *
 * @param basis the law to use, or null for the first that is accurate
 * @param draws of a simulation that was asked for, else 0
 */
public record Effort(@Nullable Basis basis, int draws, Simulation simulation) implements Serializable {
    public static final Effort DEFAULT = new Effort(null, 0, Simulation.DEFAULT);

    public Effort withLaw(@Nullable Basis newBasis, int newDraws) {
        return new Effort(newBasis, newDraws, simulation);
    }

    public Effort withSeed(long seed) {
        return new Effort(basis, draws, simulation.withSeed(seed));
    }

    public Effort withParallelism(int threads) {
        return new Effort(basis, draws, simulation.withParallelism(threads));
    }

    public long seed() {
        return simulation.seed();
    }

    public boolean isAutomatic() {
        return basis == null;
    }

    public boolean allowsSimulation() {
        return basis == null || basis == Basis.MONTE_CARLO;
    }
}
