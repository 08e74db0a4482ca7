package org.exponentiality.report;

import static org.exponentiality.report.Layer.Kind.TEXT_FROM;
import static org.exponentiality.report.Layer.Kind.TEXT_UP_TO;
import static org.exponentiality.report.LifeCharts.FITTED;
import static org.exponentiality.report.Sketch.map;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.exponentiality.engine.recording.Curves;
import org.exponentiality.engine.recording.Curves.Timing;
import org.exponentiality.engine.recording.Gaps;
import org.exponentiality.numerics.EmpiricalMgf;
import org.exponentiality.numerics.internal.data.SurvivalCurve;
import org.exponentiality.numerics.internal.simulation.ShareBand;

/** The charts of {@link SampleCharts} that show what the tests read: the time on test between failures. */
record GapCharts(Curves curves, Timeline timeline) {
    Chart probabilityPlot() {
        Gaps.HazardPlot plot = curves.gaps().hazardPlot();
        double[] x = plot.hazards;
        double[] y = plot.ages;
        double right = x[x.length - 1];
        double reach = plot.start + plot.mean * right;
        String quantile = curves.gaps().isComplete() ? "Standard exponential quantile" : "Cumulative hazard";
        Sketch sketch = new Sketch(
                        Axis.of(quantile, 0, right), timeline.axis(0, 1.1 * Math.max(y[y.length - 1], reach)))
                .dots("Data", Pen.DATA, x, y)
                .segment(FITTED, Pen.MODEL, 0, plot.start, right, reach);
        String outcome = "";
        if (hasBand()) {
            int[] outside = IntStream.range(0, x.length)
                    .filter(k -> y[k] < plot.lower[k] || y[k] > plot.upper[k])
                    .toArray();
            sketch.band("", Pen.MODEL, from(0, x), from(plot.start, plot.lower), from(plot.start, plot.upper))
                    .dots("", Pen.REJECT, Sketch.pick(x, outside), Sketch.pick(y, outside));
            outcome = outside.length == 0
                    ? " No point is outside the grey 95% band."
                    : " Orange points are outside the grey 95% band.";
        }
        return sketch.finish(
                "Exponential probability plot",
                "Exponential failures follow the line; a curve that flattens means ageing." + outcome + recording());
    }

    Chart totalTimeOnTest() {
        double[] scaled = curves.gaps().scaledTotals();
        double[] share = shares(scaled.length);
        Sketch sketch = new Sketch(Axis.of("Share of failures", 0, 1), Axis.of("Share of total time on test", 0, 1))
                .line("Data", Pen.DATA, from(0, share), from(0, scaled))
                .segment("Exponential", Pen.MODEL, 0, 0, 1, 1)
                .text(TEXT_FROM, "Ageing", Pen.MODEL, 0.02, 0.95)
                .text(TEXT_UP_TO, "Anti-ageing", Pen.MODEL, 0.98, 0.05)
                .dotsIfFew(Pen.DATA, share, scaled);
        if (hasBand()) {
            ShareBand band = ShareBand.ofTotalTime(scaled.length);
            sketch.band("", Pen.MODEL, from(0, band.atKnots(share)), from(0, band.lower()), from(0, band.upper()));
        }
        return sketch.finish(
                "Total time on test",
                "A constant failure rate follows the diagonal"
                        + (hasBand() ? ", and stays inside the grey band in 95% of samples." : ".")
                        + (curves.gaps().countsOpenGap() ? " The last step is the time after the last failure." : "")
                        + recording());
    }

    Chart momentGeneratingFunction() {
        EmpiricalMgf mgf = EmpiricalMgf.of(curves.gaps().completeSample());
        double[] s = Doubles.concat(Sketch.grid(-2, -0.1, 19), Sketch.grid(0, 0.5, 20));
        boolean complete = curves.gaps().isComplete();
        return new Sketch(Axis.of("s", -2, 0.5), Axis.of("Mean of exp(s × time / mean)", 0, 2.2))
                .line(complete ? "Data" : "Rebuilt sample", Pen.DATA, s, map(s, mgf::valueAt))
                .line(FITTED, Pen.MODEL, s, map(s, mgf::exponentialAt))
                .text(TEXT_FROM, "Above: anti-ageing", Pen.MODEL, 0.02, 0.55)
                .text(TEXT_UP_TO, "Below: ageing", Pen.MODEL, 0.98, 0.06)
                .finish(
                        "Moment generating function",
                        "Ageing keeps the data below the fitted exponential, on both sides of 0."
                                + (complete
                                        ? ""
                                        : " The rebuilt sample is the complete one with the same times on test.")
                                + recording());
    }

    Chart normalizedSpacings() {
        LifeCharts life = new LifeCharts(curves, timeline);
        SurvivalCurve estimate = curves.survival();
        double[] spacings = map(curves.gaps().sorted(), gap -> estimate.start() + gap);
        double longest = spacings[spacings.length - 1];
        // Censored data say nothing beyond their last age. The far tail would take most of the width and show nothing.
        double last = curves.ages().rows().extent();
        double reach = curves.gaps().isComplete() ? 1.04 * Math.max(last, longest) : last;
        double end = Math.min(reach, estimate.start() + 5 * curves.mean());
        double[] failed = LifeCharts.corners(0, map(estimate.survival(), share -> 1 - share));
        long shown = Arrays.stream(spacings).filter(age -> age <= end).count();
        double top = Math.min(1, 1.2 * Math.max((double) shown / spacings.length, Doubles.max(failed)));
        String sparse =
                2 * shown < spacings.length && shown < 5 ? " Here too few spacings are short enough to compare." : "";
        return new Sketch(timeline.axis(0, end), Axis.of("Share at or below", 0, top > 0 ? top : 1))
                .line(life.estimator(), Pen.DATA, LifeCharts.corners(estimate), failed)
                .steps("Normalized spacings", Pen.REJECT, spacings, shares(spacings.length), Math.max(end, longest))
                .finish(
                        "Data and normalized spacings",
                        "A spacing is the time on test between two failures. Only exponential lifetimes have the same"
                                + " law as their spacings; under ageing the data rise later and more steeply."
                                + sparse + life.coverage() + recording());
    }

    /** The bands take each failure's place as known, or as drawn under the null. */
    private boolean hasBand() {
        return curves.timing() != Timing.OVERLAPPING;
    }

    private String recording() {
        return switch (curves.timing()) {
            case EXACT -> curves.gaps().hasManyTies() ? " Tied times are drawn as given, not as rounded." : "";
            case CELLS -> " Failures are spread at random over their cells.";
            case OVERLAPPING -> " Failures are spread at random over their intervals, at the estimated failure rate.";
        };
    }

    private static double[] shares(int count) {
        return Arrays.copyOfRange(Sketch.grid(0, 1, count), 1, count + 1);
    }

    private static double[] from(double first, double[] values) {
        return Doubles.concat(new double[] {first}, values);
    }
}
