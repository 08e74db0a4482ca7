package org.exponentiality.report;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.exponentiality.numerics.internal.Interrupts;
import org.exponentiality.report.Layer.Kind;

/** A chart being drawn, in the values of its axes. Curves run from left to right. */
final class Sketch {
    private static final int MOST_DOTS = 80;

    private final Axis x;
    private final Axis y;
    private final List<Layer> layers = new ArrayList<>();

    Sketch(Axis x, Axis y) {
        this.x = x;
        this.y = y;
    }

    /** Returns steps + 1 evenly spaced values, with both ends. */
    static double[] grid(double from, double to, int steps) {
        double[] grid = new double[steps + 1];
        Arrays.setAll(grid, i -> i == steps ? to : from + (to - from) / steps * i);
        return grid;
    }

    static double[] map(double[] values, DoubleUnaryOperator function) {
        double[] mapped = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            if (i % 1024 == 0 || values.length < 1024) {
                Interrupts.check();
            }
            mapped[i] = function.applyAsDouble(values[i]);
        }
        return mapped;
    }

    static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }

    Sketch line(String label, Pen pen, double[] xs, double[] ys) {
        return add(Kind.LINE, label, pen, xs, ys);
    }

    Sketch segment(String label, Pen pen, double x0, double y0, double x1, double y1) {
        return line(label, pen, new double[] {x0, x1}, new double[] {y0, y1});
    }

    /** Draws the function that is 0 at 0, jumps to ys[i] at xs[i], and stays level until {@code end}. */
    Sketch steps(String label, Pen pen, double[] xs, double[] ys, double end) {
        double[] cornerX = new double[2 * xs.length + 2];
        double[] cornerY = new double[cornerX.length];
        Arrays.setAll(cornerX, k -> k == 0 ? 0 : k <= 2 * xs.length ? xs[(k - 1) / 2] : end);
        Arrays.setAll(cornerY, k -> k < 2 ? 0 : ys[k / 2 - 1]);
        return line(label, pen, cornerX, cornerY);
    }

    Sketch band(String label, Pen pen, double[] xs, double[] lower, double[] upper) {
        // Each edge is thinned as a line is.
        Layer out = Layer.of(Kind.LINE, "", pen, positions(x, xs), positions(y, lower));
        Layer back = Layer.of(Kind.LINE, "", pen, positions(x, xs), positions(y, upper));
        layers.add(new Layer(Kind.AREA, label, pen, outline(out.x(), back.x()), outline(out.y(), back.y())));
        return this;
    }

    private static List<Double> outline(List<Double> out, List<Double> back) {
        return Stream.concat(out.stream(), Lists.reverse(back).stream()).toList();
    }

    /** Draws a boundary, and shades the region that it encloses with the further corners. */
    Sketch region(Pen pen, double[] xs, double[] ys, double[] cornerX, double[] cornerY) {
        return add(Kind.AREA, "", pen, Doubles.concat(xs, cornerX), Doubles.concat(ys, cornerY))
                .line("", pen, xs, ys);
    }

    Sketch dots(String label, Pen pen, double[] xs, double[] ys) {
        return add(Kind.DOTS, label, pen, xs, ys);
    }

    /** Marks the points of a line, unless the dots would hide it. */
    Sketch dotsIfFew(Pen pen, double[] xs, double[] ys) {
        return xs.length <= MOST_DOTS ? dots("", pen, xs, ys) : this;
    }

    Sketch dot(Pen pen, double atX, double atY) {
        return dots("", pen, new double[] {atX}, new double[] {atY});
    }

    Sketch ticks(String label, Pen pen, double[] xs, double[] ys) {
        return add(Kind.TICKS, label, pen, xs, ys);
    }

    /** Writes a text at a position, from 0 to 1 each way. The kind says whether it begins or ends there. */
    Sketch text(Kind kind, String words, Pen pen, double across, double up) {
        layers.add(Layer.of(kind, words, pen, new double[] {across}, new double[] {up}));
        return this;
    }

    Chart finish(String title, String description) {
        return new Chart(title, description, x, y, layers);
    }

    private Sketch add(Kind kind, String label, Pen pen, double[] xs, double[] ys) {
        if (xs.length > 0) {
            layers.add(Layer.of(kind, label, pen, positions(x, xs), positions(y, ys)));
        }
        return this;
    }

    /** What lies beyond the panel is clipped; it is kept finite, and far enough out to leave at the right angle. */
    private static double[] positions(Axis axis, double[] values) {
        return map(values, value -> Doubles.constrainToRange(axis.position(value), -100, 100));
    }
}
