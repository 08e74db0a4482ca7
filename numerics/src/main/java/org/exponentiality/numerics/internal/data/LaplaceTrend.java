package org.exponentiality.numerics.internal.data;

/** Laplace's test for a trend in the rate of events. */
public final class LaplaceTrend {
    private LaplaceTrend() {}

    /**
     * Returns a statistic that is standard normal at a constant rate, and positive when events speed up. The window
     * runs from the first of the ordered times until {@code wait} after the last, and the times inside it are uniform.
     */
    public static double of(double[] times, double wait) {
        int inner = times.length - (wait > 0 ? 1 : 2);
        if (inner < 1) {
            return 0;
        }
        double span = times[times.length - 1] - times[0] + wait;
        double sum = 0;
        for (int i = 1; i <= inner && span > 0; i++) {
            sum += (times[i] - times[0]) / span - 0.5;
        }
        return sum * Math.sqrt(12.0 / inner);
    }
}
