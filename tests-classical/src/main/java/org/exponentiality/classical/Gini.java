package org.exponentiality.classical;

import org.exponentiality.Alternative;
import org.exponentiality.TestMethod;
import org.exponentiality.numerics.Law;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;

/** Gail and Gastwirth's G = Σ (i−1) dᵢ / (n−1). Under the null it is the mean of n−1 uniforms. */
record Gini() implements TestMethod {
    @Override
    public String getId() {
        return "gini";
    }

    @Override
    public String getName() {
        return "Gini test";
    }

    @Override
    public Detection getDetection() {
        return Detection.smallUnder(Alternative.HNBUE);
    }

    @Override
    public double getFineCellLimit() {
        return 1.5;
    }

    @Override
    public Statistic statistic(int n) {
        return Weights.onSpacings(n, i -> (i - 1.0) / (n - 1))
                .withLimitLaw(() -> Law.normal(0.5, Math.sqrt(1 / (12.0 * (n - 1)))));
    }

    @Override
    public int rank(Alternative alternative) {
        return alternative == Alternative.ANY ? 0 : 90;
    }
}
