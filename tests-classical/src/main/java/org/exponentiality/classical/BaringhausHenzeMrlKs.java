package org.exponentiality.classical;

import org.exponentiality.numerics.internal.limit.KolmogorovLaw;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;
import org.exponentiality.spi.Tail;

/**
 * Baringhaus and Henze's √n sup |M(t) − F(t)|, where M(t) is the mean of min(y, t) and F is the empirical distribution
 * function. The two agree only if the mean residual life is constant.
 */
record BaringhausHenzeMrlKs() implements BulkMethod {
    @Override
    public String getId() {
        return "baringhaus-henze-mrl-ks";
    }

    @Override
    public String getName() {
        return "Baringhaus–Henze mean-residual-life Kolmogorov–Smirnov test";
    }

    @Override
    public Detection getDetection() {
        return Detection.omnibus(Tail.UPPER);
    }

    @Override
    public Statistic statistic(int n) {
        // M(y₍ᵢ₎) is the i-th of n−1 uniform order statistics, so Kolmogorov's law and its usual correction apply.
        return Laws.state(
                Statistic.of(BaringhausHenzeMrlKs::evaluate).withCost(0.3),
                n >= 100,
                () -> Laws.through(new KolmogorovLaw(), t -> t + 1 / (6 * Math.sqrt(n))));
    }

    private static double evaluate(double[] y) {
        int n = y.length;
        // n(M − F) is linear between the values, and falls by 1 at each.
        double difference = 0;
        double previous = 0;
        double widest = 0;
        for (int i = 0; i < n; i++) {
            difference += (n - i) * (y[i] - previous) - 1;
            previous = y[i];
            double gap = Math.abs(difference + 0.5);
            if (gap > widest) {
                widest = gap;
            }
        }
        return (widest + 0.5) / Math.sqrt(n);
    }
}
