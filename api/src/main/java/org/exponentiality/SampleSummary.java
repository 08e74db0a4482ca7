package org.exponentiality;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.exponentiality.engine.recording.Fit;
import org.exponentiality.engine.recording.Fit.Estimate;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * The exponential fit of a sample, and the size of its departure. A million values reject almost anything; the Weibull
 * shape tells whether the departure matters. Both come from the likelihood of the rows as recorded. If times were
 * rounded and nobody said which way, the intervals span all the ways.
 */
public final class SampleSummary implements Serializable {
    private static final long serialVersionUID = 1;
    private static final double CONFIDENCE = 0.95;

    private final Fit fit;

    SampleSummary(Fit fit) {
        this.fit = fit;
    }

    /** Returns the number of failures, or of gaps between events. */
    public int getFailures() {
        return fit.figures().failures();
    }

    /** Returns the number of units still working when last seen. */
    public int getSurvivors() {
        return fit.figures().survivors();
    }

    /** Returns the rounding unit, stated or inferred, or null if the data were taken as unrounded. */
    public @Nullable Double getRoundingUnit() {
        return fit.figures().roundingUnit();
    }

    /** Returns where lifetimes start: 0, or the first failure if the location is unknown or a value is negative. */
    public double getLocation() {
        return Objects.requireNonNullElse(fit.figures().location(), 0.0);
    }

    /** Returns the exponential mean life beyond the location: the total time on test per failure. */
    public double getMean() {
        return estimate().mean();
    }

    /** Returns the failure rate, one over the mean. */
    public double getRate() {
        return 1 / getMean();
    }

    /** Returns the 95% interval of the mean. */
    public Interval getMeanInterval() {
        return meanInterval(CONFIDENCE);
    }

    /**
     * Returns the chi-squared interval of the mean, exact for complete and type II censored exponential data. With time
     * on test after the last failure, the lower limit allows for one failure more. A failure within an interval counts
     * for as much as it tells.
     */
    public Interval meanInterval(double confidence) {
        double tail = tail(confidence);
        return span(fit.figures().estimates().stream(), estimate -> {
            double degrees = 2 * estimate.information();
            return new Interval(
                    estimate.mean()
                            * (degrees
                                    / Law.chiSquared(degrees + (estimate.open() ? 2 : 0))
                                            .quantile(1 - tail)),
                    estimate.mean() * (degrees / Law.chiSquared(degrees).quantile(tail)));
        });
    }

    /**
     * Returns the maximum-likelihood Weibull shape: 1 is exponential, more is ageing. It is null when the likelihood
     * has no maximum, as when a failure is at time 0, all times are equal, or all units were inspected at one age.
     */
    public @Nullable Double getWeibullShape() {
        return hasShape(estimate()) ? estimate().shape() : null;
    }

    /** Returns the 95% interval of the Weibull shape, or null with the shape. */
    public @Nullable Interval getWeibullShapeInterval() {
        return weibullShapeInterval(CONFIDENCE);
    }

    /** Returns the large-sample (Wald) interval of the Weibull shape, made on its logarithm, or null with the shape. */
    public @Nullable Interval weibullShapeInterval(double confidence) {
        double z = Law.normal(0, 1).quantile(1 - tail(confidence));
        if (!hasShape(estimate())) {
            return null;
        }
        return span(fit.figures().estimates().stream().filter(SampleSummary::hasShape), estimate -> {
            double factor = Math.exp(z * estimate.logShapeError());
            return new Interval(estimate.shape() / factor, estimate.shape() * factor);
        });
    }

    private Estimate estimate() {
        return fit.figures().estimates().get(0);
    }

    private static boolean hasShape(Estimate estimate) {
        return !Double.isNaN(estimate.shape());
    }

    private static Interval span(Stream<Estimate> readings, Function<Estimate, Interval> interval) {
        return readings.map(interval)
                .reduce((a, b) -> new Interval(Math.min(a.lower(), b.lower()), Math.max(a.upper(), b.upper())))
                .orElseThrow();
    }

    private static double tail(double confidence) {
        checkArgument(
                confidence > 0 && confidence < 1,
                "The confidence is %s; give one between 0 and 1, such as 0.95.",
                confidence);
        return (1 - confidence) / 2;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SampleSummary that && fit.figures().equals(that.fit.figures());
    }

    @Override
    public int hashCode() {
        return fit.figures().hashCode();
    }

    @Override
    public String toString() {
        String text = Prose.units(getFailures(), getSurvivors()) + "; mean " + Prose.number(getMean())
                + (fit.figures().location() == null ? "" : " beyond " + Numerals.significant(getLocation(), 12))
                + " (95% interval " + getMeanInterval() + ")";
        Double shape = getWeibullShape();
        return shape == null
                ? text
                : text + "; Weibull shape " + Prose.number(shape) + " (" + getWeibullShapeInterval() + ")";
    }
}
