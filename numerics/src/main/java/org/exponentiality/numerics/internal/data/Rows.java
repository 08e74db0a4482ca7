package org.exponentiality.numerics.internal.data;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Life data as rows of (entry, lower, upper, count): a timed failure has lower = upper, a survivor upper = ∞, and
 * anything else is an interval. Equal rows are merged and all are ordered, so equal data have equal rows. The arrays
 * are shared, and nobody changes them.
 */
public final class Rows implements Serializable {
    /** The upper age of a survivor. */
    public static final double NEVER = Double.POSITIVE_INFINITY;

    private static final long serialVersionUID = 1;
    static final double[] NO_AGES = {};
    static final int[] NO_COUNTS = {};

    /** Takes rows one by one. */
    @FunctionalInterface
    public interface Visitor {
        void row(double entry, double lower, double upper, int count);
    }

    /** The commonest rows, (0, t, t, 1), in order: a complete sample costs one array. */
    final double[] plain;
    // All other rows, in order of upper, lower and entry, so that the survivors come last.
    final double[] entry;
    final double[] lower;
    final double[] upper;
    final int[] count;
    final int firstSurvivor;

    private final int failures;
    private final int units;
    private final boolean intervals;
    private final boolean entries;

    Rows(double[] plain, double[] entry, double[] lower, double[] upper, int[] count) {
        this.plain = plain;
        this.entry = entry;
        this.lower = lower;
        this.upper = upper;
        this.count = count;
        long failed = plain.length;
        long all = plain.length;
        int finite = 0;
        boolean anyInterval = false;
        boolean anyEntry = false;
        for (int j = 0; j < count.length; j++) {
            all += count[j];
            anyEntry |= entry[j] > 0;
            if (upper[j] < NEVER) {
                finite++;
                failed += count[j];
                anyInterval |= lower[j] < upper[j];
            }
        }
        checkArgument(all <= Integer.MAX_VALUE, "There are %s units; the limit is %s.", all, Integer.MAX_VALUE);
        firstSurvivor = finite;
        failures = (int) failed;
        units = (int) all;
        intervals = anyInterval;
        entries = anyEntry;
    }

    /** Takes over the array, and sorts it. */
    public static Rows ofFailures(double[] times) {
        Arrays.sort(times);
        return new Rows(times, NO_AGES, NO_AGES, NO_AGES, NO_COUNTS);
    }

    /** Checks and copies a caller's right-censored times. */
    public static Rows copyOf(double[] failures, double[] survivorTimes, int[] survivorCounts) {
        for (double[] times : new double[][] {failures, survivorTimes}) {
            for (int i = 0; i < times.length; i++) {
                if (!(times[i] >= 0 && Double.isFinite(times[i]))) {
                    throw new IllegalArgumentException(
                            "The time at index " + i + " is " + times[i] + "; give finite times of 0 or more.");
                }
            }
        }
        checkArgument(
                survivorTimes.length == survivorCounts.length,
                "There are %s survivor times and %s counts; give one count for each time.",
                survivorTimes.length,
                survivorCounts.length);
        RowsBuilder rows = new RowsBuilder(failures.length);
        for (double time : failures) {
            rows.row(0, time, time, 1);
        }
        for (int j = 0; j < survivorTimes.length; j++) {
            checkArgument(survivorCounts[j] >= 0, "The count at index %s is %s; give 0 or more.", j, survivorCounts[j]);
            rows.row(0, survivorTimes[j], NEVER, survivorCounts[j]);
        }
        return rows.build();
    }

    /** Returns a count of 1 for each of so many times. */
    public static int[] singly(int times) {
        int[] counts = new int[times];
        Arrays.fill(counts, 1);
        return counts;
    }

    /** Visits the timed failures of units watched from new, then the other failures, then the survivors. */
    public void forEach(Visitor visitor) {
        for (int first = 0, end = 0; first < plain.length; first = end) {
            do {
                end++;
            } while (end < plain.length && plain[end] == plain[first]);
            visitor.row(0, plain[first], plain[first], end - first);
        }
        for (int j = 0; j < count.length; j++) {
            visitor.row(entry[j], lower[j], upper[j], count[j]);
        }
    }

    /** Returns the rows on another time scale. An entry that falls before its origin is no late entry. */
    public Rows mapped(DoubleUnaryOperator increasing) {
        RowsBuilder rows = new RowsBuilder(plain.length);
        forEach((from, low, high, n) -> rows.row(
                from == 0 ? 0 : Math.max(0, increasing.applyAsDouble(from)),
                increasing.applyAsDouble(low),
                high == NEVER ? NEVER : increasing.applyAsDouble(high),
                n));
        return rows.build();
    }

    /** Returns the rows with a time for each failure in an interval, chosen from the interval's two ends. */
    public Rows timedBy(DoubleBinaryOperator choice) {
        RowsBuilder timed = new RowsBuilder(failures);
        forEach((from, low, high, n) -> {
            if (low == high || high == NEVER) {
                timed.row(from, low, high, n);
                return;
            }
            for (int i = 0; i < n; i++) {
                double time = choice.applyAsDouble(low, high);
                timed.row(from, time, time, 1);
            }
        });
        return timed.build();
    }

    /** Returns the times of the failures that are no intervals, in order. */
    public double[] timedFailures() {
        int late = 0;
        for (int j = 0; j < firstSurvivor; j++) {
            late += lower[j] == upper[j] ? count[j] : 0;
        }
        if (late == 0) {
            return plain;
        }
        double[] times = Arrays.copyOf(plain, plain.length + late);
        for (int j = 0, filled = plain.length; j < firstSurvivor; j++) {
            if (lower[j] == upper[j]) {
                Arrays.fill(times, filled, filled + count[j], lower[j]);
                filled += count[j];
            }
        }
        Arrays.sort(times);
        return times;
    }

    public int failures() {
        return failures;
    }

    public int survivors() {
        return units - failures;
    }

    /** Returns the rows that failures take up. Each timed failure of a unit watched from new takes its own. */
    public int failureRows() {
        return plain.length + firstSurvivor;
    }

    public int survivorRows() {
        return count.length - firstSurvivor;
    }

    public int units() {
        return units;
    }

    /** Returns whether every unit was watched from new until a timed failure. */
    public boolean isComplete() {
        return count.length == 0;
    }

    public boolean hasIntervals() {
        return intervals;
    }

    public boolean hasEntries() {
        return entries;
    }

    public boolean hasNegativeAge() {
        boolean negative = plain.length > 0 && plain[0] < 0;
        for (int j = 0; j < lower.length && !negative; j++) {
            negative = lower[j] < 0;
        }
        return negative;
    }

    /** Returns the least age by which a unit is known to have failed. */
    public double firstFailure() {
        return Math.min(plain.length == 0 ? NEVER : plain[0], count.length == 0 ? NEVER : upper[0]);
    }

    /** Returns the age by which all failures are known to have happened. */
    public double lastFailure() {
        return Math.max(
                plain.length == 0 ? -NEVER : plain[plain.length - 1],
                firstSurvivor == 0 ? -NEVER : upper[firstSurvivor - 1]);
    }

    /** Returns where the last failure's interval starts, which for a timed failure is its time. */
    public double startOfLastFailure() {
        double last = lastFailure();
        double start = last;
        for (int j = firstSurvivor - 1; j >= 0 && upper[j] == last; j--) {
            start = lower[j];
        }
        return start;
    }

    /** Returns the age of the oldest survivor, or −∞ if there is none. */
    public double lastSurvivor() {
        return firstSurvivor == count.length ? -NEVER : lower[count.length - 1];
    }

    /** Returns the number of survivors at just this age. */
    public int survivorsAt(double age) {
        int survivors = 0;
        for (int j = firstSurvivor; j < count.length && lower[j] <= age; j++) {
            survivors += lower[j] == age ? count[j] : 0;
        }
        return survivors;
    }

    /** Returns whether some interval has the age strictly inside it. */
    public boolean straddles(double age) {
        for (int j = 0; j < firstSurvivor; j++) {
            double slack = 1e-6 * (upper[j] - lower[j]);
            if (lower[j] + slack < age && age < upper[j] - slack) {
                return true;
            }
        }
        return false;
    }

    /** Returns the largest magnitude of any finite age. */
    public double extent() {
        double extent = plain.length == 0 ? 0 : Math.max(-plain[0], plain[plain.length - 1]);
        for (int j = 0; j < count.length; j++) {
            extent = Math.max(extent, Math.max(Math.abs(lower[j]), j < firstSurvivor ? upper[j] : 0));
        }
        return extent;
    }

    /** Returns a power of two, usually 1, that keeps sums of these ages clear of overflow and underflow. */
    public double safeScale() {
        int exponent = Math.getExponent(extent());
        return Math.abs(exponent) < 200 ? 1 : Math.scalb(1.0, -exponent);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rows that
                && Arrays.equals(plain, that.plain)
                && Arrays.equals(entry, that.entry)
                && Arrays.equals(lower, that.lower)
                && Arrays.equals(upper, that.upper)
                && Arrays.equals(count, that.count);
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(plain), Arrays.hashCode(lower), Arrays.hashCode(count));
    }
}
