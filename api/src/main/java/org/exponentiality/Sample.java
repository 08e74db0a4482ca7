package org.exponentiality;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.exponentiality.engine.recording.Fit;
import org.exponentiality.engine.recording.Origin;
import org.exponentiality.engine.recording.Recording;
import org.exponentiality.engine.recording.Rounding;
import org.exponentiality.engine.recording.Rounding.Way;
import org.exponentiality.engine.recording.Stop;
import org.exponentiality.internal.Recordings;
import org.jspecify.annotations.Nullable;

/**
 * Lifetimes, or gaps between events, with what is known of how they were recorded. A sample is immutable: the
 * factories copy their data, and each step returns a new sample.
 *
 * <p>Values must be finite. Their sign is checked when a test runs, since negative values are legal if the location is
 * unknown or the method is location-free. The {@link #builder()} takes rows of every kind: survivors, late entries and
 * failures found at inspections.
 */
public final class Sample implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Remedy UNKNOWN_LOCATION = Remedy.of("Sample.withUnknownLocation");

    static {
        Recordings.install(sample -> sample.recording);
    }

    final Recording recording;
    /** Names the first negative time, for the error message. */
    private final @Nullable String firstNegative;

    private final List<Notice> notices;

    private Sample(Recording recording, @Nullable String firstNegative, List<Notice> notices) {
        this.recording = recording;
        this.firstNegative = firstNegative;
        this.notices = notices;
    }

    Sample(Recording recording, @Nullable String firstNegative) {
        this(recording, firstNegative, List.of());
    }

    /** Returns a complete sample: every value is a failure time. */
    public static Sample of(double[] values) {
        return ofCopy(Values.copyOf("value", values));
    }

    /** Returns a complete sample: every value is a failure time. */
    public static Sample of(int[] values) {
        return ofCopy(Values.copyOf("value", Values.present(values).length, i -> values[i]));
    }

    /** Returns a complete sample: every value is a failure time. */
    public static Sample of(long[] values) {
        return ofCopy(Values.copyOf("value", Values.present(values).length, i -> (double) values[i]));
    }

    /** Returns a complete sample: every value is a failure time. */
    public static Sample of(Iterable<? extends Number> values) {
        return ofCopy(Values.copyOf("value", values));
    }

    /** Returns a complete sample, in seconds. */
    public static Sample ofDurations(Iterable<Duration> durations) {
        List<Duration> list = Values.listOf(durations);
        return ofCopy(Values.copyOf("duration", list.size(), i -> seconds(list.get(i))));
    }

    /**
     * Returns the n − 1 gaps between n event times, given in any order. If observation began before the first event,
     * include that time too; if it went on after the last, add that wait as a survivor. A result warns when the
     * rate of events has a trend.
     */
    public static Sample ofEventTimes(double[] times) {
        double[] ordered = Values.copyOf("event time", times);
        Arrays.sort(ordered);
        double[] gaps = Values.copyOf("gap", Math.max(0, ordered.length - 1), i -> ordered[i + 1] - ordered[i]);
        return new Sample(Recording.ofEvents(gaps, ordered), null);
    }

    /** Returns the gaps between event times, as {@link #ofEventTimes(double[])} does. */
    public static Sample ofEventTimes(Iterable<? extends Number> times) {
        return ofEventTimes(Values.copyOf("event time", times));
    }

    /** Returns the gaps between the instants, in seconds, as {@link #ofEventTimes(double[])} does. */
    public static Sample ofInstants(Iterable<Instant> instants) {
        List<Instant> list = Values.listOf(instants);
        list.sort(Comparator.naturalOrder());
        double[] times = Values.copyOf("instant", list.size(), i -> seconds(list.get(0), list.get(i)));
        double[] gaps = Values.copyOf("gap", Math.max(0, times.length - 1), i -> seconds(list.get(i), list.get(i + 1)));
        return new Sample(Recording.ofEvents(gaps, times), null);
    }

    /** Returns a builder, for data that come as rows. */
    public static SampleBuilder builder() {
        return new SampleBuilder();
    }

    private static Sample ofCopy(double[] values) {
        String negative = Values.firstNegative("value", values);
        return new Sample(Recording.ofFailures(values), negative);
    }

    private static double seconds(Instant from, Instant to) {
        return seconds(Duration.ofSeconds(to.getEpochSecond() - from.getEpochSecond(), to.getNano() - from.getNano()));
    }

    private static double seconds(Duration duration) {
        return duration.getSeconds() + duration.getNano() / 1e9;
    }

    /** Adds units that were still working when last seen, one at each of the given times (right censoring). */
    public Sample withSurvivors(double[] times) {
        double[] copy = Values.copyOf("survivor time", times);
        String negative = firstNegative != null ? firstNegative : Values.firstNegative("survivor time", copy);
        return new Sample(recording.withSurvivors(copy, 1), negative, notices);
    }

    /** Adds survivors, as {@link #withSurvivors(double[])} does. */
    public Sample withSurvivors(Iterable<? extends Number> times) {
        return withSurvivors(Values.copyOf("survivor time", times));
    }

    /**
     * States that so many units were on test, and that the test stopped at the last failure (type II censoring). The
     * units not yet in the sample become survivors at that time.
     */
    public Sample outOf(int unitsOnTest) {
        int units = recording.rows().units();
        checkArgument(
                recording.rows().failures() > 0,
                "There are no failures, so a test cannot have stopped at the last one.");
        checkArgument(
                unitsOnTest >= units,
                "There are %s units on test but %s in the sample; give the number of all units, failed or not.",
                unitsOnTest,
                units);
        return with(recording.withSurvivors(new double[] {recording.rows().lastFailure()}, unitsOnTest - units))
                .endedAtFailure();
    }

    /**
     * States that the test was stopped because of its last failure, even if the survivors ran on for a little while.
     * Otherwise the time on test after that failure is one more gap, if it exceeds a quarter of the mean gap.
     */
    public Sample endedAtFailure() {
        return with(recording.endedAtFailure());
    }

    /** States that failure times were rounded to the nearest multiple of the unit. Survivors' ages stay as they are. */
    public Sample roundedTo(double unit) {
        return with(recording.rounded(new Rounding(unit, Way.NEAREST)));
    }

    /** States that failure times were rounded up, as when failures are found at regular inspections. */
    public Sample roundedUpTo(double unit) {
        return with(recording.rounded(new Rounding(unit, Way.UP)));
    }

    /** States that failure times were rounded down, as when a counter shows completed hours. */
    public Sample roundedDownTo(double unit) {
        return with(recording.rounded(new Rounding(unit, Way.DOWN)));
    }

    /**
     * Returns this sample with the rounding unit that its ties or zeros reveal, as {@link
     * Exponentiality#usingRecommended()} infers it. The direction stays open, and a test takes the largest p-value among
     * up, nearest and down. The sample is unchanged if its rounding is stated, or if none shows.
     */
    public Sample withInferredRounding() {
        Rounding likely = recording.rounding() == null
                ? recording.ties(recording.origin()).likely()
                : null;
        return likely == null ? this : with(recording.rounded(likely));
    }

    /**
     * States that lifetimes start at an unknown threshold, not at 0. The test is then of the excesses over the first
     * failure, and negative values are legal. It has no meaning with late entry, or if another unit's interval spans the
     * first failure; a test or a summary then refuses.
     */
    public Sample withUnknownLocation() {
        return with(recording.withUnknownLocation());
    }

    /** Returns a copy with more notices, such as how its file was read, which all its results repeat. */
    public Sample withNotices(List<Notice> more) {
        return new Sample(
                recording,
                firstNegative,
                Stream.concat(notices.stream(), List.copyOf(more).stream()).toList());
    }

    private Sample with(Recording other) {
        return new Sample(other, firstNegative, notices);
    }

    /** Refuses ages that cannot be counted from the origin. */
    void checkOrigin(Origin origin) {
        if (origin == Origin.ZERO && firstNegative != null) {
            throw new RefusalException(Notice.of(
                    Notice.NEGATIVE_TIME,
                    firstNegative
                            + ", and a lifetime cannot be negative. Correct it or, if the origin is arbitrary, use ",
                    UNKNOWN_LOCATION,
                    "."));
        }
        if (origin == Origin.FIRST_FAILURE && !recording.allowsUnknownLocation()) {
            throw new RefusalException(Notice.of(
                    Notice.LOCATION_UNFIT,
                    "An unknown location cannot be combined with "
                            + (recording.hasLateEntry() ? "late entry" : "overlapping intervals")
                            + ", since the first failure then does not fix the origin. Leave out ",
                    UNKNOWN_LOCATION,
                    ", and subtract the threshold if you know it."));
        }
    }

    /** Returns the rows as they were given, before any rounding, with equal ones merged. The list is unmodifiable. */
    public List<Observation> getObservations() {
        List<Observation> rows = new ArrayList<>();
        recording.rows().forEach((entry, lower, upper, count) -> rows.add(new Observation(entry, lower, upper, count)));
        return Collections.unmodifiableList(rows);
    }

    /**
     * Returns a copy of the failure times, or of the gaps between events, in increasing order.
     *
     * @throws IllegalStateException if a failure has an interval or a late entry, which only {@link #getObservations()} holds
     */
    public double[] getFailureTimes() {
        recording.rows().forEach((entry, lower, upper, count) -> {
            if (Double.isFinite(upper)) {
                checkPlain(entry == 0 && lower == upper);
            }
        });
        return recording.rows().timedFailures().clone();
    }

    /**
     * Returns a copy of the distinct survivor times, in increasing order.
     *
     * @throws IllegalStateException if a survivor entered late, which only {@link #getObservations()} holds
     */
    public double[] getSurvivorTimes() {
        return survivors().mapToDouble(Observation::getLower).toArray();
    }

    /** Returns a copy of the number of survivors at each of {@link #getSurvivorTimes()}, and refuses as that does. */
    public int[] getSurvivorCounts() {
        return survivors().mapToInt(row -> (int) row.getCount()).toArray();
    }

    private Stream<Observation> survivors() {
        Stream.Builder<Observation> survivors = Stream.builder();
        recording.rows().forEach((entry, lower, upper, count) -> {
            if (Double.isInfinite(upper)) {
                checkPlain(entry == 0);
                survivors.add(new Observation(entry, lower, upper, count));
            }
        });
        return survivors.build();
    }

    private static void checkPlain(boolean plain) {
        checkState(
                plain,
                "The sample has late entries or intervals, which times alone cannot express; use getObservations().");
    }

    /** Returns the stated rounding unit, or null if none was stated. */
    public @Nullable Double getRoundingUnit() {
        Rounding rounding = recording.rounding();
        return rounding == null ? null : rounding.unit();
    }

    /** Returns whether the location was stated to be unknown. */
    public boolean isLocationUnknown() {
        return recording.isLocationUnknown();
    }

    /** Returns whether the test was stated to have ended at its last failure. */
    public boolean isEndedAtFailure() {
        return recording.stop() == Stop.AT_FAILURE;
    }

    /** Returns the notices that came with the data. They play no part in equality. The list is unmodifiable. */
    public List<Notice> getNotices() {
        return notices;
    }

    /**
     * Returns the counts, the mean and the Weibull shape.
     *
     * @throws IllegalArgumentException if there are too few failures to estimate a mean
     */
    public SampleSummary summarize() {
        Origin origin = recording.origin();
        int needed = origin == Origin.ZERO ? 1 : 2;
        int failures = recording.rows().failures();
        checkArgument(
                failures >= needed,
                "A summary needs at least %s, and the sample has %s.",
                Prose.count(needed, "failure"),
                failures);
        checkOrigin(origin);
        return new SampleSummary(Fit.of(recording));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sample that && recording.equals(that.recording);
    }

    @Override
    public int hashCode() {
        return recording.hashCode();
    }

    @Override
    public String toString() {
        Rounding rounding = recording.rounding();
        return Prose.units(recording.rows().failures(), recording.rows().survivors())
                + (recording.rows().hasIntervals() ? ", with intervals" : "")
                + (recording.rows().hasEntries() ? ", with late entry" : "")
                + (rounding == null ? "" : ", " + rounding)
                + (isLocationUnknown() ? ", location unknown" : "");
    }
}
