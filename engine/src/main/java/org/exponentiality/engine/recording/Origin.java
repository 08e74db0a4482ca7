package org.exponentiality.engine.recording;

/** Where ages are counted from. */
public enum Origin {
    ZERO,
    /** The first failure, or the end of its interval. By lack of memory, the excesses over it are exponential. */
    FIRST_FAILURE
}
