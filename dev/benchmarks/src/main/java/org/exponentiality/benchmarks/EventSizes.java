package org.exponentiality.benchmarks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.exponentiality.Direction;
import org.exponentiality.events.ConstantRate;
import org.exponentiality.events.EventLog;
import org.exponentiality.events.JointResult;

/**
 * How often the joint test of a log rejects Poisson logs at the 5% level, how often it finds a trend in bursty logs
 * that have none, and how often it finds one that is there. The arguments are the logs in a cell, of which the costly
 * cells get fewer, and a part of the name of the rows to run.
 */
public final class EventSizes {
    private static final int[] EVENTS = {10, 30, 100, 1000, 10_000};
    private static final int DAYS = 365;

    /** Draws event times in (0, window), about so many. */
    private interface Source {
        double[] draw(RandomGenerator random, double events, double window);
    }

    private record Fleet(String name, int systems, boolean unequal) {}

    /** A way to record a system's times and its window's end. A costly one gets a quarter of the logs. */
    private record Recording(
            String name, List<Fleet> fleets, boolean costly, BiFunction<double[], Double, EventLog> log) {}

    private static final List<Fleet> FLEETS =
            List.of(new Fleet("1", 1, false), new Fleet("30 equal", 30, false), new Fleet("30 unequal", 30, true));
    private static final List<Fleet> ONE = FLEETS.subList(0, 1);
    private static final Recording EXACT =
            new Recording("exact", FLEETS, false, (t, end) -> window(EventLog.of(t), end));
    private static final Recording WEEKLY = new Recording("weekly counts", ONE, true, (t, end) -> counts(t, end, 7));
    private static final List<Recording> RECORDINGS = List.of(
            EXACT,
            new Recording("daily", FLEETS, false, (t, end) -> window(EventLog.of(days(t)), end)),
            new Recording(
                    "dates up to the last",
                    ONE,
                    false,
                    (t, end) -> window(EventLog.of(days(t)), end - 1).withTick(1)),
            WEEKLY,
            new Recording("quarterly counts", FLEETS, true, (t, end) -> counts(t, end, 92)));
    private static final Source POISSON = renewal(RandomGenerator::nextExponential);

    private final int logs;
    private final String filter;

    private EventSizes(int logs, String filter) {
        this.logs = logs;
        this.filter = filter;
    }

    public static void main(String[] args) {
        new EventSizes(args.length > 0 ? Integer.parseInt(args[0]) : 4000, args.length > 1 ? args[1] : "").run();
    }

    private void run() {
        System.out.println("| Percent of logs | Systems | 10 events | 30 | 100 | 1,000 | 10,000 |");
        for (Recording recording : RECORDINGS) {
            rows("Rejected: Poisson", POISSON, recording, result -> result.rejectsAt(0.05));
        }
        Predicate<JointResult> trend = result -> result.getDirection() != Direction.UNCLEAR;
        Source mixture = renewal(random -> random.nextExponential() * (random.nextDouble() < 0.2 ? 4.6 : 0.1));
        Source weibull = renewal(random -> Math.pow(random.nextExponential(), 2) / 2);
        rows("Called a trend: mixed gaps", mixture, EXACT, trend);
        rows("Called a trend: Weibull gaps", weibull, EXACT, trend);
        rows("Called a trend: self-exciting", EventSizes::hawkes, EXACT, trend);
        Source powerLaw = (random, events, window) -> Arrays.stream(POISSON.draw(random, events, 1))
                .map(u -> window * Math.sqrt(u))
                .toArray();
        rows("Called worsening: shape 2", powerLaw, EXACT, result -> result.getDirection() == Direction.RISING);
    }

    private void rows(String what, Source process, Recording recording, Predicate<JointResult> counted) {
        for (Fleet fleet : recording.fleets) {
            StringBuilder row = new StringBuilder("| " + what + ", " + recording.name + " | " + fleet.name + " |");
            if (!row.toString().contains(filter)) {
                continue;
            }
            for (int events : EVENTS) {
                int size = recording.costly || events >= 1000 ? logs / 4 : logs;
                long hits = IntStream.range(0, size)
                        .parallel()
                        .filter(i -> {
                            RandomGenerator random =
                                    new SplittableRandom(((long) row.toString().hashCode() << 32) + i);
                            EventLog log = draw(random, fleet, events, process, recording);
                            return counted.test(ConstantRate.of(log)
                                    .withSeed(i)
                                    .withParallelism(1)
                                    .usingAll());
                        })
                        .count();
                row.append(String.format(Locale.ROOT, " %.1f |", 100.0 * hits / size));
            }
            System.out.println(row);
        }
    }

    /** Unequal windows run from 73 to 657 days, and the rates fall tenfold as the windows grow. */
    private static EventLog draw(RandomGenerator random, Fleet fleet, int events, Source process, Recording how) {
        int n = fleet.systems;
        double[] windows = new double[n];
        double[] weights = new double[n];
        Arrays.setAll(windows, j -> fleet.unequal ? Math.rint(DAYS * (0.2 + 1.6 * j / (n - 1))) : DAYS);
        Arrays.setAll(weights, j -> fleet.unequal ? windows[j] * Math.pow(0.1, j / (n - 1.0)) : 1);
        double total = Arrays.stream(weights).sum();
        while (true) {
            Map<Integer, EventLog> systems = new LinkedHashMap<>();
            int drawn = 0;
            for (int j = 0; j < n; j++) {
                double[] times = process.draw(random, events * weights[j] / total, windows[j]);
                systems.put(j, how.log.apply(times, windows[j]));
                drawn += times.length;
            }
            if (drawn >= 3) {
                return EventLog.ofSystems(systems);
            }
        }
    }

    /** Gaps of mean 1 follow each other from well before the window, so that the rate is constant in it. */
    private static Source renewal(ToDoubleFunction<RandomGenerator> gap) {
        return (random, events, window) -> DoubleStream.iterate(
                        -30 - random.nextDouble(), t -> t < events, t -> t + gap.applyAsDouble(random))
                .filter(t -> t > 0)
                .map(t -> t / events * window)
                .toArray();
    }

    /** Each event brings on 0.6 others, at a mean delay of one mean gap. */
    private static double[] hawkes(RandomGenerator random, double events, double window) {
        DoubleStream.Builder times = DoubleStream.builder();
        double excitement = 0;
        for (double t = -30; t < events; ) {
            double bound = 0.4 + excitement;
            double wait = random.nextExponential() / bound;
            t += wait;
            excitement *= Math.exp(-wait);
            if (random.nextDouble() * bound < 0.4 + excitement) {
                excitement += 0.6;
                times.add(t);
            }
        }
        return times.build()
                .filter(t -> t > 0 && t < events)
                .map(t -> t / events * window)
                .toArray();
    }

    private static EventLog window(EventLog log, double end) {
        return log.observedFrom(0).until(end);
    }

    private static double[] days(double[] times) {
        return Arrays.stream(times).map(Math::floor).toArray();
    }

    /** The last period is a short one. */
    private static EventLog counts(double[] times, double end, double period) {
        long[] counts = new long[(int) Math.ceil(end / period)];
        Arrays.stream(times).forEach(time -> counts[(int) (time / period)]++);
        double[] edges = new double[counts.length + 1];
        Arrays.setAll(edges, i -> Math.min(period * i, end));
        return EventLog.ofCounts(edges, counts);
    }
}
