package org.exponentiality.io;

import static org.exponentiality.io.Layout.MOSTLY;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.exponentiality.io.Headings.Pair;

/** Finds the second column of times that changes what the first means: an entry, a lower end, a start or a repair. */
record Companions(Roles roles, Layout layout, Options options) {
    /** Takes the columns of ages that their headings give away, so that they do not compete with the time. */
    void beforeTime() {
        boolean periods = options.names(Role.PERIOD_COUNT)
                || (options.logWanted
                        && !roles.unused(column ->
                                        CountSearch.isCount(column) || Headings.mayCountFailures(column.name()))
                                .isEmpty());
        if (periods || !options.impliesLog()) {
            findPair(periods);
        }
        Column time = roles.get(Role.TIME);
        boolean ages = time != null
                ? !time.isCalendar()
                : roles.unused(column -> isAges(column) && !Roles.isStatus(column) && !CountSearch.isCount(column))
                                .size()
                        > 1;
        if (ages && !options.impliesLog()) {
            take(
                    Role.ENTRY,
                    column -> isAges(column)
                            && Headings.namesEntry(column.name())
                            && !column.isRowNumber()
                            && !Roles.isStatus(column)
                            && (!column.isBinary() || column.distinct() == 1));
            take(Role.LOWER, column -> isAges(column) && Headings.namesLastSeen(column.name()) && precedesTime(column));
        }
    }

    /** "Last seen" is a lower end only where it is never after the time; else it is when the survivors were seen. */
    private boolean precedesTime(Column column) {
        Column time = roles.get(Role.TIME);
        return column.name().matches("(?i).*(insp|check|good|ok|working).*")
                || (time != null && column.gaps() == 0 && layout.shareInOrder(column, time) >= MOSTLY);
    }

    private static boolean isAges(Column column) {
        return column.isNumeric() && !column.isCalendar();
    }

    private void findPair(boolean periods) {
        Column time = roles.get(Role.TIME);
        Column named = roles.has(Role.LOWER)
                ? roles.get(Role.LOWER)
                : roles.has(Role.SINCE) ? roles.get(Role.SINCE) : roles.get(Role.ENTRY);
        Predicate<Column> usable =
                column -> column.cells().isEmpty() || isAges(column) || (periods && column.isCalendar());
        List<Column> firsts =
                new ArrayList<>(roles.free(column -> usable.test(column) && Headings.mayOpen(column.name())));
        if (named != null) {
            firsts.add(named);
        }
        for (Column first : firsts) {
            for (Column second : time != null ? List.of(time) : roles.free(usable)) {
                Pair pair = Headings.pair(first.name(), second.name());
                if (pair != Pair.NONE && usable.test(second) && layout.shareInOrder(first, second) >= MOSTLY) {
                    roles.assign(Role.TIME, second);
                    if (!first.equals(named) && roles.isOpen(Role.LOWER)) {
                        Role role = pair == Pair.BOUNDS || periods ? Role.LOWER : roleOfStart(first, second);
                        roles.assign(role, roles.isOpen(role) ? first : null);
                    }
                    return;
                }
            }
        }
    }

    /** A start and an end are inspections if an end is open or many rows share them; R's start and stop are not. */
    private Role roleOfStart(Column start, Column end) {
        List<Column> statuses = roles.possibleStatuses();
        boolean open = start.gaps() > 0 || end.gaps() > 0;
        boolean worded = statuses.stream()
                .anyMatch(status -> status.cells().stream().anyMatch(cell -> cell.matches("(?i)(left|interval).*")));
        if (open || worded || roles.has(Role.ENTRY) || options.names(Role.UPPER)) {
            return Role.LOWER;
        }
        if (!statuses.isEmpty() && Cells.lower(end.name()).contains("stop")) {
            return Role.ENTRY;
        }
        boolean counted =
                roles.has(Role.COUNT) || !roles.unused(CountSearch::isCount).isEmpty();
        boolean shared = 2
                        * start.cells().stream()
                                .filter(Set.copyOf(end.cells())::contains)
                                .count()
                >= start.cells().size();
        if ((statuses.isEmpty() && counted)
                || (shared && (statuses.isEmpty() || counted))
                || !roles.isOpen(Role.ENTRY)) {
            return Role.LOWER;
        }
        throw Faults.ambiguous(
                "column " + start.label() + " may be the last inspection before " + end.label()
                        + ", the age at entry, or when the clock started; add ",
                Role.LOWER.naming(start),
                ", ",
                Role.ENTRY.naming(start),
                " or ",
                Role.SINCE.naming(start));
    }

    /** Takes the columns of dates that go with the time. */
    void afterTime() {
        Column time = roles.get(Role.TIME);
        if (time == null) {
            return;
        }
        boolean calendar = time.isCalendar() || time.cells().isEmpty();
        Predicate<Column> dates = column -> calendar && column.isCalendar();
        if (!options.impliesLog() && !Headings.namesSince(time.name()) && !Headings.namesRestored(time.name())) {
            take(Role.SINCE, dates.and(column -> Headings.namesSince(column.name())));
            // A log has no survivors. Where blanks or a status show some, the earlier date begins each life.
            if ((time.gaps() > 0 || roles.marksSurvivors())
                    && roles.unused(dates).size() == 1) {
                take(
                        Role.SINCE,
                        dates.and(column -> column.gaps() == 0
                                && (time.gaps() > 0 || layout.precedes(column, time))
                                && !Headings.namesRestored(column.name())
                                && !Headings.namesRemarks(column.name())));
            }
        }
        if (roles.has(Role.SINCE)) {
            take(Role.LOWER, dates.and(column -> Headings.namesLastSeen(column.name()) && precedesTime(column)));
            if (options.asOf == null) {
                take(Role.AS_OF, dates.and(column -> Headings.namesLastSeen(column.name())));
            }
        } else if (options.values == Options.Values.UNSTATED || options.values == Options.Values.EVENT_TIMES) {
            take(Role.RESTORED, column -> endsOutage(time, column));
        }
    }

    private boolean endsOutage(Column time, Column column) {
        if (time.isCalendar()) {
            boolean stretch = options.logWanted && Headings.pair(time.name(), column.name()) != Pair.NONE;
            return column.isCalendar()
                    && (stretch || (Headings.namesRestored(column.name()) && !Headings.namesSince(time.name())));
        }
        return isAges(column)
                && !column.isBinary()
                && Headings.namesOutage(time.name())
                && Headings.namesRestored(column.name())
                && layout.shareInOrder(time, column) >= MOSTLY;
    }

    private void take(Role role, Predicate<Column> fits) {
        List<Column> found = roles.isOpen(role) ? roles.unused(fits) : List.of();
        if (found.size() > 1) {
            throw Faults.ambiguous(
                    "any of the columns " + Layout.list(found) + " may go with the times; choose one with ",
                    role.asking(),
                    ", or add ",
                    role.none());
        }
        roles.assign(role, found.isEmpty() ? null : found.get(0));
    }
}
