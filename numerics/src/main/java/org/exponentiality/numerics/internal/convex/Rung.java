package org.exponentiality.numerics.internal.convex;

import java.util.Arrays;

/** The log odds of the lower tail over a short stretch of positions, as a Chebyshev series. */
final class Rung {
    static final int DEGREE = 32;
    /** cos(πk / DEGREE), over a whole turn. */
    private static final double[] COSINES = new double[2 * DEGREE];

    static {
        Arrays.setAll(COSINES, k -> Math.cos(Math.PI * k / DEGREE));
    }

    private final double[] coefficients = new double[DEGREE + 1];

    /** Returns the share of the stretch at which the i-th value is taken. */
    static double point(int i) {
        return (1 - COSINES[i]) / 2;
    }

    Rung(double[] values) {
        for (int k = 0; k <= DEGREE; k++) {
            for (int i = 0; i <= DEGREE; i++) {
                coefficients[k] += (i % DEGREE == 0 ? 1 : 2) * values[i] * COSINES[i * k % COSINES.length];
            }
            coefficients[k] /= k % DEGREE == 0 ? 2 * DEGREE : DEGREE;
        }
    }

    /** Estimates the error between the points, from the last quarter of the series. */
    double error() {
        return Arrays.stream(coefficients, DEGREE * 3 / 4, DEGREE + 1)
                .map(Math::abs)
                .sum();
    }

    /** Returns the value at a share of the stretch, by Clenshaw's recurrence. */
    double at(double share) {
        double t = 1 - 2 * share;
        double next = 0;
        double afterNext = 0;
        for (int k = DEGREE; k > 0; k--) {
            double current = coefficients[k] + 2 * t * next - afterNext;
            afterNext = next;
            next = current;
        }
        return coefficients[0] + t * next - afterNext;
    }
}
