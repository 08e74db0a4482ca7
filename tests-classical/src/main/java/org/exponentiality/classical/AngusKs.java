package org.exponentiality.classical;

import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;
import org.exponentiality.spi.Tail;

/** Angus's √n sup |S(2t) − S(t)²|, where S is the empirical survival function: a test of lack of memory. */
record AngusKs() implements BulkMethod {
    @Override
    public String getId() {
        return "angus-ks";
    }

    @Override
    public String getName() {
        return "Angus Kolmogorov–Smirnov test";
    }

    @Override
    public Detection getDetection() {
        return Detection.omnibus(Tail.UPPER);
    }

    @Override
    public Statistic statistic(int n) {
        return Tabulated.ANGUS_KS.calibrate(Statistic.of(AngusKs::evaluate).withCost(1.5), n);
    }

    private static double evaluate(double[] y) {
        int n = y.length;
        long widest = 0;
        int upToT = 0;
        int upTo2T = 0;
        // The difference jumps at each y and each y/2, and is read after all the jumps at one t.
        while (upToT < n) {
            double t = Counts.CLEARLY * (upTo2T < n && y[upTo2T] < 2 * y[upToT] ? y[upTo2T] / 2 : y[upToT]);
            while (upToT < n && y[upToT] <= t) {
                upToT++;
            }
            while (upTo2T < n && y[upTo2T] / 2 <= t) {
                upTo2T++;
            }
            long beyond = (long) n - upToT;
            widest = Math.max(widest, Math.abs((long) n * (n - upTo2T) - beyond * beyond));
        }
        return widest / (n * Math.sqrt(n));
    }
}
