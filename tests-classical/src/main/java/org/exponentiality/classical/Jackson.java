package org.exponentiality.classical;

import org.exponentiality.Alternative;
import org.exponentiality.numerics.ExponentialOrderStatistics;
import org.exponentiality.numerics.Law;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;

/** Jackson's J = Σ tᵢ y₍ᵢ₎ / n, where tᵢ is the mean of the i-th unit exponential order statistic. */
record Jackson() implements BulkMethod {
    @Override
    public String getId() {
        return "jackson";
    }

    @Override
    public String getName() {
        return "Jackson test";
    }

    @Override
    public Detection getDetection() {
        return Detection.smallUnder(Alternative.HNBUE);
    }

    @Override
    public Statistic statistic(int n) {
        // The mean of tᵢ, …, tₙ is 1 + tᵢ₋₁, which is the weight of the i-th normalized spacing.
        double[] means = ExponentialOrderStatistics.means(n);
        return Weights.onSpacings(n, i -> i == 1 ? 1 : 1 + means[i - 2])
                .withLimitLaw(() -> Law.normal(2, 1 / Math.sqrt(n)));
    }
}
