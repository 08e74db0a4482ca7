package org.exponentiality.engine.recording;

import org.exponentiality.numerics.internal.simulation.NullSamples;
import org.exponentiality.numerics.internal.simulation.Variates;

/**
 * Null samples that are counted in the data's cells, and placed and rebuilt like the data.
 *
 * <p>Lay all units' turns in all cells end to end. Under the null, failures come along that axis as a Poisson process,
 * except that a failure ends its turn: no unit fails twice, and a cell's count is binomial. The exponential gaps are
 * scaled to the data's exposure, so the number of failures and the fitted rate are the data's.
 */
public final class CellSamples implements NullSamples {
    /** The work of counting and placing a value, beyond that of drawing it. */
    public static final double COST = 1;

    private final int failures;
    private final int size;
    private final double exposure;
    private final double rate;

    // The axis in runs of equal cells. A run with turns of 0 is one in which failures are timed.
    private final double[] start;
    private final double[] perCell;
    private final double[] turn;
    private final double[] unused;
    private int runs;

    /** The data's first {@code size} gaps count; they are the failures', and perhaps the open one. */
    public CellSamples(Cells cells, double rate, double[] gaps, int size) {
        this.failures = gaps.length - 1;
        this.size = size;
        this.rate = rate;
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += gaps[i];
        }
        exposure = sum;
        int most = 3 * cells.size + 2;
        start = new double[most + 1];
        perCell = new double[most];
        turn = new double[most];
        unused = new double[most];
        boolean timed = false;
        for (int j = 0; j < cells.size; j++) {
            timed |= cells.lower[j] == cells.upper[j];
        }
        // No row tells of a cell in which nothing failed. Those are taken to be as wide as the next that holds one.
        double width = 0;
        for (int j = 0; j < cells.size; j++) {
            width = cells.upper[j] - cells.lower[j];
            addEmpty(cells.before[j], cells.lower[j] - (j == 0 ? 0 : cells.upper[j - 1]), timed ? 0 : width);
            add(cells.within[j], 1, width, cells.failures[j]);
        }
        addEmpty(cells.before[cells.size], cells.end - cells.upper[cells.size - 1], timed ? 0 : width);
    }

    private void addEmpty(double total, double length, double width) {
        double whole = width == 0 ? 0 : Math.floor(length / width + 1e-3);
        double rest = length - whole * width;
        boolean hasRest = rest > 1e-3 * width;
        add(hasRest ? total * (rest / length) : 0, 1, width == 0 ? 0 : rest, 0);
        add(whole == 0 ? 0 : hasRest ? total * (1 - rest / length) : total, whole, width, 0);
    }

    private void add(double total, double cells, double width, int failed) {
        if (total > 0) {
            perCell[runs] = total / cells;
            turn[runs] = EvenPlacing.turn(perCell[runs], width, failed);
            unused[runs] = EvenPlacing.unused(turn[runs], rate);
            start[runs + 1] = start[runs] + total;
            runs++;
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void draw(Variates variates, double[] y) {
        double total = 0;
        for (int k = 0; k < size; k++) {
            y[k] = variates.exponential();
            total += y[k];
        }
        place(y, exposure / total);
        double x = 0;
        double sum = 0;
        double remaining = size;
        for (int k = 0; k < size; k++) {
            sum += y[k];
            x += y[k] / remaining--;
            y[k] = x;
        }
        double scale = size / sum;
        for (int k = 0; k < size; k++) {
            y[k] *= scale;
        }
    }

    /** Replaces true gaps by those of the evenly placed failures. A gap is written only after it has been read. */
    private void place(double[] gaps, double scale) {
        EvenPlacing placing = new EvenPlacing(gaps);
        double at = 0;
        int run = 0;
        double cellStart = 0;
        double cellEnd = 0;
        int failed = 0;
        for (int k = 0; k < failures; k++) {
            at += gaps[k] * scale;
            if (at >= cellEnd) {
                if (failed > 0) {
                    placing.cell(cellEnd - cellStart - failed * unused[run], failed);
                }
                while (run < runs - 1 && at >= start[run + 1]) {
                    run++;
                }
                double passed = cellEnd;
                if (turn[run] == 0) {
                    cellStart = at;
                    cellEnd = at;
                } else {
                    double last = start[run + 1] - perCell[run];
                    cellStart = start[run] + Math.floor((at - start[run]) / perCell[run]) * perCell[run];
                    // The scaling holds the exposure, so the axis may be overrun by a few turns: the last cell takes
                    // them.
                    boolean isLast = run == runs - 1 && cellStart > last - perCell[run] / 2;
                    cellStart = isLast ? last : cellStart;
                    cellEnd = isLast ? Double.POSITIVE_INFINITY : cellStart + perCell[run];
                }
                placing.pass(Math.max(0, cellStart - passed));
                failed = 0;
            }
            failed++;
            if (turn[run] > 0) {
                at = cellStart + Math.max(failed, Math.floor((at - cellStart) / turn[run]) + 1) * turn[run];
            }
        }
        at += size > failures ? gaps[failures] * scale : 0;
        placing.cell(Math.min(at, cellEnd) - cellStart - failed * unused[run], failed);
        placing.pass(Math.max(0, at - cellEnd));
        placing.finish();
    }
}
