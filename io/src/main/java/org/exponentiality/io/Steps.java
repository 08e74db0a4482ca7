package org.exponentiality.io;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How values move from each row to the next.
 *
 * @param restarts the falls that go back past the middle of the run before them
 */
record Steps(long rises, long falls, long ties, long restarts) {
    static final int FEWEST_PERIODS = 4;
    /** No random events have this share of even steps. */
    static final double MOSTLY_EVEN = 0.8;

    private static final double NEARLY = 0.11; // a month is within this share of another
    /** Eight values fall into order by chance once in 40,320 times. */
    private static final int FEWEST_RISES = 7;

    /** Returns the first so many rows as one part. */
    static List<int[]> whole(int rows) {
        return List.of(IntStream.range(0, rows).toArray());
    }

    /** Counts the steps within each part. */
    static Steps of(List<int[]> parts, IntToDoubleFunction values) {
        long rises = 0;
        long falls = 0;
        long ties = 0;
        long restarts = 0;
        for (int[] rows : parts) {
            int runStart = 0;
            for (int i = 1; i < rows.length; i++) {
                double before = values.applyAsDouble(rows[i - 1]);
                double value = values.applyAsDouble(rows[i]);
                rises += value > before ? 1 : 0;
                ties += value == before ? 1 : 0;
                if (value < before) {
                    falls++;
                    restarts += i - runStart > 2 && value < (values.applyAsDouble(rows[runStart]) + before) / 2 ? 1 : 0;
                    runStart = i;
                }
            }
        }
        return new Steps(rises, falls, ties, restarts);
    }

    /** Returns the share of steps that are about as long as the one before, or NaN if there are too few to tell. */
    static double shareEven(List<int[]> parts, IntToDoubleFunction values) {
        long even = 0;
        long all = 0;
        for (int[] rows : parts) {
            for (int i = 2; i < rows.length; i++, all++) {
                double before = values.applyAsDouble(rows[i - 1]) - values.applyAsDouble(rows[i - 2]);
                double step = values.applyAsDouble(rows[i]) - values.applyAsDouble(rows[i - 1]);
                even += step != 0 && Math.abs(step - before) <= NEARLY * Math.abs(before) ? 1 : 0;
            }
        }
        return all >= FEWEST_PERIODS - 2 ? (double) even / all : Double.NaN;
    }

    /** Unlike {@link #onlyRise}, this allows no tie, and needs no least number of steps. */
    boolean allRise() {
        return falls == 0 && ties == 0;
    }

    boolean onlyRise() {
        return falls == 0 && rises >= FEWEST_RISES;
    }

    boolean onlyFall() {
        return rises == 0 && falls >= FEWEST_RISES;
    }

    /** In random order, half of the steps would fall. */
    boolean riseInRuns() {
        return falls > 0 && rises >= 4 * falls + 4;
    }

    /** Returns whether the values are runs that each start afresh, as opposed to one run with some rows late. */
    boolean restart() {
        return riseInRuns() && restarts == falls;
    }

    boolean areShuffled() {
        return 4 * Math.min(rises, falls) > Math.max(rises, falls) && Math.min(rises, falls) > 1;
    }
}
