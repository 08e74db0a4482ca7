package org.exponentiality.io;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import org.exponentiality.events.EventLog;
import org.exponentiality.io.Status.Kind;

/**
 * Makes a log of one system's counts.
 *
 * @param from the stated start as a raw value, or NaN
 * @param until the stated end as a raw value, or NaN
 */
record Counts(Records records, TimeScale scale, double from, double until) {
    EventLog ofCounter(int[] unordered) {
        int[] rows = inOrder(unordered);
        for (int i = 1; i < rows.length; i++) {
            if (records.count.get(rows[i]) < records.count.get(rows[i - 1])) {
                throw Faults.at(
                        records.line(rows[i]),
                        FileNotices.BAD_ROW,
                        "a running count cannot fall; if the counter was reset, add what it had reached to the later"
                                + " readings, and if each row counts a period, use ",
                        Role.PERIOD_COUNT.asking());
            }
        }
        double zero = zero(Double.isNaN(from) ? records.time.get(rows[0]) : from);
        EventLog log = EventLog.ofRunningCount(inUnit(times(rows), zero), counts(rows));
        if (!Double.isNaN(from) && from != records.time.get(rows[0])) {
            log = log.observedFrom(scale.conversion().applyAsDouble(from - zero));
        } else if (scale.isCalendar() || !Double.isNaN(from)) {
            log = log.fromFirstEvent();
        }
        return ended(log, zero);
    }

    EventLog ofPeriods(int[] unordered) {
        int[] rows = inOrder(unordered);
        boolean bounded = !Double.isNaN(records.lower.get(rows[0]));
        double[] edges = bounded ? statedEdges(rows) : edges(times(rows));
        return ended(EventLog.ofCounts(inUnit(edges, zero(edges[0])), counts(rows)), zero(edges[0]));
    }

    private double zero(double start) {
        return scale.isCalendar() ? start : 0;
    }

    private EventLog ended(EventLog log, double zero) {
        return Double.isNaN(until) ? log : log.until(scale.conversion().applyAsDouble(until - zero));
    }

    /** Periods written as 1 to 7 and 8 to 14 include their last day; any other break is time without a count. */
    private double[] statedEdges(int[] rows) {
        double[] starts = Arrays.stream(rows).mapToDouble(records.lower::get).toArray();
        double[] ends = times(rows);
        double pause = rows.length > 1 ? starts[1] - ends[0] : 0;
        for (int i = 1; i < rows.length; i++) {
            if (starts[i] - ends[i - 1] != pause || (pause != 0 && pause != (scale.isCalendar() ? scale.day() : 1))) {
                throw Faults.at(
                        records.line(rows[i]),
                        FileNotices.WINDOW,
                        "this period does not begin where the last one ended");
            }
        }
        return Doubles.concat(starts, new double[] {ends[rows.length - 1] + pause});
    }

    /** A date, or a 0, is where a period begins; a month's last day, or any other number, is where it ends. */
    private double[] edges(double[] times) {
        int last = times.length - 1;
        boolean monthEnds = last > 0 && isMonthly(times, 1);
        boolean starts = Double.isNaN(from) ? (scale.isCalendar() && !monthEnds) || times[0] == 0 : from == times[0];
        if (last == 0 && (starts ? Double.isNaN(until) : scale.isCalendar() && Double.isNaN(from))) {
            throw Faults.refusal(
                    FileNotices.WINDOW, "one period has no length; add ", Faults.asking("withUntil", "time"));
        }
        if (starts) {
            double end = until > times[last]
                    ? until
                    : times[last]
                            + (isMonthly(times, 0) ? month(times[last]) : times[last] - times[Math.max(0, last - 1)]);
            return Doubles.concat(times, new double[] {end});
        }
        double step = monthEnds ? month(times[0]) : last == 0 ? times[0] : times[1] - times[0];
        // Uneven numbers are time on test, which counts from 0 if the first is about as long as the others.
        boolean even = monthEnds || last < 2 || times[2] - times[1] == step;
        boolean fromZero = !even && times[0] > 0 && times[0] < 5 * (times[last] - times[0]) / last;
        return Doubles.concat(new double[] {!Double.isNaN(from) ? from : fromZero ? 0 : times[0] - step}, times);
    }

    private boolean isMonthly(double[] times, int daysBeforeFirst) {
        return scale.isCalendar()
                && Arrays.stream(times)
                        .allMatch(time ->
                                scale.dateOf(time).plusDays(daysBeforeFirst).getDayOfMonth() == 1)
                && (times.length < 2 || times[1] - times[0] < 32 * scale.day());
    }

    private double month(double time) {
        return scale.dateOf(time).lengthOfMonth() * scale.day();
    }

    private int[] inOrder(int[] rows) {
        int[] ordered = Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(records.time::get))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int i = 0; i < ordered.length; i++) {
            if (records.kind(ordered[i]) != Kind.FAILURE) {
                throw Faults.at(
                        records.line(ordered[i]),
                        FileNotices.BAD_ROW,
                        "counts of events have no status; add ",
                        Role.STATUS.none());
            }
            if (i > 0 && records.time.get(ordered[i]) == records.time.get(ordered[i - 1])) {
                throw Faults.at(
                        records.line(ordered[i]),
                        FileNotices.WINDOW,
                        "two counts are for the same time; tell the systems apart with ",
                        Role.SYSTEM.asking());
            }
        }
        return ordered;
    }

    private double[] times(int[] rows) {
        return Arrays.stream(rows).mapToDouble(records.time::get).toArray();
    }

    private long[] counts(int[] rows) {
        return Arrays.stream(rows)
                .mapToLong(row -> (long) records.count.get(row))
                .toArray();
    }

    private double[] inUnit(double[] raw, double zero) {
        return Arrays.stream(raw)
                .map(time -> time - zero)
                .map(scale.conversion())
                .toArray();
    }
}
