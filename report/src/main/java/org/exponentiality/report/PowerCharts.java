package org.exponentiality.report;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Collections;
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
    /** Powers, and their places along the axis. */
    private record Series(List<Power> powers, List<Double> positions, boolean overSizes) {
        Power first() {
            return powers.get(0);
        }
    }

    /** What a curve is of. What all curves share goes under the title, and the rest into the legend. */
    private static final List<Function<Series, String>> TRAITS = List.of(
            curve -> curve.first().getMethod().getName(),
            curve -> "against " + curve.first().getAlternative().getDescription(),
            curve -> curve.overSizes ? "under " + curve.first().getLifetimes().getId() : family(curve),
            curve -> curve.overSizes ? "" : "n = " + Markup.count(curve.first().getSampleSize()),
            curve -> curve.first().getStopDescription(),
            curve -> "level " + Markup.number(curve.first().getLevel()));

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
        return power(
                x.logarithmicIfWide(),
                curves.stream()
                        .map(curve -> new Series(curve.getPowers(), Doubles.asList(curve.getPositions()), overSizes))
                        .toList());
    }

    /** Returns the chart of 1 to 8 lists of powers, each at any sample sizes. */
    static Chart overSizes(List<List<Power>> lists) {
        List<Series> curves = lists.stream()
                .map(powers -> new Series(
                        powers,
                        powers.stream()
                                .map(power -> (double) power.getSampleSize())
                                .toList(),
                        true))
                .toList();
        List<Double> sizes =
                curves.stream().flatMap(curve -> curve.positions.stream()).toList();
        Axis wide = Axis.ofCounts("Sample size", Collections.min(sizes), 1.05 * Collections.max(sizes))
                .logarithmicIfWide();
        return power(wide.isLinear() ? Axis.ofCounts(wide.label(), 0, wide.high()) : wide, curves);
    }

    private static Chart power(Axis x, List<Series> curves) {
        Sketch sketch = new Sketch(x, Axis.of("Power", 0, 1));
        curves.stream()
                .map(curve -> curve.first().getLevel())
                .distinct()
                .forEach(level -> sketch.segment("", Pen.GUIDE, x.low(), level, x.high(), level));
        for (int i = 0; i < curves.size(); i++) {
            String own = traits(curves, curves.get(i), false);
            draw(
                    sketch,
                    own.isEmpty() ? curves.get(i).first().getMethod().getName() : own,
                    Pen.series(i),
                    curves.get(i));
        }
        String shared = traits(curves, curves.get(0), true);
        return sketch.finish(
                "Power",
                "Probability of rejecting exponentiality" + (shared.isEmpty() ? "" : " (" + shared + ")")
                        + ". Shading or a bar is two standard errors of the simulation; the dotted line is the level.");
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

    private static void draw(Sketch sketch, String label, Pen pen, Series curve) {
        double[] positions = Doubles.toArray(curve.positions);
        List<Integer> order = IntStream.range(0, positions.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> positions[i]))
                .toList();
        List<Power> powers = order.stream().map(curve.powers::get).toList();
        double[] x = order.stream().mapToDouble(i -> positions[i]).toArray();
        if (x.length == 1) {
            sketch.segment("", pen, x[0], offset(powers, -2)[0], x[0], offset(powers, 2)[0]);
        }
        sketch.band("", pen, x, offset(powers, -2), offset(powers, 2))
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

    private static String traits(List<Series> curves, Series curve, boolean shared) {
        return TRAITS.stream()
                .filter(trait ->
                        shared == (curves.stream().map(trait).distinct().count() == 1))
                .map(trait -> trait.apply(curve))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** An id is the family, a colon and the parameter. */
    private static String family(Series curve) {
        return curve.powers.stream()
                .map(power -> power.getLifetimes().getId().replaceFirst(":.*", ""))
                .distinct()
                .collect(Collectors.joining(" or ", "under ", ""));
    }
}
