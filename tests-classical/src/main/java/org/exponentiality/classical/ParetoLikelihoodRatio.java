package org.exponentiality.classical;

import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;
import org.exponentiality.spi.Tail;

/** Twice the log likelihood ratio of the generalized Pareto family, with shape ξ ≥ −0.8. A zero makes it infinite. */
record ParetoLikelihoodRatio() implements BulkMethod {
    @Override
    public String getId() {
        return "gpd-lr";
    }

    @Override
    public String getName() {
        return "Generalized Pareto likelihood-ratio test";
    }

    @Override
    public Detection getDetection() {
        return Detection.omnibus(Tail.UPPER);
    }

    @Override
    public Statistic statistic(int n) {
        return Laws.state(
                Statistic.of(y -> 2.0 * n * new ParetoProfile(y).maximum()).withCost(3 + 250.0 / n),
                n >= 150,
                () -> Laws.bartlett(getId(), n));
    }
}
