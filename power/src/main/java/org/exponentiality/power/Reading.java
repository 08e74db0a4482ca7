package org.exponentiality.power;

/** What a test makes of one simulated sample. */
sealed interface Reading {
    /** A statistic that follows the null law of so many complete values. */
    record Value(double statistic, int size) implements Reading {}

    /** An end that needs no critical region. */
    enum Settled implements Reading {
        REJECTED,
        NOT_REJECTED,
        TOO_FEW_FAILURES,
        UNDEFINED
    }

    static Reading of(double statistic, int size) {
        return Double.isFinite(statistic) ? new Value(statistic, size) : Settled.UNDEFINED;
    }

    /** Applies several tests to samples of one size. For one thread. */
    interface Reader {
        /** Puts each test's reading of the ordered lifetimes in its place, and returns the number of failures seen. */
        int read(double[] x, Reading[] readings);
    }
}
