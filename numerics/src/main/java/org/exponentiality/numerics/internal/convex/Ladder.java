package org.exponentiality.numerics.internal.convex;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The law of T as rungs, each summed when it is first needed. The positions are cut into fixed cells, and a cell that
 * is too wide for one contour into equal parts. So an answer depends on its position alone, never on what is kept.
 */
final class Ladder {
    private static final int MOST_CELLS = 192;
    static final long BYTES = 400L * MOST_CELLS;

    private static final double WIDEST = 0.5;
    private static final int MOST_DEPTH = 40;
    private static final int MOST_HALVINGS_AT_ONCE = 4;
    // Over this last share of its cell a rung bends to meet the next, so that the tails have no step.
    private static final double JOINT = 1.0 / 32;

    private record Cell(int depth, long index) {
        static Cell around(double position, int depth) {
            return new Cell(depth, (long) Math.floor(Math.scalb(position / WIDEST, depth)));
        }

        double position(double share) {
            return Math.scalb((index + share) * WIDEST, -depth);
        }

        double share(double position) {
            return Math.scalb(position / WIDEST, depth) - index;
        }
    }

    /** A cell's rung, or the number of times to halve it, or neither if it cannot be summed accurately. */
    private record Entry(Cell cell, @Nullable Rung rung, int halvings) {}

    private final Residual residual;
    private final int n;
    private final Support support;
    // Threads never wait for one another: two may sum the same rung, but interrupting one cannot fail the other.
    private final Map<Cell, Entry> entries = new ConcurrentHashMap<>();

    Ladder(Residual residual, int n, Support support) {
        this.residual = residual;
        this.n = n;
        this.support = support;
    }

    /** Returns the log odds of the lower tail, or NaN if they cannot be found accurately. */
    double logOdds(double position) {
        Entry entry = find(position);
        if (entry.rung == null) {
            return Double.NaN;
        }
        double share = entry.cell.share(position);
        Rung next = share > 1 - JOINT ? find(entry.cell.position(1)).rung : null;
        double bend = next == null ? 0 : (next.at(0) - entry.rung.at(1)) * (1 - (1 - share) / JOINT);
        return entry.rung.at(share) + bend;
    }

    private Entry find(double position) {
        Entry entry = entry(Cell.around(position, 0));
        while (entry.halvings > 0 && entry.cell.depth < MOST_DEPTH) {
            entry = entry(Cell.around(position, entry.cell.depth + entry.halvings));
        }
        return entry;
    }

    private Entry entry(Cell cell) {
        Entry entry = entries.get(cell);
        if (entry == null) {
            entry = build(cell);
            if (entries.size() >= MOST_CELLS) {
                entries.clear();
            }
            entries.put(cell, entry);
        }
        return entry;
    }

    private Entry build(Cell cell) {
        double unit = support.sumAt(cell.position(0.5));
        double[] points = new double[Rung.DEGREE + 1];
        Arrays.setAll(points, i -> support.sumAt(cell.position(Rung.point(i))) / unit);
        Planner planner = new Planner(new Summand(residual, n, unit), points[0], points[Rung.DEGREE]);
        if (planner.stretch() > 1) {
            return new Entry(cell, null, Math.min(MOST_HALVINGS_AT_ONCE, 1 + Math.getExponent(planner.stretch())));
        }
        double[] logOdds = null;
        for (Plan plan : planner.plans()) {
            logOdds = logOdds == null ? Summation.logOdds(plan, points) : logOdds;
        }
        if (logOdds == null) {
            return new Entry(cell, null, 0);
        }
        Rung rung = new Rung(logOdds);
        return rung.error() <= Summation.AIM ? new Entry(cell, rung, 0) : new Entry(cell, null, cell.depth < 4 ? 1 : 0);
    }
}
