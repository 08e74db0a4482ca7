package org.exponentiality.events;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.exponentiality.numerics.internal.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * The events of one system or of a fleet, with the window in which each system was watched.
 *
 * <pre>{@code EventLog.of(days).observedFrom(0).until(1000)}</pre>
 *
 * <p>State the window if you know it: quiet time at either end is evidence. Without an end, a window ends at its last
 * event. Without a start, numbers count from 0, unless they look like readings of a calendar; those, and instants,
 * start at the first event. A result's notices say what was assumed.
 *
 * <p>A log is immutable: the factories copy their data, and each step returns a new log.
 */
public final class EventLog implements Serializable {
    private static final long serialVersionUID = 1;

    /** In order. With counts, the ends of the periods. */
    private final double[] times;

    private final long @Nullable [] counts;
    private final Window window;
    private final @Nullable Double tick;
    private final @Nullable Instant origin;
    private final Map<String, EventLog> systems;

    /** What was stated of a window. */
    private record Window(
            @Nullable Double start,
            boolean fromFirst,
            @Nullable Double end) implements Serializable {
        static final Window UNSTATED = new Window(null, false, null);
    }

    private EventLog(
            double[] times,
            long @Nullable [] counts,
            Window window,
            @Nullable Double tick,
            @Nullable Instant origin,
            Map<String, EventLog> systems) {
        this.times = times;
        this.counts = counts;
        this.window = window;
        this.tick = tick;
        this.origin = origin;
        this.systems = systems;
    }

    private EventLog(double[] times, long @Nullable [] counts, @Nullable Instant origin) {
        this(times, counts, Window.UNSTATED, null, origin, Map.of());
    }

    /** Returns the log of one system from the times of its events, in any order. There may be none. */
    public static EventLog of(double[] times) {
        return ofTimes(times, null);
    }

    /** Returns the log of one system from the times of its events, in any order. There may be none. */
    public static EventLog of(long[] times) {
        return of(Arrays.stream(Checked.present(times)).asDoubleStream().toArray());
    }

    /** Returns the log of one system from the times of its events, in any order. There may be none. */
    public static EventLog of(Iterable<? extends Number> times) {
        return of(Checked.doubles(times));
    }

    /** Returns the log of one system from the instants of its events, in any order. Its times are in seconds. */
    public static EventLog ofInstants(Iterable<Instant> instants) {
        List<Instant> list = Checked.listOf(instants);
        // A near origin keeps the nanoseconds.
        Instant origin = list.isEmpty() ? Instant.EPOCH : Collections.min(list).truncatedTo(ChronoUnit.SECONDS);
        return ofTimes(list.stream().mapToDouble(at -> seconds(origin, at)).toArray(), origin);
    }

    private static EventLog ofTimes(double[] times, @Nullable Instant origin) {
        double[] ordered = Checked.finite("event time", times);
        Arrays.sort(ordered);
        return new EventLog(ordered, null, origin);
    }

    /** Returns the log whose events follow each other by these gaps, in their order, from time 0. */
    public static EventLog ofGaps(double[] gaps) {
        double[] times = Checked.finite("gap", gaps);
        double sum = 0;
        double lost = 0; // Kahan's compensation keeps rounded gaps on their grid.
        for (int i = 0; i < times.length; i++) {
            double next = sum + (times[i] - lost);
            if (times[i] < 0 || !Double.isFinite(next)) {
                throw Checked.bad("gap", i, Numerals.exact(times[i]), "Give gaps from 0 up, with a finite sum.");
            }
            if (times[i] > 0 && next > sum) {
                lost = (next - sum) - (times[i] - lost);
                sum = next;
            }
            times[i] = sum;
        }
        return new EventLog(times, null, null).observedFrom(0);
    }

    /** Returns the log whose events follow each other by these gaps, in their order, from time 0. */
    public static EventLog ofGaps(Iterable<? extends Number> gaps) {
        return ofGaps(Checked.doubles(gaps));
    }

    /** Returns the log with so many events in each of a run of periods of length 1, from time 0. */
    public static EventLog ofCounts(long[] counts) {
        int periods = Checked.present(counts).length;
        return ofCounts(IntStream.rangeClosed(0, periods).asDoubleStream().toArray(), counts);
    }

    /** Returns the log with so many events in each of a run of periods of length 1, from time 0. */
    public static EventLog ofCounts(Iterable<? extends Number> counts) {
        return ofCounts(Checked.longs(counts));
    }

    /** Returns the log with {@code counts[i]} events between {@code edges[i]} and {@code edges[i + 1]}. */
    public static EventLog ofCounts(double[] edges, long[] counts) {
        double[] all = Checked.rising("edge", edges);
        long[] copy = Checked.counts("count", counts);
        checkArgument(
                copy.length > 0 && all.length == copy.length + 1,
                "There are %s counts and %s edges; give at least one count, and one edge more than counts.",
                copy.length,
                all.length);
        return new EventLog(Arrays.copyOfRange(all, 1, all.length), copy, null).observedFrom(all[0]);
    }

    /** Returns the log with the i-th count of events between the i-th edge and the next. */
    public static EventLog ofCounts(Iterable<? extends Number> edges, Iterable<? extends Number> counts) {
        return ofCounts(Checked.doubles(edges), Checked.longs(counts));
    }

    /**
     * Returns the log of a counter that was read at rising times. {@link #observedFrom} says when it stood at 0, and
     * {@link #fromFirstEvent} that only its rise after the first reading counts. With neither, it stood at 0 at time 0
     * if the first reading fits that.
     */
    public static EventLog ofRunningCount(double[] times, long[] readings) {
        double[] ends = Checked.rising("time", times);
        checkArgument(
                ends.length > 0 && ends.length == Checked.present(readings).length,
                "There are %s times and %s readings; give at least one reading, and a time for each.",
                ends.length,
                readings.length);
        long[] counts = new long[ends.length];
        for (int i = 0; i < counts.length; i++) {
            long before = i == 0 ? 0 : readings[i - 1];
            if (readings[i] < before) {
                throw Checked.bad(
                        "reading",
                        i,
                        readings[i],
                        "A running count cannot fall below " + before
                                + "; if the counter was reset, add what it had reached to the later readings.");
            }
            counts[i] = readings[i] - before;
        }
        return new EventLog(ends, counts, null);
    }

    /** Returns the log of a counter, as {@link #ofRunningCount(double[], long[])} does. */
    public static EventLog ofRunningCount(Iterable<? extends Number> times, Iterable<? extends Number> readings) {
        return ofRunningCount(Checked.doubles(times), Checked.longs(readings));
    }

    /**
     * Returns the log of a fleet. Each system keeps its own window, and may have no events; a step on the fleet then
     * states what a system has not stated for itself. Either all systems have event times, or all have counts.
     */
    public static EventLog ofSystems(Map<?, EventLog> systems) {
        Map<String, EventLog> named = new LinkedHashMap<>();
        Checked.present(systems).forEach((key, log) -> {
            checkArgument(log != null && log.systems.isEmpty(), "System %s needs the log of one system.", key);
            checkArgument(named.put(String.valueOf(key), log) == null, "Two systems are named %s; rename one.", key);
        });
        checkArgument(!named.isEmpty(), "There are no systems; give at least one.");
        checkArgument(
                named.values().stream().map(EventLog::isCounted).distinct().count() == 1,
                "Some systems have event times and others counts; test the two kinds apart.");
        return new EventLog(new double[0], null, Window.UNSTATED, null, null, Collections.unmodifiableMap(named));
    }

    /** States when observation began. */
    public EventLog observedFrom(double start) {
        return starting(log -> log.within(new Window(start + 0.0, false, log.window.end)));
    }

    /** States when observation began, in a log of instants. */
    public EventLog observedFrom(Instant start) {
        return starting(log -> log.observedFrom(log.timeOf(start)));
    }

    /** States that the window opens at the first event, or the first reading of a counter, which is not counted. */
    public EventLog fromFirstEvent() {
        return starting(log -> log.within(new Window(null, true, log.window.end)));
    }

    /** States when observation ended. */
    public EventLog until(double end) {
        return ending(log -> log.within(new Window(log.window.start, log.window.fromFirst, end + 0.0)));
    }

    /** States when observation ended, in a log of instants. */
    public EventLog until(Instant end) {
        return ending(log -> log.until(log.timeOf(end)));
    }

    /**
     * States that the clock shows only multiples of the tick, as dates do, so that events may seem simultaneous.
     * Unless it is stated, the tick is inferred from the unit that the times share.
     */
    public EventLog withTick(double tick) {
        checkArgument(tick > 0 && Double.isFinite(tick), "The tick is %s; give a positive, finite one.", tick);
        checkArgument(!isCounted(), "Counts per period have no tick; leave it out.");
        return systems.isEmpty()
                ? new EventLog(times, null, window, tick, origin, systems)
                : eachSystem(log -> log.tick == null ? log.withTick(tick) : log);
    }

    /** States the tick of a log of instants, as {@link #withTick(double)} does. */
    public EventLog withTick(Duration tick) {
        return withTick(tick.getSeconds() + tick.getNano() / 1e9);
    }

    private EventLog starting(UnaryOperator<EventLog> step) {
        return systems.isEmpty()
                ? step.apply(this)
                : eachSystem(log -> log.window.start == null && !log.window.fromFirst ? step.apply(log) : log);
    }

    private EventLog ending(UnaryOperator<EventLog> step) {
        return systems.isEmpty() ? step.apply(this) : eachSystem(log -> log.window.end == null ? step.apply(log) : log);
    }

    private EventLog eachSystem(UnaryOperator<EventLog> step) {
        Map<String, EventLog> changed = new LinkedHashMap<>();
        systems.forEach((name, log) -> {
            try {
                changed.put(name, step.apply(log));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("System " + name + ": " + e.getMessage(), e);
            }
        });
        return ofSystems(changed);
    }

    private EventLog within(Window stated) {
        Double start = stated.start;
        Double end = stated.end;
        for (Double edge : Arrays.asList(start, end)) {
            checkArgument(edge == null || Double.isFinite(edge), "An edge of the window is %s; give a time.", edge);
        }
        if (start != null && end != null && start >= end) {
            throw new IllegalArgumentException("The window from " + spell(start) + " to " + spell(end)
                    + " has no length; its end must be later than its start.");
        }
        if (times.length > 0) {
            double last = times[times.length - 1];
            if (start != null && times[0] < start) {
                throw outside(times[0], "before the window's start", start);
            }
            if (end != null && last > end) {
                throw outside(last, "after the window's end", end);
            }
            if (end != null && counts != null && last < end) {
                throw new IllegalArgumentException("The counts end at " + spell(last) + ", and the window at "
                        + spell(end) + ". Add the last period with its count, or leave the end out.");
            }
        }
        return new EventLog(times, counts, stated, tick, origin, systems);
    }

    private IllegalArgumentException outside(double time, String where, double edge) {
        return new IllegalArgumentException((counts == null ? "The event at " : "The count at ") + spell(time)
                + " lies " + where + ", " + spell(edge) + ". Widen the window, or leave out what lies outside it.");
    }

    /** Returns a time as the caller gave it. */
    private String spell(double time) {
        return origin == null || Math.abs(time) > 1e15
                ? Numerals.exact(time)
                : origin.plusSeconds((long) time)
                        .plusNanos(Math.round(time % 1 * 1e9))
                        .toString();
    }

    private double timeOf(Instant instant) {
        checkArgument(
                origin != null || times.length == 0, "This log's times are numbers, so give its window in numbers.");
        return seconds(Objects.requireNonNullElse(origin, Instant.EPOCH), instant);
    }

    private static double seconds(Instant from, Instant to) {
        return (to.getEpochSecond() - from.getEpochSecond()) + (to.getNano() - from.getNano()) / 1e9;
    }

    /** Returns a fleet's systems by name, in their given order; the log of one system has none. Unmodifiable. */
    public Map<String, EventLog> getSystems() {
        return systems;
    }

    /** Returns a copy of one system's event times or, if it has counts, of its periods' ends, in order. */
    public double[] getTimes() {
        checkOneSystem();
        return times.clone();
    }

    /** Returns a copy of one system's count in each period, or null if it has event times. */
    public long @Nullable [] getCounts() {
        checkOneSystem();
        return counts == null ? null : counts.clone();
    }

    /** Returns whether the log holds counts per period, and not event times. */
    public boolean isCounted() {
        return systems.isEmpty() ? counts != null : systems.values().iterator().next().counts != null;
    }

    /** Returns the stated start of one system's window, or null. */
    public @Nullable Double getStart() {
        checkOneSystem();
        return window.start;
    }

    /** Returns whether one system's window was stated to open at its first event. */
    public boolean isFromFirstEvent() {
        checkOneSystem();
        return window.fromFirst;
    }

    /** Returns the stated end of one system's window, or null. */
    public @Nullable Double getEnd() {
        checkOneSystem();
        return window.end;
    }

    /** Returns the stated tick of one system's clock, or null. */
    public @Nullable Double getTick() {
        checkOneSystem();
        return tick;
    }

    /** Returns the instant from which one system's times count in seconds, or null if they were given as numbers. */
    public @Nullable Instant getOrigin() {
        checkOneSystem();
        return origin;
    }

    private void checkOneSystem() {
        if (!systems.isEmpty()) {
            throw new IllegalStateException("This is the log of a fleet; ask each of getSystems().");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EventLog that
                && Arrays.equals(times, that.times)
                && Arrays.equals(counts, that.counts)
                && window.equals(that.window)
                && Objects.equals(tick, that.tick)
                && Objects.equals(origin, that.origin)
                && systems.equals(that.systems);
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(times), window, systems);
    }

    @Override
    public String toString() {
        if (!systems.isEmpty()) {
            return systems.size() + (systems.size() == 1 ? " system" : " systems");
        }
        return times.length
                + (counts == null ? " event" : " period")
                + (times.length == 1 ? "" : "s")
                + (window.start == null ? "" : " from " + spell(window.start))
                + (window.end == null ? "" : " until " + spell(window.end));
    }
}
