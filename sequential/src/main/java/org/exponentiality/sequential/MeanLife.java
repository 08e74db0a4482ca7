package org.exponentiality.sequential;

import org.apache.commons.numbers.gamma.GammaRatio;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;
import org.exponentiality.numerics.internal.GammaLaw;
import org.exponentiality.numerics.internal.Roots;
import org.exponentiality.sequential.LifeTransform.Kind;

/** The mean of a lifetime X for which g(X) is gamma with shape δ and scale θ. It rises with θ. */
final class MeanLife {
    private static final double SPACING = 1.0 / 32;

    private MeanLife() {}

    /** Returns the limit of the mean as the scale falls to 0. */
    static double least(LifeTransform g) {
        return g.kind() == Kind.LOG_NORMAL ? g.parameter() : g.getLowerBound();
    }

    static double of(LifeTransform g, double shape, double scale) {
        double p = g.parameter();
        return switch (g.kind()) {
            case IDENTITY -> shape * scale;
            case POWER -> Math.exp(Math.log(scale) / p + logMoment(shape, 1 / p));
            case HALF_SQUARE -> Math.sqrt(2 * scale) / GammaRatio.delta(shape, 0.5);
            case PARETO -> scale < 1 ? p * Math.exp(-shape * Math.log1p(-scale)) : Double.POSITIVE_INFINITY;
            case BURR -> {
                if (scale >= p) {
                    yield Double.POSITIVE_INFINITY;
                }
                yield shape == 1
                        ? Math.exp(LogBeta.value(1 / scale - 1 / p, 1 + 1 / p)) / scale
                        : integral(g, shape, scale);
            }
            case LOG_NORMAL -> shape == 0.5 ? p * Math.exp(scale / 2) : integral(g, shape, scale);
            case CUSTOM -> integral(g, shape, scale);
        };
    }

    static double scaleFor(LifeTransform g, double shape, double mean) {
        return switch (g.kind()) {
            case IDENTITY -> mean / shape;
            case POWER -> Math.exp(g.parameter() * (Math.log(mean) - logMoment(shape, 1 / g.parameter())));
            default -> {
                double guess = Math.log(g.value(mean) / shape);
                yield Math.exp(Roots.increasing(
                        x -> (of(g, shape, Math.exp(x)) - mean) / (mean - least(g)),
                        Double.isNaN(guess) ? 0 : guess,
                        1,
                        -700,
                        700));
            }
        };
    }

    /** Returns ln(Γ(δ + k)/Γ(δ)). */
    private static double logMoment(double shape, double k) {
        return LogGamma.value(k) - LogBeta.value(shape, k);
    }

    /** The trapezoidal rule after the substitution ln y = t − e^(−t), which shortens a gamma law's long left tail. */
    private static double integral(LifeTransform g, double shape, double scale) {
        double least = least(g);
        double centre = Math.max(1, shape);
        double spread = 1 / Math.sqrt(centre);
        double sum = 0;
        GammaLaw gamma = new GammaLaw(shape);
        // The left tail falls as y^δ, so a small shape starts further out.
        for (int k = (int) (-Math.log(150 / Math.min(1, shape)) / SPACING); ; k++) {
            double t = k * SPACING;
            double logY = Math.log(centre) + spread * (t - Math.expm1(-t));
            double weight = Math.exp(gamma.logDensityOfLog(logY)) * spread * (1 + Math.exp(-t));
            if (t > 0 && weight == 0) {
                return least + sum * SPACING;
            }
            double x = g.inverseOfLog(logY + Math.log(scale));
            double excess = g.kind() == Kind.LOG_NORMAL ? (x + least * (least / x)) / 2 - least : x - least;
            double term = weight > 0 ? weight * excess : 0;
            sum += term;
            if (t > 0 && (term < 1e-17 * sum || !Double.isFinite(sum))) {
                return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : least + sum * SPACING;
            }
        }
    }
}
