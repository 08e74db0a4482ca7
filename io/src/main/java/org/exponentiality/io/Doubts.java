package org.exponentiality.io;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.exponentiality.io.Skipped.Reason;

/** Names the columns and the rows that were left unread, where reading them would change the answer. */
record Doubts(Layout layout, Roles roles, Options options, Account account, boolean log) {
    private static final int FEWEST_FOR_DATES = 10;

    void raise() {
        Column time = roles.get(Role.TIME);
        List<Column> standIns = roles.unused(column -> time != null && !log && layout.alternate(time, column));
        ofSkippedRows(standIns);
        if (time == null) {
            return;
        }
        if (roles.isOpen(Role.STATUS) && !roles.has(Role.SURVIVOR_COUNT) && !options.namesCountsOfEvents()) {
            new StatusDoubts(layout, roles, account, time, log).raise();
        }
        if (roles.isOpen(Role.SURVIVOR_COUNT)) {
            doubt(
                    column -> column.isNumeric()
                            && !column.isBinary()
                            && Headings.mentionsSurvivors(column.name())
                            && !standIns.contains(column),
                    "is about survivors, they need rows of their own, with a status; if it counts those that left the test at each time, add ",
                    Role.SURVIVOR_COUNT::naming);
        }
        Column failures = roles.get(Role.COUNT);
        if (!log
                && failures != null
                && Headings.mayCountFailures(failures.name())
                && !roles.has(Role.STATUS)
                && roles.isOpen(Role.SURVIVOR_COUNT)) {
            doubt(
                    column -> column.isWhole()
                            && !column.isRowNumber()
                            && !Vocabulary.namesLabel(column.name())
                            && !Headings.mentionsSurvivors(column.name()),
                    "counts the survivors, add ",
                    Role.SURVIVOR_COUNT::naming);
        }
        if (!roles.has(Role.COUNT) && !options.settles(Role.COUNT) && !options.namesCountsOfEvents()) {
            doubt(
                    column -> Headings.namesRunningCount(column.name()) && column.isWhole() && !column.isRowNumber(),
                    "is a running count of events, use ",
                    column -> List.of(Faults.EVENT_LOG, " with ", Role.RUNNING_COUNT.naming(column)));
        }
        if (log) {
            ofLog(time);
        } else if (roles.has(Role.SINCE)) {
            ofAges(time);
        } else {
            ofLifetimes(time);
        }
    }

    private void ofSkippedRows(List<Column> standIns) {
        Skipped blank = account.skipped(Reason.MISSING);
        if (blank != null) {
            account.warn(
                    FileNotices.SKIPPED_ROWS,
                    "Left out " + blank + ".",
                    log || roles.has(Role.STATUS) || roles.has(Role.LOWER) || roles.has(Role.SINCE)
                            ? ""
                            : List.of(
                                    " If a blank is a unit that has not failed, give its age with ",
                                    standIns.isEmpty()
                                            ? Faults.asking("withAsOf", "age")
                                            : Role.AS_OF.naming(standIns.get(0)),
                                    "."));
        }
        Skipped bad = account.skipped(Reason.BAD);
        if (bad != null) {
            account.warn(FileNotices.SKIPPED_ROWS, "Left out " + bad + ". The answer holds only if chance chose them.");
        }
    }

    private void ofLog(Column time) {
        if (roles.isOpen(Role.RESTORED) && !options.settles(Role.SINCE) && !roles.has(Role.LOWER)) {
            Predicate<Column> dates =
                    column -> time.isCalendar() && column.isCalendar() && !Headings.namesRemarks(column.name());
            doubt(
                    dates.and(column -> layout.precedes(column, time)),
                    "says when each life began, and ages are wanted, add ",
                    Role.SINCE::naming);
            doubt(
                    dates.and(column -> !layout.precedes(column, time)),
                    "says when each outage ended, add ",
                    column -> List.of(
                            Role.RESTORED.naming(column),
                            "; for the ages from one date to the other, add ",
                            Headings.namesSince(time.name()) || layout.precedes(time, column)
                                    ? List.of(Role.SINCE.naming(time), " and ", Role.TIME.naming(column))
                                    : Role.SINCE.naming(column)));
            doubt(
                    column -> column.isNumeric() && Headings.namesDowntime(column.name()),
                    "is the time under repair, which is no time at risk, add ",
                    Role.RESTORED::naming);
        }
        if (!options.settles(Role.TIME) && !options.impliesLog()) {
            doubt(
                    column -> column.isNumeric() && !column.isCalendar() && TimeSearch.namesTime(column),
                    "holds the times to test, add ",
                    Role.TIME::naming);
        }
    }

    private void ofAges(Column time) {
        Column since = Objects.requireNonNull(roles.get(Role.SINCE));
        if (!options.settles(Role.SINCE)
                && Headings.pair(since.name(), time.name()) != Headings.Pair.NONE
                && time.gaps() == 0
                && !roles.has(Role.STATUS)) {
            account.warnOf(
                    since,
                    FileNotices.DOUBTFUL_VALUE,
                    "Each row was read as one life. If it is an outage, and the times between outages are wanted, add ",
                    Role.TIME.naming(since),
                    " and ",
                    Role.RESTORED.naming(time),
                    ".");
        }
        if (roles.isOpen(Role.ENTRY)) {
            doubt(
                    column -> column.isCalendar() && column.name().matches("(?i).*(entry|enrol|monitor|observ).*"),
                    "is when each unit came under watch, add ",
                    Role.ENTRY::naming);
        }
    }

    private void ofLifetimes(Column time) {
        if (roles.isOpen(Role.ENTRY) && roles.isOpen(Role.LOWER)) {
            doubt(
                    column -> Headings.pair(time.name(), column.name()) != Headings.Pair.NONE
                            && layout.shareInOrder(time, column) == 1,
                    "ends the intervals that begin at these times, use ",
                    column -> List.of(
                            Role.LOWER.naming(time),
                            " and ",
                            Role.UPPER.naming(column),
                            " in place of ",
                            Role.TIME.asking()));
            doubt(
                    column -> staysBelow(column, time),
                    "is the age at which each unit came under watch, add ",
                    column -> List.of(
                            Role.ENTRY.naming(column),
                            "; if it is the last inspection before the failure, add ",
                            Role.LOWER.naming(column),
                            "; if it is the clock's reading when the unit was new, add ",
                            Role.SINCE.naming(column)));
        }
        if (roles.isOpen(Role.LOWER)
                && time.name().matches("(?i).*inspect.*")
                && 2 * time.distinct() > time.cells().size()
                && !roles.has(Role.COUNT)) {
            account.warnOf(
                    time,
                    FileNotices.DOUBTFUL_VALUE,
                    "Failures were put at the times of their inspections. If they were only found then, give the"
                            + " inspection before each, or 0, in a column, and add ",
                    Role.LOWER.asking(),
                    "; if not, add ",
                    Role.LOWER.none(),
                    ".");
        }
        if (options.values == Options.Values.LIFETIMES) {
            return;
        }
        if (options.settles(Role.TIME)
                ? CountSearch.countsPerPeriod(time, layout)
                : CountSearch.looksLikeCounts(time, layout)) {
            account.warnOf(
                    time,
                    FileNotices.DOUBTFUL_VALUE,
                    "The values were read as lifetimes. If they count events, use ",
                    Faults.countingEvents(time),
                    ".");
        }
        boolean timeOfDay = time.mostly(Timestamps::isTimeOfDay) && !Headings.namesLifetimes(time.name());
        doubt(
                column -> timeOfDay && column.holdsDatesAlone(),
                "holds the dates of these times of day, use ",
                column -> Role.TIME.naming(column.key() + "+" + time.key()));
        doubt(
                column -> !timeOfDay
                        && !roles.has(Role.STATUS)
                        && time.name().matches("(?i)time|hour")
                        && Math.abs(column.index() - time.index()) == 1
                        && column.holdsDatesAlone(),
                "holds the dates of these times of day, write those as 08:30, and use ",
                column -> Role.TIME.naming(column.key() + "+" + time.key()));
        if (!options.settles(Role.TIME) && !roles.has(Role.STATUS) && !timeOfDay) {
            doubt(
                    column -> column.isCalendar()
                            && (time.name().matches("(?i)gaps?|intervals?")
                                    || (!Headings.namesSince(column.name())
                                            && (Headings.namesTimeItself(column.name())
                                                    || Headings.namesDowntime(time.name())))),
                    "holds the moments of events, and the gaps between them are wanted, add ",
                    Role.TIME::naming);
        }
        if (DateNumbers.byRange(time) == DateNumbers.SERIAL
                && time.cells().size() >= FEWEST_FOR_DATES
                && Vocabulary.words(time.name()).stream().noneMatch(Vocabulary::isUnit)) {
            account.warnOf(
                    time,
                    FileNotices.DOUBTFUL_VALUE,
                    "The values were read as lifetimes, but lie where a spreadsheet's dates do. If they are dates, add ",
                    Faults.EVENT_TIMES,
                    ".");
        }
    }

    /** An age at entry is never past the time, though their ranges overlap so far that chance would put some past. */
    private boolean staysBelow(Column column, Column time) {
        if (!column.isNumeric()
                || column.isRowNumber()
                || column.isBinary()
                || column.gaps() > 0
                || layout.shareInOrder(column, time) < 1) {
            return false;
        }
        double[] times =
                time.cells().stream().mapToDouble(DecimalMark::roughly).sorted().toArray();
        double expected = 0;
        for (String cell : column.cells()) {
            int place = Arrays.binarySearch(times, Math.nextDown(DecimalMark.roughly(cell)));
            expected += DecimalMark.isNumber(cell) ? (place < 0 ? -place - 1.0 : place) / times.length : 0;
        }
        return expected > 4 || Headings.mayOpen(column.name()) || Headings.namesSince(column.name());
    }

    private void doubt(Predicate<Column> fits, String condition, Function<Column, Object> advice) {
        account.doubt(roles.unused(fits), condition, advice);
    }
}
