package org.exponentiality.numerics.internal.convex;

import java.util.function.DoubleUnaryOperator;
import org.exponentiality.numerics.internal.Roots;
import org.jspecify.annotations.Nullable;

/**
 * The null law of the mean of h(y) over n exponential values scaled to mean 1, for a convex or concave h. It answers
 * only where it estimates the relative error of the smaller tail at 0.03% or less. It is thread-safe, and an answer
 * depends on its arguments alone.
 */
public final class MeanLaw {
    /** The most that one law holds. */
    public static final long BYTES = Ladder.BYTES;

    // A tail smaller than this may be off by all of itself, and still be better than a simulation's bound.
    private static final double FAR_LOG_ODDS = Math.log(1e4);
    private static final double LOG_RANGE = Math.log(Double.MAX_VALUE);

    private final Residual residual;
    private final int n;
    private final Support support;
    private final Ladder ladder;

    public MeanLaw(DoubleUnaryOperator h, int n) {
        residual = new Residual(h);
        this.n = n;
        support = new Support(n * residual.leastMean(), residual.greatestSum(n, n));
        ladder = new Ladder(residual, n, support);
    }

    /** Returns the exact tails at a mean of h, or null if they cannot be summed accurately. */
    public @Nullable LogOdds at(double mean) {
        return at(mean, this::exact);
    }

    /** Returns the saddlepoint approximation of the same integrals, or null unless a tail is below 10⁻⁴. */
    public @Nullable LogOdds farOutAt(double mean) {
        return at(mean, this::farOut);
    }

    /** Returns the p-quantile by {@link #at}, or null if that has none. */
    public @Nullable Double quantile(double p) {
        return quantile(p, this::exact);
    }

    /** Returns the p-quantile by {@link #at} where that answers and by {@link #farOutAt} elsewhere, or null. */
    public @Nullable Double quantileFarOut(double p) {
        return quantile(p, position -> {
            double exact = exact(position);
            return Double.isNaN(exact) ? farOut(position) : exact;
        });
    }

    private @Nullable LogOdds at(double mean, DoubleUnaryOperator logOdds) {
        double sum = n * residual.fromMeanOfH(mean);
        double value;
        if (sum <= 0) {
            value = Double.NEGATIVE_INFINITY;
        } else if (sum < support.greatest()) {
            value = logOdds.applyAsDouble(support.positionOf(sum));
        } else {
            boolean overflowed = Double.isFinite(mean) && Double.isInfinite(support.greatest());
            value = overflowed ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        return Double.isNaN(value) ? null : new LogOdds(residual.sign * value);
    }

    // These two give the log odds of the lower tail of T, or NaN.

    private double exact(double position) {
        if (position != support.clamp(position)) {
            return Double.NaN;
        }
        if (n > 2) {
            return ladder.logOdds(position);
        }
        // The smaller of two values is uniform on (0, 1), and fixes T.
        double smaller = Cuts.from(summand(position), 1).at(1).from();
        return smaller > Range.LEAST ? Math.log1p(-smaller) - Math.log(smaller) : Double.NaN;
    }

    private double farOut(double position) {
        double resolved = support.clamp(position);
        Plan plan = new Planner(summand(resolved), 1, 1).plans().get(0);
        // Towards either end the tail is the volume of a shrinking body, a ball or a corner, in n − 1 dimensions.
        double logTail = plan.logEstimate() - Math.abs(position - resolved) * (n - 1) / (plan.upper() ? 1 : 2.0);
        return logTail < -FAR_LOG_ODDS && Double.isFinite(logTail) ? (plan.upper() ? -logTail : logTail) : Double.NaN;
    }

    private Summand summand(double position) {
        return new Summand(residual, n, support.sumAt(position));
    }

    private @Nullable Double quantile(double p, DoubleUnaryOperator logOdds) {
        double target = residual.sign * (Math.log(p) - Math.log1p(-p));
        double start = support.positionOf(Math.min(typicalSum(), support.greatest() / 2));
        // Where the law does not answer, the search turns back. It has then found a quantile only if both sides answer.
        DoubleUnaryOperator excess = position -> {
            double value = logOdds.applyAsDouble(position);
            return Double.isNaN(value) ? Math.copySign(Double.MAX_VALUE, position - start) : value - target;
        };
        double root = Roots.increasing(excess, Math.min(start, LOG_RANGE), 1 / Math.sqrt(n), -LOG_RANGE, LOG_RANGE);
        return Double.isNaN(logOdds.applyAsDouble(root - 1e-11) + logOdds.applyAsDouble(root + 1e-11))
                ? null
                : residual.toMeanOfH(support.sumAt(root) / n);
    }

    /** Returns n E g(X) without the extremes that a sample seldom has, which is near the median of T. */
    private double typicalSum() {
        int steps = 512;
        double from = -Math.log(4.0 * n);
        double step = (Math.log(-from) - from) / steps;
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            double x = Math.exp(from + (i + 0.5) * step);
            sum += residual.at(x) * x * Math.exp(-x);
        }
        return n * sum * step;
    }
}
