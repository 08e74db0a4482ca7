package org.exponentiality.classical;

import org.exponentiality.Alternative;
import org.exponentiality.numerics.Law;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;

/** Epps and Pulley's √(48n) (mean of e^(−y) − ½): the Laplace transform at 1, which the L class keeps below ½. */
record EppsPulley() implements BulkMethod {
    @Override
    public String getId() {
        return "epps-pulley";
    }

    @Override
    public String getName() {
        return "Epps–Pulley test";
    }

    @Override
    public Detection getDetection() {
        return Detection.smallUnder(Alternative.L_CLASS);
    }

    @Override
    public Statistic statistic(int n) {
        double scale = Math.sqrt(48.0 * n);
        return Statistic.meanOf(y -> Math.exp(-y))
                .reportedAs(mean -> scale * (mean - 0.5), t -> t / scale + 0.5)
                .withLimitLaw(() -> Law.normal(0, 1));
    }

    @Override
    public int rank(Alternative alternative) {
        return alternative == Alternative.L_CLASS || alternative == Alternative.LM_CLASS ? 90 : 0;
    }
}
