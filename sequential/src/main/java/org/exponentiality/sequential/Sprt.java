package org.exponentiality.sequential;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import java.io.Serializable;
import java.util.Objects;
import org.exponentiality.sequential.internal.Boundaries;
import org.exponentiality.sequential.internal.Calibrator;
import org.exponentiality.sequential.internal.FixedSample;
import org.exponentiality.sequential.internal.LikelihoodRatio;
import org.jspecify.annotations.Nullable;

/**
 * The plan of a sequential probability ratio test on lifetimes. After each one, the log likelihood ratio of the
 * alternative to the null is compared with two boundaries.
 *
 * <pre>{@code
 * Sprt plan = Sprt.forScale(LifeModel.gamma(3)).testing(25).against(30).withAlpha(0.05).withBeta(0.1);
 * SprtRun run = plan.start().observe(61.5).observe(104);
 * }</pre>
 *
 * <p>A plan is immutable; each step returns a copy. It starts with Wald's boundaries and both risks at 0.05.
 */
public final class Sprt implements Serializable {
    private static final long serialVersionUID = 1;

    private static final long UNCALIBRATED = 0;

    /** What the hypotheses of a plan, and the true values given to its {@link SprtPerformance}, measure. */
    public enum Parameter {
        /** The scale θ of the transformed lifetime. */
        SCALE,
        /** The mean of the lifetime itself. */
        MEAN_LIFE,
        /** The gamma shape δ of the transformed lifetime. */
        SHAPE
    }

    private final Hypotheses hypotheses;
    private final double alpha;
    private final double beta;

    /** The horizon that the plan had when it was calibrated. */
    private final long calibratedFor;

    private final Boundaries boundaries;

    private Sprt(Hypotheses hypotheses, double alpha, double beta, long calibratedFor, Boundaries boundaries) {
        this.hypotheses = hypotheses;
        this.alpha = alpha;
        this.beta = beta;
        this.calibratedFor = calibratedFor;
        this.boundaries = boundaries;
    }

    private static Sprt design(Hypotheses hypotheses, double alpha, double beta, long calibratedFor, long horizon) {
        Checks.risks(alpha, beta);
        Boundaries boundaries = calibratedFor == UNCALIBRATED
                ? Boundaries.wald(alpha, beta)
                : calibrate(hypotheses.ratio(), alpha, beta, calibratedFor);
        return new Sprt(hypotheses, alpha, beta, calibratedFor, boundaries.truncated(horizon, boundaries.cut()));
    }

    private static Boundaries calibrate(LikelihoodRatio ratio, double alpha, double beta, long horizon) {
        boolean truncated = horizon != Boundaries.OPEN;
        long needed = truncated ? FixedSample.size(ratio, alpha, beta) : 0;
        if (horizon < needed) {
            throw new PlanRefusalException(
                    PlanRefusalException.TRUNCATED_TOO_SOON,
                    "No test of at most " + horizon + " observations meets both risks. Truncate at " + needed
                            + " or later, as with %s.",
                    ImmutableMap.of("fixedFailures", needed),
                    ImmutableMap.of("Sprt.truncatedAt", needed));
        }
        Boundaries found = Calibrator.of(ratio, alpha, beta, horizon);
        if (found == null) {
            throw PlanRefusalException.ofCalibration(alpha, beta, truncated);
        }
        return found;
    }

    /** Begins a test of the scale, or of the mean life, in a model whose shape is known. */
    public static ScaleStage forScale(LifeModel model) {
        return new ScaleStage(Objects.requireNonNull(model));
    }

    /** Begins a test of the gamma shape of the transformed lifetimes. The scale is unknown unless you give it. */
    public static ShapeStage forShape(LifeTransform transform) {
        return new ShapeStage(Objects.requireNonNull(transform), Double.NaN);
    }

    /** A scale test that awaits its null hypothesis. */
    public static final class ScaleStage {
        private final LifeModel model;

        private ScaleStage(LifeModel model) {
            this.model = model;
        }

        /** States the null hypothesis as a scale θ; each {@link LifeModel} says what that means. */
        public NullStage testing(double scale) {
            return new NullStage(Parameter.SCALE, model.getTransform(), model.getShape(), scale);
        }

        /** States the null hypothesis as a mean life. The alternative and all true values are then mean lives too. */
        public NullStage testingMeanLife(double meanLife) {
            return new NullStage(Parameter.MEAN_LIFE, model.getTransform(), model.getShape(), meanLife);
        }
    }

    /** A shape test that awaits its null hypothesis. */
    public static final class ShapeStage {
        private final LifeTransform transform;
        private final double scale;

        private ShapeStage(LifeTransform transform, double scale) {
            this.transform = transform;
            this.scale = scale;
        }

        /** Declares the scale θ of the transformed lifetimes. The test is then far shorter, but relies on it. */
        public ShapeStage withKnownScale(double knownScale) {
            return new ShapeStage(transform, Checks.positive("scale", knownScale));
        }

        /** States the null hypothesis. */
        public NullStage testing(double shape) {
            return new NullStage(Parameter.SHAPE, transform, scale, shape);
        }
    }

    /** A test that awaits its alternative. */
    public static final class NullStage {
        private final Parameter parameter;
        private final LifeTransform transform;
        private final double known;
        private final double nullValue;

        private NullStage(Parameter parameter, LifeTransform transform, double known, double nullValue) {
            Hypotheses.gammaParameter(parameter, transform, known, nullValue);
            this.parameter = parameter;
            this.transform = transform;
            this.known = known;
            this.nullValue = nullValue;
        }

        /** States the alternative, above or below the null and in the same terms, and returns the plan. */
        public Sprt against(double alternative) {
            return design(
                    Hypotheses.of(parameter, transform, known, nullValue, alternative),
                    Checks.DEFAULT_RISK,
                    Checks.DEFAULT_RISK,
                    UNCALIBRATED,
                    Boundaries.OPEN);
        }
    }

    /** Returns this plan with another risk of rejecting a true null hypothesis. */
    public Sprt withAlpha(double newAlpha) {
        return design(hypotheses, newAlpha, beta, calibratedFor, boundaries.horizon());
    }

    /** Returns this plan with another risk of accepting the null hypothesis when the alternative is true. */
    public Sprt withBeta(double newBeta) {
        return design(hypotheses, alpha, newBeta, calibratedFor, boundaries.horizon());
    }

    /**
     * Returns this plan with boundaries that spend exactly the stated risks. Wald's spend less, and so take more
     * failures. A truncated plan is calibrated with its truncation. If the first observation (with unknown scale, the
     * first two) already meets both risks, the boundaries coincide and the true risks are smaller than stated.
     *
     * @throws PlanRefusalException if the plan is truncated below its {@link #fixedSampleSize()}, or if the true risks
     *     cannot be confirmed to within 0.1%
     */
    public Sprt calibrated() {
        return isCalibrated() ? this : design(hypotheses, alpha, beta, boundaries.horizon(), boundaries.horizon());
    }

    /**
     * Returns this plan made to decide by the given number of observations. The boundaries stay, so the risks grow;
     * {@link #performance()} reports them, and calling {@link #calibrated()} afterwards restores them.
     */
    public Sprt truncatedAt(int maximumSampleSize) {
        int least = hypotheses.isScaleFree() ? 2 : 1;
        checkArgument(
                maximumSampleSize >= least,
                "This plan cannot be truncated at %s observations. Allow at least %s.",
                maximumSampleSize,
                least);
        return new Sprt(
                hypotheses, alpha, beta, calibratedFor, boundaries.truncated(maximumSampleSize, boundaries.cut()));
    }

    /** Returns a run that has seen nothing yet. */
    public SprtRun start() {
        return SprtRun.start(this);
    }

    /**
     * Returns the run that {@link SprtRun#save()} wrote, in this or any earlier release.
     *
     * @throws IllegalArgumentException if the text is damaged or belongs to another plan
     */
    public SprtRun resume(String saved) {
        return SprtRun.resume(this, saved);
    }

    /** Returns the exact operating characteristic and expected sample size. */
    public SprtPerformance performance() {
        return new SprtPerformance(this, hypotheses.isScaleFree() ? 1 : hypotheses.known(), false);
    }

    /** Returns {@link #performance()}, as a property. */
    public SprtPerformance getPerformance() {
        return performance();
    }

    /** Computes the fewest observations with which a test of fixed size meets both stated risks. */
    public long fixedSampleSize() {
        return FixedSample.size(hypotheses.ratio(), alpha, beta);
    }

    /** Returns {@link #fixedSampleSize()}, as a property. */
    public long getFixedSampleSize() {
        return fixedSampleSize();
    }

    /** Returns what the hypotheses measure. */
    public Parameter getParameter() {
        return hypotheses.parameter();
    }

    /** Returns the null hypothesis, as it was stated. */
    public double getNullValue() {
        return hypotheses.nullValue();
    }

    /** Returns the alternative, as it was stated. */
    public double getAlternativeValue() {
        return hypotheses.alternativeValue();
    }

    /** Returns the transform g. */
    public LifeTransform getTransform() {
        return hypotheses.transform();
    }

    /** Returns the shape that a scale test assumes, or null in a shape test. */
    public @Nullable Double getKnownShape() {
        return getParameter() == Parameter.SHAPE ? null : hypotheses.known();
    }

    /** Returns the scale that a shape test assumes, or null if it assumes none or this is a scale test. */
    public @Nullable Double getKnownScale() {
        return getParameter() != Parameter.SHAPE || hypotheses.isScaleFree() ? null : hypotheses.known();
    }

    /** Returns the stated risk of rejecting a true null hypothesis. */
    public double getAlpha() {
        return alpha;
    }

    /** Returns the stated risk of accepting the null hypothesis when the alternative is true. */
    public double getBeta() {
        return beta;
    }

    /** Returns the log likelihood ratio at or below which the null hypothesis is accepted. */
    public double getAcceptanceBoundary() {
        return boundaries.lower();
    }

    /** Returns the log likelihood ratio at or above which the null hypothesis is rejected. */
    public double getRejectionBoundary() {
        return boundaries.upper();
    }

    /** Returns the observation at which a truncated plan must decide, or null if it is not truncated. */
    public @Nullable Integer getMaximumSampleSize() {
        return boundaries.isTruncated() ? (int) boundaries.horizon() : null;
    }

    /**
     * Returns the log likelihood ratio at or below which a truncated plan accepts at its last observation. This is
     * Wald's 0, unless the plan was calibrated with its truncation.
     */
    public double getTruncationBoundary() {
        return boundaries.last();
    }

    /** Returns whether the boundaries were calibrated, and the plan not truncated since. */
    public boolean isCalibrated() {
        return calibratedFor == boundaries.horizon();
    }

    boolean hasMovedBoundaries() {
        return calibratedFor != UNCALIBRATED;
    }

    Hypotheses hypotheses() {
        return hypotheses;
    }

    Boundaries boundaries() {
        return boundaries;
    }

    /** What the caller stated, and nothing computed from it: computed digits may differ between machines. */
    SavedState.Fields fields() {
        String calibration = calibratedFor == Boundaries.OPEN ? "calibrated" : "calibrated-" + calibratedFor;
        return hypotheses
                .fields()
                .number("alpha", alpha)
                .number("beta", beta)
                .text("bounds", calibratedFor == UNCALIBRATED ? "wald" : calibration)
                .text("max", boundaries.isTruncated() ? Long.toString(boundaries.horizon()) : SavedState.NONE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sprt that
                && fields().toString().equals(that.fields().toString());
    }

    @Override
    public int hashCode() {
        return fields().toString().hashCode();
    }

    @Override
    public String toString() {
        return "Sequential test of " + hypotheses + ", alpha " + Checks.shown(alpha) + ", beta " + Checks.shown(beta)
                + ", " + (calibratedFor == UNCALIBRATED ? "Wald's" : "calibrated") + " boundaries "
                + Checks.shown(boundaries.lower()) + " and " + Checks.shown(boundaries.upper())
                + (boundaries.isTruncated() ? ", truncated at " + boundaries.horizon() : "");
    }
}
