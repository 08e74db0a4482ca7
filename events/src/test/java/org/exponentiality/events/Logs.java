package org.exponentiality.events;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.exponentiality.Notice;

/** Logs for the tests. */
final class Logs {
    private Logs() {}

    static EventLog named(String name) {
        try {
            List<EventLog> systems =
                    Resources.readLines(Logs.class.getResource("logs.tsv"), StandardCharsets.UTF_8).stream()
                            .map(Splitter.on('\t')::splitToList)
                            .filter(row -> row.get(0).equals(name))
                            .map(Logs::parse)
                            .toList();
            return systems.size() == 1 ? systems.get(0) : fleet(systems.size(), systems::get);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static EventLog parse(List<String> row) {
        List<Double> times = Splitter.on(',')
                .omitEmptyStrings()
                .splitToStream(row.get(3))
                .map(Double::valueOf)
                .toList();
        EventLog log = EventLog.of(times).observedFrom(Double.parseDouble(row.get(1)));
        return row.get(2).equals("last") ? log : log.until(Double.parseDouble(row.get(2)));
    }

    static EventLog fleet(int systems, IntFunction<EventLog> system) {
        Map<Integer, EventLog> logs = new LinkedHashMap<>();
        IntStream.range(0, systems).forEach(j -> logs.put(j, system.apply(j)));
        return EventLog.ofSystems(logs);
    }

    static double[] uniform(long seed, int events, double end) {
        return new SplittableRandom(seed).doubles(events, 0, end).sorted().toArray();
    }

    static EventLog within(double end, double... times) {
        return EventLog.of(times).observedFrom(0).until(end);
    }

    static JointResult all(EventLog log) {
        return ConstantRate.of(log).usingAll();
    }

    static List<String> codes(RateResult result) {
        return result.getNotices().stream().map(Notice::getCode).toList();
    }
}
