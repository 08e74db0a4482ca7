package org.exponentiality.engine;

/** The sort of null law behind a p-value. */
public enum Basis {
    EXACT,
    SADDLEPOINT,
    LUGANNANI_RICE,
    ASYMPTOTIC,
    MONTE_CARLO
}
