package org.exponentiality.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static org.exponentiality.numerics.internal.Numerals.significant;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.exponentiality.Notice;
import org.exponentiality.Observation;
import org.exponentiality.Remedy;
import org.exponentiality.events.EventLog;
import org.exponentiality.io.Reading;
import org.jspecify.annotations.Nullable;

/** The failures of a life test in the order in which they came, as the total time on test at each. */
final class History {
    static final History EMPTY = new History(new double[0], new double[0], 0, List.of());

    private static final String SORTED = "lifetimes-sorted";
    private static final String SIDE_BY_SIDE = "side-by-side";
    private static final String FROM_ZERO = "counted-from-zero";

    /** Eight values fall into order by chance once in 40,320 times. */
    private static final int TOO_LONG_TO_BE_SORTED = 8;

    final double[] totals;

    /** The total time at which the record ends. */
    final double end;

    final List<Notice> notices;

    /** Null unless one lifetime followed another. */
    private final double @Nullable [] lifetimes;

    private History(double @Nullable [] lifetimes, double[] totals, double end, List<Notice> notices) {
        this.lifetimes = lifetimes;
        this.totals = totals;
        this.end = end;
        this.notices = notices;
    }

    static History of(Reading reading) {
        if (reading.isLog()) {
            return ofLog(reading);
        }
        List<Observation> rows = reading.getObservations();
        for (Observation row : rows) {
            checkArgument(
                    row.isSurvivor() || row.getLower() == row.getUpper(),
                    "a sequential test needs the time of each failure, and a unit %s; 'exponentiality mtbf' takes such data",
                    row.times(1));
            TimeOnTest.checkAge(row);
        }
        if (rows.stream().anyMatch(row -> row.isSurvivor() || row.getEntry() > 0)) {
            TimeOnTest clock = new TimeOnTest();
            rows.forEach(clock::add);
            Notice notice = Notice.of(
                    SIDE_BY_SIDE,
                    "The units are taken to have run side by side, with their ages as the clock. If they did not, list"
                            + " the total time on test at each failure, with ",
                    Remedy.of("DataFile.withEventTimes"),
                    ".");
            return ofTotals(clock.totals(), false, List.of(notice));
        }
        double[] lifetimes = rows.stream()
                .flatMapToDouble(row -> DoubleStream.generate(row::getLower).limit(row.getCount()))
                .toArray();
        double[] totals = lifetimes.clone();
        for (int i = 1; i < totals.length; i++) {
            totals[i] += totals[i - 1];
        }
        return new History(lifetimes, totals, last(totals), doubtsAboutOrder(lifetimes));
    }

    /** Numbers count from 0, unless a start is stated. Timestamps have no 0, so the first is the start. */
    private static History ofLog(Reading reading) {
        EventLog log = reading.getEventLog();
        Collection<EventLog> systems =
                log.getSystems().isEmpty() ? List.of(log) : log.getSystems().values();
        TimeOnTest clock = new TimeOnTest();
        for (EventLog system : systems) {
            checkArgument(
                    !system.isCounted(),
                    "a sequential test needs the time of each failure, and the file has counts per period;"
                            + " 'exponentiality mtbf' takes such data");
            double[] events = system.getTimes();
            Double stated = system.getStart();
            boolean opens = stated == null && events.length > 0 && (system.isFromFirstEvent() || events[0] <= 0);
            double start = opens ? events[0] : Objects.requireNonNullElse(stated, 0.0);
            clock.watch(
                    start, Objects.requireNonNullElse(system.getEnd(), events.length == 0 ? start : last(events)), 1);
            Arrays.stream(events).skip(opens ? 1 : 0).forEach(time -> clock.fail(time, 1));
        }
        double[] totals = clock.totals();
        double plausible = reading.getObservations().stream()
                .mapToDouble(Observation::getLower)
                .sum();
        List<Notice> notices = last(totals) <= plausible * (1 + 1e-6)
                ? List.of()
                : List.of(Notice.of(
                        FROM_ZERO,
                        "The times are counted from 0, long before the first. If the test began later, say when with ",
                        Remedy.asking("DataFile.withFrom", "time"),
                        "."));
        return ofTotals(totals, systems.size() == 1, notices);
    }

    /** The last total is the end of the record, and no failure. */
    private static History ofTotals(double[] totals, boolean oneAtATime, List<Notice> notices) {
        int failures = totals.length - 1;
        double[] gaps = IntStream.range(0, failures)
                .mapToDouble(i -> totals[i] - (i == 0 ? 0 : totals[i - 1]))
                .toArray();
        return new History(oneAtATime ? gaps : null, Arrays.copyOf(totals, failures), totals[failures], notices);
    }

    private static List<Notice> doubtsAboutOrder(double[] lifetimes) {
        int n = lifetimes.length;
        boolean sorted = n >= TOO_LONG_TO_BE_SORTED
                && lifetimes[0] != lifetimes[n - 1]
                && (IntStream.range(1, n).allMatch(i -> lifetimes[i - 1] <= lifetimes[i])
                        || IntStream.range(1, n).allMatch(i -> lifetimes[i - 1] >= lifetimes[i]));
        return sorted
                ? List.of(Notice.of(
                        SORTED,
                        "The lifetimes are sorted, but the plan's risks hold only for the order in which the units were"
                                + " put on test. If these are running totals, add ",
                        Remedy.of("DataFile.withEventTimes"),
                        "."))
                : List.of();
    }

    private static double last(double[] times) {
        return times.length == 0 ? 0 : times[times.length - 1];
    }

    /** Returns this history, ending at the total time that the user gave. */
    History until(double totalTime) {
        double last = last(totals);
        // The slack is for the rounding error in a sum of decimals.
        checkArgument(
                totalTime >= last * (1 - 1e-12),
                "--total-time is %s, but cannot be less than %s, the total at the last failure",
                significant(totalTime, 12),
                significant(last, 12));
        return new History(lifetimes, totals, Math.max(totalTime, last), notices);
    }

    double[] lifetimes() {
        if (lifetimes == null) {
            throw new IllegalArgumentException("this test takes one complete lifetime after another, and the file has"
                    + " survivors, late entries or several systems; --mtbf takes such data");
        }
        return lifetimes;
    }
}
