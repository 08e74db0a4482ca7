package org.exponentiality.sequential;

import static com.google.common.base.Preconditions.checkArgument;

import org.exponentiality.numerics.internal.Numerals;

/** The limits on parameters, and how numbers are shown. */
final class Checks {
    static final double DEFAULT_RISK = 0.05;
    static final double LEAST_SHAPE = 1e-3;
    static final double GREATEST_SHAPE = 1e9;

    private static final double LEAST_RISK = 1e-15;
    private static final long MOST_FAILURES = 1_000_000_000_000_000L;

    /** A step with a smaller variance needs about a billion observations. */
    private static final double LEAST_VARIANCE = 1e-8;

    private Checks() {}

    static double positive(String name, double value) {
        checkArgument(
                value > 0 && value < Double.POSITIVE_INFINITY,
                "The %s must be positive and finite, but is %s.",
                name,
                Numerals.exact(value));
        return value;
    }

    static double time(String name, double value) {
        checkArgument(
                value >= 0 && value < Double.POSITIVE_INFINITY,
                "The %s must be finite and not negative, but is %s.",
                name,
                Numerals.exact(value));
        return value + 0.0;
    }

    static double shape(String name, double value) {
        checkArgument(
                value >= LEAST_SHAPE && value <= GREATEST_SHAPE,
                "The %s must lie between 0.001 and 1e9, but is %s.",
                name,
                Numerals.exact(value));
        return value;
    }

    static void risks(double alpha, double beta) {
        risk("alpha", alpha);
        risk("beta", beta);
        checkArgument(
                alpha + beta < 1 - 1e-6,
                "The risks must sum to less than 1, but alpha is %s and beta is %s: tossing a coin would meet them."
                        + " Give smaller risks.",
                Numerals.exact(alpha),
                Numerals.exact(beta));
    }

    static double risk(String name, double value) {
        checkArgument(
                value >= LEAST_RISK && value < 1,
                "The risk %s must be at least 1e-15 and below 1, but is %s. Write five percent as 0.05.",
                name,
                Numerals.exact(value));
        return value;
    }

    static double confidence(double value) {
        checkArgument(
                value >= LEAST_RISK && value < 1,
                "The confidence must be at least 1e-15 and below 1, but is %s. Write ninety percent as 0.9.",
                Numerals.exact(value));
        return value;
    }

    static long failures(long count) {
        checkArgument(
                count >= 0 && count <= MOST_FAILURES,
                "A number of failures must lie between 0 and 1e15, but is %s.",
                count);
        return count;
    }

    static void distinct(double nullValue, double alternativeValue) {
        checkArgument(
                nullValue != alternativeValue,
                "The two hypotheses are both %s. Give an alternative that differs from the null.",
                Numerals.exact(nullValue));
    }

    /** Refuses hypotheses that no test could separate, or whose ratio is beyond arithmetic. */
    static void separable(double nullValue, double alternativeValue, double stepVariance, double ratio) {
        checkArgument(
                ratio > 1e-100 && ratio < 1e100,
                "The hypotheses %s and %s are too far apart: one scale is over 1e100 times the other. Check their units.",
                Numerals.exact(nullValue),
                Numerals.exact(alternativeValue));
        checkArgument(
                stepVariance >= LEAST_VARIANCE,
                "The hypotheses %s and %s are too close: telling them apart takes about a billion failures or more."
                        + " Move them further apart.",
                Numerals.exact(nullValue),
                Numerals.exact(alternativeValue));
    }

    static String counted(long failures) {
        return failures + (failures == 1 ? " failure" : " failures");
    }

    static String shown(double value) {
        return Numerals.significant(value, 6);
    }
}
