package org.exponentiality.engine;

import java.io.Serializable;
import org.exponentiality.numerics.internal.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * What a caller asked of the calibration.
 *
 * @param basis the law to use, or null for the first that is accurate
 * @param draws of a simulation that was asked for, else 0
 * @param methods the number that share the work of one call
 */
public record Effort(@Nullable Basis basis, int draws, Simulation simulation, int methods) implements Serializable {
    public static final Effort DEFAULT = new Effort(null, 0, Simulation.DEFAULT, 1);

    public Effort withLaw(@Nullable Basis newBasis, int newDraws) {
        return new Effort(newBasis, newDraws, simulation, methods);
    }

    public Effort withSeed(long seed) {
        return on(simulation.withSeed(seed));
    }

    public Effort withParallelism(int threads) {
        return on(simulation.withParallelism(threads));
    }

    Effort on(Simulation other) {
        return new Effort(basis, draws, other, methods);
    }

    Effort sharedAmong(int count) {
        return count == methods ? this : new Effort(basis, draws, simulation, count);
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
