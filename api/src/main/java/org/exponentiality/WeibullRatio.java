package org.exponentiality;

import org.exponentiality.engine.LikelihoodRatio;
import org.exponentiality.numerics.Law;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;

/** The signed root of the Weibull likelihood ratio: the test recommended for overlapping intervals, and always at hand. */
record WeibullRatio() implements TestMethod {
    private static final Detection DETECTION = Detection.largeUnder(Alternative.L_CLASS);
    private static final double COST = 10;

    static boolean serves(Alternative alternative) {
        return DETECTION.serves(alternative);
    }

    /** Against any departure it is the installed method, if there is one, which reports the ratio itself. */
    static TestMethod against(Alternative alternative) {
        return TestMethods.available().stream()
                .filter(method -> method.getId().equals(LikelihoodRatio.ID)
                        && method.getDetection().serves(alternative))
                .findFirst()
                .orElseGet(WeibullRatio::new);
    }

    @Override
    public String getId() {
        return LikelihoodRatio.ID;
    }

    @Override
    public String getName() {
        return "Weibull likelihood-ratio test (signed root)";
    }

    @Override
    public Detection getDetection() {
        return DETECTION;
    }

    @Override
    public Statistic statistic(int n) {
        return Statistic.of(LikelihoodRatio::signedRoot).withCost(COST).withLimitLaw(() -> Law.normal(0, 1));
    }
}
