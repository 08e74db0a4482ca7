package org.exponentiality.report;

import static org.exponentiality.report.Sketch.map;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.exponentiality.engine.recording.Curves;
import org.exponentiality.engine.recording.Curves.Timing;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.numerics.internal.data.RateSteps;
import org.exponentiality.numerics.internal.data.SurvivalCurve;
import org.exponentiality.numerics.internal.data.WeibullFit;
import org.exponentiality.report.Axis.Scale;

/** The charts of {@link SampleCharts} that show an estimate against age. */
record LifeCharts(Curves curves, Timeline timeline) {
    static final String FITTED = "Fitted exponential";
    private static final String BAND = "95% band";

    Chart failureRate() {
        RateSteps steps = curves.rates();
        double[] edges = steps.edges();
        int size = edges.length - 1;
        double constant = 1 / curves.mean();
        // The last step may reach far into a thin tail, and would squeeze the others.
        double end = size == 1 ? edges[size] : Math.min(edges[size], 2.5 * edges[size - 1]);
        double highest = Math.max(constant, Doubles.max(steps.rates()));
        double top = Doubles.constrainToRange(Doubles.max(steps.upper()), 1.5 * constant, 2.5 * highest);
        double[] x = IntStream.range(0, 2 * size)
                .mapToDouble(i -> Math.min(end, edges[(i + 1) / 2]))
                .toArray();
        return new Sketch(timeline.axis(0, end), timeline.rateAxis(top))
                .line("Data", Pen.DATA, x, doubled(steps.rates()))
                .band(BAND, Pen.DATA, x, doubled(steps.lower()), doubled(steps.upper()))
                .segment("Constant rate", Pen.MODEL, 0, constant, end, constant)
                .finish(
                        "Failure rate against age",
                        "Steps that climb mean wear-out, and steps that fall mean early failures. Each holds roughly the same"
                                + " share of the time on test. By chance, a constant rate leaves the band at one step"
                                + " in twenty."
                                + (end < edges[size]
                                        ? " The last runs on to " + timeline.spell(edges[size]) + "."
                                        : ""));
    }

    private static double[] doubled(double[] levels) {
        return IntStream.range(0, 2 * levels.length)
                .mapToDouble(i -> levels[i / 2])
                .toArray();
    }

    Chart weibullPlot() {
        SurvivalCurve estimate = curves.survival();
        WeibullFit weibull = curves.ages().weibull();
        DoubleUnaryOperator exponential = age -> age / curves.mean();
        DoubleUnaryOperator fitted =
                weibull.hasShape() ? age -> Math.pow(age / weibull.scale(), weibull.shape()) : exponential;
        // Nobody saw the failures before the first entry. Without the fit's share, Weibull data would not look
        // straight.
        double unseen = fitted.applyAsDouble(estimate.start());
        double[] all = map(estimate.plottingPositions(), hazard -> unseen + hazard);
        int[] shown = IntStream.range(0, all.length)
                .filter(k -> estimate.to()[k] > 0 && Double.isFinite(all[k]))
                .toArray();
        double[] ages = Sketch.pick(estimate.to(), shown);
        double[] hazards = Sketch.pick(all, shown);
        double[] span = shown.length == 0 ? new double[] {end()} : ages;
        double[] ends = {Math.max(Double.MIN_VALUE, span[0] / 1.3), span[span.length - 1] * 1.3};
        // Both the points and some of the exponential's line are in sight.
        double[] levels = Doubles.concat(hazards, map(new double[] {span[span.length - 1]}, exponential));
        double top = 1.5 * Doubles.max(levels);
        Axis percent = Axis.of("Percent failed", Math.min(Doubles.min(levels) / 1.5, top / 10), top);
        Sketch sketch = new Sketch(timeline.axis(ends[0], ends[1]).on(Scale.LOGARITHMIC), percent.on(Scale.WEIBULL))
                .dots(estimator(), Pen.DATA, ages, hazards);
        if (weibull.hasShape()) {
            // Only the stretch within sight: further out a steep line overflows.
            double[] sight = {percent.low(), percent.high()};
            double[] reached = map(sight, hazard -> weibull.scale() * Math.pow(hazard, 1 / weibull.shape()));
            sketch.line("Weibull, shape " + Numerals.significant(weibull.shape(), 3), Pen.REJECT, reached, sight);
        }
        sketch.line("Exponential, shape 1", Pen.MODEL, ends, map(ends, exponential));
        return sketch.finish(
                "Weibull probability plot",
                "Points that climb more steeply than the exponential mean wear-out; less steeply, early failures. A bend"
                        + " suggests more than one way of failing."
                        + (estimate.start() > 0
                                ? " The share that failed before " + timeline.spell(estimate.start())
                                        + " is taken from the fit."
                                : "")
                        + (curves.ages().rows().firstFailure() == 0 ? " Failures at 0 lie off the scale." : ""));
    }

    Chart survival() {
        SurvivalCurve estimate = curves.survival();
        double start = estimate.start();
        double end = end();
        DoubleUnaryOperator fitted = age -> Math.exp((start - age) / curves.mean());
        double[] grid = Sketch.grid(start, end, 100);
        double lowest = Math.min(Doubles.min(corners(1, estimate.lower())), fitted.applyAsDouble(end));
        // When few units fail, the whole range would show two flat lines.
        double bottom = lowest < 0.5 || lowest == 1 ? 0 : lowest;
        double[] x = corners(estimate);
        double[] survivors = Arrays.stream(curves.survivorAges())
                .filter(age -> age >= start && age <= end)
                .toArray();
        double[] known = curves.isLifeTable() ? estimate.to() : new double[0];
        return new Sketch(timeline.axis(0, end), Axis.of("Share surviving", bottom, 1))
                .dotsIfFew(Pen.DATA, known, map(known, estimate::survivalAt))
                .line(estimator(), Pen.DATA, x, corners(1, estimate.survival()))
                .band(BAND, Pen.DATA, x, corners(1, estimate.lower()), corners(1, estimate.upper()))
                .line(FITTED, Pen.MODEL, grid, map(grid, fitted))
                .ticks("Still working", Pen.DATA, survivors, map(survivors, estimate::survivalAt))
                .finish(
                        "Survival",
                        "Under ageing the data start above the fitted exponential and end below it. The band holds at"
                                + " each age on its own." + coverage()
                                + (curves.timing() == Timing.EXACT
                                        ? ""
                                        : " A slope joins ages between which the failures were not timed."));
    }

    /** Returns where survival's curve ends, or the mean if that leaves no axis. */
    private double end() {
        return curves.survival().end() > 0 ? curves.survival().end() : curves.mean();
    }

    /** Says which units the estimate of survival is of, unless it is of all. */
    String coverage() {
        SurvivalCurve estimate = curves.survival();
        return (estimate.start() > 0
                        ? " The shares are of units that reached " + timeline.spell(estimate.start()) + "."
                        : "")
                + (estimate.end() < curves.ages().rows().startOfLastFailure()
                        ? " No unit links the ages before and after " + timeline.spell(estimate.end()) + "."
                        : "");
    }

    String estimator() {
        if (curves.timing() != Timing.EXACT) {
            return curves.isLifeTable() ? "Data (life table)" : "Data (Turnbull)";
        }
        return curves.ages().rows().isComplete() ? "Data" : "Data (Kaplan–Meier)";
    }

    /** Returns the ages of a curve's corners: its start, both ends of each step, and its end. */
    static double[] corners(SurvivalCurve curve) {
        double[] x = new double[2 * curve.to().length + 2];
        Arrays.setAll(
                x,
                k -> k == 0
                        ? curve.start()
                        : k == x.length - 1 ? curve.end() : (k % 2 == 1 ? curve.from() : curve.to())[(k - 1) / 2]);
        return x;
    }

    /** Returns the heights of those corners. */
    static double[] corners(double start, double[] levels) {
        return doubled(Doubles.concat(new double[] {start}, levels));
    }
}
