package org.exponentiality.spacings;

import java.util.function.DoubleUnaryOperator;
import org.exponentiality.Alternative;
import org.exponentiality.TestMethod;
import org.exponentiality.numerics.internal.UnitExponential;
import org.exponentiality.numerics.internal.limit.CorrectedLaws;
import org.exponentiality.numerics.internal.limit.EdfDistance;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.GeneralStatistic;
import org.exponentiality.spi.Statistic;
import org.exponentiality.spi.Tail;

/** T₂ = (n/2) ∫ (Fₙ − Gₙ)² e^(−y) dy, for the distribution functions of the values and of their normalized spacings. */
record SpacingsCramerVonMises() implements TestMethod {
    static final CorrectedLaws LAWS = new CorrectedLaws(
            EdfDistance.CRAMER_VON_MISES,
            SpacingsCramerVonMises::scale,
            () -> SpacingsCramerVonMises.class.getResource("spacings-cvm.tsv"));

    @Override
    public String getId() {
        return "spacings-cvm";
    }

    @Override
    public String getName() {
        return "Normalized-spacings Cramer-von Mises test";
    }

    @Override
    public Detection getDetection() {
        return Detection.omnibus(Tail.UPPER);
    }

    @Override
    public int rank(Alternative alternative) {
        return 10;
    }

    @Override
    public double getFineCellLimit() {
        return 0.1;
    }

    @Override
    public Statistic statistic(int n) {
        GeneralStatistic statistic = Statistic.perThread(() -> {
                    SpacingSorter sorter = new SpacingSorter(n);
                    return y -> evaluate(y, sorter.sortedSpacings(y));
                })
                .withCost(3);
        return n < CorrectedLaws.SMALLEST_SIZE
                ? statistic.withLimitLaw(() -> LAWS.at(n))
                : statistic.withAccurateLimitLaw(() -> LAWS.at(n));
    }

    @Override
    public Double localSlope(DoubleUnaryOperator score) {
        // The statistic has the limit law of the one-sample test, and half its squared drift.
        return LAWS.distance().localSlope(score) / 2;
    }

    private static double evaluate(double[] y, double[] spacings) {
        int n = y.length;
        double sum = 0;
        double previous = 0;
        // Merges the two samples; between their points n(Fₙ − Gₙ) is i − j.
        for (int i = 0, j = 0; i < n || j < n; ) {
            double gap = i - j;
            boolean valueFirst = j == n || (i < n && y[i] <= spacings[j]);
            double u = UnitExponential.cdf(valueFirst ? y[i++] : spacings[j++]);
            sum += gap * gap * (u - previous);
            previous = u;
        }
        return sum / (2.0 * n);
    }

    /** T₂ is greatest when all values are equal: then one spacing is n and the others are 0. */
    private static double scale(double t, int n) {
        double u = UnitExponential.cdf(1);
        return CorrectedLaws.unbounded(t, ((n - 1.0) * (n - 1.0) * u + UnitExponential.cdf(n) - u) / (2.0 * n));
    }
}
