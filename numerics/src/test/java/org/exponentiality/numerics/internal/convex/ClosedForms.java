package org.exponentiality.numerics.internal.convex;

import com.google.common.math.BigIntegerMath;
import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.exponentiality.numerics.internal.Roots;

/** The few laws of a mean of h that are known by other means. */
final class ClosedForms {
    private ClosedForms() {}

    /** Returns ln P(mean of y² ≤ t) for t ≤ n/(n−1): the volume of a ball over that of the simplex around it. */
    static double logGreenwoodLower(int n, double t) {
        return logBallShare(n) + (n - 1) * Math.log(n * (t - 1)) / 2;
    }

    /** Returns ln of the volume of the unit ball in the plane Σx = n, over that of the simplex. */
    static double logBallShare(int n) {
        return (n - 1) * Math.log(Math.PI) / 2
                - LogGamma.value((n + 1) / 2.0)
                + LogGamma.value(n)
                - (n - 0.5) * Math.log(n);
    }

    /** Returns the smaller tail of the mean of |y − 1|/2, by Sherman, "A random variable related to the spacing of sample values". */
    static double pietraSmallerTail(int n, double t) {
        MathContext digits = new MathContext(40 + n);
        int m = n - 1;
        BigDecimal upper = BigDecimal.ZERO;
        for (int q = 0; m - q > t * n; q++) {
            BigDecimal ratio = new BigDecimal(-t * n).divide(BigDecimal.valueOf(m - q), digits);
            BigDecimal term = new BigDecimal(BigIntegerMath.binomial(n, q + 1))
                    .multiply(BigDecimal.valueOf(m - q)
                            .divide(BigDecimal.valueOf(n), digits)
                            .pow(m, digits));
            for (long k = 0; k <= m; k++) {
                upper = q % 2 == 0 ? upper.add(term, digits) : upper.subtract(term, digits);
                term = term.multiply(ratio)
                        .multiply(BigDecimal.valueOf((q + k + 1) * (m - k)))
                        .divide(BigDecimal.valueOf((k + 1) * (k + 1)), digits);
            }
        }
        return upper.min(BigDecimal.ONE.subtract(upper)).doubleValue();
    }

    /**
     * Returns ln of the tail of the mean of ln y that lies beyond t from its centre. The moment generating function of
     * the sum is Γ(n) nⁿᶻ Γ(1 + z)ⁿ / Γ(n + nz), and is inverted along a parabola through its saddlepoint.
     */
    static double logMoranTail(int n, double t) {
        double k = Math.exp(Roots.increasing(
                z -> Math.log(n) + Digamma.value(Math.exp(z)) - Digamma.value(n * Math.exp(z)) - t, 0, 1, -20, 20));
        double width = 1 / Math.sqrt(n * (Trigamma.value(k) - n * Trigamma.value(n * k)));
        Complex atSaddle = moranExponent(n, t, new Complex(k - 1));
        double bend = 0.02 / Math.sqrt(n);
        double step = 0.05;
        double sum = 0;
        Complex term = Complex.ONE;
        for (double v = step / 2; term.abs() > 1e-11 * Math.abs(sum); v += step) {
            Complex z = new Complex(k - 1 - width * bend * v * v, width * v);
            Complex dz = new Complex(-2 * width * bend * v, width).multiply(step);
            term = moranExponent(n, t, z).subtract(atSaddle).exp().multiply(dz).divide(z);
            sum += term.getImaginary();
        }
        return atSaddle.getReal() + Math.log(Math.abs(sum) / Math.PI);
    }

    private static Complex moranExponent(int n, double t, Complex z) {
        return logGamma(z.add(1))
                .multiply(n)
                .subtract(logGamma(z.add(1).multiply(n)))
                .add(z.multiply(n * (Math.log(n) - t)))
                .add(LogGamma.value(n));
    }

    private static Complex logGamma(Complex z) {
        if (z.abs() < 20 || (z.getReal() < 0 && Math.abs(z.getImaginary()) < 5)) {
            return logGamma(z.add(1)).subtract(z.log());
        }
        Complex inverse = z.reciprocal();
        Complex square = inverse.multiply(inverse);
        Complex series = square.divide(1260)
                .subtract(1 / 360.0)
                .multiply(square)
                .add(1 / 12.0)
                .multiply(inverse);
        return z.subtract(0.5)
                .multiply(z.log())
                .subtract(z)
                .add(Math.log(2 * Math.PI) / 2)
                .add(series);
    }
}
