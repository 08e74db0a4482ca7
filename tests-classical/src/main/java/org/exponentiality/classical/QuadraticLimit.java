package org.exponentiality.classical;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.exponentiality.TestMethod;
import org.exponentiality.engine.LawCache;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.limit.CovarianceKernels;
import org.exponentiality.numerics.internal.limit.WeightedChiSquaredLaw;

/**
 * The limit law of ∫ Z(t)² w(t) dt over t > 0, from the covariance of the Gaussian process Z. It is kept per method.
 */
final class QuadraticLimit {
    private record Key(TestMethod method) {}

    private QuadraticLimit() {}

    /** Returns the law when the integrand lives mostly below a few times {@code scale}. */
    static Law of(TestMethod method, double scale, DoubleBinaryOperator covariance, DoubleUnaryOperator weight) {
        DoubleUnaryOperator point = u -> scale * u / (1 - u);
        DoubleUnaryOperator root = u -> Math.sqrt(scale * weight.applyAsDouble(point.applyAsDouble(u))) / (1 - u);
        return cached(
                method,
                () -> CovarianceKernels.integratedSquare(
                        (u, v) -> covariance.applyAsDouble(point.applyAsDouble(u), point.applyAsDouble(v))
                                * root.applyAsDouble(u)
                                * root.applyAsDouble(v)));
    }

    /** Returns the law for a smooth covariance, by the midpoint rule on (0, range). */
    static Law onGrid(
            TestMethod method, double range, int nodes, DoubleBinaryOperator covariance, DoubleUnaryOperator weight) {
        return cached(method, () -> {
            double step = range / nodes;
            double[] points = Weights.of(nodes, k -> (k - 0.5) * step);
            double[] weights = Arrays.stream(points)
                    .map(t -> step * weight.applyAsDouble(t))
                    .toArray();
            double[] eigenvalues = CovarianceKernels.eigenvalues(covariance, points, weights);
            return WeightedChiSquaredLaw.of(Arrays.stream(eigenvalues)
                    .filter(value -> value > 1e-12 * eigenvalues[0])
                    .toArray());
        });
    }

    private static Law cached(TestMethod method, Supplier<Law> law) {
        return LawCache.get(new Key(method), Law.class, value -> 8 << 10, law);
    }
}
