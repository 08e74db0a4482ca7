package org.exponentiality.report;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import org.exponentiality.numerics.internal.Numerals;

/** How values were rounded when they were recorded. */
record Rounding(double unit, Direction direction) implements Serializable {
    // A value this near a multiple, in cells, is that multiple: it allows for single precision and epoch offsets.
    private static final double SLACK = 1e-3;

    /** Which way values moved. */
    public enum Direction {
        NEAREST,
        UP,
        DOWN
    }

    public Rounding {
        checkArgument(unit > 0 && Double.isFinite(unit), "The rounding unit is %s; give a positive, finite one.", unit);
    }

    public Cells cells() {
        return direction == Direction.NEAREST ? Cells.CENTRED : Cells.ALIGNED;
    }

    /** Returns whether x is a multiple of the unit. */
    public boolean isOnGrid(double x) {
        return Math.abs(x / unit - Math.rint(x / unit)) <= SLACK;
    }

    /** Returns the multiple of the unit that x is, or that x would be rounded to. */
    public double index(double x) {
        if (direction == Direction.NEAREST || isOnGrid(x)) {
            return Math.rint(x / unit);
        }
        return direction == Direction.UP ? Math.ceil(x / unit) : Math.floor(x / unit);
    }

    /** Returns the middle of a recorded value's cell, in units of the cell width. */
    public double middle(double x) {
        return cells().middleOfCellAt(direction == Direction.UP ? Math.max(0, index(x) - 1) : index(x));
    }

    /** Returns the middle of x's cell, counted from the end of the cell of {@code first}; negative up to that end. */
    public double middleBeyond(double first, double x) {
        return Math.rint((x - first) / unit) - 0.5;
    }

    @Override
    public String toString() {
        String how = switch (direction) {
            case NEAREST -> "rounded to the nearest ";
            case UP -> "rounded up to multiples of ";
            case DOWN -> "rounded down to multiples of ";
        };
        return how + Numerals.significant(unit, 6);
    }
}
