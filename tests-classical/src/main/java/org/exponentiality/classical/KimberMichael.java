package org.exponentiality.classical;

import org.exponentiality.Alternative;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;
import org.exponentiality.spi.Tail;

/** The widest gap in Michael's stabilized probability plot: (2/π) max |asin √uᵢ − asin √((i−½)/n)|. */
record KimberMichael() implements BulkMethod {
    @Override
    public String getId() {
        return "kimber-michael";
    }

    @Override
    public String getName() {
        return "Kimber–Michael test";
    }

    @Override
    public Detection getDetection() {
        return Detection.omnibus(Tail.UPPER);
    }

    @Override
    public int rank(Alternative alternative) {
        return 70;
    }

    @Override
    public Statistic statistic(int n) {
        double[] roots = Weights.of(n, i -> Math.sqrt((i - 0.5) / n));
        return Tabulated.KIMBER_MICHAEL.calibrate(
                Statistic.of(y -> evaluate(y, roots)).withCost(1.5), n);
    }

    private static double evaluate(double[] y, double[] roots) {
        int n = y.length;
        // The widest angle has the greatest sine, sin α cos β − cos α sin β, so one arcsine is enough.
        double widest = 0;
        for (int i = 0; i < n; i++) {
            double cosine = Math.exp(-y[i] / 2);
            double sine = Math.sqrt(y[i] < 1e-4 ? -Math.expm1(-y[i]) : 1 - cosine * cosine);
            double gap = Math.abs(sine * roots[n - 1 - i] - cosine * roots[i]);
            if (gap > widest) {
                widest = gap;
            }
        }
        return 2 / Math.PI * Math.asin(widest);
    }
}
