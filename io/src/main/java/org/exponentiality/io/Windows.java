package org.exponentiality.io;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.exponentiality.RefusalException;
import org.exponentiality.events.EventLog;
import org.exponentiality.io.Status.Kind;
import org.jspecify.annotations.Nullable;

/** Makes each system's rows a log: its events, and the window in which it was watched. */
final class Windows {
    private final Records records;
    private final Nature nature;
    private final TimeScale scale;
    private final Options options;
    private final Account account;
    private final DoubleUnaryOperator toUnit;
    private final double from;
    private final double until;
    private final double earliest;
    private final boolean calendar;
    private int ownStarts;
    private int ownEnds;
    private int bystanders;

    Windows(Records records, Nature nature, RowReader reader, Options options, Account account) {
        this.records = records;
        this.nature = nature;
        this.options = options;
        this.account = account;
        scale = reader.scale;
        from = reader.stated("withFrom", options.from);
        until = reader.stated("withUntil", options.until);
        toUnit = scale.conversion();
        earliest = IntStream.range(0, records.size())
                .mapToDouble(records.time::get)
                .min()
                .orElse(0);
        calendar = scale.isCalendar() && !reader.times.containsKey(Role.SINCE);
        if (scale.isCalendar() && !calendar && !(Double.isNaN(from) && Double.isNaN(until))) {
            throw Faults.mismatch(
                    "a log of ages has no window of dates; give each system a last row with a blank time, and add ",
                    Faults.asking("withAsOf", "date"));
        }
    }

    Log log() {
        if (nature.shape == Nature.Shape.MOMENTS || nature.shape == Nature.Shape.GAPS) {
            if (records.units() > Limits.rows()) {
                throw Limits.past(Limits.rows(), "events in this heap, counts included");
            }
        }
        List<Log.History> histories = new ArrayList<>();
        for (int[] rows : parts()) {
            int group = records.groups.of(rows[0]);
            String name = nature.isRuns ? "run " + (histories.size() + 1) : nameOf(rows[0]);
            try {
                histories.add(new Log.History(name, group, logOf(rows)));
            } catch (RefusalException e) {
                throw e;
            } catch (IllegalArgumentException e) {
                throw Faults.refusal(
                        FileNotices.WINDOW, (name.isEmpty() ? "" : Cells.quote(name) + ": ") + e.getMessage());
            }
        }
        requireUsed("withFrom", options.from, ownStarts == histories.size());
        requireUsed("withUntil", options.until, ownEnds == histories.size());
        describe(histories);
        return new Log(histories, records.groups.names(), nature.isFleet, calendar);
    }

    private String nameOf(int row) {
        String group =
                records.groups.names().isEmpty() ? "" : records.groups.names().get(records.groups.of(row));
        String system = nature.isFleet ? records.systems.names().get(records.systems.of(row)) : group;
        return group.isEmpty() || group.equals(system) ? system : group + "/" + system;
    }

    private List<int[]> parts() {
        int[] keys = new int[records.size()];
        Map<Long, Integer> pairs = new HashMap<>();
        for (int row = 0; row < keys.length; row++) {
            if (nature.isRuns) {
                keys[row] = row == 0 ? 0 : keys[row - 1] + (records.time.get(row) < records.time.get(row - 1) ? 1 : 0);
            } else {
                long pair = (long) records.groups.of(row) << 32 | (nature.isFleet ? records.systems.of(row) : 0);
                keys[row] = pairs.computeIfAbsent(pair, unseen -> pairs.size());
            }
        }
        return records.split(Arrays.stream(keys).max().orElse(0) + 1, row -> keys[row]);
    }

    private EventLog logOf(int[] rows) {
        return switch (nature.shape) {
            case MOMENTS -> ofMoments(rows);
            case GAPS -> ofGaps(rows);
            case PERIOD_COUNTS -> new Counts(records, scale, from, until).ofPeriods(rows);
            case RUNNING_COUNT -> new Counts(records, scale, from, until).ofCounter(rows);
        };
    }

    /** A gap that ends in no event still passes time. */
    private EventLog ofGaps(int[] rows) {
        ImmutableDoubleArray.Builder gaps = ImmutableDoubleArray.builder();
        double waited = 0;
        for (int row : rows) {
            double gap = toUnit.applyAsDouble(records.time.get(row));
            if (gap < 0 || records.count.get(row) != 1) {
                throw Faults.at(
                        records.line(row), FileNotices.BAD_ROW, "a gap in a log must be 0 or more, and have no count");
            }
            waited += gap;
            if (records.kind(row) == Kind.FAILURE) {
                gaps.add(waited);
                waited = 0;
            }
        }
        if (!Double.isNaN(from) && from != 0) {
            throw Faults.mismatch("gaps count from 0; leave out ", Faults.asking("withFrom", "time"));
        }
        EventLog log = EventLog.ofGaps(gaps.build().toArray());
        double end = Arrays.stream(log.getTimes()).max().orElse(0) + waited;
        ownEnds += waited > 0 && toUnit.applyAsDouble(until) != end ? 1 : 0;
        return waited > 0 ? log.until(end) : Double.isNaN(until) ? log : log.until(toUnit.applyAsDouble(until));
    }

    private EventLog ofMoments(int[] rows) {
        double[] events = times(rows, Kind.FAILURE);
        double start = once(rows, Kind.START, "starts");
        double end = once(rows, Kind.END, "ends");
        double[] others = times(rows, Kind.SURVIVOR);
        if (options.hasCodes()
                && (others.length > 1
                        || !Double.isNaN(end)
                        || (others.length == 1 && events.length > 0 && others[0] < events[events.length - 1]))) {
            // Rows of another kind are no events, but show that the log was being kept.
            bystanders += others.length;
            double[] all = Doubles.concat(events, others);
            start = Double.isNaN(start) && Double.isNaN(from) && others.length > 0 && others[0] == Doubles.min(all)
                    ? others[0]
                    : start;
            end = Double.isNaN(end)
                            && Double.isNaN(until)
                            && others.length > 0
                            && others[others.length - 1] == Doubles.max(all)
                    ? Doubles.max(all)
                    : end;
        } else if (others.length > 0) {
            double last = once(rows, Kind.SURVIVOR, "ends");
            if (!Double.isNaN(end) && end != last) {
                throw twice(lineOf(rows, last), "ends");
            }
            end = last;
        }
        ownStarts += Double.isNaN(start) || start == from ? 0 : 1;
        ownEnds += Double.isNaN(end) || end == until ? 0 : 1;
        start = Double.isNaN(start) ? from : start;
        end = Double.isNaN(end) ? until : end;
        if (events.length > 0 && (events[0] < start || events[events.length - 1] > end)) {
            boolean early = events[0] < start;
            throw Faults.at(
                    lineOf(rows, events[early ? 0 : events.length - 1]),
                    FileNotices.WINDOW,
                    "an event comes " + (early ? "before the observation starts" : "after the observation ends")
                            + "; widen the window, or leave out the events outside it");
        }
        double[] restored = times(rows, Kind.RESTORED);
        if (restored.length > 0 && (events.length == 0 || restored[0] < events[0])) {
            start = Double.isNaN(start) ? restored[0] : start;
            restored = Arrays.copyOfRange(restored, 1, restored.length);
        }
        if (records.rowsOf(Kind.RESTORED) > 0) {
            end = withoutOutages(rows, events, restored, end);
        }
        // Dates have no 0 of their own, so ages count from the start of observation.
        double zero = !calendar ? 0 : Double.isNaN(start) ? earliest : start;
        EventLog log = EventLog.of(Arrays.stream(events)
                .map(time -> toUnit.applyAsDouble(time - zero))
                .toArray());
        log = !Double.isNaN(start)
                ? log.observedFrom(toUnit.applyAsDouble(start - zero))
                : calendar ? log.fromFirstEvent() : log;
        return Double.isNaN(end) ? log : log.until(toUnit.applyAsDouble(end - zero));
    }

    /** Moves the events to a clock that stands still during outages, and returns the window's end on that clock. */
    private double withoutOutages(int[] rows, double[] events, double[] restored, double end) {
        double down = 0;
        for (int i = 0; i < Math.max(events.length, restored.length); i++) {
            boolean last = i >= events.length - 1;
            double up = i < restored.length ? restored[i] : Double.POSITIVE_INFINITY;
            if (i >= events.length || up < events[i] || (!last && up > events[i + 1])) {
                throw Faults.at(
                        lineOf(rows, i >= events.length || up < events[i] ? up : events[i + 1]),
                        FileNotices.WINDOW,
                        "failures and restorations do not take turns; fill in what is missing, or tell the systems apart with ",
                        Role.SYSTEM.asking(),
                        ", or count repair time as time at risk with ",
                        Role.RESTORED.none());
            }
            double outage = (last && !Double.isNaN(end) ? Math.min(up, end) : up) - events[i];
            events[i] -= down;
            down += outage;
        }
        return events.length == 0 ? end : Math.max(end - down, events[events.length - 1]);
    }

    /** Returns the times of one kind in order, each as often as its count. */
    private double[] times(int[] rows, Kind kind) {
        ImmutableDoubleArray.Builder times = ImmutableDoubleArray.builder();
        for (int row : rows) {
            if (records.kind(row) == kind) {
                for (double left = kind == Kind.FAILURE ? records.count.get(row) : 1; left > 0; left--) {
                    times.add(records.time.get(row));
                }
            }
        }
        double[] sorted = times.build().toArray();
        Arrays.sort(sorted);
        return sorted;
    }

    private double once(int[] rows, Kind kind, String verb) {
        int[] found = Arrays.stream(rows)
                .filter(row -> records.kind(row) == kind)
                .limit(2)
                .toArray();
        if (found.length > 1) {
            throw twice(records.line(found[1]), verb);
        }
        if (found.length == 1 && records.count.get(found[0]) > 1) {
            throw Faults.at(
                    records.line(found[0]),
                    FileNotices.WINDOW,
                    "this row " + verb
                            + " the observation of many units, as in a table of lifetimes; in a log, each system has rows of its own");
        }
        return found.length == 0 ? Double.NaN : records.time.get(found[0]);
    }

    private static RefusalException twice(long line, String verb) {
        return Faults.at(
                line,
                FileNotices.WINDOW,
                "observation " + verb + " a second time; tell the systems apart with ",
                Role.SYSTEM.asking(),
                ", or list the statuses that are events with ",
                Faults.FAILED);
    }

    private long lineOf(int[] rows, double time) {
        return records.line(Arrays.stream(rows)
                .filter(row -> records.time.get(row) == time)
                .findFirst()
                .orElse(rows[0]));
    }

    private static void requireUsed(String step, @Nullable String value, boolean overruled) {
        if (value != null && overruled) {
            throw Faults.mismatch(
                    Faults.call(step, value),
                    " differs from the window that the file's rows give; leave out one of them");
        }
    }

    private void describe(List<Log.History> histories) {
        switch (nature.shape) {
            case GAPS -> account.say("The values are the gaps between events, in their order.");
            case PERIOD_COUNTS -> account.say("Each row counts the events of one period.");
            case RUNNING_COUNT -> account.say("The counts are readings of a running count.");
            case MOMENTS -> {
                boolean unmarked = !calendar
                        && !options.logWanted
                        && histories.stream()
                                .anyMatch(history -> history.log().getStart() == null
                                        && (nature.isFleet || history.log().getEnd() != null)
                                        && Log.mayBeAges(history.log().getTimes()));
                if (unmarked) {
                    account.say("Where no start is given, times count from 0.");
                }
            }
        }
        if (bystanders > 0) {
            account.say("Not counted as events: " + Account.counted(bystanders, "row") + " of another status.");
        }
        if (nature.isFleet
                && !options.logWanted
                && histories.size() > Math.max(1, records.groups.names().size())) {
            account.warn(
                    FileNotices.SEVERAL_SYSTEMS,
                    "The gaps of " + histories.size()
                            + " systems were pooled, which assumes that they share one rate. ",
                    Faults.EVENT_LOG,
                    " lets each have its own, and looks for a trend.",
                    (options.impliesLog() || records.rowsOf(Kind.START) + records.rowsOf(Kind.END) > 0)
                            ? ""
                            : List.of(" If each row is the life of another unit, add ", Faults.LIFETIMES, "."));
        }
    }
}
