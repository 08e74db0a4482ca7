package org.exponentiality.sequential.internal;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.numbers.gamma.LogGamma;

/** What is left of a function after its leading terms, computed without cancelling them. */
final class Remainders {
    /** B₂ₖ / (2k(2k − 1)), the coefficients of Stirling's series. */
    private static final double[] STIRLING = {
        1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360360, 1.0 / 156
    };

    private static final double SERIES_FROM = 12;
    private static final double HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    private Remainders() {}

    /** Returns μ(x) = ln Γ(x) − (x − ½) ln x + x − ½ ln 2π, which is 0 at infinity. */
    static double stirling(double x) {
        if (x < SERIES_FROM) {
            return LogGamma.value(x) - (x - 0.5) * Math.log(x) + x - HALF_LOG_TWO_PI;
        }
        double sum = 0;
        for (int k = STIRLING.length - 1; k >= 0; k--) {
            sum = sum / (x * x) + STIRLING[k];
        }
        return sum / x;
    }

    /** Returns μ(z), for z well away from the negative real axis. */
    static Complex stirling(Complex z) {
        if (z.abs() < SERIES_FROM) {
            // Γ(z + 1) = zΓ(z) gives μ(z) = μ(z + 1) + (z + ½) ln(1 + 1/z) − 1.
            return stirling(z.add(1))
                    .add(z.add(0.5).multiply(log1p(z.reciprocal())).subtract(1));
        }
        Complex inverse = z.reciprocal();
        Complex square = inverse.multiply(inverse);
        Complex sum = Complex.ZERO;
        for (int k = STIRLING.length - 1; k >= 0; k--) {
            sum = sum.multiply(square).add(STIRLING[k]);
        }
        return sum.multiply(inverse);
    }

    /** Returns μ′(x) = ψ(x) − ln x + 1/(2x). */
    static double stirlingSlope(double x) {
        if (x < SERIES_FROM) {
            return stirlingSlope(x + 1) + Math.log1p(1 / x) - (x + 0.5) / (x * (x + 1));
        }
        double sum = 0;
        for (int k = STIRLING.length - 1; k >= 0; k--) {
            sum = sum / (x * x) - (2 * k + 1) * STIRLING[k];
        }
        return sum / (x * x);
    }

    /** Returns (μ(x(1 + t)) − μ(x) − xt·μ′(x)) / t². */
    static double stirlingCurvature(double x, double t) {
        if (Math.abs(t) > 0.25) {
            return (stirling(x * (1 + t)) - stirling(x) - x * t * stirlingSlope(x)) / t / t;
        }
        // Taylor's remainder as an integral: x² ∫ (1 − s) μ″(x + xts) ds over (0, 1).
        double sum = 0;
        for (int i = 0; i < Gauss.POINTS; i++) {
            double s = Gauss.node(i);
            sum += Gauss.weight(i) * (1 - s) * stirlingSecondDerivative(x * (1 + t * s));
        }
        return x * x * sum;
    }

    private static double stirlingSecondDerivative(double x) {
        if (x < SERIES_FROM) {
            double product = x * (x + 1);
            return stirlingSecondDerivative(x + 1) + 0.5 / (product * product);
        }
        double sum = 0;
        for (int k = STIRLING.length - 1; k >= 0; k--) {
            sum = sum / (x * x) + (2 * k + 1) * (2 * k + 2) * STIRLING[k];
        }
        return sum / (x * x * x);
    }

    /** Returns ln(1 + z), accurate for small z. */
    static Complex log1p(Complex z) {
        double x = z.getReal();
        double y = z.getImaginary();
        return z.abs() > 0.5
                ? z.add(1).log()
                : new Complex(0.5 * Math.log1p(x * (2 + x) + y * y), Math.atan2(y, 1 + x));
    }
}
