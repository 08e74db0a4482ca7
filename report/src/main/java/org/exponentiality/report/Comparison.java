package org.exponentiality.report;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * The labelled performances of sequential plans, to be drawn over a range of true values.
 *
 * @param <P> the performance of one kind of plan
 * @param x the axis of true values
 */
record Comparison<P>(List<String> labels, List<P> performances, Axis x) {
    private static final int STEPS = 48;

    /** Starts with one curve, over a range that reaches beyond both hypotheses by about half the gap between them. */
    static <P> Comparison<P> of(P performance, String parameter, double nullValue, double alternative) {
        double low = Math.min(nullValue, alternative);
        double high = Math.max(nullValue, alternative);
        double reach = Math.min(2, Math.pow(high / low, 0.6));
        return new Comparison<>(
                List.of("As planned"),
                List.of(performance),
                Axis.of(parameter, low / reach, Math.min(Double.MAX_VALUE, high * reach))
                        .logarithmicIfWide());
    }

    Comparison<P> plus(String label, P performance) {
        checkArgument(!Markup.plain(label).isEmpty(), "The label is blank; give the curve a name for the legend.");
        Pen.checkSeries(labels.size() + 1);
        return new Comparison<>(
                ImmutableList.<String>builder().addAll(labels).add(label).build(),
                ImmutableList.<P>builder().addAll(performances).add(performance).build(),
                x);
    }

    Comparison<P> between(double low, double high) {
        checkArgument(
                low > 0 && high > low && Double.isFinite(high),
                "The range is %s to %s; give two positive, finite values, the smaller first.",
                low,
                high);
        return new Comparison<>(
                labels, performances, Axis.of(x.label(), low, high).logarithmicIfWide());
    }

    /** Draws the probability of acceptance, with a dot at each of the two points that the plan was designed for. */
    Sketch acceptance(String label, Function<P, DoubleUnaryOperator> figure, double[] hypotheses, double[] stated) {
        double[] values = values(hypotheses);
        return draw(Axis.of(label, 0, 1), hypotheses, values, curves(figure, values))
                .dots("", Pen.MODEL, hypotheses, stated);
    }

    /** Draws the expected length of the test, beside that of the fixed test with the same risks. */
    Sketch length(String label, Function<P, DoubleUnaryOperator> figure, double[] hypotheses, double fixed) {
        double[] values = values(hypotheses);
        List<double[]> curves = curves(figure, values);
        double longest = curves.stream().mapToDouble(Doubles::max).reduce(fixed, Math::max);
        return draw(Axis.of(label, 0, 1.08 * longest), hypotheses, values, curves)
                .segment("Fixed test", Pen.MODEL, x.low(), fixed, x.high(), fixed);
    }

    /** An even grid along the axis, and a geometric one between the hypotheses, where the curves bend. */
    private double[] values(double[] hypotheses) {
        double[] between = Sketch.grid(Math.log(hypotheses[0]), Math.log(hypotheses[1]), STEPS / 2);
        double low = Doubles.min(hypotheses);
        double high = Doubles.max(hypotheses);
        boolean zoomed = x.low() > low || x.high() < high;
        DoubleStream along = Arrays.stream(Sketch.map(Sketch.grid(0, 1, STEPS), x::at))
                .map(value -> Doubles.constrainToRange(value, x.low(), x.high()));
        return zoomed
                ? along.toArray()
                : DoubleStream.concat(
                                along.filter(value -> value < low || value > high),
                                Arrays.stream(between).map(log -> Doubles.constrainToRange(Math.exp(log), low, high)))
                        .sorted()
                        .toArray();
    }

    private List<double[]> curves(Function<P, DoubleUnaryOperator> figure, double[] values) {
        return performances.stream()
                .map(performance -> Sketch.map(values, figure.apply(performance)))
                .toList();
    }

    private Sketch draw(Axis y, double[] hypotheses, double[] values, List<double[]> curves) {
        Sketch sketch = new Sketch(x, y);
        for (double hypothesis : hypotheses) {
            sketch.segment("", Pen.GUIDE, hypothesis, y.low(), hypothesis, y.high());
        }
        for (int i = 0; i < curves.size(); i++) {
            sketch.line(curves.size() > 1 ? labels.get(i) : "", Pen.series(i), values, curves.get(i));
        }
        return sketch;
    }
}
