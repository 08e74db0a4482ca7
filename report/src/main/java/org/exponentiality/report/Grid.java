package org.exponentiality.report;

import java.util.Arrays;
import org.exponentiality.Sample;
import org.exponentiality.numerics.internal.simulation.Variates;
import org.exponentiality.report.Rounding.Direction;

/**
 * The cells in which rounded times lie. Times here are in cell widths.
 *
 * @param first the recorded value whose cell ends at the origin, or NaN if the origin is 0
 */
record Grid(Rounding rounding, double first) {
    private static final int PASSES = 4;

    /** With an unknown origin the first cell is only partly used. By lack of memory, its end serves as the origin. */
    static Grid of(Sample sample, double unit, boolean shifted) {
        Direction direction = sample.equals(sample.roundedTo(unit))
                ? Direction.NEAREST
                : sample.equals(sample.roundedUpTo(unit)) ? Direction.UP : Direction.DOWN;
        return new Grid(new Rounding(unit, direction), shifted ? sample.getFailureTimes()[0] : Double.NaN);
    }

    double origin() {
        double toEndOfCell = switch (rounding.direction()) {
            case UP -> 0;
            case NEAREST -> 0.5;
            case DOWN -> 1;
        };
        return Double.isNaN(first) ? 0 : first + toEndOfCell * rounding.unit();
    }

    /** Returns the middle of the cell of a recorded time; it is negative before the origin. */
    double middle(double time) {
        return Double.isNaN(first) ? rounding.middle(time) : rounding.middleBeyond(first, time);
    }

    /** Moves failures from the middles of their cells to where the fitted exponential might have put them. */
    Times spread(Times middles) {
        Times spread = middles;
        // The middles overstate the mean when cells are wide; each pass takes the mean from the one before.
        for (int pass = 0; pass < PASSES; pass++) {
            spread = spread(middles, 1 / spread.mean());
        }
        return spread;
    }

    private Times spread(Times middles, double rate) {
        Variates variates = new Variates(0, 0);
        Cells cells = rounding.cells();
        double[] failures = middles.failures.clone();
        double[] survivorTimes = middles.survivorTimes.clone();
        int[] atRisk = middles.atRisk();
        for (int from = 0, to = 0; from < failures.length; from = to) {
            double middle = failures[from];
            while (to < failures.length && failures[to] == middle) {
                to++;
            }
            double start = cells.start(middle);
            double width = cells.width(middle);
            if (middle == middles.end() && atRisk[from] > to - from) {
                // The test stopped somewhere in this cell: when the fitted rate would have given its failures.
                width = Math.min(width, -Math.log1p(-(double) (to - from) / atRisk[from]) / rate);
                for (int j = survivorTimes.length - 1; j >= 0 && middles.survivorTimes[j] == middle; j--) {
                    survivorTimes[j] = start + width;
                }
            }
            double mass = -Math.expm1(-rate * width);
            for (int i = from; i < to; i++) {
                failures[i] = start - Math.log1p(-mass * variates.uniform()) / rate;
            }
            Arrays.sort(failures, from, to);
        }
        return new Times(failures, survivorTimes, middles.survivorCounts);
    }
}
