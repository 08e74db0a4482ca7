package org.exponentiality.engine;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.exponentiality.numerics.internal.saddlepoint.ExtremesAndBulk;
import org.exponentiality.numerics.internal.simulation.SimulatedLaw;
import org.exponentiality.numerics.internal.simulation.Variates;
import org.jspecify.annotations.Nullable;

/** A large sample's mean of h, simulated at a cost that does not grow with n. No caller can ask for it by name. */
record ExtremesLaw(Shape.Formula formula, Shape.Mean mean) implements NullLaw {
    private record Key(Method method, int n, long seed) {}

    @Override
    public List<Basis> bases() {
        return List.of();
    }

    @Override
    public @Nullable Tails at(double t, Effort effort) {
        return formula.n() < ExtremesAndBulk.LEAST_SIZE ? null : Tails.simulated(law(effort), t);
    }

    @Override
    public @Nullable Double quantile(double p, Effort effort) {
        return formula.n() < ExtremesAndBulk.LEAST_SIZE ? null : law(effort).quantile(p);
    }

    private SimulatedLaw law(Effort effort) {
        Key key = new Key(formula.method(), formula.n(), effort.seed());
        return LawCache.get(key, SimulatedLaw.class, law -> 8L * Budget.FULL_DRAWS, () -> {
            ExtremesAndBulk sampler = new ExtremesAndBulk(mean.h(), formula.n());
            ToDoubleFunction<Variates> reported =
                    variates -> mean.fromMean().applyAsDouble(sampler.applyAsDouble(variates));
            return effort.simulation().law(Budget.FULL_DRAWS, ExtremesAndBulk.WORK, () -> reported);
        });
    }
}
