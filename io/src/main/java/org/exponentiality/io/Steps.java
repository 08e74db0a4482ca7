package org.exponentiality.io;

import java.util.List;

/**
 * How values move from each row to the next.
 *
 * @param restarts the falls that go back past the middle of the run before them
 */
record Steps(long rises, long falls, long ties, long restarts) {
    /** Eight values fall into order by chance once in 40,320 times. */
    private static final int FEWEST_RISES = 7;

    /** Counts the steps within each part. */
    static Steps of(List<int[]> parts, Records.Series values) {
        long rises = 0;
        long falls = 0;
        long ties = 0;
        long restarts = 0;
        for (int[] rows : parts) {
            int runStart = 0;
            for (int i = 1; i < rows.length; i++) {
                double before = values.get(rows[i - 1]);
                double value = values.get(rows[i]);
                rises += value > before ? 1 : 0;
                ties += value == before ? 1 : 0;
                if (value < before) {
                    falls++;
                    restarts += i - runStart > 2 && value < (values.get(rows[runStart]) + before) / 2 ? 1 : 0;
                    runStart = i;
                }
            }
        }
        return new Steps(rises, falls, ties, restarts);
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
