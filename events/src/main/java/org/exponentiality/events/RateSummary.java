package org.exponentiality.events;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.exponentiality.Interval;
import org.exponentiality.events.internal.Track;
import org.exponentiality.events.internal.Windows;
import org.exponentiality.events.internal.Words;
import org.exponentiality.numerics.internal.GammaLaw;
import org.exponentiality.numerics.internal.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * A log's counts, its mean time between failures (MTBF), and the Crow–AMSAA fit of a rate that is a power of the age.
 * Times are in the log's unit; for instants, seconds. The MTBF's limits assume one constant rate for all systems.
 */
public final class RateSummary implements Serializable {
    private static final long serialVersionUID = 1;

    private final int systems;
    private final long events;
    private final double totalTime;
    private final boolean stopped;
    private final double confidence;
    /** The events that are free to fall anywhere in a window from age 0, or 0 if there is no fit; and their −2Σ ln u. */
    private final long free;

    private final double logSum;

    RateSummary(Windows windows, double confidence) {
        List<Track> tracks = windows.recorded();
        systems = tracks.size();
        events = tracks.stream().mapToLong(Track::events).sum();
        totalTime = tracks.stream().mapToDouble(Track::length).sum();
        stopped = tracks.stream().allMatch(Track::stopped);
        this.confidence = confidence;
        boolean fits = windows.isFromAgeZero() && tracks.get(0).counts() == null;
        free = fits ? tracks.stream().mapToLong(track -> track.ages().length).sum() : 0;
        logSum = fits ? TimedTests.logSum(windows.forTrend()) : 0;
    }

    /** Returns the number of systems that were watched for any time. */
    public int getSystems() {
        return systems;
    }

    /** Returns the number of events, without those that only open a window. */
    public long getEvents() {
        return events;
    }

    /** Returns the sum of the windows' lengths. */
    public double getTotalTime() {
        return totalTime;
    }

    /** Returns whether every window ends at an event, and none at a set time. */
    public boolean isEndedAtEvent() {
        return stopped;
    }

    /** Returns the total time over the events, which is infinite if there are none. */
    public double getMtbf() {
        return totalTime / events;
    }

    /** Returns the confidence of each one-sided bound on the MTBF, and of the shape's two-sided interval. */
    public double getConfidence() {
        return confidence;
    }

    /** Returns the one-sided lower bound on the MTBF. It allows for one more event unless every window ends at one. */
    public double getLowerBound() {
        return totalTime / gamma(stopped ? events : events + 1, confidence);
    }

    /** Returns the one-sided upper bound on the MTBF, which is infinite if there are no events. */
    public double getUpperBound() {
        return events == 0 ? Double.POSITIVE_INFINITY : totalTime / gamma(events, 1 - confidence);
    }

    private static double gamma(long events, double p) {
        return new GammaLaw((double) events).quantile(p);
    }

    /**
     * Returns the Crow–AMSAA shape: below 1 the rate falls, and above 1 it rises. It is null unless there are two event
     * times inside windows that all start at age 0, which for instants is the stated start.
     */
    public @Nullable Double getShape() {
        return free < 2 ? null : 2 * free / logSum;
    }

    /** Returns the unbiased estimate of the shape, or null if there is no {@link #getShape()}. */
    public @Nullable Double getUnbiasedShape() {
        return free < 2 ? null : 2 * (free - 1) / logSum;
    }

    /** Returns the exact two-sided interval for the shape, or null if there is no {@link #getShape()}. */
    public @Nullable Interval getShapeInterval() {
        double tail = (1 - confidence) / 2;
        return free < 2 ? null : new Interval(2 * gamma(free, tail) / logSum, 2 * gamma(free, 1 - tail) / logSum);
    }

    /** Returns the fitted MTBF at the end of the window, or null for a fleet or if there is no {@link #getShape()}. */
    public @Nullable Double getPresentMtbf() {
        Double shape = getShape();
        return shape == null || systems > 1 ? null : getMtbf() / shape;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RateSummary that && figures().equals(that.figures());
    }

    @Override
    public int hashCode() {
        return figures().hashCode();
    }

    private List<Object> figures() {
        return List.of(systems, events, totalTime, stopped, confidence, free, logSum);
    }

    @Override
    public String toString() {
        String percent = Numerals.significant(100 * confidence, 12) + "%";
        String counts = Words.count(events, "event")
                + (systems == 1 ? "" : " of " + Words.count(systems, "system"))
                + " in a total time of " + Numerals.significant(totalTime, 6) + "\n";
        String lower = "at least " + Words.number(getLowerBound());
        if (events == 0) {
            return counts + "MTBF " + lower + " (one-sided at " + percent + ")";
        }
        Double shape = getShape();
        Double present = getPresentMtbf();
        return counts + "MTBF " + Words.number(getMtbf()) + " (" + lower + ", at most " + Words.number(getUpperBound())
                + ", each one-sided at " + percent + ")"
                + (shape == null
                        ? ""
                        : "\nCrow-AMSAA shape " + Words.number(shape) + " (" + percent + " interval "
                                + Objects.requireNonNull(getShapeInterval()) + ")")
                + (present == null ? "" : "; present MTBF " + Words.number(present));
    }
}
