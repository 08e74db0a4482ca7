package org.exponentiality.classical;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.Heap;
import org.exponentiality.spi.LinearRatio;
import org.exponentiality.spi.Statistic;

/** Linear statistics from their weights, which are indexed from 1 as in the papers. */
final class Weights {
    private Weights() {}

    /** Returns the weights w(1), …, w(n). */
    static double[] of(int n, IntToDoubleFunction w) {
        Heap.checkSize(n, Heap.BYTES_PER_TESTED_VALUE);
        double[] weights = new double[n];
        Arrays.setAll(weights, i -> w.applyAsDouble(i + 1));
        return weights;
    }

    /** Returns Σ w(i) dᵢ, where the dᵢ are the normalized spacings over their sum. */
    static LinearRatio onSpacings(int n, IntToDoubleFunction w) {
        return Statistic.ratioOfSpacings(of(n, w), of(n, i -> 1));
    }

    /** Returns Σ a(i) y₍ᵢ₎ / n. */
    static LinearRatio onOrderStatistics(int n, IntToDoubleFunction a) {
        return Statistic.ratioOfOrderStatistics(of(n, a), of(n, i -> 1));
    }

    /** Returns the mean of {@code count} chosen normalized spacings over the mean of the rest, which has an F law. */
    static LinearRatio chosenOverRest(int n, int count, IntPredicate chosen) {
        double rest = n - count;
        return Statistic.ratioOfSpacings(
                        of(n, i -> chosen.test(i) ? 1.0 / count : 0), of(n, i -> chosen.test(i) ? 0 : 1 / rest))
                .withLimitLaw(() -> Law.normal(1, Math.sqrt(1.0 / count + 1 / rest)));
    }
}
