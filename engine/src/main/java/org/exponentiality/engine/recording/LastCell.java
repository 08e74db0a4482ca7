package org.exponentiality.engine.recording;

import org.exponentiality.numerics.internal.data.ExponentialFit;
import org.exponentiality.numerics.internal.data.Rows;
import org.exponentiality.numerics.internal.data.RowsBuilder;

/** A test that ended at a failure, which was rounded: nobody knows for how much of the last cell it ran. */
public final class LastCell {
    private LastCell() {}

    /** Returns whether the survivors were taken off somewhere in the last failure's cell, after an earlier failure. */
    public static boolean holdsTheStop(Ages ages) {
        Rows rows = ages.rows();
        if (ages.recording().stop() != Stop.AT_FAILURE || !rows.hasIntervals()) {
            return false;
        }
        double start = rows.startOfLastFailure();
        return start < rows.lastFailure()
                && rows.firstFailure() <= start
                && start <= rows.lastSurvivor()
                && rows.lastSurvivor() <= rows.lastFailure()
                && !rows.straddles(start);
    }

    /** Returns the rows of a test that stopped where that cell starts. The cell itself says nothing of the rate. */
    public static Rows cutOff(Rows rows) {
        double start = rows.startOfLastFailure();
        RowsBuilder cut = new RowsBuilder(rows.failures());
        rows.forEach((entry, lower, upper, count) -> {
            if (upper <= start || lower < start) {
                cut.row(entry, lower, upper, count);
            } else if (entry < start) {
                cut.row(entry, start, Rows.NEVER, count);
            }
        });
        return cut.build();
    }

    /** Returns the rows with the stop where the cell's d failures among N units would take it: d/(λN) into the cell. */
    static Rows withExpectedStop(Rows rows) {
        Rows before = cutOff(rows);
        double start = rows.startOfLastFailure();
        double width = rows.lastFailure() - start;
        double failed = rows.failures() - before.failures();
        double[] running = {0};
        rows.forEach((entry, lower, upper, count) -> running[0] += lower >= start && upper > start ? count : 0);
        double wait = -Math.log1p(-failed / (running[0] + 0.5))
                * ExponentialFit.of(before).mean();
        double stop = start + Math.min(wait, width * failed / (failed + 1));
        double end = start + (stop - start) * (failed + 1) / failed;
        RowsBuilder moved = new RowsBuilder(rows.failures());
        rows.forEach((entry, lower, upper, count) -> {
            if (upper <= start || lower < start || entry >= stop || (lower >= end && upper < Rows.NEVER)) {
                moved.row(entry, lower, upper, count);
            } else {
                moved.row(entry, upper == Rows.NEVER ? stop : lower, upper == Rows.NEVER ? upper : end, count);
            }
        });
        return moved.build();
    }
}
