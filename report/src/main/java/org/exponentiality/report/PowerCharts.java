package org.exponentiality.report;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exponentiality.TestMethod;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.numerics.internal.Unboxed;
import org.exponentiality.power.Efficiency;
import org.exponentiality.power.Power;
import org.exponentiality.power.PowerCurve;

/** Pictures that compare tests: their simulated power, and their Pitman efficiency. */
public final class PowerCharts {
    /** What a curve is of. What all curves share goes under the title, and the rest into the legend. */
    private static final List<Function<PowerCurve, String>> TRAITS = List.of(
            curve -> curve.getMethod().getName(),
            curve -> "against " + first(curve).getAlternative().getDescription(),
            curve ->
                    curve.isOverSizes() ? "under " + first(curve).getLifetimes().getId() : family(curve),
            curve -> curve.isOverSizes()
                    ? ""
                    : "n = " + Markup.count(first(curve).getSampleSize()),
            curve -> "level " + Markup.number(first(curve).getLevel()));

    private PowerCharts() {}

    /** Returns the chart of one power curve, as {@link #power(List)} does. */
    public static Chart power(PowerCurve curve) {
        return power(List.of(curve));
    }

    /**
     * Returns power curves, each shaded to two standard errors of its simulation, with a dotted line at the level.
     *
     * @param curves 1 to 8, all over sample sizes or all over a parameter
     * @throws IllegalArgumentException if they are not, or they have fewer than two different positions
     */
    public static Chart power(List<PowerCurve> curves) {
        Pen.checkSeries(curves.size());
        boolean overSizes = curves.get(0).isOverSizes();
        checkArgument(
                curves.stream().allMatch(curve -> curve.isOverSizes() == overSizes),
                "Some curves are over sample sizes and some over a parameter; give each kind a chart of its own.");
        double[] positions = range(curves.stream()
                .flatMapToDouble(c -> Arrays.stream(c.getPositions()))
                .toArray());
        double low = positions[0];
        double high = positions[positions.length - 1];
        Axis x = overSizes ? Axis.ofCounts("Sample size", low, high) : Axis.of("Parameter of the lifetimes", low, high);
        Sketch sketch = new Sketch(x.logarithmicIfWide(), Axis.of("Power", 0, 1));
        curves.stream()
                .map(curve -> first(curve).getLevel())
                .distinct()
                .forEach(level -> sketch.segment("", Pen.GUIDE, low, level, high, level));
        for (int i = 0; i < curves.size(); i++) {
            String own = traits(curves, curves.get(i), false);
            draw(sketch, own.isEmpty() ? curves.get(i).getMethod().getName() : own, Pen.series(i), curves.get(i));
        }
        String shared = traits(curves, curves.get(0), true);
        return sketch.finish(
                "Power",
                "Probability of rejecting exponentiality" + (shared.isEmpty() ? "" : " (" + shared + ")")
                        + ". Shading is two standard errors of the simulation; the dotted line is the level.");
    }

    /**
     * Returns the absolute efficiency of a family of tests over its parameter, with one curve for each alternative.
     *
     * <pre>{@code
     * PowerCharts.efficiency(Efficiency.available(), new double[] {0.25, 0.5, 1.5, 2, 3}, Saddlepoint::power);
     * }</pre>
     *
     * @param alternatives 1 to 8
     * @param parameters at least two different ones, in any order
     * @throws IllegalArgumentException if they are not, or a test's efficiency is not known
     */
    public static Chart efficiency(
            List<Efficiency> alternatives, double[] parameters, DoubleFunction<? extends TestMethod> tests) {
        Pen.checkSeries(alternatives.size());
        double[] x = range(parameters);
        Sketch sketch = new Sketch(
                Axis.of("Parameter of the test", x[0], x[x.length - 1]).logarithmicIfWide(),
                Axis.of("Absolute efficiency", 0, 1));
        for (int i = 0; i < alternatives.size(); i++) {
            Efficiency against = alternatives.get(i);
            double[] y = Sketch.map(x, parameter -> against.absoluteEfficiency(tests.apply(parameter)));
            sketch.line(against.getName(), Pen.series(i), x, y);
        }
        return sketch.finish(
                "Pitman efficiency",
                "From " + tests.apply(x[0]).getId() + " to "
                        + tests.apply(x[x.length - 1]).getId()
                        + ", against small departures of each kind. At 1 no test does better; at 0.5 the test needs"
                        + " twice the sample of the best.");
    }

    /** Does as {@link #efficiency(List, double[], DoubleFunction)}, from any collection of numbers. */
    public static Chart efficiency(
            List<Efficiency> alternatives,
            Iterable<? extends Number> parameters,
            DoubleFunction<? extends TestMethod> tests) {
        return efficiency(alternatives, Unboxed.doubles(parameters), tests);
    }

    private static void draw(Sketch sketch, String label, Pen pen, PowerCurve curve) {
        double[] positions = curve.getPositions();
        List<Integer> order = IntStream.range(0, positions.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> positions[i]))
                .toList();
        List<Power> powers = order.stream().map(curve.getPowers()::get).toList();
        double[] x = order.stream().mapToDouble(i -> positions[i]).toArray();
        sketch.band(pen, x, offset(powers, -2), offset(powers, 2))
                .line(label, pen, x, offset(powers, 0))
                .dotsIfFew(pen, x, offset(powers, 0));
    }

    private static double[] offset(List<Power> powers, int errors) {
        return powers.stream()
                .mapToDouble(p -> Doubles.constrainToRange(p.getValue() + errors * p.getStandardError(), 0, 1))
                .toArray();
    }

    private static double[] range(double[] positions) {
        for (int i = 0; i < positions.length; i++) {
            checkArgument(
                    Double.isFinite(positions[i]),
                    "The value at index %s is %s; give finite ones.",
                    i,
                    Numerals.exact(positions[i]));
        }
        double[] sorted = Arrays.stream(positions).sorted().distinct().toArray();
        checkArgument(sorted.length >= 2, "A curve needs at least 2 different positions, not %s.", sorted.length);
        return sorted;
    }

    private static String traits(List<PowerCurve> curves, PowerCurve curve, boolean shared) {
        return TRAITS.stream()
                .filter(trait ->
                        shared == (curves.stream().map(trait).distinct().count() == 1))
                .map(trait -> trait.apply(curve))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** An id is the family, a colon and the parameter. */
    private static String family(PowerCurve curve) {
        return curve.getPowers().stream()
                .map(power -> power.getLifetimes().getId().replaceFirst(":.*", ""))
                .distinct()
                .collect(Collectors.joining(" or ", "under ", ""));
    }

    private static Power first(PowerCurve curve) {
        return curve.getPowers().get(0);
    }
}
