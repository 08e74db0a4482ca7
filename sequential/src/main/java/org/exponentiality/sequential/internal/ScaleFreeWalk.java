package org.exponentiality.sequential.internal;

import org.apache.commons.math3.complex.Complex;
import org.exponentiality.numerics.internal.Taylor;

/**
 * The walk of the shape test with unknown scale. Observation r + 1 makes step r, which depends only on its share of the
 * total so far; these shares are independent beta variates.
 *
 * @param test the two shapes
 * @param shape the true shape δ
 */
record ScaleFreeWalk(LikelihoodRatio.ForShapeAlone test, double shape) implements Walk {
    @Override
    public double drift() {
        return test.ceiling(Double.POSITIVE_INFINITY)
                + test.difference() * (Remainders.stirlingSlope(shape) - 0.5 / shape);
    }

    @Override
    public double curvature(double h) {
        double t = h * reach();
        return reach() * reach() * (Taylor.logRemainder(t) / 2 + Remainders.stirlingCurvature(shape, t));
    }

    @Override
    public double reach() {
        return test.difference() / shape;
    }

    /** The paper gives only the implicit (4.18). */
    @Override
    public double startingRoot() {
        return Double.NaN;
    }

    /** The paper's (4.11), corrected, with each ln Γ split into Stirling's formula and its remainder. */
    @Override
    public Complex cumulant(long n, Complex h, double origin) {
        Complex tilted = h.multiply(test.difference()).add(shape);
        double size = (double) n;
        double ceiling = (size - 1) / 2 * test.logRatio()
                + remainder(size, test.nullShape())
                - remainder(size, test.alternativeShape());
        return Remainders.log1p(h.multiply(reach()))
                .multiply((1 - size) / 2)
                .add(Remainders.stirling(tilted).multiply(size))
                .subtract(Remainders.stirling(tilted.multiply(size)))
                .subtract(remainder(size, shape))
                .add(h.multiply(ceiling - origin));
    }

    private static double remainder(double n, double shape) {
        return n * Remainders.stirling(shape) - Remainders.stirling(n * shape);
    }

    @Override
    public Step step(double r) {
        return new Step(Step.Form.DEVIANCE, shape, r, test.ceiling(r), -test.difference());
    }

    @Override
    public int delay() {
        return 1;
    }

    /** The r-th step differs from the last by μ(rδ) − μ((r + 1)δ), about 1/(12δr(r + 1)). */
    @Override
    public double transience() {
        return 1 / (12 * Math.min(shape, Math.min(test.nullShape(), test.alternativeShape())));
    }
}
