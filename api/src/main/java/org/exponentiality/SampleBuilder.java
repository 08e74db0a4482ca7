package org.exponentiality;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import org.exponentiality.numerics.internal.Heap;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.numerics.internal.data.RightCensored;
import org.jspecify.annotations.Nullable;

/** Collects a {@link Sample} row by row, in any order. A builder is not thread-safe. */
public final class SampleBuilder {
    // Survivors are kept as counts, and cost no memory.
    private final ImmutableDoubleArray.Builder survivorTimes = ImmutableDoubleArray.builder();
    private final ImmutableIntArray.Builder survivorCounts = ImmutableIntArray.builder();
    private double[] failures = new double[16];
    private int failureCount;
    private long units;
    private int rows;
    private @Nullable String firstNegative;

    SampleBuilder() {}

    /** Adds a row. */
    public SampleBuilder add(Observation row) {
        checkArgument(
                row.getEntry() == 0 && (row.isSurvivor() || row.getLower() == row.getUpper()),
                "A sample takes no late entry and no interval, and this row is: %s.",
                row);
        return row.isSurvivor()
                ? addSurvivors(row.getLower(), row.getCount())
                : addFailures(row.getLower(), row.getCount());
    }

    /** Adds a unit that failed at the given time. */
    public SampleBuilder addFailure(double time) {
        return addFailures(time, 1);
    }

    /** Adds a number of units that failed at the given time. All failures together must fit the heap. */
    public SampleBuilder addFailures(double time, long count) {
        if (count > failures.length - failureCount && count <= Integer.MAX_VALUE) {
            long limit = Heap.mostValues(Heap.BYTES_PER_TESTED_VALUE);
            long needed = failureCount + count;
            checkArgument(
                    needed <= limit,
                    "The count %s makes %s failures, and the limit in this heap is %s; check the counts.",
                    count,
                    needed,
                    limit);
            failures = Arrays.copyOf(failures, (int) Math.max(needed, Math.min(limit, 3L * failures.length / 2)));
        }
        addRow(time, count);
        Arrays.fill(failures, failureCount, failureCount + (int) count, time + 0.0);
        failureCount += (int) count;
        return this;
    }

    /** Adds a unit that was still working when last seen, at the given time. */
    public SampleBuilder addSurvivor(double time) {
        return addSurvivors(time, 1);
    }

    /** Adds a number of units that were still working when last seen, at the given time. */
    public SampleBuilder addSurvivors(double time, long count) {
        addRow(time, count);
        survivorTimes.add(time);
        survivorCounts.add((int) count);
        return this;
    }

    /** Returns the sample of the rows so far. */
    public Sample build() {
        RightCensored data = RightCensored.ofFailures(Arrays.copyOf(failures, failureCount))
                .plusSurvivors(
                        survivorTimes.build().toArray(), survivorCounts.build().toArray());
        return new Sample(data, firstNegative);
    }

    private void addRow(double time, long count) {
        int row = rows + 1;
        if (!Double.isFinite(time)) {
            throw new IllegalArgumentException("The time in row " + row + " is " + time + ". Remove it or correct it.");
        }
        checkArgument(count >= 0, "The count in row %s is %s; give 0 or more.", row, count);
        checkArgument(
                count <= Integer.MAX_VALUE - units,
                "The count in row %s is %s, which takes the sample past 2147483647 units; check the counts.",
                row,
                count);
        if (time < 0 && count > 0 && firstNegative == null) {
            firstNegative = "The time in row " + row + " is " + Numerals.exact(time);
        }
        rows = row;
        units += count;
    }
}
