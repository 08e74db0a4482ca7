package org.exponentiality.classical;

import org.exponentiality.Alternative;
import org.exponentiality.numerics.Law;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;

/** Kochar's √(108n/17) Σ [2vᵢ(1 − ln vᵢ) − 1] y₍ᵢ₎ / n, with vᵢ = 1 − i/(n+1). */
record Kochar() implements BulkMethod {
    @Override
    public String getId() {
        return "kochar";
    }

    @Override
    public String getName() {
        return "Kochar test";
    }

    @Override
    public Detection getDetection() {
        return Detection.largeUnder(Alternative.IFRA);
    }

    @Override
    public Statistic statistic(int n) {
        double scale = Math.sqrt(108.0 * n / 17);
        return Weights.onOrderStatistics(n, i -> {
                    double v = (n + 1.0 - i) / (n + 1.0);
                    return scale * (2 * v * (1 - Math.log(v)) - 1);
                })
                .withLimitLaw(() -> Law.normal(0, 1));
    }
}
