package org.exponentiality.io;

import com.google.common.math.PairedStatsAccumulator;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.exponentiality.Notice;
import org.exponentiality.RefusalException;
import org.exponentiality.io.Status.Kind;
import org.exponentiality.numerics.internal.Numerals;

/** Reads the order of the rows as evidence that they are not what they were read as. */
record Order(Records records, Roles roles, Options options, Nature nature, Account account) {
    /** Two-sided, at 1%. */
    private static final double TREND_Z = 2.576;

    private static final int FEWEST_FOR_TREND = 10;

    void raise() {
        Column time = roles.get(Role.TIME);
        if (time == null || options.values == Options.Values.LIFETIMES) {
            return;
        }
        Column count = roles.get(Role.COUNT);
        if (count != null) {
            ofCounts(time, count);
        } else if (nature.isEvenlySpaced() && nature.shape == Nature.Shape.MOMENTS && !options.settles(Role.COUNT)) {
            roles.unused(column -> column.isWhole() && !column.isRowNumber()).stream()
                    .findFirst()
                    .ifPresent(column -> ofEvenTimes(time, column));
        }
        if (nature.shape == Nature.Shape.PERIOD_COUNTS
                && time.isCalendar()
                && !nature.hasIntervals
                && nature.shareOfEvenSteps() < 1) {
            account.warnOf(
                    time,
                    FileNotices.DOUBTFUL_VALUE,
                    "The dates are not evenly spaced, and each count was spread up to the next row's date. If periods"
                            + " without events were left out, add them with a count of 0.");
        }
        if (nature.isLog && nature.shape == Nature.Shape.MOMENTS) {
            ofClock(time);
        } else if (!nature.isLog
                && records.units() == records.size()
                && !nature.hasIntervals
                && !roles.has(Role.SINCE)
                && !roles.has(Role.ENTRY)) {
            ofLifetimes(time);
        }
        if (!nature.isFleet && !options.settles(Role.SYSTEM)) {
            ofPooling();
        }
    }

    /** One event in each numbered period, or on each day, would be called too regular, and is surely a misreading. */
    private void ofEvenTimes(Column time, Column counts) {
        Notice doubt = Notice.of(
                        FileNotices.UNUSED_COLUMN,
                        "The times are evenly spaced. If column " + counts.label() + " counts the failures "
                                + (counts.onlyRises() ? "up to" : "at") + " each, use ",
                        options.logWanted
                                ? Role.ofEventCounts(counts).naming(counts)
                                : nature.isLog || counts.onlyRises()
                                        ? Faults.countingEvents(counts)
                                        : Role.COUNT.naming(counts),
                        "; if each row is one, add ",
                        Role.COUNT.none(),
                        ".")
                .withFact("column", counts.key());
        if (options.leavesLogOpen() && (time.isRowNumber() || time.holdsDatesAlone())) {
            throw new RefusalException(doubt);
        }
        account.notices.add(doubt);
    }

    private void ofCounts(Column time, Column count) {
        boolean mayBeReadings =
                options.leavesLogOpen() && !options.names(Role.COUNT) && !time.isCalendar() && nature.steps.allRise();
        if (nature.shape == Nature.Shape.RUNNING_COUNT) {
            account.warnOf(
                    count,
                    FileNotices.RISING_COLUMN,
                    "Column " + count.label() + " only rises, and was read as a running count. If it counts each"
                            + " period's events, add ",
                    Role.PERIOD_COUNT.naming(count),
                    ".");
        } else if (nature.countsOnlyRise() && records.rowsOf(Kind.SURVIVOR) == 0) {
            account.warnOf(
                    count,
                    FileNotices.RISING_COLUMN,
                    "Column " + count.label() + " only rises, and was read as so many failures at each time. If it is"
                            + " a running count, the answer is wrong: use ",
                    Faults.EVENT_LOG,
                    " with ",
                    Role.RUNNING_COUNT.naming(count),
                    ".");
        } else if (nature.isLog && nature.shape == Nature.Shape.MOMENTS && (nature.isEvenlySpaced() || mayBeReadings)) {
            account.warnOf(
                    count,
                    FileNotices.DOUBTFUL_VALUE,
                    "Each row's events were put at one moment. If column " + count.label() + " counts a period's, use ",
                    Faults.EVENT_LOG,
                    " with ",
                    Role.PERIOD_COUNT.naming(count),
                    ".");
        }
    }

    private void ofClock(Column time) {
        boolean saidSo =
                options.values == Options.Values.EVENT_TIMES || time.isCalendar() || Headings.namesClock(time.name());
        if (nature.isRuns) {
            account.warnOf(
                    time,
                    FileNotices.CLOCK_RESTARTS,
                    "The clock goes back " + Account.counted(nature.steps.falls(), "time") + ", so each run was read as"
                            + " a log of its own. If the rows are on one clock, add ",
                    Role.SYSTEM.none(),
                    ".");
        } else if (!nature.isFleet
                && (time.isCalendar()
                        ? nature.steps.restart() && !options.settles(Role.SYSTEM)
                        : nature.steps.falls() > 0)
                && risesWithinLabels()) {
            ofOwnClocks(time, "were sorted into one log");
        } else if (nature.steps.restart() && !options.settles(Role.SYSTEM) && records.rowsOf(Kind.RESTORED) == 0) {
            account.warnOf(
                    time,
                    FileNotices.CLOCK_RESTARTS,
                    "The clock goes back " + Account.counted(nature.steps.falls(), "time")
                            + ", and all rows were sorted"
                            + " into one log. If they are from several runs or systems, label them, and add ",
                    Role.SYSTEM.asking(),
                    ".");
        } else if (!saidSo
                && nature.steps.areShuffled()
                && options.logWanted
                && records.rowsOf(Kind.FAILURE) == records.size()) {
            Column count = roles.get(Role.COUNT);
            Notice doubt = Notice.of(
                    FileNotices.UNSORTED_CLOCK,
                    "The values of column " + time.label() + " are not in order. If they are ",
                    count == null
                            ? List.of("the gaps between events, add ", Faults.GAPS)
                            : List.of(
                                    "the lengths of time in which each row's events came, ", Faults.byExposure(count)),
                    "; if they are moments on a clock, add ",
                    Faults.EVENT_TIMES,
                    ".");
            // Gaps crowd near 0, and as moments would show a steep trend that is not there.
            if (count != null || meanPosition() < 0.4) {
                throw new RefusalException(doubt);
            }
            account.notices.add(doubt);
        } else if (!saidSo
                && !options.impliesLog()
                && !nature.isFleet
                && records.rowsOf(Kind.FAILURE) == records.size()) {
            account.say("The values only rise, and by their heading are taken for moments on one clock.");
        }
    }

    private void ofLifetimes(Column time) {
        boolean mayBeClock = !Headings.namesLifetimes(time.name());
        if (mayBeClock && records.rowsOf(Kind.SURVIVOR) <= nature.parts.size() && isSortedLikeClock(nature.steps)) {
            account.warnOf(
                    time,
                    FileNotices.RISING_COLUMN,
                    "The values only " + (nature.steps.onlyFall() ? "fall" : "rise")
                            + ", and were read as sorted lifetimes. If they are moments on a clock, add ",
                    Faults.EVENT_TIMES,
                    ".");
        } else if (mayBeClock && risesWithinLabels()) {
            ofOwnClocks(time, "were read as lifetimes");
        } else if (mayBeClock && records.rowsOf(Kind.SURVIVOR) == 0 && nature.steps.riseInRuns()) {
            account.warnOf(
                    time,
                    nature.steps.restart() ? FileNotices.CLOCK_RESTARTS : FileNotices.RISING_COLUMN,
                    "The values rise but for " + Account.counted(nature.steps.falls(), "step") + " back, and were read"
                            + " as lifetimes. If they are moments on a clock, which may restart, add ",
                    Faults.EVENT_TIMES,
                    ".");
        } else if (records.rowsOf(Kind.SURVIVOR) <= nature.parts.size()
                && nature.steps.rises() > 0
                && nature.steps.falls() > 0) {
            ofTrend(time);
        } else if (Headings.namesOccurrences(time.name()) && nature.steps.falls() == 0) {
            account.warnOf(
                    time,
                    FileNotices.RISING_COLUMN,
                    "The values were read as lifetimes. If they are moments on one clock, add ",
                    Faults.EVENT_TIMES,
                    ".");
        }
    }

    private boolean risesWithinLabels() {
        return nature.labels != null
                && records.rowsOf(Kind.SURVIVOR) <= records.systems.names().size()
                && isSortedLikeClock(Steps.of(records.split(records.systems), records.time::get));
    }

    private void ofOwnClocks(Column time, String reading) {
        Column labels = Objects.requireNonNull(nature.labels);
        account.warnOf(
                time,
                FileNotices.CLOCK_RESTARTS,
                "The values rise within each label of column " + labels.label() + ", and " + reading
                        + ". If they are moments on each system's clock, add ",
                Role.SYSTEM.naming(labels),
                ".");
    }

    /** Many ties are usual among rounded lifetimes, and on a clock only if it is coarse and the values fill its span. */
    private boolean isSortedLikeClock(Steps steps) {
        return (steps.onlyRise() || steps.onlyFall())
                && (3 * steps.ties() <= steps.rises() + steps.falls() || Math.abs(meanPosition() - 0.5) < 0.1);
    }

    /** Returns where the mean lies between the least value, at 0, and the greatest, at 1. */
    private double meanPosition() {
        DoubleSummaryStatistics values = IntStream.range(0, records.size())
                .mapToDouble(records.time::get)
                .summaryStatistics();
        return (values.getAverage() - values.getMin()) / (values.getMax() - values.getMin());
    }

    private void ofTrend(Column time) {
        // The bar rises with the number of groups, so that a file is doubted in vain no more than once in a hundred.
        double bar = Math.sqrt(TREND_Z * TREND_Z + 2 * Math.log(nature.parts.size()));
        for (int[] rows : nature.parts) {
            double z = rows.length < FEWEST_FOR_TREND ? 0 : trend(rows);
            if (Math.abs(z) > bar) {
                account.notices.add(Notice.of(
                                FileNotices.TREND_IN_ORDER,
                                "The values " + (z > 0 ? "grow" : "shrink") + " down the file"
                                        + (roles.has(Role.GROUP)
                                                ? " in group "
                                                        + Cells.quote(records.groups
                                                                .names()
                                                                .get(records.groups.of(rows[0])))
                                                : "")
                                        + " (z = " + Numerals.significant(z, 3) + "), a trend that a test of their"
                                        + " distribution ignores. If they are gaps between events in their order, the"
                                        + " rate is " + (z > 0 ? "falling" : "rising") + ": use ",
                                Faults.EVENT_LOG,
                                " with ",
                                Faults.GAPS,
                                ".")
                        .withFact("column", time.key())
                        .withFact("z", z));
                return;
            }
        }
    }

    /** The correlation of value and position, times √(n − 1), is standard normal over the permutations. */
    private double trend(int[] rows) {
        double largest = Arrays.stream(rows)
                .mapToDouble(row -> Math.abs(records.time.get(row)))
                .max()
                .orElse(1);
        PairedStatsAccumulator pairs = new PairedStatsAccumulator();
        for (int i = 0; i < rows.length; i++) {
            pairs.add(i, records.time.get(rows[i]) / largest);
        }
        return pairs.yStats().populationVariance() > 0
                ? pairs.pearsonsCorrelationCoefficient() * Math.sqrt(rows.length - 1)
                : 0;
    }

    /** Systems with constant but unequal rates look, when pooled, like a rate that falls. */
    private void ofPooling() {
        Column labels = nature.labels;
        int systems = records.systems.names().size();
        boolean saidAlready =
                account.notices.stream().anyMatch(notice -> notice.getCode().equals(FileNotices.CLOCK_RESTARTS));
        if (labels == null
                || systems < 2
                || saidAlready
                || labels.equals(roles.get(Role.GROUP))
                || !Headings.namesSystem(labels.name())
                || roles.has(Role.ENTRY)) {
            return;
        }
        account.warnOf(
                labels,
                FileNotices.SEVERAL_SYSTEMS,
                "The rows of " + systems + " systems in column " + labels.label()
                        + " were pooled. To keep them apart, add ",
                nature.isLog ? Role.SYSTEM.naming(labels) : Role.GROUP.naming(labels),
                nature.isLog
                        ? ""
                        : List.of("; if the times are moments in each system's log, add ", Role.SYSTEM.naming(labels)),
                ".");
    }
}
