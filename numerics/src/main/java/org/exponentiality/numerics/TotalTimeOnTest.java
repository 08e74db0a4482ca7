package org.exponentiality.numerics;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import org.exponentiality.numerics.internal.Unboxed;
import org.exponentiality.numerics.internal.data.RiskSet;
import org.exponentiality.numerics.internal.data.Rows;

/**
 * The total-time-on-test transform of complete or right-censored lifetimes. At equal times, failures come before
 * survivors. Times are finite, not negative, and in any order; the arrays are copied.
 */
public final class TotalTimeOnTest {
    private final Rows data;

    private TotalTimeOnTest(Rows data) {
        checkArgument(data.failures() > 0, "There are no failures; the transform needs at least 1.");
        this.data = data;
    }

    /** Returns the transform of complete data. */
    public static TotalTimeOnTest of(double[] failures) {
        return of(failures, new double[0]);
    }

    /** Does as {@link #of(double[])}, from any collection of numbers. */
    public static TotalTimeOnTest of(Iterable<? extends Number> failures) {
        return of(Unboxed.doubles(failures));
    }

    /** Returns the transform of failures, and of units last seen working at the survivor times. */
    public static TotalTimeOnTest of(double[] failures, double[] survivorTimes) {
        return of(failures, survivorTimes, Rows.singly(survivorTimes.length));
    }

    /** Does as {@link #of(double[], double[])}, from any collection of numbers. */
    public static TotalTimeOnTest of(Iterable<? extends Number> failures, Iterable<? extends Number> survivorTimes) {
        return of(Unboxed.doubles(failures), Unboxed.doubles(survivorTimes));
    }

    /** Returns the transform when each survivor time stands for a number of units. */
    public static TotalTimeOnTest of(double[] failures, double[] survivorTimes, int[] survivorCounts) {
        return new TotalTimeOnTest(Rows.copyOf(failures, survivorTimes, survivorCounts));
    }

    /** Does as {@link #of(double[], double[], int[])}, from any collection of numbers. */
    public static TotalTimeOnTest of(
            Iterable<? extends Number> failures,
            Iterable<? extends Number> survivorTimes,
            Iterable<? extends Number> survivorCounts) {
        return of(Unboxed.doubles(failures), Unboxed.doubles(survivorTimes), Unboxed.ints(survivorCounts));
    }

    /** Returns the time on test of all units between successive failures. Of complete data: the normalized spacings. */
    public double[] getGaps() {
        return closedGaps(data);
    }

    /**
     * Returns the time on test at each of the r failures, as a share of that at the last. Plotted against i/r, it
     * follows the diagonal for exponential data, and bows above it under ageing.
     */
    public double[] getScaled() {
        checkArgument(data.lastFailure() > 0, "Every failure is at time 0; the transform needs a later one.");
        double extent = data.extent();
        double[] scaled = closedGaps(data.mapped(time -> time / extent));
        for (int i = 1; i < scaled.length; i++) {
            scaled[i] += scaled[i - 1];
        }
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] /= scaled[scaled.length - 1];
        }
        return scaled;
    }

    /** Returns the complete sample, in order, that has the same gaps. It is exponential if the lifetimes are. */
    public double[] getCompleteSample() {
        return data.isComplete() ? data.timedFailures().clone() : RiskSet.completeSample(getGaps(), data.failures());
    }

    private static double[] closedGaps(Rows rows) {
        return Arrays.copyOf(RiskSet.of(rows).gaps(), rows.failures());
    }
}
