package org.exponentiality.io;

import com.google.common.primitives.Doubles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exponentiality.Observation;
import org.exponentiality.Sample;
import org.exponentiality.SampleBuilder;
import org.exponentiality.events.EventLog;

/**
 * The logs of a file's systems.
 *
 * @param groupNames the labels of the groups, or none
 * @param calendar whether the times are dates, which have no 0 to count from
 */
record Log(List<Log.History> histories, List<String> groupNames, boolean fleet, boolean calendar) implements Content {
    /** One system's log, and the group that it is in. */
    record History(String name, int group, EventLog log) {}

    /** A chance below this shows that the first event's time is no age. */
    private static final double IMPLAUSIBLE = 1e-6;

    EventLog eventLog() {
        if (!fleet && histories.size() == 1) {
            return histories.get(0).log;
        }
        Map<String, EventLog> systems = new LinkedHashMap<>();
        histories.forEach(history -> systems.put(history.name, history.log));
        return EventLog.ofSystems(systems);
    }

    @Override
    public Sample sample() {
        return sample(histories);
    }

    @Override
    public Map<String, Sample> groups() {
        Map<String, Sample> samples = new LinkedHashMap<>();
        if (!groupNames.isEmpty()) {
            histories.stream()
                    .collect(Collectors.groupingBy(History::group, LinkedHashMap::new, Collectors.toList()))
                    .forEach((group, members) -> samples.put(groupNames.get(group), sample(members)));
        }
        return samples;
    }

    private Sample sample(List<History> members) {
        if (members.size() > 1) {
            SampleBuilder builder = Sample.builder();
            members.forEach(history -> gaps(history.log, fleet).forEach(builder::add));
            return builder.build();
        }
        EventLog log = members.get(0).log;
        double[] moments = moments(log, fleet);
        Sample gaps = Sample.ofEventTimes(moments);
        double wait = wait(log, moments);
        return wait > 0 ? gaps.withSurvivors(new double[] {wait}) : gaps;
    }

    @Override
    public List<Observation> observations() {
        return histories.stream().flatMap(history -> gaps(history.log, true)).toList();
    }

    private Stream<Observation> gaps(EventLog log, boolean fromZero) {
        double[] moments = moments(log, fromZero);
        double wait = wait(log, moments);
        return Stream.concat(
                IntStream.range(1, moments.length).mapToObj(i -> Observation.failedAt(moments[i] - moments[i - 1])),
                wait > 0 ? Stream.of(Observation.survivedTo(wait)) : Stream.empty());
    }

    /** Returns the events, led by the window's start if it is known. */
    private double[] moments(EventLog log, boolean fromZero) {
        if (log.isCounted()) {
            throw Faults.mismatch("Counts per period have no gaps to test; use ", Faults.EVENT_LOG, ".");
        }
        double[] events = log.getTimes();
        Double start = log.getStart();
        if (start == null && !calendar && (fromZero || log.getEnd() != null) && mayBeAges(events)) {
            start = 0.0;
        }
        return start == null ? events : Doubles.concat(new double[] {start}, events);
    }

    /** Years, or an odometer's readings, begin so long after 0 that no constant rate would have waited. */
    static boolean mayBeAges(double[] events) {
        if (events.length == 0) {
            return true;
        }
        double rest = 1 - events[0] / events[events.length - 1];
        return events[0] > 0 && (rest >= 0.5 || Math.pow(rest, events.length - 1) > IMPLAUSIBLE);
    }

    private static double wait(EventLog log, double[] moments) {
        Double end = log.getEnd();
        return end == null || moments.length == 0 ? 0 : end - moments[moments.length - 1];
    }
}
