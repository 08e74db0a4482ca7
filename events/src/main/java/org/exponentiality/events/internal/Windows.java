package org.exponentiality.events.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.exponentiality.Notice;
import org.exponentiality.RefusalException;
import org.exponentiality.Remedy;
import org.exponentiality.events.ConstantRate;
import org.exponentiality.events.EventLog;
import org.exponentiality.numerics.internal.simulation.Variates;

/** A log with every window settled, and what was assumed to settle them. */
public final class Windows {
    private static final Remedy START = Remedy.asking("EventLog.observedFrom", "time");
    private static final Remedy END = Remedy.asking("EventLog.until", "time");
    private static final int ULPS_OF_NOISE = 4;
    // A stream that no simulation uses.
    private static final long STREAM = -1;

    private final List<EventLog> systems;
    private final boolean fromZero;
    private final List<Notice> notices = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();
    private final List<Track> recorded = new ArrayList<>();
    private List<Track> forTrend = recorded;
    private List<Track> forGaps = recorded;
    private boolean fromAgeZero = true;

    /** Settles the windows. The seed places events within the ticks of a coarse clock. */
    public Windows(EventLog log, long seed) {
        // The gaps of the systems are put end to end, so their order must not depend on that of a map or a file.
        Map<String, EventLog> named = log.getSystems().isEmpty() ? Map.of("", log) : new TreeMap<>(log.getSystems());
        systems = List.copyOf(named.values());
        fromZero = systems.stream().anyMatch(Origin::isUnstated) && Origin.isZero(systems);
        List<String> unwatched = new ArrayList<>();
        named.forEach((name, system) -> {
            if (!add(system)) {
                unwatched.add(name);
            }
        });
        if (unwatched.size() == systems.size()) {
            throw new RefusalException(Notice.of(
                    ConstantRate.NO_WINDOW,
                    "The log covers no time: it has no events, or they share one time. State its window with ",
                    List.of(START, " and ", END, ".")));
        }
        noteAssumptions(log.isCounted(), unwatched);
        if (!log.isCounted()) {
            allowForTicks(seed);
        }
    }

    /** Adds a system, unless its window has no length. */
    private boolean add(EventLog system) {
        double[] ages = system.getTimes();
        Double statedStart = fromZero && Origin.isUnstated(system) ? Double.valueOf(0) : system.getStart();
        Double statedEnd = system.getEnd();
        if (ages.length == 0 && (statedStart == null || statedEnd == null)) {
            return false;
        }
        double start = statedStart == null ? ages[0] : statedStart;
        double end = statedEnd == null ? ages[ages.length - 1] : statedEnd;
        double length = end - start;
        double noise = ULPS_OF_NOISE * Math.ulp(Math.max(Math.abs(start), Math.abs(end)));
        checkArgument(Double.isFinite(length), "The window from %s to %s is too long; use a larger unit.", start, end);
        if (length <= 2 * noise) {
            return false;
        }
        Arrays.setAll(ages, i -> ages[i] - start);
        fromAgeZero &= statedStart != null && (start == 0 || system.getOrigin() != null);
        long[] counts = system.getCounts();
        if (counts == null) {
            spans.add(new Span(ages, length, statedStart == null, statedEnd == null, system.getTick(), noise));
        } else {
            int first = ages[0] == 0 ? 1 : 0; // a reading at the start is the counter's baseline
            double[] ends = Arrays.copyOfRange(ages, first, ages.length);
            recorded.add(new Track(ends, Arrays.copyOfRange(counts, first, counts.length), length, false, noise));
        }
        return true;
    }

    private void noteAssumptions(boolean counted, List<String> unwatched) {
        Predicate<EventLog> noStart = system -> system.getStart() == null && !(fromZero && system.isFromFirstEvent());
        if (systems.stream().anyMatch(noStart)) {
            String assumed = counted
                    ? (fromZero ? "the count is taken as 0 at time 0" : "only the rise after the first reading counts")
                    : (fromZero ? "time counts from 0" : "the first event opens the window, and is not counted");
            notices.add(Notice.of(
                            ConstantRate.START_ASSUMED,
                            "No start is stated" + among(noStart) + ", so " + assumed + ". State one with ",
                            List.of(START, "."))
                    .withFact("fromZero", fromZero));
        }
        Predicate<EventLog> noEnd = system -> system.getEnd() == null;
        if (!counted && systems.stream().anyMatch(noEnd)) {
            notices.add(Notice.of(
                    ConstantRate.END_ASSUMED,
                    "No end is stated" + among(noEnd) + ", so the last event closes the window.",
                    List.of(" Quiet time after it is evidence: state the end with ", END, ".")));
        }
        if (!unwatched.isEmpty()) {
            notices.add(Notice.of(
                            ConstantRate.NO_WINDOW,
                            "Left out, for a window of no length: " + Words.count(unwatched.size(), "system"),
                            ", starting with " + unwatched.get(0) + ". State when each was watched.")
                    .withFact("systems", unwatched.size()));
        }
    }

    private String among(Predicate<EventLog> concerned) {
        long count = systems.stream().filter(concerned).count();
        return count == systems.size() ? "" : " for " + Words.count(count, "system");
    }

    private void allowForTicks(long seed) {
        Clock clock = new Clock(spans);
        spans.forEach(span -> recorded.add(clock.recorded(span)));
        if (clock.grain != Clock.Grain.EXACT) {
            Variates variates = new Variates(seed, STREAM);
            forGaps = spans.stream().map(span -> clock.spread(span, variates)).toList();
            notices.add(clock.notice());
            if (clock.hasExcessTies()) {
                notices.add(clock.excessTies());
            }
        }
        long openers = spans.stream()
                .filter(span -> !span.fromEvent() && span.eventsAtStart() > 0)
                .count();
        if (clock.grain == Clock.Grain.COARSE) {
            forTrend = forGaps;
        } else if (openers > 0) {
            notices.add(Notice.of(
                            ConstantRate.EVENT_AT_START,
                            "An event at the very start opens its window, and is not counted. That leaves out ",
                            Words.count(openers, "event") + ".")
                    .withFact("events", openers));
        }
        spans.clear();
    }

    /** Returns the times as they were recorded, for what must not depend on the seed. */
    public List<Track> recorded() {
        return recorded;
    }

    /** Returns the times for the statistics of trend. */
    public List<Track> forTrend() {
        return forTrend;
    }

    /** Returns times of which no two are equal. */
    public List<Track> forGaps() {
        return forGaps;
    }

    /** Returns whether every system was watched from new, so that its times are ages. */
    public boolean isFromAgeZero() {
        return fromAgeZero;
    }

    public List<Notice> notices() {
        return notices;
    }
}
