package org.exponentiality.engine.recording;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.numerics.internal.data.Rows;
import org.exponentiality.numerics.internal.data.RowsBuilder;

/** How timed failures were rounded when they were recorded. It turns them into intervals. */
public record Rounding(double unit, Way way) implements Serializable {
    // A value this near a multiple, in cells, is that multiple: it allows for single precision and epoch offsets.
    private static final double SLACK = 1e-3;
    private static final double MOST_CELLS = 0x1p52;

    /** Which way values moved. */
    public enum Way {
        NEAREST(0.5),
        UP(0),
        DOWN(1),
        /** A test tries the other three; a summary takes the nearest. */
        UNSTATED(0.5);

        /** How far above a recorded value its cell ends, in units. */
        final double reach;

        Way(double reach) {
            this.reach = reach;
        }
    }

    public Rounding {
        checkArgument(unit > 0 && Double.isFinite(unit), "The rounding unit is %s; give a positive, finite one.", unit);
    }

    /** Returns whether x is a multiple of the unit. */
    public boolean isOnGrid(double x) {
        return isWhole(x / unit);
    }

    private static boolean isWhole(double cells) {
        return Math.abs(cells - Math.rint(cells)) <= SLACK;
    }

    /** Returns x in units, and whole if it is on the grid. */
    private double inUnits(double x) {
        double cells = x / unit;
        return isWhole(cells) ? Math.rint(cells) : cells;
    }

    /** Returns the rows in units, their failures still timed. */
    Rows ticks(Rows rows) {
        return rows.mapped(this::inUnits);
    }

    /** Returns the middle of the cell of a recorded age, which is where it stands if it was rounded. */
    double middle(double age) {
        double top = Math.rint(age / unit) + way.reach;
        return isOnGrid(age) ? unit * (top + Math.max(0, top - 1)) / 2 : age;
    }

    /**
     * Returns the rows in units, with each timed failure as its cell. Survivors and intervals stay as recorded.
     *
     * @param reach how far above a recorded value its cell ends
     */
    Rows cells(Rows rows, double reach) {
        checkArgument(
                rows.extent() / unit < MOST_CELLS,
                "The rounding unit %s is lost in the last digit of the value %s; leave the rounding out.",
                unit,
                rows.extent());
        double entryShift = rows.hasEntries() && areEntriesRounded(rows) ? reach - 0.5 : 0;
        RowsBuilder cells = new RowsBuilder(rows.failureRows() + rows.survivorRows());
        rows.forEach((entry, lower, upper, count) -> {
            double from = entry == 0 ? 0 : inUnits(entry);
            from += from > 0 && isWhole(from) ? entryShift : 0;
            if (lower == upper) {
                double top = index(lower) + reach;
                top = top > 0 ? top : 1; // a zero that is said to be rounded up
                double bottom = top > 1 ? top - 1 : 0;
                // A unit that entered within its cell had only the rest of it.
                bottom = from > bottom && from < top ? from : bottom;
                cells.row(from < bottom ? from : bottom, bottom, top, count);
            } else {
                double bottom = inUnits(lower);
                cells.row(
                        Math.max(0, Math.min(from, bottom)),
                        bottom,
                        upper == Rows.NEVER ? upper : inUnits(upper),
                        count);
            }
        });
        return cells.build();
    }

    /** Returns the multiple of the unit that x is, or that x would be rounded to. */
    private double index(double x) {
        double cells = x / unit;
        double nearest = Math.rint(cells);
        if (Math.abs(cells - nearest) <= SLACK) {
            return nearest;
        }
        return way == Way.UP ? Math.ceil(cells) : way == Way.DOWN ? Math.floor(cells) : nearest;
    }

    /**
     * Units may join at the very inspections that find the failures. Only a unit that was found failed at its own entry
     * shows that entries were rounded up. Where none was, half a cell's exposure for each is too little to matter.
     */
    private boolean areEntriesRounded(Rows rows) {
        boolean[] shown = {way != Way.UP};
        rows.forEach((entry, lower, upper, count) ->
                shown[0] |= entry > 0 && lower == upper && index(lower) == inUnits(entry));
        return shown[0];
    }

    @Override
    public String toString() {
        String how = switch (way) {
            case NEAREST -> "rounded to the nearest ";
            case UP -> "rounded up to multiples of ";
            case DOWN -> "rounded down to multiples of ";
            case UNSTATED -> "rounded to multiples of ";
        };
        return how + Numerals.significant(unit, 6);
    }
}
