package org.exponentiality.sequential.internal;

import org.apache.commons.math3.complex.Complex;
import org.exponentiality.numerics.internal.Taylor;

/**
 * The walk of the shape test with known scale: a step is centre + D ln(G/δ), with G a standard gamma variate.
 *
 * @param centre ln Γ(δ₀) − ln Γ(δ₁) + D ln(φδ), with φ the true scale over the assumed one
 * @param difference D = δ₁ − δ₀
 * @param shape the true shape δ
 * @param stirlingCentre the centre with both ln Γ cut to Stirling's formula, as in the paper's (3.11)
 */
record ShapeWalk(double centre, double difference, double shape, double stirlingCentre) implements Walk {
    @Override
    public double drift() {
        return centre + difference * (Remainders.stirlingSlope(shape) - 0.5 / shape);
    }

    @Override
    public double curvature(double h) {
        double t = h * reach();
        double log = Taylor.logRemainder(t);
        // ((1 + t) ln(1 + t) − t) / t², in the form that does not cancel.
        double entropy = Math.abs(t) < 0.5 ? 1 - (1 + t) * log : ((1 + 1 / t) * Math.log1p(t) - 1) / t;
        return reach() * reach() * (shape * entropy + log / 2 + Remainders.stirlingCurvature(shape, t));
    }

    @Override
    public double reach() {
        return difference / shape;
    }

    /** The paper's (3.12), corrected: the smaller root of a quadratic in t = hD/δ. */
    @Override
    public double startingRoot() {
        double a = (shape + 1) / 6;
        double b = (2 * shape + 1) / 4;
        double c = stirlingCentre / reach() - 0.5;
        return -2 * c / (b + Math.sqrt(b * b + 4 * a * c)) / reach();
    }

    @Override
    public Complex cumulant(long n, Complex h, double origin) {
        Complex change = h.multiply(difference);
        Complex tilted = change.add(shape);
        return Remainders.log1p(change.divide(shape))
                .multiply(tilted.subtract(0.5))
                .subtract(change)
                .add(Remainders.stirling(tilted).subtract(Remainders.stirling(shape)))
                .add(h.multiply(centre))
                .multiply((double) n)
                .subtract(h.multiply(origin));
    }

    @Override
    public Step step(double r) {
        return new Step(Step.Form.LOG_GAMMA, shape, Double.POSITIVE_INFINITY, centre, difference);
    }
}
