package org.exponentiality.classical;

import org.exponentiality.Alternative;
import org.exponentiality.numerics.Law;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;

/** Pietra's index, half the mean of |y − 1|: the widest gap between the Lorenz curve and the diagonal. */
record Pietra() implements BulkMethod {
    @Override
    public String getId() {
        return "pietra";
    }

    @Override
    public String getName() {
        return "Pietra test";
    }

    @Override
    public Detection getDetection() {
        return Detection.smallUnder(Alternative.HNBUE);
    }

    @Override
    public Statistic statistic(int n) {
        return Statistic.meanOf(y -> Math.abs(y - 1) / 2)
                .withLimitLaw(() -> Law.normal(1 / Math.E, Math.sqrt((2 - 5 / Math.E) / Math.E / n)));
    }
}
