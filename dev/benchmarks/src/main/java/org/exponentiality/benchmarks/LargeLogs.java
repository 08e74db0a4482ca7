package org.exponentiality.benchmarks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.exponentiality.events.ConstantRate;
import org.exponentiality.events.EventLog;

/** Times ten million events in random order, from the array to the report of all tests, against their sort. */
public final class LargeLogs {
    private static final int EVENTS = 10_000_000;
    private static final double WINDOW = 1e6;
    private static final int RUNS = 3;

    private LargeLogs() {}

    public static void main(String[] args) {
        double sort = medianMillis(time -> time, Arrays::sort);
        System.out.printf(Locale.ROOT, "| Log | ms | Times the sort |%n| Arrays.sort | %.0f | 1.0 |%n", sort);
        print("one system", sort, time -> time, LargeLogs::single);
        print("ten events to a tick", sort, Math::floor, LargeLogs::single);
        print("1,000 systems", sort, time -> time, times -> fleet(times, 1000));
    }

    private static EventLog single(double[] times) {
        return EventLog.of(times).observedFrom(0).until(WINDOW);
    }

    private static EventLog fleet(double[] times, int systems) {
        Map<Integer, EventLog> logs = new LinkedHashMap<>();
        int each = times.length / systems;
        for (int j = 0; j < systems; j++) {
            logs.put(j, single(Arrays.copyOfRange(times, j * each, (j + 1) * each)));
        }
        return EventLog.ofSystems(logs);
    }

    private static void print(String name, double sort, DoubleUnaryOperator clock, Function<double[], EventLog> log) {
        StringBuilder reports = new StringBuilder();
        double millis = medianMillis(
                clock, times -> reports.append(ConstantRate.of(log.apply(times)).usingAll()));
        System.out.printf(Locale.ROOT, "| %s | %.0f | %.1f |%n", name, millis, millis / sort);
    }

    private static double medianMillis(DoubleUnaryOperator clock, Consumer<double[]> call) {
        double[] millis = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            double[] times = new SplittableRandom(run)
                    .doubles(EVENTS, 0, WINDOW)
                    .map(clock)
                    .toArray();
            long start = System.nanoTime();
            call.accept(times);
            millis[run] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        return millis[RUNS / 2];
    }
}
