package org.exponentiality.numerics.internal.convex;

/**
 * The values of T. The position ln(T / (1 − T/greatest)) spreads them over the line, and near either end the log odds
 * are almost linear in it.
 *
 * @param least below this, rounding in h swamps T
 * @param greatest may be infinite
 */
record Support(double least, double greatest) {
    // Within e⁻²⁵ of the greatest, rounding swamps the distance to it.
    private static final double LAST_DIGITS = 25;

    double positionOf(double sum) {
        return Math.log(sum) - Math.log1p(-sum / greatest);
    }

    double sumAt(double position) {
        return 1 / (Math.exp(-position) + 1 / greatest);
    }

    /** Returns the nearest position that rounding leaves distinct from the ends. */
    double clamp(double position) {
        return Math.max(Math.log(least), Math.min(Math.log(greatest) + LAST_DIGITS, position));
    }
}
