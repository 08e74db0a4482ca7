package org.exponentiality;

/** Which way the failure rate goes with age or, in an event log, with time. */
public enum Direction {
    /** The rate rises: units wear out, or a system worsens. */
    RISING,
    /** The rate falls: weak units fail early, or a system improves. */
    FALLING,
    /** The data show no one direction: the rate may be constant, or may both fall and rise. */
    UNCLEAR
}
