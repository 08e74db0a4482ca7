package org.exponentiality.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.exponentiality.numerics.internal.Unboxed;
import org.exponentiality.numerics.internal.data.RiskSet;
import org.exponentiality.numerics.internal.data.Rows;

/**
 * The Kaplan–Meier estimate of a survival function. At equal times, failures come before survivors. Times are finite,
 * not negative, and in any order; the arrays are copied.
 */
public final class KaplanMeier {
    private final double[] times;
    private final double[] survival;

    private KaplanMeier(RiskSet riskSet) {
        double[] levels = riskSet.survival();
        int[] steps = IntStream.range(0, riskSet.steps())
                .filter(k -> riskSet.failed(k) > 0)
                .toArray();
        times = Arrays.stream(steps).mapToDouble(riskSet::age).toArray();
        survival = Arrays.stream(steps).mapToDouble(k -> levels[k]).toArray();
    }

    /** Returns the estimate from failures, and from units last seen working at the survivor times. */
    public static KaplanMeier of(double[] failures, double[] survivorTimes) {
        return of(failures, survivorTimes, Rows.singly(survivorTimes.length));
    }

    /** Does as {@link #of(double[], double[])}, from any collection of numbers. */
    public static KaplanMeier of(Iterable<? extends Number> failures, Iterable<? extends Number> survivorTimes) {
        return of(Unboxed.doubles(failures), Unboxed.doubles(survivorTimes));
    }

    /** Returns the estimate when each survivor time stands for a number of units. */
    public static KaplanMeier of(double[] failures, double[] survivorTimes, int[] survivorCounts) {
        return new KaplanMeier(RiskSet.of(Rows.copyOf(failures, survivorTimes, survivorCounts)));
    }

    /** Does as {@link #of(double[], double[], int[])}, from any collection of numbers. */
    public static KaplanMeier of(
            Iterable<? extends Number> failures,
            Iterable<? extends Number> survivorTimes,
            Iterable<? extends Number> survivorCounts) {
        return of(Unboxed.doubles(failures), Unboxed.doubles(survivorTimes), Unboxed.ints(survivorCounts));
    }

    /** Returns the distinct failure times, in order: where the estimate steps down. */
    public double[] getTimes() {
        return times.clone();
    }

    /** Returns the estimate just after each of {@link #getTimes()}. */
    public double[] getSurvival() {
        return survival.clone();
    }

    /** Returns the estimate of P(X > time). It stays level after the last failure. */
    public double survivalAt(double time) {
        int found = Arrays.binarySearch(times, time + 0.0);
        int steps = found < 0 ? -found - 1 : found + 1;
        return steps == 0 ? 1 : survival[steps - 1];
    }
}
