package org.exponentiality.classical;

import org.exponentiality.TestMethod;
import org.exponentiality.numerics.internal.data.Rows;
import org.exponentiality.numerics.internal.data.WeibullFit;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;
import org.exponentiality.spi.Tail;

/**
 * Twice the log likelihood ratio of the Weibull family: 2n [ln k − ln mean(yᵏ) + (k−1) mean(ln y)] at the best shape
 * k. A zero makes it infinite, and so do equal values. On data that are neither complete nor censored at failures, the
 * engine takes the ratio from the likelihood of the rows as recorded.
 */
record WeibullLikelihoodRatio() implements TestMethod {
    @Override
    public String getId() {
        return "weibull-lr";
    }

    @Override
    public String getName() {
        return "Weibull likelihood-ratio test";
    }

    @Override
    public Detection getDetection() {
        return Detection.omnibus(Tail.UPPER);
    }

    @Override
    public Statistic statistic(int n) {
        return Laws.state(
                Statistic.of(WeibullLikelihoodRatio::evaluate).withCost(10), n >= 20, () -> Laws.bartlett(getId(), n));
    }

    private static double evaluate(double[] y) {
        if (!(y[0] > 0) || y[y.length - 1] <= y[0] * Counts.CLEARLY) {
            return Double.POSITIVE_INFINITY;
        }
        double root = WeibullFit.of(Rows.ofFailures(y.clone())).signedRoot();
        return root * root;
    }
}
