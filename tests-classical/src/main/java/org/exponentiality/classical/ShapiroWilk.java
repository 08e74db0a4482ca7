package org.exponentiality.classical;

import org.exponentiality.Alternative;
import org.exponentiality.NullDistribution;
import org.exponentiality.TestMethod;
import org.exponentiality.numerics.Law;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.GeneralStatistic;
import org.exponentiality.spi.Statistic;

/**
 * Shapiro and Wilk's W = n (mean − least)² / ((n−1) Σ (y − mean)²). It equals 1 / (nG − n + 1), where G is Greenwood's
 * mean of squares for the n−1 excesses over the least value, which are an exponential sample.
 */
record ShapiroWilk() implements BulkMethod {
    // Up to this size the asymptotic calibration is the normal limit, so the default one simulates.
    private static final int MOST_SIMULATED = 300;

    @Override
    public String getId() {
        return "shapiro-wilk";
    }

    @Override
    public String getName() {
        return "Shapiro–Wilk exponentiality test";
    }

    @Override
    public Detection getDetection() {
        return Detection.largeUnder(Alternative.DMRL);
    }

    @Override
    public Statistic statistic(int n) {
        GeneralStatistic statistic = Statistic.of(ShapiroWilk::evaluate).withCost(0.3);
        return n > MOST_SIMULATED
                ? statistic.withAccurateLimitLaw(() -> throughGreenwood(n))
                : statistic.withLimitLaw(() -> Law.normal(1.0 / n, 2 / (n * Math.sqrt(n))));
    }

    @Override
    public boolean isLocationFree() {
        return true;
    }

    private static double evaluate(double[] y) {
        double mean = Excesses.mean(y);
        return y.length * mean * mean / ((y.length - 1) * Excesses.sumOfSquares(y, mean));
    }

    private static Law throughGreenwood(int n) {
        return NullDistribution.of(new MinusGreenwood(), n - 1)
                .transformed(
                        w -> w > 0 ? -(1 / w + n - 1) / n : Double.NEGATIVE_INFINITY,
                        minusG -> -1 / (n * minusG + n - 1));
    }

    /** −G, which rises with W. Its shape brings an exact law that costs the same at any n. */
    private record MinusGreenwood() implements TestMethod {
        @Override
        public String getId() {
            return "minus-greenwood";
        }

        @Override
        public Detection getDetection() {
            return Detection.largeUnder(Alternative.HNBUE);
        }

        @Override
        public Statistic statistic(int n) {
            return Statistic.meanOf(y -> -y * y);
        }
    }
}
