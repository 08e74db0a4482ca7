package org.exponentiality.classical;

import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;
import org.exponentiality.spi.Tail;

/** Hegazy and Green's mean of |eᵢ| (order 1) or of eᵢ² (order 2), with eᵢ = y₍ᵢ₎ + ln(1 − i/(n+1)). */
record HegazyGreen(int order) implements BulkMethod {
    @Override
    public String getId() {
        return "hegazy-green-" + order;
    }

    @Override
    public String getName() {
        return "Hegazy–Green test " + order;
    }

    @Override
    public Detection getDetection() {
        return Detection.omnibus(Tail.UPPER);
    }

    @Override
    public Statistic statistic(int n) {
        double[] scores = Weights.of(n, i -> Math.log((n + 1.0) / (n + 1.0 - i)));
        Tabulated law = order == 1 ? Tabulated.HEGAZY_GREEN_1 : Tabulated.HEGAZY_GREEN_2;
        return law.calibrate(Statistic.of(y -> evaluate(y, scores)).withCost(0.2), n);
    }

    private double evaluate(double[] y, double[] scores) {
        double sum = 0;
        for (int i = 0; i < y.length; i++) {
            double e = y[i] - scores[i];
            sum += order == 1 ? Math.abs(e) : e * e;
        }
        return sum / y.length;
    }
}
