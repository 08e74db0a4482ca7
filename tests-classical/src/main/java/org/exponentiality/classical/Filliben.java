package org.exponentiality.classical;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;
import org.exponentiality.spi.Tail;

/** Filliben's correlation of the order statistics with their medians under the exponential. */
record Filliben() implements BulkMethod {
    @Override
    public String getId() {
        return "filliben";
    }

    @Override
    public String getName() {
        return "Filliben probability-plot correlation test";
    }

    @Override
    public Detection getDetection() {
        return Detection.omnibus(Tail.LOWER);
    }

    @Override
    public Statistic statistic(int n) {
        double[] medians = Weights.of(n, i -> median(i, n));
        double mean = Arrays.stream(medians).sum() / n;
        double norm = Math.sqrt(
                Arrays.stream(medians).map(m -> (m - mean) * (m - mean)).sum());
        Arrays.setAll(medians, i -> (medians[i] - mean) / norm);
        return Tabulated.FILLIBEN.calibrate(
                Statistic.of(y -> correlation(y, medians)).withCost(0.3), n);
    }

    @Override
    public boolean isLocationFree() {
        return true;
    }

    /** Returns the median of the i-th order statistic, to ten digits. */
    static double median(int i, int n) {
        int fromTop = n - i + 1;
        return i <= fromTop ? -Math.log1p(-betaMedian(i, fromTop)) : -Math.log(betaMedian(fromTop, i));
    }

    /** For a ≤ b. Peizer and Pratt's expansion is off by 0.007/a³ of the median, which Newton's method removes. */
    private static double betaMedian(double a, double b) {
        double size = a + b - 2.0 / 3;
        double p = (a - 1.0 / 3) / size;
        double x = p + 8.0 / 405 * ((1 - p) / a - p / b + (0.5 - p) / (a + b)) / size;
        int steps = a > 400 ? 0 : a > 10 ? 1 : 3;
        for (int step = 0; step < steps; step++) {
            x -= (RegularizedBeta.value(x, a, b) - 0.5) / RegularizedBeta.derivative(x, a, b);
        }
        return x;
    }

    /** Returns 1 − ½ Σ (zᵢ − scoreᵢ)² for the standardized values z, which keeps the digits of 1 − r at large n. */
    private static double correlation(double[] y, double[] unitScores) {
        double mean = Excesses.mean(y);
        double scale = 1 / Math.sqrt(Excesses.sumOfSquares(y, mean));
        double distance = 0;
        for (int i = 0; i < y.length; i++) {
            double residual = (y[i] - y[0] - mean) * scale - unitScores[i];
            distance += residual * residual;
        }
        return 1 - distance / 2;
    }
}
