package org.exponentiality.engine;

import java.util.List;
import org.exponentiality.numerics.internal.convex.LogOdds;
import org.exponentiality.numerics.internal.convex.MeanLaw;
import org.jspecify.annotations.Nullable;

/**
 * The exact law of a mean of h. Far out in a tail, where it cannot be summed, the automatic calibration gets the
 * saddlepoint approximation of the same integrals, which exists on both sides.
 */
record ExactMeanLaw(Shape.Mean mean, MeanLaw law) implements NullLaw {
    ExactMeanLaw(Shape.Mean mean, int n) {
        this(mean, new MeanLaw(mean.h(), n));
    }

    @Override
    public List<Basis> bases() {
        return List.of(Basis.EXACT);
    }

    @Override
    public @Nullable Tails at(double t, Effort effort) {
        double meanOfH = mean.toMean().applyAsDouble(t);
        Tails exact = tails(law.at(meanOfH), Basis.EXACT);
        return exact == null && effort.isAutomatic() ? tails(law.farOutAt(meanOfH), Basis.SADDLEPOINT) : exact;
    }

    @Override
    public @Nullable Double quantile(double p, Effort effort) {
        Double found = effort.isAutomatic() ? law.quantileFarOut(p) : law.quantile(p);
        return found == null ? null : mean.fromMean().applyAsDouble(found);
    }

    private static @Nullable Tails tails(@Nullable LogOdds odds, Basis basis) {
        return odds == null ? null : new Tails(odds::logLower, odds::logUpper, basis, 0);
    }
}
