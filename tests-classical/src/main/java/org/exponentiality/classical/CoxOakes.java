package org.exponentiality.classical;

import org.exponentiality.Alternative;
import org.exponentiality.numerics.Law;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;

/**
 * Cox and Oakes's score for the Weibull shape, n + Σ (1 − y) ln y. Both ln y and −y ln y are mixtures of −e^(−ty), up
 * to a linear term, so the whole L class makes it large.
 */
record CoxOakes() implements BulkMethod {
    @Override
    public String getId() {
        return "cox-oakes";
    }

    @Override
    public String getName() {
        return "Cox–Oakes test";
    }

    @Override
    public Detection getDetection() {
        return Detection.largeUnder(Alternative.L_CLASS);
    }

    @Override
    public Statistic statistic(int n) {
        return Statistic.meanOf(y -> (1 - y) * Math.log(y))
                .reportedAs(mean -> n * (1 + mean), t -> t / n - 1)
                .withLimitLaw(() -> Law.normal(0, Math.PI * Math.sqrt(n / 6.0)));
    }

    @Override
    public int rank(Alternative alternative) {
        return alternative == Alternative.ANY ? 0 : 60;
    }
}
