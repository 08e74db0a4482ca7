package org.exponentiality.engine;

import java.util.List;
import org.exponentiality.numerics.internal.Heap;
import org.exponentiality.numerics.internal.simulation.ExponentialSamples;
import org.exponentiality.numerics.internal.simulation.SimulatedLaw;

/** The statistic on simulated exponential samples. Every shape has this law, and it always answers. */
record MonteCarloLaw(Shape.Formula formula) implements NullLaw {
    private record Key(Method method, int n, int draws, long seed) {}

    @Override
    public List<Basis> bases() {
        return List.of(Basis.MONTE_CARLO);
    }

    @Override
    public Tails at(double t, Effort effort) {
        return Tails.simulated(law(effort), t);
    }

    @Override
    public Double quantile(double p, Effort effort) {
        return law(effort).quantile(p);
    }

    private SimulatedLaw law(Effort effort) {
        int n = formula.n();
        int draws = Budget.draws(formula.method(), effort, n * formula.cost());
        Key key = new Key(formula.method(), n, draws, effort.seed());
        return LawCache.get(key, SimulatedLaw.class, law -> 8L * draws, () -> {
            Heap.checkSize(n, Heap.BYTES_PER_TESTED_VALUE);
            return effort.simulation().law(new ExponentialSamples(n), formula.evaluators(), formula.cost(), draws);
        });
    }
}
