package org.exponentiality.power;

import java.io.Serializable;
import java.util.Arrays;
import org.exponentiality.Notice;
import org.exponentiality.RefusalException;
import org.exponentiality.Remedy;
import org.exponentiality.engine.recording.Recording;
import org.exponentiality.numerics.internal.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * When a life test ends: at a time, at a failure, at the first of the two, or else once all units have failed.
 *
 * @param scale what a lifetime of 1 comes to in the unit of the time
 */
record Stopping(
        @Nullable Double time,
        @Nullable Double scale,
        @Nullable Integer failure) implements Serializable {
    static final Stopping NEVER = new Stopping(null, null, null);

    boolean isEarly() {
        return time != null || failure != null;
    }

    /** Returns the fewest units with which the test can be run. */
    int leastUnits() {
        return failure == null ? 1 : failure;
    }

    /** Refuses a time that has no meaning, and a failure that n units cannot reach. */
    void check(int n) {
        if (time != null && scale == null) {
            throw new RefusalException(Notice.of(
                    "scale-unstated",
                    "How many units fail by time " + Numerals.exact(time) + " depends on the scale of the lifetimes,"
                            + " such as a Weibull's characteristic life. State it in the same unit with ",
                    Remedy.asking("PowerStudy.withScale", "scale"),
                    "."));
        }
        if (failure != null && n < failure) {
            throw new IllegalArgumentException("The sample size is " + n + "; a test that stops at failure " + failure
                    + " needs at least that many units.");
        }
    }

    /** Returns what the test records of ordered lifetimes. As in a caller's sample, a stop at a time goes unstated. */
    Recording record(double[] x) {
        double end = time == null || scale == null ? Double.POSITIVE_INFINITY : time / scale;
        int most = failure == null ? x.length : failure;
        int failed = 0;
        while (failed < most && x[failed] <= end) {
            failed++;
        }
        Recording failures = Recording.ofFailures(Arrays.copyOf(x, failed));
        return failed == most
                ? failures.withSurvivors(new double[] {x[failed - 1]}, x.length - failed)
                        .endedAtFailure()
                : failures.withSurvivors(new double[] {end}, x.length - failed);
    }

    /** Returns, for instance, "stopped at failure 10"; or nothing if all units fail. */
    String inWords() {
        if (time == null || scale == null) {
            return failure == null ? "" : "stopped at failure " + failure;
        }
        return "stopped at time " + Numerals.exact(time) + " (scale " + Numerals.exact(scale) + ")"
                + (failure == null ? "" : " or failure " + failure);
    }
}
