package org.exponentiality.events.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.exponentiality.Notice;
import org.exponentiality.Remedy;
import org.exponentiality.events.ConstantRate;
import org.exponentiality.numerics.internal.GammaLaw;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.numerics.internal.simulation.Variates;

/**
 * Allows for a clock's ticks by placing each event at random within its tick, where a constant rate would have put
 * it. The gaps feel the ticks long before the trend does, which keeps the recorded times while it can.
 */
final class Clock {
    /** How much the ticks matter. */
    enum Grain {
        EXACT,
        /** To the gaps alone. */
        FINE,
        /** No two events share a tick, though many would: gaps were rounded up, or each tick is logged once. */
        ROUNDED_GAPS,
        COARSE
    }

    // Ticks move Laplace's z by about √(3m) × tick/window, and the serial z by about √m × (tick/gap)²/12.
    private static final double MOST_TICKS_PER_WINDOW = 0.02;
    private static final double MOST_TICKS_PER_GAP = 0.25;
    private static final double UNFELT_TICKS_PER_GAP = 0.02;
    // A shorter log without ties may share a unit by chance, or because it was typed in round numbers.
    private static final int EVENTS_TO_SHOW_A_UNIT = 30;
    // The log likelihood ratio at which the events on an edge overrule the usual reading of it.
    private static final double DECISIVE = 2;
    private static final double MOST_TICKS_PER_ROUNDED_GAP = 0.5;
    private static final double RARE_TIES = 1e-3;

    final Grain grain;
    private final List<Span> spans;
    private final Tick found;
    /** How much of the tick that a stated start names was watched; likewise for a stated end. */
    private final double startShare;

    private final double endShare;

    Clock(List<Span> spans) {
        this.spans = spans;
        found = Tick.of(spans);
        grain = grain();
        List<Span> ended = spans.stream().filter(span -> !span.toEvent()).toList();
        List<Span> started = spans.stream().filter(span -> !span.fromEvent()).toList();
        boolean endsWatched = ended.stream().anyMatch(span -> span.eventsAtEnd() > 0);
        endShare = endsWatched ? watchedShare(ended, Span::eventsAtEnd) : 0;
        startShare = endsWatched || ended.isEmpty() ? watchedShare(started, Span::eventsAtStart) : 1;
    }

    private double tick(Span span) {
        return Objects.requireNonNullElse(span.tick(), found.unit());
    }

    private boolean isStated() {
        return spans.stream().anyMatch(span -> span.tick() != null);
    }

    private Grain grain() {
        double events = 0;
        double perWindow = 0;
        double perGap = 0;
        boolean crowdedEdge = false;
        boolean atStatedStart = false;
        for (Span span : spans) {
            events += span.ages().length;
            perWindow += span.eventsIn(tick(span));
            perGap += span.eventsIn(tick(span)) * span.ages().length;
            crowdedEdge |= span.eventsAtStart() > 1 || span.eventsAtEnd() > 1;
            atStatedStart |= span.eventsAtStart() > 0 && !span.fromEvent();
        }
        if (found.ties() == 0 && Tick.expectedTies(spans, this::tick) >= Tick.TELLING_TIES) {
            // An event in most ticks and never two is regularity, which spreading would hide.
            return perGap < MOST_TICKS_PER_ROUNDED_GAP * events ? Grain.ROUNDED_GAPS : Grain.EXACT;
        }
        double root = Math.sqrt(events);
        boolean shown = found.ties() > 0 || isStated() || events >= EVENTS_TO_SHOW_A_UNIT;
        boolean biased = perWindow > MOST_TICKS_PER_WINDOW * root || perGap > MOST_TICKS_PER_GAP * root;
        boolean felt = found.ties() > 0 || perGap > UNFELT_TICKS_PER_GAP * events;
        if (crowdedEdge || (shown && biased) || (felt && atStatedStart)) {
            return Grain.COARSE;
        }
        return felt ? Grain.FINE : Grain.EXACT;
    }

    /** An edge's tick was watched whole if the clock shows dates, by half if it rounds, or not at all. */
    private double watchedShare(List<Span> stated, ToIntFunction<Span> onEdge) {
        double events = stated.stream().mapToInt(onEdge).sum();
        double expected =
                stated.stream().mapToDouble(span -> span.eventsIn(tick(span))).sum();
        if (events == 0) {
            return expected > DECISIVE ? 0 : 1;
        }
        return expected / 2 - events * Math.log(2) > DECISIVE ? 0.5 : 1;
    }

    private double start(Span span) {
        double unwatched = span.fromEvent() ? 0 : (1 - startShare) * Math.min(tick(span), span.length());
        // A start that is off the clock's grid may have an event less than a tick later.
        return startShare == 0 && span.ages().length > 0 ? Math.min(unwatched, span.ages()[0]) : unwatched;
    }

    private double end(Span span) {
        return span.length() + (span.toEvent() ? 0 : endShare * tick(span));
    }

    /** Returns the recorded times in the window that was watched. */
    Track recorded(Span span) {
        if (grain != Grain.COARSE) {
            return span.asRecorded();
        }
        double start = span.toEvent() ? 0 : start(span);
        return Track.of(span.ages(), start, end(span), span.fromEvent(), span.toEvent(), span.noise());
    }

    /** Returns the times placed at random within their ticks. */
    Track spread(Span span, Variates variates) {
        double tick = tick(span);
        if (grain == Grain.ROUNDED_GAPS) {
            return shortened(
                    span.asRecorded(), tick, Math.min(MOST_TICKS_PER_ROUNDED_GAP, span.eventsIn(tick)), variates);
        }
        if (grain == Grain.FINE) {
            Track track = span.asRecorded();
            double[] ages = spread(track.ages(), tick, 0, span.length(), span.noise(), variates);
            return new Track(ages, null, span.length(), track.stopped(), 0);
        }
        // A log that begins or ends with its events may hold only part of that tick: as much as its events fill.
        double perTick = span.eventsIn(tick);
        double from = span.fromEvent() ? tick * Math.max(0, 1 - span.eventsAtStart() / perTick) : start(span);
        double to = span.toEvent() ? span.length() + tick * Math.min(1, span.eventsAtEnd() / perTick) : end(span);
        double[] times = spread(span.ages(), tick, from, to, span.noise(), variates);
        double start = span.fromEvent() ? times[0] : from;
        double end = span.toEvent() ? times[times.length - 1] : to;
        return Track.of(times, start, end, span.fromEvent(), span.toEvent(), 0);
    }

    /** Ends each gap within its last tick, as an exponential one would that ends in a tick with the given chance. */
    private static Track shortened(Track track, double tick, double chance, Variates variates) {
        double[] ages = new double[track.ages().length];
        double removed = 0;
        for (int i = 0, gaps = (int) track.events(); i < gaps; i++) {
            double used = chance == 0 ? 1 : Math.log1p(-chance * variates.uniform()) / Math.log1p(-chance);
            removed += Math.min(tick, track.share(i) * track.length()) * (1 - used);
            if (i < ages.length) {
                ages[i] = track.ages()[i] - removed;
            }
        }
        return new Track(ages, null, track.length() - removed, track.stopped(), 0);
    }

    private static double[] spread(double[] ages, double tick, double from, double to, double noise, Variates random) {
        double[] times = new double[ages.length];
        for (int first = 0, next = 0; first < ages.length; first = next) {
            while (next < ages.length && ages[next] - ages[first] <= noise) {
                next++;
            }
            double step = next < ages.length ? ages[next] - ages[first] : Double.POSITIVE_INFINITY;
            if (step * Tick.LONGEST < tick) {
                throw new IllegalArgumentException("The tick is " + Words.number(tick) + ", but two events are "
                        + Words.number(step) + " apart. State the clock's true tick, or none.");
            }
            double width = step > tick && step < Tick.LONGEST * tick ? step : tick;
            double low = Math.max(from, ages[first]);
            double high = Math.min(to, ages[first] + width);
            for (int i = first; i < next; i++) {
                times[i] = low + (high - low) * random.uniform();
            }
            Arrays.sort(times, first, next);
        }
        // Only a short month or day overlaps the next; otherwise this is one pass.
        Arrays.sort(times);
        return times;
    }

    /** Twice the expected ties leaves room for a rate that drifts. P(Poisson(λ) ≥ k) = P(Gamma(k) ≤ λ). */
    boolean hasExcessTies() {
        double expected = 2 * Tick.expectedTies(spans, this::tick);
        return found.ties() > expected
                && new GammaLaw((double) found.ties()).logLowerTail(expected) < Math.log(RARE_TIES);
    }

    Notice excessTies() {
        return Notice.of(
                        Notice.EXCESS_TIES,
                        "In all, " + Words.count(found.ties(), "event") + " came at the time of the one before: more"
                                + " than that tick explains, which alone can look like bursts. If rows are repeated,"
                                + " or one incident has several, keep one of each. If some times were recorded more"
                                + " coarsely, round all of them so.")
                .withFact("ties", found.ties());
    }

    Notice notice() {
        double tick = spans.stream().mapToDouble(this::tick).max().orElseThrow();
        String placed = grain == Grain.ROUNDED_GAPS
                ? ", and no two events share one, so the gaps are taken as rounded up. They were shortened at random"
                : ". Events were placed at random";
        return Notice.of(
                        ConstantRate.COARSE_CLOCK,
                        isStated() ? "The clock has a tick of " : "The times suggest a tick of ",
                        Numerals.significant(tick, 6) + placed + " within their ticks, so ",
                        grain == Grain.COARSE ? "the p-values depend" : "the joint p-value depends",
                        " on the seed.",
                        isStated()
                                ? List.of()
                                : List.of(" State another with ", Remedy.asking("EventLog.withTick", "unit"), "."))
                .withFact("tick", tick)
                .withFact("ties", found.ties());
    }
}
