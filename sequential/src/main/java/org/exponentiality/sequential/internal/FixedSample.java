package org.exponentiality.sequential.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.exponentiality.numerics.internal.GammaLaw;
import org.exponentiality.numerics.internal.Roots;

/** The Neyman–Pearson test on a fixed number of observations, which rejects when Sₙ exceeds a cut. */
public final class FixedSample {
    private static final double SPACING = 1.0 / 16;
    private static final double LOG_UNDERFLOW = -700;

    private FixedSample() {}

    /** Returns the fewest observations that meet both risks. */
    public static long size(LikelihoodRatio test, double alpha, double beta) {
        return Search.least(n -> meets(test, n, alpha, beta), test.underNull().delay() + 1L);
    }

    static boolean meets(LikelihoodRatio test, long n, double alpha, double beta) {
        if (test instanceof LikelihoodRatio.ForScale scale) {
            // The cut is placed on the logarithm of the total: a small shape puts it within rounding of Sₙ's extreme.
            GammaLaw total = new GammaLaw((double) n * scale.shape());
            double logRatio = scale.logRatio();
            return logRatio > 0
                    ? total.logUpperQuantile(alpha) - total.logQuantile(beta) <= logRatio
                    : total.logUpperQuantile(beta) - total.logQuantile(alpha) <= -logRatio;
        }
        // Both are checked, since a cut within rounding of Sₙ's extreme does not balance them.
        double cut = cut(test, n, alpha, beta);
        return exit(test.underNull(), n, cut).rejection() <= alpha
                && exit(test.underAlternative(), n, cut).acceptance() <= beta;
    }

    /** Returns the cut at which the two true risks stand in the ratio α : β. */
    static double cut(LikelihoodRatio test, long n, double alpha, double beta) {
        Walk underNull = test.underNull();
        Walk underAlternative = test.underAlternative();
        return Roots.increasing(
                cut -> exit(underAlternative, n, cut).acceptance() / beta
                        - exit(underNull, n, cut).rejection() / alpha,
                0,
                0.5,
                -1e6,
                1e6);
    }

    /**
     * Returns both tails of Sₙ at a cut. The smaller is ±(1/2πi) ∫ E exp(h(Sₙ − cut)) dh/h, by the trapezoidal rule on
     * a hyperbola through the saddle point, which converges geometrically.
     */
    static Exit exit(Walk walk, long n, double cut) {
        double deviation = Math.sqrt(2 * walk.curvature(0) * (double) n);
        double side = cut > (n - walk.delay()) * walk.drift() ? 1 : -1;
        double pole = -1 / walk.reach();
        DoubleUnaryOperator height = h -> walk.cumulant(n, new Complex(h), cut).getReal() - Math.log(Math.abs(h));
        // A cut one rounding error inside an extreme of Sₙ has its saddle within this, and one outside has no tail.
        double furthest = side * pole > 0 ? Math.abs(pole) * (1 - 1e-9) : 1e30 / deviation;
        double guess = Math.log(Math.min(furthest, 1 / deviation) / 2);
        double saddle = side
                * Math.exp(Peak.between(
                        x -> -height.applyAsDouble(side * Math.exp(x)), guess - 14, guess, Math.log(furthest), 1e-4));
        double peak = height.applyAsDouble(saddle);
        double tail = 0;
        if (peak + Math.log(Math.abs(saddle)) > LOG_UNDERFLOW) {
            double room = Math.min(Math.abs(saddle), Math.abs(saddle - pole));
            double probe = room / 16;
            double rise = height.applyAsDouble(saddle + probe) - 2 * peak + height.applyAsDouble(saddle - probe);
            double width = rise > 0 ? Math.min(room, probe / Math.sqrt(rise)) : room;
            tail = side * contourIntegral(walk, n, cut, saddle, width);
        }
        return side > 0 ? Exit.of(1 - tail, tail, (double) n) : Exit.of(tail, 1 - tail, (double) n);
    }

    /** The hyperbola leans towards the poles of the generating function, where the integrand dies fastest. */
    private static double contourIntegral(Walk walk, long n, double cut, double saddle, double width) {
        double lean = -0.5 * Math.signum(walk.reach());
        double sum = 0;
        for (int k = 0; k * SPACING < 100; k++) {
            double sinh = width * Math.sinh(k * SPACING);
            double cosh = width * Math.cosh(k * SPACING);
            Complex h = new Complex(saddle + lean * (cosh - width), sinh);
            Complex term = walk.cumulant(n, h, cut).exp().multiply(new Complex(lean * sinh, cosh).divide(h));
            sum += (k == 0 ? 0.5 : 1) * term.getImaginary();
            if (term.abs() <= 1e-15 * Math.abs(sum)) {
                break;
            }
        }
        return sum * SPACING / Math.PI;
    }
}
