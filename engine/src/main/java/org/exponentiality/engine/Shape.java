package org.exponentiality.engine;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.Heap;
import org.exponentiality.numerics.internal.convex.MeanLaw;
import org.jspecify.annotations.Nullable;

/**
 * A method's statistic on n continuous values, with the null laws that its form brings.
 *
 * @param bytes about what it holds once its laws have been used
 */
public record Shape(Formula formula, NullLaws laws, long bytes) {
    private static final int SAFE_SIZE = 100_000;
    private static final long BYTES_OF_LIMIT_LAW = 16 << 10;

    /**
     * What every statistic supplies.
     *
     * @param evaluators one for each thread, of the values in order and at mean 1
     * @param cost the work per value, in units of about 10 ns
     * @param limitLaw gives null if the method states none
     * @param censoredForm reads a randomly censored sample as given, if the method does
     */
    public record Formula(
            Method method,
            int n,
            Supplier<ToDoubleFunction<double[]>> evaluators,
            double cost,
            Supplier<@Nullable Law> limitLaw,
            @Nullable ToDoubleBiFunction<double[], boolean[]> censoredForm) {}

    /** The mean of h(y), reported on a scale of the method's own. */
    public record Mean(DoubleUnaryOperator h, DoubleUnaryOperator fromMean, DoubleUnaryOperator toMean) {}

    private record Key(Method method, int n) {}

    /** Returns the method's statistic for n values, or refuses a size whose weights the heap cannot hold. */
    public static Shape of(Method method, int n) {
        return LawCache.get(new Key(method, n), Shape.class, Shape::bytes, () -> {
            // What a statistic needs is told from a size that is safe to build.
            int safe = Math.max(SAFE_SIZE, method.minimumSize());
            if (n > safe
                    && n > Heap.mostValues(Heap.BYTES_PER_TESTED_VALUE)
                    && of(method, safe).needsEveryValue()) {
                Heap.checkSize(n, Heap.BYTES_PER_TESTED_VALUE);
            }
            return method.newShape(n);
        });
    }

    /** An exact ratio holds its weights, and a statistic with no law but its simulation holds whole samples. */
    private boolean needsEveryValue() {
        NullLaw first = laws.laws().get(0);
        return first instanceof ExactRatioLaw
                || (first instanceof LimitLaw && first.bases().isEmpty());
    }

    /** A ratio of linear forms in the normalized spacings. Its weights are fetched when its law is first used. */
    public static Shape ratio(Formula formula, Supplier<double[]> numerator, Supplier<double[]> denominator) {
        return of(
                formula,
                56L * formula.n(),
                new ExactRatioLaw(numerator, denominator),
                LimitLaw.onRequest(formula.limitLaw()),
                new MonteCarloLaw(formula));
    }

    /** A mean of h(y). */
    public static Shape mean(Formula formula, Mean mean) {
        SaddlepointLaw saddlepoint = new SaddlepointLaw(formula.method(), mean, formula.n());
        return of(
                formula,
                MeanLaw.BYTES,
                new ExactMeanLaw(mean, formula.n()),
                saddlepoint,
                LimitLaw.onRequest(() -> {
                    Law stated = formula.limitLaw().get();
                    return stated != null ? stated : saddlepoint.normalLimit();
                }),
                new MonteCarloLaw(formula));
    }

    /** Any other statistic, whose limit law serves only on request. */
    public static Shape other(Formula formula) {
        return of(formula, 24L * formula.n(), LimitLaw.onRequest(formula.limitLaw()), new MonteCarloLaw(formula));
    }

    /** Any other statistic, whose limit law was measured to be accurate at this size. */
    public static Shape withAccurateLimit(Formula formula) {
        return of(formula, 24L * formula.n(), LimitLaw.accurate(formula.limitLaw()), new MonteCarloLaw(formula));
    }

    private static Shape of(Formula formula, long bytes, NullLaw... laws) {
        return new Shape(formula, new NullLaws(formula.method(), List.of(laws)), bytes + BYTES_OF_LIMIT_LAW);
    }
}
