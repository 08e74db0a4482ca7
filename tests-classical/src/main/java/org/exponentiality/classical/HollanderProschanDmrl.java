package org.exponentiality.classical;

import org.exponentiality.Alternative;
import org.exponentiality.numerics.Law;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;

/** Hollander and Proschan's √(210n) n⁻⁴ Σ [4i³/3 − 4ni² + 3n²i − n³/2 + n²/2 − i²/2 + i/6] y₍ᵢ₎. */
record HollanderProschanDmrl() implements BulkMethod {
    @Override
    public String getId() {
        return "hollander-proschan-dmrl";
    }

    @Override
    public String getName() {
        return "Hollander–Proschan DMRL test";
    }

    @Override
    public Detection getDetection() {
        return Detection.largeUnder(Alternative.DMRL);
    }

    @Override
    public Statistic statistic(int n) {
        double scale = Math.sqrt(210.0 * n);
        return Weights.onOrderStatistics(n, i -> {
                    double u = (double) i / n;
                    return scale * (((4 * u / 3 - 4) * u + 3) * u - 0.5 + (1 - u * u) / (2.0 * n) + u / (6.0 * n * n));
                })
                .withLimitLaw(() -> Law.normal(0, 1));
    }
}
