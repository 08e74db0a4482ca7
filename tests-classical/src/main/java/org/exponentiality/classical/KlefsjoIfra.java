package org.exponentiality.classical;

import org.exponentiality.Alternative;
import org.exponentiality.numerics.Law;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;

/** Klefsjö's √(210/n⁵) Σ [2i³ − 3i² + i(1 − 3n − 3n²) + n(n+1)(n+2)] dᵢ / 6. */
record KlefsjoIfra() implements BulkMethod {
    @Override
    public String getId() {
        return "klefsjo-ifra";
    }

    @Override
    public String getName() {
        return "Klefsjö IFRA test";
    }

    @Override
    public Detection getDetection() {
        return Detection.largeUnder(Alternative.IFRA);
    }

    @Override
    public Statistic statistic(int n) {
        double scale = Math.sqrt(210 / Math.pow(n, 5)) / 6;
        double linear = 1 - 3.0 * n * (n + 1.0);
        double constant = n * (n + 1.0) * (n + 2.0);
        return Weights.onSpacings(n, i -> scale * (((2.0 * i - 3) * i + linear) * i + constant))
                .withLimitLaw(() -> Law.normal(0, 1));
    }
}
