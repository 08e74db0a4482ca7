package org.exponentiality.classical;

import org.exponentiality.Alternative;
import org.exponentiality.TestMethod;
import org.exponentiality.numerics.Law;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;

/**
 * Moran's score for the gamma shape, γ + mean of ln y. As ln y is a mixture of −e^(−ty), the L class makes it large.
 */
record Moran() implements TestMethod {
    private static final double GAMMA = 0.5772156649015329;

    @Override
    public String getId() {
        return "moran";
    }

    @Override
    public String getName() {
        return "Moran test";
    }

    @Override
    public Detection getDetection() {
        return Detection.largeUnder(Alternative.L_CLASS);
    }

    @Override
    public int rank(Alternative alternative) {
        return switch (alternative) {
            case ANY -> 60;
            case L_CLASS, LM_CLASS -> 30;
            default -> 0;
        };
    }

    @Override
    public double getFineCellLimit() {
        return 0.5;
    }

    @Override
    public Statistic statistic(int n) {
        return Statistic.meanOf(Math::log)
                .reportedAs(mean -> GAMMA + mean, t -> t - GAMMA)
                .withLimitLaw(() -> Law.normal(0, Math.sqrt((Math.PI * Math.PI / 6 - 1) / n)));
    }
}
