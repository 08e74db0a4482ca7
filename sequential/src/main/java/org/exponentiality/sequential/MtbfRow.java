package org.exponentiality.sequential;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row of an accept/reject table: the two total times on test that go with a number of failures.
 *
 * <pre>{@code
 * MtbfRow.of(3).rejectingUpTo(700).acceptingFrom(8560)
 * }</pre>
 */
public final class MtbfRow implements Serializable {
    private static final long serialVersionUID = 1;

    private final int failures;
    private final @Nullable Double rejectionTime;
    private final @Nullable Double acceptanceTime;

    MtbfRow(int failures, @Nullable Double rejectionTime, @Nullable Double acceptanceTime) {
        Checks.failures(failures);
        this.failures = failures;
        this.rejectionTime = rejectionTime;
        this.acceptanceTime = acceptanceTime;
    }

    /** Returns the row for a number of failures, with neither time yet. */
    public static MtbfRow of(int failures) {
        return new MtbfRow(failures, null, null);
    }

    /** Returns this row, rejecting if the failures are reached at or before the given total time. */
    public MtbfRow rejectingUpTo(double time) {
        return new MtbfRow(failures, Checks.time("rejection time", time), acceptanceTime);
    }

    /** Returns this row, accepting if the given total time is reached with no further failure. */
    public MtbfRow acceptingFrom(double time) {
        return new MtbfRow(failures, rejectionTime, Checks.positive("acceptance time", time));
    }

    /** Returns this row with both times multiplied; published tables give them in multiples of the lower MTBF. */
    public MtbfRow scaledBy(double factor) {
        Checks.positive("factor", factor);
        MtbfRow row = rejectionTime == null ? this : rejectingUpTo(rejectionTime * factor);
        return acceptanceTime == null ? row : row.acceptingFrom(acceptanceTime * factor);
    }

    /** Returns the number of failures. */
    public int getFailures() {
        return failures;
    }

    /** Returns the total time at or before which this many failures reject, or null if they never do. */
    public @Nullable Double getRejectionTime() {
        return rejectionTime;
    }

    /** Returns the total time at which this many failures accept, or null if they never do. */
    public @Nullable Double getAcceptanceTime() {
        return acceptanceTime;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MtbfRow that
                && failures == that.failures
                && Objects.equals(rejectionTime, that.rejectionTime)
                && Objects.equals(acceptanceTime, that.acceptanceTime);
    }

    @Override
    public int hashCode() {
        return Objects.hash(failures, rejectionTime, acceptanceTime);
    }

    @Override
    public String toString() {
        return Checks.counted(failures) + ": reject up to " + shown(rejectionTime) + ", accept from "
                + shown(acceptanceTime);
    }

    static String shown(@Nullable Double time) {
        return time == null ? "-" : Checks.shown(time);
    }
}
