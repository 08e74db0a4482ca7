package org.exponentiality.engine;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.exponentiality.numerics.internal.simulation.SimulatedLaw;
import org.exponentiality.numerics.internal.simulation.Simulation;

/**
 * A simulated law that depends on one sample's cells or censoring, and so serves one p-value. By default it draws in
 * stages, stops once p is clearly large, and goes on while it is small (Besag and Clifford, "Sequential Monte Carlo
 * p-values").
 *
 * @param judged gives the value that is compared with the draws, from the statistic as it is reported
 */
record FittedLaw(Question question, double workPerDraw, Simulator simulator, DoubleUnaryOperator judged)
        implements NullLaw {
    @FunctionalInterface
    interface Simulator {
        SimulatedLaw law(Simulation simulation, int draws);
    }

    static NullLaws alone(Question question, double workPerDraw, Simulator simulator) {
        return new NullLaws(question.method(), List.of(new FittedLaw(question, workPerDraw, simulator, t -> t)));
    }

    @Override
    public List<Basis> bases() {
        return List.of(Basis.MONTE_CARLO);
    }

    @Override
    public Tails at(double reported, Effort effort) {
        double t = judged.applyAsDouble(reported);
        int asked = 0;
        int draws = 0;
        int atMost = 0;
        int atLeast = 0;
        long seed = effort.seed();
        for (Budget.Stage stage : Budget.stages(question.method(), effort, workPerDraw)) {
            SimulatedLaw law = simulator.law(effort.simulation().withSeed(seed++), stage.draws() - asked);
            asked = stage.draws();
            draws += law.draws();
            atMost += law.countAtMost(t);
            atLeast += law.countAtLeast(t);
            if (question.side().pValue((double) atMost / draws, (double) atLeast / draws) > stage.clearlyLarge()) {
                break;
            }
        }
        return Tails.counted(atMost, atLeast, draws);
    }
}
