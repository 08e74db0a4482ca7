package org.exponentiality.classical;

import java.util.function.DoubleUnaryOperator;
import org.exponentiality.TestMethod;
import org.exponentiality.numerics.internal.limit.CorrectedLaws;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.GeneralStatistic;
import org.exponentiality.spi.Statistic;
import org.exponentiality.spi.Tail;

/** A distance between the empirical distribution function and the fitted exponential one. */
interface EdfMethod extends TestMethod {
    /** Returns the null laws. */
    CorrectedLaws laws();

    /** Returns the distance for y: the values in increasing order, scaled to mean 1. */
    double evaluate(double[] y);

    @Override
    default Detection getDetection() {
        return Detection.omnibus(Tail.UPPER);
    }

    @Override
    default double getFineCellLimit() {
        return 1.5;
    }

    @Override
    default Statistic statistic(int n) {
        GeneralStatistic statistic = Statistic.of(this::evaluate).withCost(0.3);
        return n < CorrectedLaws.SMALLEST_SIZE
                ? statistic.withLimitLaw(() -> laws().at(n))
                : statistic.withAccurateLimitLaw(() -> laws().at(n));
    }

    @Override
    default Double localSlope(DoubleUnaryOperator score) {
        return laws().distance().localSlope(score);
    }
}
