package org.exponentiality.engine;

/** The values of a statistic that speak against the null. */
public enum Side {
    LOWER,
    UPPER,
    BOTH;

    /** Returns the p-value of a statistic with these two tails. */
    public double pValue(double lower, double upper) {
        return switch (this) {
            case LOWER -> lower;
            case UPPER -> upper;
            case BOTH -> Math.min(1, 2 * Math.min(lower, upper));
        };
    }
}
