package org.exponentiality.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * One thing drawn on a chart, at positions from 0 to 1 along the axes.
 *
 * @param label the words of a text; else its entry in the legend, or empty for none
 */
record Layer(Kind kind, String label, Pen pen, List<Double> x, List<Double> y) {
    // A column is about as wide as a line. Finer detail is dropped, which bounds the size of the file.
    private static final int COLUMNS = 160;
    private static final int DOT_CELLS = 100;
    private static final int TICK_CELLS = 40;

    enum Kind {
        AREA,
        LINE,
        DOTS,
        TICKS,
        TEXT_FROM,
        TEXT_UP_TO
    }

    static Layer of(Kind kind, String label, Pen pen, double[] x, double[] y) {
        List<Integer> kept = switch (kind) {
            case LINE -> extremesOfEachColumn(x, y);
            case DOTS -> firstOfEachCell(x, y, DOT_CELLS);
            case TICKS -> firstOfEachCell(x, y, TICK_CELLS);
            case AREA, TEXT_FROM, TEXT_UP_TO ->
                IntStream.range(0, x.length).boxed().toList();
        };
        return new Layer(
                kind,
                label,
                pen,
                kept.stream().map(i -> x[i]).toList(),
                kept.stream().map(i -> y[i]).toList());
    }

    boolean isText() {
        return kind == Kind.TEXT_FROM || kind == Kind.TEXT_UP_TO;
    }

    /** The first, lowest, highest and last point of each column draw the same picture as all of them. */
    private static List<Integer> extremesOfEachColumn(double[] x, double[] y) {
        List<Integer> kept = new ArrayList<>();
        for (int first = 0, end = 0; first < x.length; first = end) {
            int lowest = first;
            int highest = first;
            for (; end < x.length && (int) (x[end] * COLUMNS) == (int) (x[first] * COLUMNS); end++) {
                lowest = y[end] < y[lowest] ? end : lowest;
                highest = y[end] >= y[highest] ? end : highest;
            }
            kept.addAll(new TreeSet<>(List.of(first, lowest, highest, end - 1)));
        }
        return kept;
    }

    private static List<Integer> firstOfEachCell(double[] x, double[] y, int cells) {
        List<Integer> kept = new ArrayList<>();
        Set<Long> taken = new HashSet<>();
        for (int i = 0; i < x.length; i++) {
            if (taken.add((Math.round(x[i] * cells) << 32) + Math.round(y[i] * cells))) {
                kept.add(i);
            }
        }
        return kept;
    }
}
