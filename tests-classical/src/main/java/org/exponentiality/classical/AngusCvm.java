package org.exponentiality.classical;

import org.exponentiality.spi.Detection;
import org.exponentiality.spi.GeneralStatistic;
import org.exponentiality.spi.Statistic;
import org.exponentiality.spi.Tail;

/** Angus's Σ (S(2yⱼ) − S(yⱼ)²)², where S is the empirical survival function: a test of lack of memory. */
record AngusCvm() implements BulkMethod {
    @Override
    public String getId() {
        return "angus-cvm";
    }

    @Override
    public String getName() {
        return "Angus Cramér–von Mises test";
    }

    @Override
    public Detection getDetection() {
        return Detection.omnibus(Tail.UPPER);
    }

    @Override
    public Statistic statistic(int n) {
        GeneralStatistic statistic = Statistic.perThread(() -> {
            int[] once = new int[n];
            int[] twice = new int[n];
            return y -> evaluate(y, once, twice);
        });
        return Laws.state(
                statistic.withCost(1.5),
                n >= 500,
                () -> QuadraticLimit.of(this, 1, AngusCvm::covariance, t -> Math.exp(-t)));
    }

    private static double evaluate(double[] y, int[] once, int[] twice) {
        int n = y.length;
        Counts.exceeding(y, 1, once);
        Counts.exceeding(y, 2, twice);
        double sum = 0;
        for (int j = 0; j < n; j++) {
            double difference = (double) ((long) n * twice[j] - (long) once[j] * once[j]);
            sum += difference * difference;
        }
        return sum / ((double) n * n * n * n);
    }

    /** The limit process is B(u²) − 2u B(u), for a Brownian bridge B and u = e^(−t). */
    private static double covariance(double s, double t) {
        double u = Math.exp(-s);
        double v = Math.exp(-t);
        return bridge(u * u, v * v) - 2 * v * bridge(u * u, v) - 2 * u * bridge(u, v * v) + 4 * u * v * bridge(u, v);
    }

    private static double bridge(double u, double v) {
        return Math.min(u, v) - u * v;
    }
}
