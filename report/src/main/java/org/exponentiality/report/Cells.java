package org.exponentiality.report;

/** How rounding cuts up the time axis, in units of the cell width. Each value stands at the middle of its cell. */
enum Cells {
    /** Rounding to nearest: the cells are [0, ½), [½, 1½), … and the first has its middle at ¼. */
    CENTRED,
    /** Rounding up or down: the cells are [0, 1), [1, 2), … */
    ALIGNED;

    /** Returns the middle of the cell that holds x ≥ 0. */
    public double middleOfCellAt(double x) {
        if (this == ALIGNED) {
            return Math.floor(x) + 0.5;
        }
        double nearest = Math.rint(x);
        return nearest == 0 ? 0.25 : nearest;
    }

    /** Returns where the cell with the given middle starts. */
    public double start(double middle) {
        return Math.max(0, middle - 0.5);
    }

    /** Returns the width of the cell with the given middle. */
    public double width(double middle) {
        return 2 * (middle - start(middle));
    }
}
