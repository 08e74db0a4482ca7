package org.exponentiality.io;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Names the unread column that may tell survivors from failures, where every row was read as a failure. */
record StatusDoubts(Layout layout, Roles roles, Account account, Column time, boolean log) {
    private static final int MOST_LABELS = 12;

    void raise() {
        boolean openEnds = (roles.has(Role.LOWER) || roles.has(Role.SINCE)) && time.gaps() > 0;
        List<Column> found = roles.free(column -> holdsLabels(column) && mayBeStatus(column, openEnds));
        if (!found.isEmpty()) {
            account.warnOf(
                    found.get(0),
                    FileNotices.UNUSED_COLUMN,
                    (openEnds ? "Every row with an end" : "Every row") + " was read as a failure. If column "
                            + found.get(0).label() + " is the status, add ",
                    Role.STATUS.naming(found.get(0)),
                    " and ",
                    Faults.FAILED,
                    ".");
        } else if (log) {
            account.doubt(
                    roles.unused(column -> holdsLabels(column) && Contrast.hasSchedule(column, time, layout.data())),
                    "tells failures from planned rows, as the even steps of one label suggest, add ",
                    column -> List.of(Role.STATUS.naming(column), " and ", Faults.FAILED));
        } else if (!openEnds) {
            ofOtherColumns();
        }
    }

    private static boolean holdsLabels(Column column) {
        return column.distinct() <= MOST_LABELS && !Headings.namesRemarks(column.name());
    }

    private boolean mayBeStatus(Column column, boolean openEnds) {
        boolean named = StatusWords.namesStatus(column.name());
        boolean coded =
                log ? named : !openEnds && StatusWords.isYesOrNo(column) && !Vocabulary.namesLabel(column.name());
        return column.cells().isEmpty()
                ? named && !log && !openEnds
                : column.distinct() > 1 && (coded || StatusWords.isPartlyWorded(column));
    }

    private void ofOtherColumns() {
        int before = account.notices.size();
        Function<Column, Object> marked = column -> List.of(Role.STATUS.naming(column), " and ", Faults.SURVIVED);
        Predicate<Column> repeats = column ->
                holdsLabels(column) && 2 * column.distinct() <= column.cells().size();
        account.doubt(
                roles.unused(column -> column.cells().stream().anyMatch(StatusWords::tellsOfSurvival)
                        || (column.distinct() > 1
                                && holdsLabels(column)
                                && column.cells().stream().anyMatch("none"::equalsIgnoreCase))),
                "marks units that have not failed, add ",
                marked);
        account.doubt(
                roles.unused(repeats.and(
                        column -> 10 * column.gaps() > column.cells().size())),
                "names each failure's cause, and a blank is a survivor, add ",
                column -> List.of(Role.STATUS.naming(column), " and ", Faults.call("withSurvived", "")));
        if (account.notices.size() > before || roles.has(Role.GROUP) || roles.has(Role.SINCE)) {
            return;
        }
        Column systems = roles.possibleSystem();
        roles.unused(repeats).stream()
                .filter(column -> !(column.equals(systems) && Headings.namesSystem(column.name())))
                .filter(column -> Contrast.isClear(column, time, layout.data()))
                .findFirst()
                .ifPresent(column -> account.warnOf(
                        column,
                        FileNotices.UNUSED_COLUMN,
                        "The times differ by column " + column.label()
                                + ", which was not read. If it marks units that have not failed, add ",
                        marked.apply(column),
                        "; if it names kinds of unit, test each apart with ",
                        Role.GROUP.naming(column),
                        "."));
    }
}
