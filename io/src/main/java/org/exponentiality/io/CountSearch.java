package org.exponentiality.io;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the columns that count units: one beside a status, or one of failures and one of survivors. */
record CountSearch(Roles roles, Layout layout, Options options) {
    /** What a count of survivors counts. */
    enum Survivors {
        /** Those that left the test at the row's time. */
        REMOVED,
        /** Those still on test after the row's failures. */
        REMAINING,
        /** Those on test before the row's failures. */
        AT_RISK
    }

    void findTwo() {
        if (options.names(Role.STATUS)
                || options.hasCodes()
                || (options.settles(Role.COUNT) && !roles.has(Role.COUNT))) {
            return;
        }
        List<Column> failures = roles.unused(column -> Headings.mayCountFailures(column.name()) && column.isWhole());
        List<Column> survivors = TimeSearch.narrow(
                roles.unused(column -> column.isWhole()
                        && (Headings.mayCountRemovals(column.name()) || Headings.mayCountRemaining(column.name()))),
                column -> Headings.mayCountRemovals(column.name()));
        Predicate<Column> holdsTimes = column -> column.mostly(Cells::isValue)
                && !failures.contains(column)
                && !survivors.contains(column)
                && (TimeSearch.namesTime(column) || !(column.isRowNumber() && Vocabulary.namesLabel(column.name())));
        boolean timeBeside = roles.has(Role.TIME) || !roles.unused(holdsTimes).isEmpty();
        // Two columns of 0 and 1 are a status, beside which a count is of another kind.
        boolean counted = roles.has(Role.COUNT)
                ? failures.isEmpty() && survivors.stream().noneMatch(Column::isBinary)
                : failures.size() == 1
                        && (!failures.get(0).isBinary() || survivors.stream().allMatch(this::isComplement));
        if (timeBeside && counted && survivors.size() == 1 && roles.isOpen(Role.SURVIVOR_COUNT)) {
            roles.assign(Role.SURVIVOR_COUNT, survivors.get(0));
        }
        if (roles.has(Role.SURVIVOR_COUNT) && !roles.has(Role.COUNT)) {
            if (failures.size() != 1) {
                throw Faults.ambiguous("name the column that counts the failures with ", Role.COUNT.asking());
            }
            roles.assign(Role.COUNT, failures.get(0));
        }
    }

    /** Beside failures of 0 and 1, survivors are a count unless each row has a count of its own. */
    private boolean isComplement(Column survivors) {
        return roles.unused(CountSearch::isCount).isEmpty() && !survivors.name().matches("(?i)survived|s");
    }

    /** Survivors that fall by each row's failures are the same units again, and must not be added up. */
    Survivors meaningOf(Column survivors, Column failures) {
        if (Headings.mayCountRemovals(survivors.name())) {
            return Survivors.REMOVED;
        }
        if (Vocabulary.words(survivors.name()).contains("risk")) {
            return Survivors.AT_RISK;
        }
        List<Row> rows = layout.data();
        double[] removals = IntStream.range(1, rows.size())
                .mapToDouble(i -> DecimalMark.roughly(survivors.in(rows.get(i - 1)))
                        - DecimalMark.roughly(survivors.in(rows.get(i)))
                        - DecimalMark.roughly(failures.in(rows.get(i))))
                .toArray();
        if (survivors.name().matches("(?i).*(remaining|surviving|still).*")
                || Arrays.stream(removals).allMatch(left -> left == 0)) {
            return Survivors.REMAINING;
        }
        if (!options.settles(Role.SURVIVOR_COUNT) && Arrays.stream(removals).allMatch(left -> left >= 0)) {
            throw Faults.ambiguous(
                    "column " + survivors.label() + " may count the units still on test. If so, head it \"remaining\";"
                            + " if it counts those that left the test at each time, add ",
                    Role.SURVIVOR_COUNT.naming(survivors));
        }
        return Survivors.REMOVED;
    }

    @Nullable
    Column findOne() {
        List<Column> found = roles.unused(CountSearch::isCount);
        if (found.isEmpty()) {
            found = roles.unused(column -> countsFailures(column) && !column.isRowNumber());
            if (!found.isEmpty() && !options.logWanted && !roles.has(Role.LOWER)) {
                throw Faults.ambiguous(
                        "column " + found.get(0).label() + " may say how many units failed at each time; add ",
                        Role.COUNT.naming(found.get(0)),
                        " or ",
                        Role.COUNT.none());
            }
        }
        return Roles.only(found, "counts", Role.COUNT);
    }

    /** Under "event", 0, 1 and 2 are codes; under "events", they are counts. */
    static boolean countsFailures(Column column) {
        return Headings.mayCountFailures(column.name())
                && !column.name().matches("(?i)event|failure|f|dead")
                && column.isNumeric()
                && (!column.mostly(Column::isZeroOrOne)
                        || (!column.isBinary() && Cells.lower(column.name()).endsWith("s")));
    }

    /** Returns whether the column holds whole numbers that are no times, beside a list of periods. */
    static boolean countsPerPeriod(Column column, Layout layout) {
        return column.isWhole()
                && !TimeSearch.namesTime(column)
                && !Vocabulary.namesLabel(column.name())
                && !Headings.namesPeriod(column.name())
                && !column.isRowNumber()
                && !column.isCalendar()
                && layout.columns().stream().anyMatch(Column::isSchedule);
    }

    /** Alone, "failures" heads a list of times as often as one of counts. */
    static boolean looksLikeCounts(Column column, Layout layout) {
        return column.isWhole()
                && (isCount(column)
                        || countsPerPeriod(column, layout)
                        || (countsFailures(column)
                                && layout.columns().size() > 1
                                && !column.name().equalsIgnoreCase("failed")));
    }

    static boolean isCount(Column column) {
        // JMP's tables call a count a weight, which no weighing would make 1 again and again.
        boolean weight = column.name().matches("(?i)weights?")
                && column.isWhole()
                && Collections.frequency(column.cells(), "1") > 1;
        boolean numbering = column.isRowNumber()
                && (column.cells().size() > 4 || column.name().matches("(?i)n|number"));
        return (weight || Vocabulary.namesCount(column.name())) && column.isNumeric() && !numbering;
    }
}
