package org.exponentiality.classical;

import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;
import org.exponentiality.spi.Tail;

/** Frosini's Σ |uᵢ − (i−½)/n| / √n, with uᵢ = 1 − exp(−y₍ᵢ₎). */
record Frosini() implements BulkMethod {
    @Override
    public String getId() {
        return "frosini";
    }

    @Override
    public String getName() {
        return "Frosini test";
    }

    @Override
    public Detection getDetection() {
        return Detection.omnibus(Tail.UPPER);
    }

    @Override
    public Statistic statistic(int n) {
        return Tabulated.FROSINI.calibrate(Statistic.of(Frosini::evaluate), n);
    }

    private static double evaluate(double[] y) {
        int n = y.length;
        double step = 1.0 / n;
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += Math.abs((n - i - 0.5) * step - Math.exp(-y[i]));
        }
        return sum / Math.sqrt(n);
    }
}
