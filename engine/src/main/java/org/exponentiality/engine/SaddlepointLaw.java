package org.exponentiality.engine;

import java.util.List;
import java.util.OptionalDouble;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.saddlepoint.SaddlepointQuantiles;
import org.exponentiality.numerics.internal.saddlepoint.SaddlepointSolver;
import org.exponentiality.numerics.internal.saddlepoint.TailApproximation;
import org.exponentiality.numerics.internal.saddlepoint.Tilt;
import org.jspecify.annotations.Nullable;

/** The conditional saddlepoint of a mean of h. It has no solution far on the heavy-tailed side. */
record SaddlepointLaw(Method method, Shape.Mean mean, int n) implements NullLaw {
    private static final long BYTES_OF_SOLVER = 200 << 10;

    private record Key(Method method, int n) {}

    @Override
    public List<Basis> bases() {
        return List.of(Basis.SADDLEPOINT, Basis.LUGANNANI_RICE);
    }

    @Override
    public @Nullable Tails at(double t, Effort effort) {
        TailApproximation tails = solve(mean.toMean().applyAsDouble(t), effort);
        return tails == null
                ? null
                : new Tails(
                        () -> logLowerTail(tails, effort),
                        () -> logLowerTail(tails.mirrored(), effort),
                        formula(tails, effort),
                        0);
    }

    @Override
    public @Nullable Double quantile(double p, Effort effort) {
        OptionalDouble found = SaddlepointQuantiles.of(solver(), n, tails -> logLowerTail(tails, effort), p);
        return found.isEmpty() || solve(found.getAsDouble(), effort) == null
                ? null
                : mean.fromMean().applyAsDouble(found.getAsDouble());
    }

    /** Returns the normal limit of the reported statistic, or null if its variance is infinite. */
    @Nullable
    Law normalLimit() {
        Law normal = solver().normalLimit(n);
        return normal == null ? null : new TransformedLaw(normal, mean.toMean(), mean.fromMean());
    }

    // Cached apart from the shape, since the automatic calibration seldom needs it.
    private SaddlepointSolver solver() {
        return LawCache.get(
                new Key(method, n),
                SaddlepointSolver.class,
                solver -> BYTES_OF_SOLVER,
                () -> new SaddlepointSolver(mean.h()));
    }

    private @Nullable TailApproximation solve(double meanOfH, Effort effort) {
        Tilt tilt = solver().solve(meanOfH);
        TailApproximation tails = tilt == null ? null : tilt.tails(n);
        return tails == null || (effort.isAutomatic() && !tails.isAccurate()) ? null : tails;
    }

    private static Basis formula(TailApproximation tails, Effort effort) {
        Basis asked = effort.basis();
        return asked != null ? asked : tails.favoursLugannaniRice() ? Basis.LUGANNANI_RICE : Basis.SADDLEPOINT;
    }

    private static double logLowerTail(TailApproximation tails, Effort effort) {
        return formula(tails, effort) == Basis.LUGANNANI_RICE ? tails.logLugannaniRice() : tails.logBarndorffNielsen();
    }
}
