package org.exponentiality.events.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.exponentiality.events.EventLog;

/**
 * Guesses whether times without a stated start count from 0, as running hours do, or are readings of a calendar.
 * Opening a window at its first event is always valid, and costs little; a false start at 0 makes a false trend.
 */
final class Origin {
    private static final int STEPS = 10;
    // At a constant rate, the first of eleven waits is this many times the others' mean in 2 of 100,000 logs.
    private static final double LONGEST_WAIT = 20;
    private static final double MOST_DEVIATIONS = 4;

    private Origin() {}

    static boolean isUnstated(EventLog system) {
        return system.getStart() == null && !system.isFromFirstEvent();
    }

    /** Returns whether the systems that state no start begin at 0. */
    static boolean isZero(List<EventLog> systems) {
        if (systems.stream()
                .anyMatch(log -> log.getOrigin() != null || Objects.requireNonNullElse(log.getStart(), 0.0) != 0)) {
            return false;
        }
        List<EventLog> open = systems.stream().filter(Origin::isUnstated).toList();
        List<double[]> heads = open.stream()
                .map(log -> Arrays.stream(log.getTimes())
                        .distinct()
                        .limit(STEPS + 1)
                        .toArray())
                .filter(head -> head.length > 0)
                .toList();
        DoubleStream ends =
                open.stream().map(EventLog::getEnd).filter(Objects::nonNull).mapToDouble(end -> end);
        double[] early = DoubleStream.concat(heads.stream().flatMapToDouble(Arrays::stream), ends)
                .sorted()
                .distinct()
                .limit(STEPS + 1)
                .toArray();
        if (heads.isEmpty()) {
            return true;
        }
        int last = early.length - 1;
        return early[0] >= 0
                && heads.stream().anyMatch(head -> head[0] > 0)
                && (last == 0 || early[0] / LONGEST_WAIT <= (early[last] - early[0]) / last)
                && open.stream().allMatch(Origin::counterFits);
    }

    /** A counter that stood at 0 has a first reading like its next few rises. */
    private static boolean counterFits(EventLog system) {
        long[] counts = system.getCounts();
        if (counts == null) {
            return true;
        }
        double[] times = system.getTimes();
        int last = Math.min(STEPS, times.length - 1);
        double events = Arrays.stream(counts, 0, last + 1).asDoubleStream().sum();
        double share = times[0] / times[last];
        return times[0] > 0
                && Math.abs(counts[0] - events * share)
                        <= 1 + MOST_DEVIATIONS * Math.sqrt(events * share * (1 - share));
    }
}
