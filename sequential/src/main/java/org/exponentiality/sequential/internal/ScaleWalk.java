package org.exponentiality.sequential.internal;

import org.apache.commons.math3.complex.Complex;
import org.exponentiality.numerics.internal.Taylor;

/**
 * The scale test's walk: a step is slope·G − toll, with G a standard gamma variate.
 *
 * @param toll δ ln(θ₁/θ₀), with δ the assumed shape
 * @param slope θ(1/θ₀ − 1/θ₁), with θ the true scale
 * @param shape the true shape
 */
record ScaleWalk(double toll, double slope, double shape) implements Walk {
    @Override
    public double drift() {
        return shape * slope - toll;
    }

    @Override
    public double curvature(double h) {
        return shape * slope * (slope * Taylor.logRemainder(-h * slope));
    }

    @Override
    public double reach() {
        return -slope;
    }

    /** The plus root of the paper's (2.10). */
    @Override
    public double startingRoot() {
        return (1.5 * Math.sqrt(4 * toll / (3 * shape * slope) - 13.0 / 12) - 0.75) / slope;
    }

    @Override
    public Complex cumulant(long n, Complex h, double origin) {
        return Remainders.log1p(h.multiply(-slope))
                .multiply(-shape * (double) n)
                .subtract(h.multiply((double) n * toll + origin));
    }

    @Override
    public Step step(double r) {
        return new Step(Step.Form.GAMMA, shape, Double.POSITIVE_INFINITY, -toll, slope * shape);
    }
}
