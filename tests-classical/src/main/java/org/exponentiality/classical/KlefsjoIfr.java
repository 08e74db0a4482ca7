package org.exponentiality.classical;

import org.exponentiality.Alternative;
import org.exponentiality.numerics.Law;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;

/** Klefsjö's measure of how concave the total-time-on-test plot is: √(7560/n⁷) Σ (n+1) i (n+1−i)(n+1−2i) dᵢ / 6. */
record KlefsjoIfr() implements BulkMethod {
    @Override
    public String getId() {
        return "klefsjo-ifr";
    }

    @Override
    public String getName() {
        return "Klefsjö IFR test";
    }

    @Override
    public Detection getDetection() {
        return Detection.largeUnder(Alternative.IFR);
    }

    @Override
    public Statistic statistic(int n) {
        double scale = Math.sqrt(7560 / Math.pow(n, 7)) * (n + 1.0) / 6;
        return Weights.onSpacings(n, i -> scale * i * (n + 1.0 - i) * (n + 1.0 - 2.0 * i))
                .withLimitLaw(() -> Law.normal(0, 1));
    }
}
