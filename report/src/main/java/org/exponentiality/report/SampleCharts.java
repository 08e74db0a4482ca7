package org.exponentiality.report;

import org.exponentiality.Sample;
import org.exponentiality.engine.recording.Curves;
import org.exponentiality.internal.Recordings;

/**
 * Pictures of one sample beside the exponential. They allow for its survivors, late entries, intervals, stated rounding
 * and an unknown location. Instances are immutable; each chart takes O(n log n) time.
 *
 * <pre>{@code
 * SampleCharts.of(Sample.of(hours)).failureRate().writeTo(Path.of("rate.svg"));
 * }</pre>
 */
public final class SampleCharts {
    private final LifeCharts life;
    private final GapCharts gaps;

    private SampleCharts(Curves curves, String timeLabel) {
        Timeline timeline = new Timeline(timeLabel, curves.ages());
        life = new LifeCharts(curves, timeline);
        gaps = new GapCharts(curves, timeline);
    }

    /**
     * Returns the charts of a sample.
     *
     * @throws IllegalArgumentException if there are fewer than 2 failures beyond the origin, or all are at the origin
     */
    public static SampleCharts of(Sample sample) {
        return new SampleCharts(Curves.of(Recordings.of(sample)), Timeline.USUAL_LABEL);
    }

    /** Names the time axes, as in "Seal life (hours)". A unit in closing brackets also labels the failure rate. */
    public SampleCharts withTimeLabel(String text) {
        return new SampleCharts(life.curves(), Markup.plain(text));
    }

    /**
     * Returns the failure rate against age, in up to 16 steps of like exposure with 95% limits on each, beside the
     * constant rate.
     */
    public Chart failureRate() {
        return life.failureRate();
    }

    /** Returns the percent failed against age on Weibull paper, with the fitted exponential and Weibull as lines. */
    public Chart weibullPlot() {
        return life.weibullPlot();
    }

    /**
     * Returns the share surviving with its pointwise 95% band, a mark where survivors were last seen, and the fitted
     * exponential. The estimate is Kaplan and Meier's, the life table of cells, or Turnbull's if intervals overlap.
     */
    public Chart survival() {
        return life.survival();
    }

    /**
     * Returns the failure times against their expected values under the standard exponential, which is Nelson's hazard
     * plot if there are survivors. The band holds all the points of 95% of exponential samples, and allows for the
     * fitted mean; intervals that overlap have none. Of more than 200 failures it shows up to 400, evenly along the line,
     * and always the last.
     */
    public Chart probabilityPlot() {
        return gaps.probabilityPlot();
    }

    /**
     * Returns the scaled total time on test against the share of failures, with a simultaneous 95% band unless intervals
     * overlap. Ageing bows the curve above the diagonal. Survivors count for as long as they ran.
     */
    public Chart totalTimeOnTest() {
        return gaps.totalTimeOnTest();
    }

    /**
     * Returns the empirical moment generating function and the fitted exponential's, against s = t × mean from −2 to ½.
     * Ageing keeps the first below the second: in the L class for negative s, and in the M class for positive s.
     */
    public Chart momentGeneratingFunction() {
        return gaps.momentGeneratingFunction();
    }

    /**
     * Returns the distribution functions of the lifetimes, as {@link #survival()} estimates it, and of the normalized
     * spacings. Only the exponential gives both the same law.
     */
    public Chart normalizedSpacings() {
        return gaps.normalizedSpacings();
    }
}
