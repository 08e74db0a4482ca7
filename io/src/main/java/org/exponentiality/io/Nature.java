package org.exponentiality.io;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exponentiality.io.Status.Kind;
import org.jspecify.annotations.Nullable;

/** What the rows are, judged from all of them: lifetimes or a log, of one system or a fleet, in which shape. */
final class Nature {
    /** How a log is kept. */
    enum Shape {
        MOMENTS,
        GAPS,
        PERIOD_COUNTS,
        RUNNING_COUNT
    }

    final boolean isLog;
    final boolean isFleet;
    final boolean hasIntervals;
    /** Whether one clock starts again and again, so that each run is a log of its own. */
    final boolean isRuns;

    final Shape shape;
    /** The column that was followed as a possible one of systems. */
    final @Nullable Column labels;
    /** The steps of the times, within each system of a fleet, or else within each group. */
    final Steps steps;

    final List<int[]> parts;
    final String heading;

    private final Records records;

    Nature(Roles roles, Options options, Records records, TimeScale scale, @Nullable Column labels) {
        this.records = records;
        this.labels = labels;
        Column time = roles.get(Role.TIME);
        heading = time == null ? "" : time.name();
        hasIntervals = IntStream.range(0, records.size()).anyMatch(row -> !Double.isNaN(records.lower.get(row)));
        boolean marked = records.rowsOf(Kind.START) + records.rowsOf(Kind.END) > 0;
        boolean stated = roles.isClock() || marked || records.rowsOf(Kind.RESTORED) > 0;
        boolean plain = options.values == Options.Values.UNSTATED
                && !hasIntervals
                && Stream.of(Role.ENTRY, Role.SINCE, Role.COUNT).noneMatch(roles::has)
                && !Headings.namesLifetimes(heading);
        boolean several = labels != null && records.systems.names().size() > 1;
        // On the calendar, systems share one clock, and the events of all of them make a log too.
        boolean ownClocks = several && stated && (marked || !scale.isCalendar() || records.rowsOf(Kind.RESTORED) > 0);
        isFleet = roles.has(Role.SYSTEM)
                || (several && (stated || plain) && systemsHaveEnds())
                || (ownClocks && labels != null && Headings.namesSystem(labels.name()) && (!marked || marksRepeat()));
        parts = records.split(isFleet ? records.systems : records.groups);
        steps = Steps.of(parts, records.time::get);
        boolean rises = steps.onlyRise() || steps.restart();
        isLog = stated
                || isFleet
                || (plain
                        && rises
                        && Headings.namesOccurrences(heading)
                        && records.rowsOf(Kind.SURVIVOR) <= parts.size());
        shape = shape(roles, options, scale);
        isRuns = isLog
                && shape == Shape.MOMENTS
                && !scale.isCalendar()
                && parts.size() == 1
                && !options.settles(Role.SYSTEM)
                && options.from == null
                && options.until == null
                && records.rowsOf(Kind.FAILURE) == records.size()
                && steps.restart();
        if (isLog && options.values == Options.Values.LIFETIMES) {
            throw Faults.mismatch(Faults.LIFETIMES, " does not go with a log's rows or options");
        }
        if (!isLog && scale.isCalendar() && !roles.has(Role.SINCE)) {
            throw Faults.mismatch(
                    "dates are no lifetimes; name the column from which ages count with ", Role.SINCE.asking());
        }
        if (isLog
                && (roles.has(Role.ENTRY)
                        || roles.has(Role.SURVIVOR_COUNT)
                        || (hasIntervals && shape != Shape.PERIOD_COUNTS))) {
            throw Faults.mismatch(
                    "late entry, intervals and counts of survivors belong to lifetimes, and this was to be read as a log",
                    roles.has(Role.STATUS) && (roles.has(Role.ENTRY) || roles.has(Role.LOWER))
                            ? List.of(
                                    "; if each system's rows follow on without a break, add ",
                                    Role.ENTRY.none(),
                                    " and ",
                                    Role.LOWER.none())
                            : "");
        }
    }

    private boolean marksRepeat() {
        return records.rowsOf(Kind.START) > 1 || records.rowsOf(Kind.END) + records.rowsOf(Kind.SURVIVOR) > 1;
    }

    /** Returns whether the labels each have one closing row, at their latest time, as no lots of lifetimes would. */
    private boolean systemsHaveEnds() {
        List<int[]> systems = records.split(records.systems);
        int closed = 0;
        for (int[] rows : systems) {
            int[] ends = Arrays.stream(rows)
                    .filter(row -> records.kind(row) == Kind.SURVIVOR || records.kind(row) == Kind.END)
                    .toArray();
            if (ends.length > 1
                    || (ends.length == 1
                            && Arrays.stream(rows)
                                    .anyMatch(row -> records.time.get(row) > records.time.get(ends[0])))) {
                return false;
            }
            closed += ends.length;
        }
        return closed == systems.size()
                ? records.size() > systems.size() + 1
                : 2 * closed >= systems.size()
                        && closed > 1
                        && Steps.of(systems, records.time::get).onlyRise();
    }

    private Shape shape(Roles roles, Options options, TimeScale scale) {
        if (roles.has(Role.RUNNING_COUNT) || roles.has(Role.PERIOD_COUNT)) {
            return roles.has(Role.RUNNING_COUNT) ? Shape.RUNNING_COUNT : Shape.PERIOD_COUNTS;
        }
        boolean open = options.leavesLogOpen();
        if (open
                && roles.has(Role.COUNT)
                && records.rowsOf(Kind.FAILURE) == records.size()
                && !options.names(Role.COUNT)) {
            if (countsOnlyRise()) {
                return Shape.RUNNING_COUNT;
            }
            // Nobody logs a moment at which nothing happened.
            boolean hasZeros = IntStream.range(0, records.size()).anyMatch(row -> records.count.get(row) == 0);
            if (hasIntervals || isEvenlySpaced() || (hasZeros && steps.allRise())) {
                return Shape.PERIOD_COUNTS;
            }
        }
        if (options.values == Options.Values.GAPS && scale.isCalendar()) {
            throw Faults.mismatch(Faults.GAPS, " is for lengths of time, and these are dates");
        }
        return options.values == Options.Values.GAPS || (open && !scale.isCalendar() && Headings.namesGaps(heading))
                ? Shape.GAPS
                : Shape.MOMENTS;
    }

    /** Returns whether the counts never fall as time goes on. */
    boolean countsOnlyRise() {
        Steps counts = Steps.of(parts, records.count::get);
        return (steps.onlyRise() && counts.onlyRise()) || (steps.onlyFall() && counts.onlyFall());
    }

    /** Returns whether nearly all steps are as long as the one before, as no random events' are. */
    boolean isEvenlySpaced() {
        return shareOfEvenSteps() >= Steps.MOSTLY_EVEN && steps.ties() == 0;
    }

    double shareOfEvenSteps() {
        return Steps.shareEven(parts, records.time::get);
    }
}
