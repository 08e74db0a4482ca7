package org.exponentiality.numerics.internal.convex;

import java.util.List;

/**
 * One way to find the smaller tail for T near 1: as a known part, plus integrals over pieces.
 *
 * @param upper whether that is the upper tail
 * @param logKnown ln of the chance that one value alone puts T in the tail
 * @param logDropped ln of a bound on what is left out
 */
record Plan(boolean upper, double logKnown, List<Contour> contours, double logDropped) {
    /** Returns ln of the tail at 1, with each integral replaced by its saddlepoint approximation. */
    double logEstimate() {
        return contours.stream()
                .mapToDouble(Contour::logEstimate)
                .filter(Double::isFinite)
                .reduce(logKnown, LogOdds::logSum);
    }

    /** Returns the relative error that rounding in h leaves in the tail. */
    double noise() {
        Summand g = contours.get(0).piece.g();
        double tilt = contours.stream()
                .mapToDouble(contour -> Math.abs(contour.u))
                .max()
                .orElseThrow();
        return tilt * (g.n() * g.noise() / 8 + Math.ulp(1.0));
    }
}
