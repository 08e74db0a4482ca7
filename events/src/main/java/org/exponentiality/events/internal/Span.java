package org.exponentiality.events.internal;

import org.jspecify.annotations.Nullable;

/**
 * One system's recorded times, from the start of its window, before the clock's ticks are allowed for.
 *
 * @param ages all the events, in order
 * @param fromEvent whether the first event is the start, for want of a stated one
 * @param toEvent whether the last event is the end, for want of a stated one
 * @param tick the stated tick
 * @param noise how far floating-point error may have moved an age
 */
@SuppressWarnings("ArrayRecordComponent")
record Span(
        double[] ages,
        double length,
        boolean fromEvent,
        boolean toEvent,
        @Nullable Double tick,
        double noise) {
    int eventsAtStart() {
        int count = 0;
        while (count < ages.length && ages[count] <= noise) {
            count++;
        }
        return count;
    }

    int eventsAtEnd() {
        int count = 0;
        while (count < ages.length && ages[ages.length - 1 - count] >= length - noise) {
            count++;
        }
        return count;
    }

    /** Returns the mean number of events in so much time. */
    double eventsIn(double time) {
        return ages.length * (time / length);
    }

    /** Takes the times as exact, so that an event on an edge of the window is that edge. */
    Track asRecorded() {
        return Track.of(ages, 0, length, eventsAtStart() > 0, eventsAtEnd() > 0, noise);
    }
}
