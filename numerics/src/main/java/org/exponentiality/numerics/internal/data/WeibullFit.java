package org.exponentiality.numerics.internal.data;

import java.io.Serializable;

/**
 * The maximum-likelihood Weibull of rows: the product of [f(t) or S(lower) − S(upper)] / S(entry).
 *
 * @param shape NaN where the likelihood has no maximum
 * @param logStandardError that of ln shape, from the observed information
 * @param scale the age by which 63% have failed, in the rows' unit
 * @param signedRoot of twice the log likelihood ratio against the exponential, positive for a shape above 1. Without a
 *     maximum it is that of the supremum, and NaN if a failure is timed at age 0.
 */
public record WeibullFit(double shape, double logStandardError, double scale, double signedRoot)
        implements Serializable {
    private static final int MAX_STEPS = 100;
    // Beyond this standard error of ln k, the likelihood is flat.
    private static final double FLAT = 20;

    /** Takes rows with at least one failure. */
    public static WeibullFit of(Rows rows) {
        if (!(rows.firstFailure() > 0)) {
            return none(Double.NaN);
        }
        WeibullProfile profile = new WeibullProfile(rows);
        if (profile.isUnbounded()) {
            return none(Double.POSITIVE_INFINITY);
        }
        WeibullProfile.Point exponential = profile.at(1);
        WeibullProfile.Point point = exponential;
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_STEPS && point.k() > profile.leastShape(); step++) {
            double k = point.k();
            double logStep = point.information() > 0 ? point.score() / point.information() : Math.signum(point.score());
            // Newton's error is about the square of its last step.
            if (Math.abs(logStep) < 1e-6) {
                double error = 1 / Math.sqrt(point.information());
                double root = root(point, exponential);
                return point.information() * FLAT * FLAT > 1
                        ? new WeibullFit(k * Math.exp(logStep), error, point.scale(), root)
                        : none(root);
            }
            low = logStep > 0 ? k : low;
            high = logStep > 0 ? high : k;
            double next = k * Math.exp(Math.max(-1, Math.min(1, logStep)));
            WeibullProfile.Point further = profile.at(next > low && next < high ? next : Math.sqrt(low * high));
            if (!Double.isFinite(further.logLikelihood() + further.score())) {
                break;
            }
            point = further;
        }
        return none(root(point, exponential));
    }

    private static double root(WeibullProfile.Point point, WeibullProfile.Point exponential) {
        double ratio = 2 * (point.logLikelihood() - exponential.logLikelihood());
        return Math.signum(point.k() - 1) * Math.sqrt(Math.max(0, ratio));
    }

    private static WeibullFit none(double signedRoot) {
        return new WeibullFit(Double.NaN, Double.NaN, Double.NaN, signedRoot);
    }

    public boolean hasShape() {
        return !Double.isNaN(shape);
    }
}
