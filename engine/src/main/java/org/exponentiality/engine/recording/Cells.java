package org.exponentiality.engine.recording;

import org.exponentiality.numerics.internal.data.RiskSet;
import org.exponentiality.numerics.internal.data.Rows;
import org.jspecify.annotations.Nullable;

/**
 * The failures of a sample in cells that do not overlap, in order of age, with the exposure in and between them. A
 * timed failure is a cell of no width, unless it lies inside a cell, which it then joins.
 */
public final class Cells {
    // Edges this close, as a share of the width, are one edge with two rounding errors.
    private static final double SLACK = 1e-6;
    // Joining forgets a failure's time. Past this share of the failures, too much would be lost.
    private static final double MOST_JOINED = 0.2;

    final double[] lower;
    final double[] upper;
    final int[] failures;
    /** The exposure within each cell, had its failures lasted to its end. */
    final double[] within;
    /** The exposure since the cell before; one more than the cells, for that after the last. */
    final double[] before;

    int size;
    double end;
    private double widest;
    private int mostAtRisk;

    private Cells(int most) {
        lower = new double[most];
        upper = new double[most];
        failures = new int[most];
        within = new double[most];
        before = new double[most + 1];
    }

    /** Returns null if the rows' intervals overlap. */
    public static @Nullable Cells of(Rows rows) {
        Cells intervals = new Cells(rows.failureRows());
        boolean[] shared = {true};
        rows.forEach((entry, low, high, count) -> {
            if (low < high && high < Rows.NEVER) {
                shared[0] &= intervals.add(entry, low, high, count);
            }
        });
        double[] timed = rows.timedFailures();
        Cells cells = !shared[0] ? null : timed.length == 0 ? intervals : intervals.with(timed, rows.failures());
        if (cells != null) {
            cells.measure(RiskSet.of(rows));
        }
        return cells;
    }

    /** Takes intervals in order of their ends. That of a unit which entered within a cell is the rest of the cell. */
    private boolean add(double entry, double low, double high, int count) {
        double slack = SLACK * (high - low);
        int last = size - 1;
        if (size > 0 && high - upper[last] <= slack) {
            failures[last] += count;
            return Math.abs(low - lower[last]) <= slack || (low == entry && low > lower[last]);
        }
        append(size > 0 && low < upper[last] ? upper[last] : low, high, count);
        return size == 1 || low >= upper[last] - slack;
    }

    private void append(double low, double high, int count) {
        lower[size] = low;
        upper[size] = high;
        failures[size++] = count;
    }

    private @Nullable Cells with(double[] timed, int all) {
        Cells cells = new Cells(size + timed.length);
        int joined = 0;
        for (int j = 0, i = 0; j <= size; j++) {
            for (; i < timed.length && (j == size || timed[i] <= lower[j]); i++) {
                cells.append(timed[i], timed[i], 1);
            }
            if (j < size) {
                cells.append(lower[j], upper[j], failures[j]);
                for (; i < timed.length && timed[i] <= upper[j]; i++, joined++) {
                    cells.failures[cells.size - 1]++;
                    cells.within[cells.size - 1] += upper[j] - timed[i];
                }
            }
        }
        return joined > MOST_JOINED * all ? null : cells;
    }

    private void measure(RiskSet riskSet) {
        RiskSet.Walk walk = riskSet.walk();
        for (int j = 0; j < size; j++) {
            before[j] = walk.to(lower[j]);
            within[j] += walk.to(upper[j]);
            widest = upper[j] - lower[j] > widest ? upper[j] - lower[j] : widest;
        }
        end = riskSet.age(riskSet.steps() - 1);
        before[size] = walk.to(end);
        mostAtRisk = riskSet.mostAtRisk();
    }

    /** Returns r + 1 gaps, with each cell's failures spaced evenly over the exposure expected in it at this rate. */
    public double[] gaps(int count, double rate) {
        double[] gaps = new double[count + 1];
        EvenPlacing placing = new EvenPlacing(gaps);
        double turn = 0;
        double unused = 0;
        for (int j = 0; j < size; j++) {
            double width = upper[j] - lower[j];
            double next = EvenPlacing.turn(within[j], width, failures[j]);
            unused = next == turn ? unused : EvenPlacing.unused(next, rate);
            turn = next;
            placing.pass(before[j]);
            placing.cell(within[j] - failures[j] * unused, failures[j]);
        }
        placing.pass(before[size]);
        placing.finish();
        return gaps;
    }

    /** Returns the most failures that one cell can expect. For a complete sample it is n × width / mean. */
    public double load(double rate) {
        return rate * widest * mostAtRisk;
    }

    /** Returns about how many cells there are up to the last failure, empty ones included. */
    public long span() {
        double cells = size;
        for (int j = 0; j < size; j++) {
            double width = upper[j] - lower[j];
            cells += width == 0 ? 0 : Math.rint((lower[j] - (j == 0 ? 0 : upper[j - 1])) / width);
        }
        return (long) cells;
    }

    /** Returns the failures in the fullest cell. */
    public int fullest() {
        int most = 0;
        for (int j = 0; j < size; j++) {
            most = Math.max(most, failures[j]);
        }
        return most;
    }
}
