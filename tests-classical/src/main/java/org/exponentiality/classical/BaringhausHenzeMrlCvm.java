package org.exponentiality.classical;

import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;
import org.exponentiality.spi.Tail;

/** Baringhaus and Henze's n ∫ (M − F)² e^(−t) dt, with M and F as in {@link BaringhausHenzeMrlKs}. */
record BaringhausHenzeMrlCvm() implements BulkMethod {
    @Override
    public String getId() {
        return "baringhaus-henze-mrl-cvm";
    }

    @Override
    public String getName() {
        return "Baringhaus–Henze mean-residual-life Cramér–von Mises test";
    }

    @Override
    public Detection getDetection() {
        return Detection.omnibus(Tail.UPPER);
    }

    @Override
    public Statistic statistic(int n) {
        return Laws.state(
                Statistic.of(BaringhausHenzeMrlCvm::evaluate).withCost(1.2),
                n >= 100,
                () -> QuadraticLimit.of(this, 1, BaringhausHenzeMrlCvm::covariance, t -> Math.exp(-t)));
    }

    /**
     * D = n(M − F) is linear between the values, with slope b, and D² e^(−t) has the integral −(D² + 2Db + 2b²) e^(−t).
     * What remains is the start at 0, and the jump at each value, where D and b both fall by 1.
     */
    private static double evaluate(double[] y) {
        int n = y.length;
        double sum = 2.0 * n * n;
        double lost = 0;
        double difference = 0;
        double previous = 0;
        for (int i = 0; i < n; i++) {
            double slope = n - i;
            difference += slope * (y[i] - previous);
            // Kahan's summation, since the sum falls from 2n² to about n/6.
            double term = (5 - 4 * difference - 6 * slope) * Math.exp(-y[i]) - lost;
            double next = sum + term;
            lost = (next - sum) - term;
            sum = next;
            difference -= 1;
            previous = y[i];
        }
        return sum / n;
    }

    /** The limit process is a Brownian bridge at e^(−t). */
    private static double covariance(double s, double t) {
        return Math.exp(-Math.max(s, t)) - Math.exp(-s - t);
    }
}
