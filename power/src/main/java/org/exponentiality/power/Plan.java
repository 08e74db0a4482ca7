package org.exponentiality.power;

import com.google.common.primitives.Ints;
import java.util.function.DoubleConsumer;
import org.exponentiality.Alternative;
import org.exponentiality.Calibration;
import org.exponentiality.numerics.internal.simulation.Simulation;

/**
 * The settings that every test and every point of a study share.
 *
 * @param replicates 0 for the default, which depends on the sample size
 */
record Plan(
        Alternative alternative,
        double level,
        Calibration calibration,
        int replicates,
        Stopping stopping,
        Simulation simulation,
        DoubleConsumer progress) {
    static final Plan DEFAULT =
            new Plan(Alternative.ANY, 0.05, Calibration.automatic(), 0, Stopping.NEVER, Simulation.DEFAULT, done -> {});

    private static final int DEFAULT_LIFETIMES = 20_000_000;
    private static final int LEAST_DEFAULT_REPLICATES = 1_000;
    private static final int MOST_DEFAULT_REPLICATES = 40_000;

    int replicatesAt(int n) {
        return replicates > 0
                ? replicates
                : Ints.constrainToRange(DEFAULT_LIFETIMES / n, LEAST_DEFAULT_REPLICATES, MOST_DEFAULT_REPLICATES);
    }

    Plan withSimulation(Simulation other) {
        return new Plan(alternative, level, calibration, replicates, stopping, other, progress);
    }

    Plan withStopping(Stopping other) {
        return new Plan(alternative, level, calibration, replicates, other, simulation, progress);
    }

    Plan withProgress(DoubleConsumer listener) {
        return new Plan(alternative, level, calibration, replicates, stopping, simulation, listener);
    }

    /** Returns the plan for a part of the work, whose progress from 0 to 1 is reported as from one share to another. */
    Plan part(double from, double to) {
        return withProgress(done -> progress.accept(done == 1 ? to : Math.min(to, from + done * (to - from))));
    }
}
