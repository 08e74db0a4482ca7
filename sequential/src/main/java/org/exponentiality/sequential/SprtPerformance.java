package org.exponentiality.sequential;

import static com.google.common.base.Preconditions.checkState;

import java.io.Serializable;
import org.exponentiality.numerics.internal.Roots;
import org.exponentiality.sequential.Sprt.Parameter;
import org.exponentiality.sequential.internal.Boundaries;
import org.exponentiality.sequential.internal.ExactExit;
import org.exponentiality.sequential.internal.Exit;
import org.exponentiality.sequential.internal.Peak;
import org.exponentiality.sequential.internal.WaldExit;
import org.exponentiality.sequential.internal.Walk;

/**
 * How often a plan accepts and how long it runs, as functions of the truth. True values are in the terms of the plan's
 * hypotheses: scales, mean lives or shapes. Figures are exact, and assume the plan's own model, until you say
 * otherwise. Immutable; every figure is computed on request.
 */
public final class SprtPerformance implements Serializable {
    private static final long serialVersionUID = 1;

    private final Sprt plan;

    /** The true value of the parameter that is not under test. */
    private final double other;

    private final boolean wald;

    SprtPerformance(Sprt plan, double other, boolean wald) {
        this.plan = plan;
        this.other = other;
        this.wald = wald;
    }

    /**
     * Returns Wald's approximations in place of the exact figures. They ignore the overshoot of the boundaries.
     *
     * @throws IllegalStateException unless {@link #isWaldAvailable()}
     */
    public SprtPerformance byWald() {
        checkState(
                isWaldAvailable(),
                "Wald's formulas need an untruncated plan with a boundary on each side of 0. Use the exact figures.");
        return new SprtPerformance(plan, other, true);
    }

    /** Returns whether Wald's formulas apply: the plan is not truncated, and starts between its boundaries. */
    public boolean isWaldAvailable() {
        Boundaries boundaries = plan.boundaries();
        return !boundaries.isTruncated() && boundaries.lower() < 0 && boundaries.upper() > 0;
    }

    /**
     * Returns the figures of a scale or mean-life test when the gamma shape is not the one that it assumes.
     *
     * @throws IllegalStateException in a shape test
     */
    public SprtPerformance withTrueShape(double shape) {
        checkState(!testsShape(), "The shape is what this plan tests. Pass it to at(), or call withTrueScale().");
        return new SprtPerformance(plan, Checks.shape("true shape", shape), wald);
    }

    /**
     * Returns the figures of a shape test when the scale is the given one. A test with unknown scale is unaffected.
     *
     * @throws IllegalStateException in a scale or mean-life test
     */
    public SprtPerformance withTrueScale(double scale) {
        checkState(testsShape(), "The scale is what this plan tests. Pass it to at(), or call withTrueShape().");
        return new SprtPerformance(plan, Checks.positive("true scale", scale), wald);
    }

    /** Returns the plan. */
    public Sprt getPlan() {
        return plan;
    }

    /** Computes all figures at one true value, for the cost of one of them. */
    public OperatingPoint at(double trueValue) {
        return new OperatingPoint(trueValue, exit(gammaParameter(trueValue)));
    }

    /** Computes the probability that the null hypothesis is accepted: the operating characteristic. */
    public double acceptanceProbability(double trueValue) {
        return at(trueValue).getAcceptanceProbability();
    }

    /** Computes the mean number of lifetimes observed: the average sample number. */
    public double expectedSampleSize(double trueValue) {
        return at(trueValue).getExpectedSampleSize();
    }

    /** Computes the probability of rejecting at the null value. */
    public double trueAlpha() {
        return at(plan.getNullValue()).getRejectionProbability();
    }

    /** Returns {@link #trueAlpha()}, as a property. */
    public double getTrueAlpha() {
        return trueAlpha();
    }

    /** Computes the probability of accepting at the alternative value. */
    public double trueBeta() {
        return at(plan.getAlternativeValue()).getAcceptanceProbability();
    }

    /** Returns {@link #trueBeta()}, as a property. */
    public double getTrueBeta() {
        return trueBeta();
    }

    /** Computes the point at which the expected sample size is greatest. It is near zero drift, but not at it. */
    public OperatingPoint peak() {
        double from = Math.log(gammaParameter(plan.getNullValue()));
        double to = Math.log(gammaParameter(plan.getAlternativeValue()));
        double min = testsShape() ? Math.log(Checks.LEAST_SHAPE) : -700;
        double max = testsShape() ? Math.log(Checks.GREATEST_SHAPE) : 700;
        double gap = Math.abs(to - from);
        double level = Roots.increasing(
                x -> Math.signum(to - from) * walk(Math.exp(x)).drift(), (from + to) / 2, gap, min, max);
        double peak = Math.exp(Peak.near(x -> exit(Math.exp(x)).count(), level, Math.min(1, gap / 4), min, max));
        boolean meanLife = plan.getParameter() == Parameter.MEAN_LIFE;
        return new OperatingPoint(meanLife ? MeanLife.of(plan.getTransform(), other, peak) : peak, exit(peak));
    }

    /** Returns {@link #peak()}, as a property. */
    public OperatingPoint getPeak() {
        return peak();
    }

    /**
     * Computes Wald's h, the nonzero root of E exp(hZ) = 1 for a step Z of the log likelihood ratio. Under the plan's
     * own model it is 1 at the null and −1 at the alternative. It is 0 where the steps have mean 0.
     */
    public double waldRoot(double trueValue) {
        return walk(gammaParameter(trueValue)).root();
    }

    private boolean testsShape() {
        return plan.getParameter() == Parameter.SHAPE;
    }

    private double gammaParameter(double trueValue) {
        return Hypotheses.gammaParameter(plan.getParameter(), plan.getTransform(), other, trueValue);
    }

    private Walk walk(double gammaParameter) {
        return testsShape()
                ? plan.hypotheses().ratio().walk(gammaParameter, other)
                : plan.hypotheses().ratio().walk(other, gammaParameter);
    }

    private Exit exit(double gammaParameter) {
        Walk walk = walk(gammaParameter);
        return wald ? WaldExit.of(walk, plan.boundaries()) : ExactExit.of(walk, plan.boundaries());
    }

    @Override
    public String toString() {
        boolean assumed =
                plan.hypotheses().isScaleFree() || other == plan.hypotheses().known();
        return (wald ? "Wald's approximate" : "Exact") + " performance"
                + (assumed ? "" : ", with true " + (testsShape() ? "scale " : "shape ") + Checks.shown(other))
                + ": " + plan;
    }
}
