package org.exponentiality.spacings;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.exponentiality.TestMethod;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.limit.CorrectedLaws;
import org.exponentiality.numerics.internal.limit.EdfDistance;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.GeneralStatistic;
import org.exponentiality.spi.Statistic;
import org.exponentiality.spi.Tail;

/** T₁ = √(n/2) sup |Fₙ − Gₙ|, for the distribution functions of the values and of their normalized spacings. */
record SpacingsKolmogorovSmirnov() implements TestMethod {
    static final CorrectedLaws LAWS = new CorrectedLaws(
            EdfDistance.SUPREMUM,
            (t, n) -> t * t,
            () -> SpacingsKolmogorovSmirnov.class.getResource("spacings-ks.tsv"));

    // Keeps small values apart in a sample that spans many orders of magnitude.
    private static final double LARGEST_RELATIVE_NOISE = 1e-4;

    @Override
    public String getId() {
        return "spacings-ks";
    }

    @Override
    public String getName() {
        return "Normalized-spacings Kolmogorov-Smirnov test";
    }

    @Override
    public Detection getDetection() {
        return Detection.omnibus(Tail.UPPER);
    }

    @Override
    public double getFineCellLimit() {
        return 0.1;
    }

    @Override
    public Statistic statistic(int n) {
        GeneralStatistic statistic = Statistic.perThread(() -> {
                    SpacingSorter sorter = new SpacingSorter(n);
                    return y -> largestCountGap(y, sorter.sortedSpacings(y)) / Math.sqrt(2.0 * n);
                })
                .withCost(2);
        Supplier<Law> law = () -> new LatticeLaw(LAWS.at(n), 1 / Math.sqrt(2.0 * n), n - 1);
        return n < CorrectedLaws.SMALLEST_SIZE ? statistic.withLimitLaw(law) : statistic.withAccurateLimitLaw(law);
    }

    @Override
    public Double localSlope(DoubleUnaryOperator score) {
        // The statistic has the limit law of the one-sample test, and half its squared drift.
        return LAWS.distance().localSlope(score) / 2;
    }

    /** Returns n sup |Fₙ − Gₙ|. A value and a spacing that differ only by rounding error count as equal. */
    private static int largestCountGap(double[] y, double[] spacings) {
        int n = y.length;
        double noise = spacingNoise(y);
        int gap = 0;
        for (int i = 0; i < n; i++) {
            double slack = noise < y[i] * LARGEST_RELATIVE_NOISE ? noise : y[i] * LARGEST_RELATIVE_NOISE;
            // The counts differ by more than gap if the spacing gap places before y[i] lies above it, or the reverse.
            while (gap <= i && spacings[i - gap] > y[i] + slack) {
                gap++;
            }
            while (gap < n - i && spacings[i + gap] < y[i] - slack) {
                gap++;
            }
        }
        return gap;
    }

    /** Bounds the rounding error of a spacing, which is that of a value times the number of units still running. */
    private static double spacingNoise(double[] y) {
        double largest = 0;
        for (int i = 0; i < y.length; i++) {
            largest = Math.max(largest, (y.length - i) * y[i]);
        }
        return 8 * Math.ulp(1.0) * largest;
    }
}
