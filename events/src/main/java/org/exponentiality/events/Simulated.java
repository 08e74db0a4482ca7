package org.exponentiality.events;

import java.util.function.ToDoubleFunction;
import org.exponentiality.Calibration;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.simulation.Simulation;
import org.exponentiality.numerics.internal.simulation.Variates;

/** Simulated p-values of laws that serve one log only. The draws grow while the p-value is too small to be precise. */
final class Simulated {
    private static final int[] DRAWS = {1_999, 19_999, 99_999};
    private static final int LEAST_DRAWS = 199;
    private static final int ENOUGH_EXTREME_DRAWS = 200;
    private static final double MOST_CELLS = 2e7;
    private static final double WORK_PER_CELL = 4;

    private Simulated() {}

    /** Scores a statistic against draws of it, each made of so many random cells. The sampler is thread-safe. */
    static Score score(
            Trend test,
            Departure against,
            double statistic,
            Simulation simulation,
            int cells,
            ToDoubleFunction<Variates> sampler) {
        int most = (int) Math.min(DRAWS[DRAWS.length - 1], Math.max(LEAST_DRAWS, MOST_CELLS / cells));
        for (int stage = 0; ; stage++) {
            int draws = Math.min(most, DRAWS[stage]);
            Law law = simulation.law(draws, WORK_PER_CELL * cells, () -> sampler);
            Score score = Score.of(test, against, statistic, law, Calibration.monteCarlo(draws));
            if (draws == most || score.p().value() * draws >= ENOUGH_EXTREME_DRAWS) {
                return score;
            }
        }
    }
}
