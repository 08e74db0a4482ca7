package org.exponentiality.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the column of times among those that have no other role. */
record TimeSearch(Roles roles, Layout layout, Options options) {
    /** Returns the column, or null if the rows are periods that only their order places. */
    @Nullable
    Column find() {
        // A column headed as a time stays in the running though its cells are faulty, so that the fault is reported.
        List<Column> candidates = roles.unused(column -> column.mostly(Cells::isValue)
                || (namesTime(column) && column.mostly(cell -> cell.chars().anyMatch(Character::isDigit))));
        if (options.namesCountsOfEvents() && candidates.stream().noneMatch(column -> column.mostly(Cells::isValue))) {
            return null;
        }
        candidates = narrow(candidates, column -> !Roles.isStatus(column) && !column.isBinary());
        candidates = narrow(candidates, column -> !CountSearch.isCount(column));
        if (candidates.stream().anyMatch(column -> Headings.namesOutage(column.name()) && !column.isCalendar())) {
            candidates = narrow(candidates, column -> column.isCalendar() || !Headings.namesRestored(column.name()));
        }
        candidates = narrow(
                candidates,
                column -> namesTime(column)
                        || !(Headings.mayCountFailures(column.name()) || Headings.mentionsSurvivors(column.name()))
                        || column.isCalendar());
        candidates = narrow(candidates, column -> namesTime(column) || !Headings.namesCause(column.name()));
        if (options.namesCountsOfEvents()) {
            candidates = narrow(candidates, column -> namesTime(column) || column.isRowNumber() || column.isCalendar());
        }
        candidates = narrow(candidates, column -> namesTime(column) || !column.isRowNumber());
        candidates = narrow(
                candidates,
                column -> column.mostly(Timestamps::isTimestamp)
                        || !(Vocabulary.namesLabel(column.name()) || Headings.namesSystem(column.name())));
        candidates = narrow(candidates, column -> namesTime(column) || column.isNumeric() || column.isCalendar());
        if (options.values == Options.Values.GAPS) {
            candidates =
                    narrow(narrow(candidates, column -> !isClock(column)), column -> Headings.namesGaps(column.name()));
        } else if (options.impliesLog() || roles.has(Role.SINCE)) {
            candidates = narrow(candidates, TimeSearch::isClock);
        }
        return choose(candidates);
    }

    private Column choose(List<Column> candidates) {
        List<Column> clocks = candidates.stream().filter(TimeSearch::isClock).toList();
        List<Column> theTime = clocks.stream()
                .filter(column -> Headings.namesTimeItself(column.name()))
                .toList();
        List<Column> named = candidates.stream()
                .filter(column -> !isClock(column) && (namesTime(column) || Vocabulary.namesValue(column.name())))
                .filter(column -> theTime.size() != 1 || !isWeaklyNamed(column))
                .toList();
        if (named.size() == 1 && namesTime(named.get(0)) && (!named.get(0).isRowNumber() || options.impliesLog())) {
            return named.get(0);
        }
        Column found = named.isEmpty() && theTime.size() == 1
                ? theTime.get(0)
                : endOfPair(named.isEmpty() ? clocks : List.of());
        found = found != null || candidates.size() != 2 ? found : ofTwo(candidates.get(0), candidates.get(1));
        if (found != null) {
            return found;
        }
        if (candidates.size() > 1) {
            throw Faults.ambiguous(
                    "the times may be in any of the columns " + Layout.list(candidates) + "; choose one with ",
                    Role.TIME.asking(),
                    layout.headers().isEmpty() ? List.of(", or read every cell with ", Role.TIME.naming("all")) : "",
                    together(candidates));
        }
        if (candidates.isEmpty() || isNoTime(candidates.get(0))) {
            throw Faults.ambiguous(
                    "found no column of times among " + Layout.list(layout.columns()) + "; choose one with ",
                    Role.TIME.asking(),
                    together(roles.unused(column -> true)));
        }
        Column only = candidates.get(0);
        if (options.leavesLogOpen() && CountSearch.looksLikeCounts(only, layout)) {
            throw Faults.ambiguous(
                    "column " + only.label() + " may count events, or hold their times; add ",
                    Role.ofEventCounts(only).naming(only),
                    " or ",
                    Role.TIME.naming(only));
        }
        return only;
    }

    /** Returns the advice for columns that may belong together, so that neither alone holds the times. */
    private List<Object> together(List<Column> columns) {
        if (columns.size() == 2 && !options.impliesLog() && layout.alternate(columns.get(0), columns.get(1))) {
            int failures = Headings.namesOutage(columns.get(1).name())
                            || Headings.mentionsSurvivors(columns.get(0).name())
                    ? 1
                    : 0;
            Column survivors = columns.get(1 - failures);
            return List.of(
                    ". If column " + survivors.label() + " holds the times of units that have not failed, add ",
                    Role.TIME.naming(columns.get(failures)),
                    " and ",
                    Role.AS_OF.naming(survivors));
        }
        for (Column column : columns) {
            if (!options.namesCountsOfEvents() && CountSearch.looksLikeCounts(column, layout)) {
                return List.of(". If column " + column.label() + " counts events, use ", Faults.countingEvents(column));
            }
        }
        boolean dates = columns.size() == 2 && columns.stream().allMatch(Column::isCalendar);
        return dates && !options.impliesLog() && layout.precedes(columns.get(0), columns.get(1))
                ? List.of(
                        ". For the ages from one date to the other, add ",
                        Role.SINCE.naming(columns.get(0)),
                        " and ",
                        Role.TIME.naming(columns.get(1)))
                : List.of();
    }

    /** A gap may be an angle, and a depth be in km; such a column yields to one of moments headed "time". */
    private static boolean isWeaklyNamed(Column column) {
        List<String> words = Vocabulary.words(column.name());
        return !Vocabulary.namesValue(column.name())
                && words.stream()
                        .filter(Vocabulary::namesTime)
                        .allMatch(word -> word.matches("gaps?|intervals?")
                                || (Vocabulary.isUnit(word) && Units.named(word) == null));
    }

    /** Of dates that begin a life, end it and end a repair, returns the one that ends it. */
    private @Nullable Column endOfPair(List<Column> clocks) {
        List<Column> rest = new ArrayList<>(clocks);
        rest.addAll(roles.free(column -> !clocks.isEmpty()
                && column.cells().isEmpty()
                && Headings.namesEnd(column.name())
                && Headings.namesMoment(column.name())));
        int all = rest.size();
        rest = narrow(rest, column -> !Headings.namesRestored(column.name()));
        if (rest.size() == 2 && !options.impliesLog() && roles.marksSurvivors()) {
            rest = narrow(
                    rest,
                    end -> !Headings.namesRemarks(end.name())
                            && clocks.stream().anyMatch(start -> layout.precedes(start, end)));
        }
        rest = narrow(rest, column -> !Headings.namesLastSeen(column.name()));
        if (options.impliesLog() && !roles.has(Role.SINCE)) {
            // In a log, a start and an end are those of an outage.
            rest = narrow(
                    rest,
                    end -> clocks.stream()
                            .allMatch(start -> Headings.pair(start.name(), end.name()) == Headings.Pair.NONE));
        }
        rest = narrow(rest, column -> !Headings.namesSince(column.name()));
        if (rest.size() == 2 && !options.impliesLog()) {
            rest = narrow(rest, column -> column.gaps() > 0);
        }
        return rest.size() == 1 && (all > 1 || roles.has(Role.SINCE) || roles.has(Role.RESTORED)) ? rest.get(0) : null;
    }

    /** Two columns of numbers may be gaps and their running sum. */
    private @Nullable Column ofTwo(Column first, Column second) {
        boolean forward = sumsUpTo(first, second);
        if (!forward && !sumsUpTo(second, first)) {
            return null;
        }
        return forward == (options.impliesLog() && options.values != Options.Values.GAPS) ? second : first;
    }

    private boolean sumsUpTo(Column gaps, Column totals) {
        double previous = 0;
        for (Row row : layout.data()) {
            double total = DecimalMark.roughly(totals.in(row));
            if (!(Math.abs(total - previous - DecimalMark.roughly(gaps.in(row))) <= 1e-4 * total)) {
                return false;
            }
            previous = total;
        }
        return layout.data().size() > 2;
    }

    private boolean isNoTime(Column only) {
        boolean numbering = only.isRowNumber()
                && !options.impliesLog()
                && !Vocabulary.namesValue(only.name())
                && !roles.unused(other -> !other.equals(only) && !Roles.isStatus(other) && !CountSearch.isCount(other))
                        .isEmpty();
        return layout.columns().size() > 1 && !namesTime(only) && (Roles.isStatus(only) || numbering);
    }

    private static boolean isClock(Column column) {
        return column.isCalendar() || Headings.namesClock(column.name());
    }

    static boolean namesTime(Column column) {
        return column.headings().stream().anyMatch(Vocabulary::namesTime);
    }

    /** Returns the columns that pass, or all if none does. */
    static List<Column> narrow(List<Column> candidates, Predicate<Column> preferred) {
        List<Column> kept = candidates.stream().filter(preferred).toList();
        return kept.isEmpty() ? candidates : kept;
    }
}
