package org.exponentiality;

import static com.google.common.base.Preconditions.checkArgument;

import org.exponentiality.engine.recording.Recording;
import org.exponentiality.numerics.internal.Heap;
import org.exponentiality.numerics.internal.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * Collects a {@link Sample} row by row, in any order. Survivors cost by the row, whatever their count; all failures
 * together must fit the heap. A builder is not thread-safe.
 */
public final class SampleBuilder {
    private final Recording.Builder recording = new Recording.Builder();
    private final long mostFailures = Heap.mostValues(Heap.BYTES_PER_TESTED_VALUE);
    private long failures;
    private long units;
    private int rows;
    private @Nullable String firstNegative;

    SampleBuilder() {}

    /** Adds a row of any kind. */
    public SampleBuilder add(Observation observation) {
        return add(observation.getEntry(), observation.getLower(), observation.getUpper(), observation.getCount());
    }

    /** Adds a unit that failed at the given time. */
    public SampleBuilder addFailure(double time) {
        return addFailures(time, 1);
    }

    /** Adds a number of units that failed at the given time. */
    public SampleBuilder addFailures(double time, long count) {
        return add(0, time, time, count);
    }

    /** Adds a unit that was still working when last seen, at the given time. */
    public SampleBuilder addSurvivor(double time) {
        return addSurvivors(time, 1);
    }

    /** Adds a number of units that were still working when last seen, at the given time. */
    public SampleBuilder addSurvivors(double time, long count) {
        return add(0, time, Double.POSITIVE_INFINITY, count);
    }

    /** Returns the sample of the rows so far. */
    public Sample build() {
        return new Sample(recording.build(), firstNegative);
    }

    private SampleBuilder add(double entry, double lower, double upper, long count) {
        int row = rows + 1;
        if (!Double.isFinite(lower)) {
            throw new IllegalArgumentException(
                    "The time in row " + row + " is " + lower + ". Remove it or correct it.");
        }
        checkArgument(count >= 0, "The count in row %s is %s; give 0 or more.", row, count);
        checkArgument(
                count <= Integer.MAX_VALUE - units,
                "The count in row %s is %s, which takes the sample past 2147483647 units; check the counts.",
                row,
                count);
        long failed = failures + (Double.isFinite(upper) ? count : 0);
        if (failed > mostFailures) {
            throw new IllegalArgumentException("The count " + count + " makes " + failed
                    + " failures, and the limit in this heap is " + mostFailures + "; check the counts.");
        }
        if (lower < 0 && count > 0 && firstNegative == null) {
            firstNegative = "The time in row " + row + " is " + Numerals.exact(lower);
        }
        recording.add(entry, lower, upper, (int) count);
        rows = row;
        units += count;
        failures = failed;
        return this;
    }
}
