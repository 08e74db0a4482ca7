package org.exponentiality.report;

import static org.exponentiality.report.Layer.Kind.TEXT_FROM;

import com.google.common.primitives.Doubles;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.exponentiality.numerics.internal.Interrupts;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.numerics.internal.Unboxed;
import org.exponentiality.sequential.Decision;
import org.exponentiality.sequential.Sprt;
import org.exponentiality.sequential.SprtPerformance;
import org.exponentiality.sequential.SprtRun;

/**
 * Pictures of a sequential probability ratio test. Instances are immutable; each step returns a copy.
 *
 * <pre>{@code
 * SprtCharts.of(plan).comparedWith("True shape 2.9", plan.performance().withTrueShape(2.9)).operatingCharacteristic();
 * }</pre>
 */
public final class SprtCharts {
    private final Sprt plan;
    private final Comparison<SprtPerformance> comparison;

    private SprtCharts(Sprt plan, Comparison<SprtPerformance> comparison) {
        this.plan = plan;
        this.comparison = comparison;
    }

    /** Returns the charts of a plan, with its exact performance as the one curve. */
    public static SprtCharts of(Sprt plan) {
        Comparison<SprtPerformance> wide = Comparison.of(
                plan.performance(), "True " + parameter(plan), plan.getNullValue(), plan.getAlternativeValue());
        double low = Math.min(plan.getNullValue(), plan.getAlternativeValue());
        double high = Math.max(plan.getNullValue(), plan.getAlternativeValue());
        return new SprtCharts(
                plan,
                wide.between(
                        legal(plan, wide.x().low(), low), legal(plan, wide.x().high(), high)));
    }

    /** Returns the value, or the hypothesis if the model has no such value, as with a mean life below its threshold. */
    private static double legal(Sprt plan, double value, double hypothesis) {
        try {
            plan.performance().waldRoot(value);
            return value;
        } catch (IllegalArgumentException outsideTheModel) {
            return hypothesis;
        }
    }

    /**
     * Adds a curve to the operating characteristic and the expected sample size: the plan under a wrong assumption,
     * Wald's approximation, or another plan.
     *
     * @throws IllegalArgumentException if it tests another parameter, the label is blank, or there are 8 curves already
     */
    public SprtCharts comparedWith(String label, SprtPerformance performance) {
        if (performance.getPlan().getParameter() != plan.getParameter()) {
            throw new IllegalArgumentException(
                    "The curve \"" + label + "\" is over the " + parameter(performance.getPlan())
                            + ", and this chart is over the " + parameter(plan) + "; give it a chart of its own.");
        }
        return new SprtCharts(plan, comparison.plus(label, performance));
    }

    /** Sets the range of true values. By default it reaches somewhat beyond both hypotheses. */
    public SprtCharts between(double low, double high) {
        return new SprtCharts(plan, comparison.between(low, high));
    }

    /** Returns the probability of accepting the null hypothesis, against the true value. */
    public Chart operatingCharacteristic() {
        double[] stated = {1 - plan.getAlpha(), plan.getBeta()};
        return comparison
                .acceptance("Probability of accepting the null", p -> p::acceptanceProbability, hypotheses(), stated)
                .finish("Operating characteristic", describe() + " Dots are the stated risks.");
    }

    /** Returns the mean number of observations against the true value, beside the size of the fixed test. */
    public Chart expectedSampleSize() {
        long fixed = plan.fixedSampleSize();
        return comparison
                .length("Expected number of observations", p -> p::expectedSampleSize, hypotheses(), (double) fixed)
                .finish(
                        "Expected sample size",
                        describe() + " A fixed test with the same risks needs " + Markup.count(fixed, "observation")
                                + ".");
    }

    /**
     * Returns the log likelihood ratio of the lifetimes between the two boundaries. The path ends at the decision; the
     * chart counts any lifetimes after it as unused.
     *
     * @param lifetimes in the order observed; may be empty
     * @throws IllegalArgumentException if a lifetime before the decision is outside the model's support
     */
    public Chart path(double[] lifetimes) {
        DoubleStream.Builder ratios = DoubleStream.builder().add(0);
        SprtRun run = run(plan, lifetimes, ratios);
        int n = (int) run.getSampleSize();
        double lower = plan.getAcceptanceBoundary();
        double upper = plan.getRejectionBoundary();
        double margin = 0.25 * (Math.max(0, upper) - Math.min(0, lower));
        // One wild lifetime must not flatten the rest: the last point stays within sight of the boundaries.
        double[] path = Sketch.map(
                ratios.build().toArray(),
                ratio -> Doubles.constrainToRange(
                        ratio, Math.min(0, lower) - 4 * margin, Math.max(0, upper) + 4 * margin));
        double bottom = Math.min(lower - margin, Doubles.min(path) - margin / 4);
        double top = Math.max(upper + margin, Doubles.max(path) + margin / 4);
        double right = Math.max(10, Math.ceil(1.15 * n));
        Integer most = plan.getMaximumSampleSize();
        double stop = most != null && most <= 3 * right ? most : right;
        boolean closed = most != null && stop == most;
        right = closed ? 1.06 * stop : right;

        Axis y = Axis.of("Log likelihood ratio", bottom, top);
        Sketch sketch = new Sketch(Axis.ofCounts("Observations", 0, right), y);
        region(sketch, Pen.REJECT, upper, top, stop, closed ? right : stop);
        region(sketch, Pen.ACCEPT, lower, bottom, stop, closed ? right : stop);
        String rejection = "Reject the null, in favour of " + shown(plan.getAlternativeValue());
        sketch.text(TEXT_FROM, rejection, Pen.REJECT, 0.02, y.position((upper + top) / 2));
        sketch.text(
                TEXT_FROM,
                "Accept the null, " + shown(plan.getNullValue()),
                Pen.ACCEPT,
                0.02,
                y.position((lower + bottom) / 2));
        double[] counts = Sketch.grid(0, n, n);
        sketch.line("", Pen.DATA, counts, path).dotsIfFew(Pen.DATA, counts, path);
        return sketch.dot(Pen.of(run.getDecision()), n, path[n])
                .finish("Sequential test", outcome(run, path[n], lifetimes.length - n));
    }

    /** Does as {@link #path(double[])}, from any collection of numbers. */
    public Chart path(Iterable<? extends Number> lifetimes) {
        return path(Unboxed.doubles(lifetimes));
    }

    /** Runs a plan until it decides, and tells each log likelihood ratio on the way. */
    static SprtRun run(Sprt plan, double[] lifetimes, DoubleConsumer ratios) {
        SprtRun run = plan.start();
        for (int i = 0; i < lifetimes.length && run.getDecision() == Decision.CONTINUE; i++) {
            Interrupts.check();
            run = run.observe(lifetimes[i]);
            ratios.accept(run.getLogLikelihoodRatio());
        }
        return run;
    }

    /** Shades the far side of a boundary. At a truncation the two regions meet. */
    private void region(Sketch sketch, Pen pen, double boundary, double edge, double stop, double right) {
        double last = right > stop ? plan.getTruncationBoundary() : boundary;
        double[] x = {0, stop, stop, right};
        double[] y = {boundary, boundary, last, last};
        sketch.region(pen, x, y, new double[] {right, 0}, new double[] {edge, edge});
    }

    private static String outcome(SprtRun run, double drawn, int unused) {
        String after = " after " + Markup.count(run.getSampleSize(), "observation") + ".";
        double ratio = run.getLogLikelihoodRatio();
        return switch (run.getDecision()) {
                    case CONTINUE -> "No decision" + after + " The test goes on.";
                    case ACCEPT_NULL -> "The null hypothesis is accepted" + after;
                    case REJECT_NULL -> "The null hypothesis is rejected" + after;
                }
                + (drawn == ratio ? "" : " The last point, " + Markup.number(ratio) + ", is off the scale.")
                + (unused == 0 ? "" : " Not used: " + Markup.count(unused, "later lifetime") + ".");
    }

    private double[] hypotheses() {
        return new double[] {plan.getNullValue(), plan.getAlternativeValue()};
    }

    private String describe() {
        return "The null, " + shown(plan.getNullValue()) + ", is tested against "
                + Numerals.significant(plan.getAlternativeValue(), 6) + " (dotted lines).";
    }

    private String shown(double value) {
        return parameter(plan) + " " + Numerals.significant(value, 6);
    }

    private static String parameter(Sprt plan) {
        return switch (plan.getParameter()) {
            case SCALE -> "scale";
            case MEAN_LIFE -> "mean life";
            case SHAPE -> "shape";
        };
    }
}
