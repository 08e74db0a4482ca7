package org.exponentiality.numerics.internal.data;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;

/**
 * The maximum-likelihood exponential of rows. With r timed failures, an exposure T known to have been survived, and
 * intervals of widths w, the log likelihood is r ln λ − λT + Σ ln(1 − e^(−λw)).
 *
 * @param mean 0 if no exposure is known to have been survived
 * @param information about ln λ: the number of timed failures that would tell as much
 */
public record ExponentialFit(double mean, double information) implements Serializable {
    private static final int MAX_STEPS = 200;
    private static final double SERIES = 0.05;

    /** Takes rows with at least one failure. */
    public static ExponentialFit of(Rows rows) {
        double exposure = 0;
        for (double time : rows.plain) {
            exposure += time;
        }
        int timed = rows.plain.length;
        // Runs of equal widths are merged, which leaves one or two for rounded data.
        double[] widths = new double[rows.hasIntervals() ? rows.firstSurvivor : 0];
        int[] counts = new int[widths.length];
        int size = 0;
        for (int j = 0; j < rows.count.length; j++) {
            exposure += (rows.lower[j] - rows.entry[j]) * rows.count[j];
            double width = rows.upper[j] - rows.lower[j];
            if (width == 0) {
                timed += rows.count[j];
            } else if (width < Rows.NEVER) {
                if (size == 0 || widths[size - 1] != width) {
                    widths[size++] = width;
                }
                counts[size - 1] += rows.count[j];
            }
        }
        return solve(timed, exposure, widths, counts, size);
    }

    /** Newton's steps on r − λT + Σ g(λw), which is convex and falls, so that they rise to its root from the left. */
    static ExponentialFit solve(int timed, double exposure, double[] widths, int[] counts, int size) {
        if (size == 0 || exposure == 0) {
            return new ExponentialFit(exposure == 0 ? 0 : exposure / timed, timed);
        }
        double failures = timed;
        double midpoints = exposure;
        for (int j = 0; j < size; j++) {
            // An interval that is far wider than the whole exposure says nothing of the rate, and may be infinite.
            failures += widths[j] < Rows.NEVER ? counts[j] : 0;
            midpoints += widths[j] < Rows.NEVER ? counts[j] * widths[j] / 2 : 0;
        }
        double rate = failures / midpoints;
        double information = timed;
        for (int step = 0; step < MAX_STEPS; step++) {
            double score = timed - rate * exposure;
            double slope = rate * exposure;
            information = timed;
            for (int j = 0; j < size; j++) {
                double x = rate * widths[j];
                double g = share(x);
                if (g > 0) {
                    score += counts[j] * g;
                    slope += counts[j] * g * (g + x - 1);
                    information += counts[j] * g * (g + x);
                }
            }
            rate *= 1 + score / slope;
            if (!(Math.abs(score) > 1e-9 * slope)) {
                break;
            }
        }
        return new ExponentialFit(1 / rate, information);
    }

    /** Returns g(x) = x/(eˣ − 1). */
    static double share(double x) {
        return x < SERIES ? 1 - x * meanPlace(x) : x > 700 ? 0 : x / Math.expm1(x);
    }

    /** Returns 1/x − 1/(eˣ − 1): how far into an interval of x mean lives a failure comes, as a share of its width. */
    public static double meanPlace(double x) {
        double square = x * x;
        return x < SERIES ? 0.5 - x * (1.0 / 12 - square * (1.0 / 720 - square / 30_240)) : 1 / x - 1 / Math.expm1(x);
    }

    /** Refuses a fit to rows that hold no information. */
    public ExponentialFit checked() {
        checkArgument(
                information > 0,
                "The failures all lie in one cell, or before every unit's first inspection, which leaves nothing to fit."
                        + " Record the times more finely.");
        return this;
    }

    public double rate() {
        return 1 / mean;
    }
}
