package org.exponentiality.engine.recording;

import org.exponentiality.numerics.internal.data.ExponentialFit;

/**
 * Writes the gaps between failures that are spaced evenly over their cells' exposure, at (i − ½)/d. No tie and no zero
 * is left, so no statistic is infinite. The data and the null samples are both placed by this.
 */
final class EvenPlacing {
    private final double[] gaps;
    private int placed;
    private double sinceLast;

    EvenPlacing(double[] gaps) {
        this.gaps = gaps;
    }

    /**
     * Returns one unit's turn in a cell: its exposure, were it to last. That is the cell's width, evened out where units
     * enter or leave inside the cell so that the turns are whole and no fewer than the failures.
     */
    static double turn(double exposure, double width, int failures) {
        double turns = width == 0 ? 0 : Math.floor(exposure / width + 0.501);
        int least = Math.max(1, failures);
        return width == 0 ? 0 : exposure / (turns > least ? turns : least);
    }

    /** Returns how much of its turn a unit that fails in it can be expected to leave unused. */
    static double unused(double turn, double rate) {
        return turn * (1 - ExponentialFit.meanPlace(rate * turn));
    }

    /** Passes exposure in which nothing failed. */
    void pass(double exposure) {
        sinceLast += exposure;
    }

    void cell(double exposure, int failures) {
        double step = failures == 1 ? exposure : exposure / failures;
        gaps[placed++] = sinceLast + step / 2;
        for (int i = 1; i < failures; i++) {
            gaps[placed++] = step;
        }
        sinceLast = step / 2;
    }

    /** Writes the open gap, if there is room for one. */
    void finish() {
        if (placed < gaps.length) {
            gaps[placed] = sinceLast;
        }
    }
}
