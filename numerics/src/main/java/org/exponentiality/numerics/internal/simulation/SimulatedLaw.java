package org.exponentiality.numerics.internal.simulation;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.Quantiles;

/** The law of B simulated values. A tail is (k+1)/(B+1), where k counts the values at or beyond t. */
public final class SimulatedLaw implements Law {
    // Values this close are one atom of a discrete law, reached by different rounding errors.
    private static final double TIE_RELATIVE_TO_VALUE = 1e-10;
    private static final double TIE_RELATIVE_TO_SPREAD = 1e-7;
    private static final double LAST_DIGITS = 1e-13;
    private static final int SPREAD_DRAWS = 101;
    // Most laws serve one p-value, for which counting is far cheaper than sorting.
    private static final int COUNTS_BEFORE_SORTING = 8;

    private final double[] values;
    private final int draws;
    private final double spread;

    // The values are read and reordered under the lock until they are sorted, and never change after that.
    private volatile boolean sorted;
    private int counts;

    /** Takes over the array. Draws on which the statistic is undefined (NaN) are left out, as such data would be. */
    public SimulatedLaw(double[] values) {
        int defined = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                values[defined++] = value;
            }
        }
        checkArgument(defined > 0, "The statistic is undefined on every simulated sample; use another method.");
        this.values = values;
        draws = defined;
        int pilot = Math.min(defined, SPREAD_DRAWS);
        Arrays.sort(values, 0, pilot);
        double range = values[pilot - 1 - pilot / 10] - values[pilot / 10];
        // A range within the last digits is one atom.
        spread = range > LAST_DIGITS * Math.abs(values[pilot / 2]) ? range : Double.POSITIVE_INFINITY;
    }

    /** Returns B. */
    public int draws() {
        return draws;
    }

    /** Returns the number of draws at or below t. */
    public int countAtMost(double t) {
        return countBelow(Math.nextUp(t + tolerance(t)));
    }

    /** Returns the number of draws at or above t. */
    public int countAtLeast(double t) {
        return draws - countBelow(t - tolerance(t));
    }

    @Override
    public double lowerTail(double t) {
        return (countAtMost(t) + 1.0) / (draws + 1.0);
    }

    @Override
    public double upperTail(double t) {
        return (countAtLeast(t) + 1.0) / (draws + 1.0);
    }

    @Override
    public double logLowerTail(double t) {
        return Math.log(lowerTail(t));
    }

    @Override
    public double logUpperTail(double t) {
        return Math.log(upperTail(t));
    }

    @Override
    public double quantile(double p) {
        Quantiles.checkProbability(p);
        sort();
        return values[(int) Math.ceil(p * draws) - 1];
    }

    private double tolerance(double t) {
        return Double.isInfinite(t)
                ? 0
                : Math.min(TIE_RELATIVE_TO_VALUE * Math.abs(t), TIE_RELATIVE_TO_SPREAD * spread);
    }

    private int countBelow(double t) {
        if (!sorted) {
            synchronized (this) {
                if (counts++ < COUNTS_BEFORE_SORTING) {
                    int below = 0;
                    for (int i = 0; i < draws; i++) {
                        below += values[i] < t ? 1 : 0;
                    }
                    return below;
                }
                sort();
            }
        }
        // Arrays.binarySearch lands anywhere in a run of equal values.
        int low = 0;
        int high = draws;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] < t) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private synchronized void sort() {
        if (!sorted) {
            Arrays.sort(values, 0, draws);
            sorted = true;
        }
    }
}
