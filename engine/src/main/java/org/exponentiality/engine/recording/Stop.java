package org.exponentiality.engine.recording;

/** What ended a test, which decides whether the exposure after its last failure is one more gap. */
public enum Stop {
    /** A short open gap is taken as a stop at the last failure: counted, it would look like ageing. */
    UNSTATED,
    AT_FAILURE,
    AT_A_SET_AGE;

    // Of the mean closed gap. The last digits keep a change of units from tipping whole numbers over it.
    private static final double SHORT = 0.25 * (1 + 1e-9);

    /** Returns how many of r + 1 gaps a test reads. */
    public int gapsCounted(double[] gaps) {
        boolean open = switch (this) {
            case UNSTATED -> openShare(gaps) > SHORT;
            case AT_FAILURE -> false;
            case AT_A_SET_AGE -> gaps[gaps.length - 1] > 0;
        };
        return open ? gaps.length : gaps.length - 1;
    }

    /** Returns the open gap over the mean closed one. */
    public static double openShare(double[] gaps) {
        double closed = 0;
        for (int i = 0; i < gaps.length - 1; i++) {
            closed += gaps[i];
        }
        return gaps[gaps.length - 1] * (gaps.length - 1) / closed;
    }
}
