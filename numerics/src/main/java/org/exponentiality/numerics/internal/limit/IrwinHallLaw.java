package org.exponentiality.numerics.internal.limit;

import java.util.Arrays;
import org.exponentiality.numerics.Law;

/** The law of the sum of m independent uniforms on (0, 1). */
public record IrwinHallLaw(int m) implements Law {
    private static final int MOST_EXACT = 1000;
    private static final double UNDERFLOW = 1e-280;
    private static final double SERIES = 0.02;

    /** Returns whether the tails come from the m² steps of the exact recursion, and not from the saddlepoint. */
    public boolean isExact() {
        return m <= MOST_EXACT;
    }

    @Override
    public double logLowerTail(double y) {
        if (y <= 0) {
            return Double.NEGATIVE_INFINITY;
        }
        if (y > m / 2.0) {
            return Math.log1p(-Math.exp(logLowerTail(m - y)));
        }
        if (y <= 1) {
            double log = 0;
            for (int k = 1; k <= m; k++) {
                log += Math.log(y / k);
            }
            return log;
        }
        double p = isExact() ? recursion(y) : 0;
        return p > UNDERFLOW ? Math.log(p) : logSaddlepoint(y);
    }

    @Override
    public double logUpperTail(double y) {
        return logLowerTail(m - y);
    }

    /** Fₖ(y) = w Fₖ₋₁(y) + (1 − w) Fₖ₋₁(y − 1) with w = min(y/k, 1), in which nothing cancels. */
    private double recursion(double y) {
        int last = (int) y;
        double[] f = new double[last + 2]; // F(y − j)
        Arrays.fill(f, 0, last + 1, 1);
        for (int k = 1; k <= m; k++) {
            double step = 1.0 / k;
            for (int j = Math.max(0, last - k); j <= Math.min(last, m - k); j++) {
                double w = Math.min(1, (y - j) * step);
                f[j] = w * f[j] + (1 - w) * f[j + 1];
            }
        }
        return f[0];
    }

    /** Barndorff-Nielsen's formula. A uniform on (−1, 1) has the cumulant function K(h) = ln(sinh h / h). */
    private double logSaddlepoint(double y) {
        double mean = 1 - 2 * y / m;
        double h = 3 * mean;
        // K′ is concave, so Newton's steps rise to the root.
        for (double step = 1; step > 1e-13 * h; h += step) {
            step = (mean - slope(h)) / curvature(h);
        }
        double divergence = h < SERIES
                ? h * h * (1.0 / 6 - h * h * (1.0 / 60 - h * h / 567))
                : h * (slope(h) - 1) - Math.log(-Math.expm1(-2 * h) / (2 * h));
        double r = Math.sqrt(2.0 * m * divergence);
        return NormalLaw.logPhi(r < 1e-6 ? -r : -r - Math.log(h * Math.sqrt(m * curvature(h)) / r) / r);
    }

    private static double slope(double h) {
        return h < SERIES ? h * (1.0 / 3 - h * h * (1.0 / 45 - 2 * h * h / 945)) : 1 / Math.tanh(h) - 1 / h;
    }

    private static double curvature(double h) {
        return h < SERIES ? 1.0 / 3 - h * h * (1.0 / 15 - 2 * h * h / 189) : 1 / (h * h) - Math.pow(Math.sinh(h), -2);
    }
}
