package org.exponentiality.numerics.internal;

import org.apache.commons.math3.util.ContinuedFraction;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.exponentiality.numerics.Law;

/** The gamma law of unit scale and any positive shape, with tails that never underflow. */
public record GammaLaw(double shape) implements Law {
    private static final double UNDERFLOW = 1e-290;

    /** From here on the usual series need ever more terms near the mean, and Temme's expansion has ten digits. */
    private static final double LARGE_SHAPE = 1e4;

    /** Below this ln x, e^(−x) is 1 and the lower tail is a plain power of x. */
    public static final double LOG_TINY = -40;

    @Override
    public double logLowerTail(double x) {
        return logTail(x, -1);
    }

    @Override
    public double logUpperTail(double x) {
        return logTail(x, 1);
    }

    /** Returns ln P(X ≤ x) given ln x, for a small shape has much of its mass below the least double. */
    public double logLowerTailAtLog(double logX) {
        return logX < LOG_TINY ? shape * logX - LogGamma.value(shape + 1) : logLowerTail(Math.exp(logX));
    }

    /** Returns ln of the density of ln X, which is x^a e^(−x) / Γ(a), given ln x. */
    public double logDensityOfLog(double logX) {
        if (shape < LARGE_SHAPE) {
            return shape * logX - Math.exp(logX) - LogGamma.value(shape);
        }
        double u = logX - Math.log(shape);
        return Math.log(shape / (2 * Math.PI)) / 2 - 1 / (12 * shape) - shape * u * u * Taylor.expRemainder(u);
    }

    /** Returns ln of the x with P(X ≤ x) = p. */
    public double logQuantile(double p) {
        return logQuantile(Math.log(p), Math.log1p(-p));
    }

    /** Returns ln of the x with P(X ≥ x) = q. */
    public double logUpperQuantile(double q) {
        return logQuantile(Math.log1p(-q), Math.log(q));
    }

    @Override
    public double quantile(double p) {
        Quantiles.checkProbability(p);
        double logP = Math.log(p);
        return shape < 1 ? Math.exp(logQuantile(p)) : shape * Math.exp(logOverMean(logP, Math.log1p(-p)));
    }

    private double logQuantile(double logP, double logQ) {
        double ofPower = (logP + LogGamma.value(shape + 1)) / shape;
        return ofPower < LOG_TINY ? ofPower : Math.log(shape) + logOverMean(logP, logQ);
    }

    private double logOverMean(double logP, double logQ) {
        return Roots.increasing(
                u -> logP < logQ ? logLowerTail(shape * Math.exp(u)) - logP : logQ - logUpperTail(shape * Math.exp(u)),
                0,
                Math.min(1, 1 / Math.sqrt(shape)),
                -750,
                750);
    }

    /** The side is 1 for the upper tail and −1 for the lower. */
    private double logTail(double x, int side) {
        if (x <= 0 || x == Double.POSITIVE_INFINITY) {
            return (x <= 0) == (side > 0) ? 0 : Double.NEGATIVE_INFINITY;
        }
        // A shape below 1 has its median far below its mean.
        int far = x > (shape < 1 ? Math.pow(0.5, 1 / shape) : shape) ? 1 : -1;
        double logFar = shape >= LARGE_SHAPE && x > shape / 2 && x < 2 * shape ? temme(x, far) : logFarTail(x, far);
        return side == far ? logFar : Math.log1p(-Math.exp(logFar));
    }

    private double logFarTail(double x, int side) {
        if (shape < LARGE_SHAPE) {
            double tail = side > 0 ? RegularizedGamma.Q.value(shape, x) : RegularizedGamma.P.value(shape, x);
            if (tail > UNDERFLOW) {
                return Math.log(tail);
            }
        }
        return logDensityOfLog(Math.log(x)) + (side > 0 ? -Math.log(fraction(x)) : Math.log(series(x)));
    }

    /** γ(a, x) = x^a e^(−x) Σ x^k / (a (a+1) … (a+k)). */
    private double series(double x) {
        double sum = 0;
        double term = 1 / shape;
        for (int k = 1; term > 1e-17 * sum; k++) {
            sum += term;
            term *= x / (shape + k);
        }
        return sum;
    }

    /** Legendre's continued fraction for x^a e^(−x) / Γ(a, x), with each level divided by x. */
    private double fraction(double at) {
        ContinuedFraction fraction = new ContinuedFraction() {
            @Override
            protected double getA(int k, double x) {
                return (2.0 * k + 1 - shape + x) / x;
            }

            @Override
            protected double getB(int k, double x) {
                return k / x * ((shape - k) / x);
            }
        };
        return at * fraction.evaluate(at, 1e-14);
    }

    /** Temme's uniform expansion: the tail is ½ erfc(|η|√(a/2)) ± e^(−aη²/2) (c₀ + c₁/a) / √(2πa). */
    private double temme(double x, int side) {
        double mu = (x - shape) / shape;
        double eta = mu * Math.sqrt(2 * Taylor.logRemainder(mu));
        boolean central = Math.abs(eta) < 0.02;
        double c0 = central
                ? -1.0 / 3 + eta * (1.0 / 12 + eta * (-2.0 / 135 + eta * (1.0 / 864 + eta / 2835)))
                : 1 / mu - 1 / eta;
        double c1 = central
                ? -1.0 / 540 + eta * (-1.0 / 288 + eta / 378)
                : 1 / (eta * eta * eta) - (1 + mu + mu * mu / 12) / (mu * mu * mu);
        double z = Math.abs(eta) * Math.sqrt(shape / 2);
        return Math.log(Erfcx.value(z) / 2 + side * (c0 + c1 / shape) / Math.sqrt(2 * Math.PI * shape)) - z * z;
    }
}
