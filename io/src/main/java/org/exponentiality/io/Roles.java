package org.exponentiality.io;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what each column is for: first as the options say, and then as the headings and the cells do. */
final class Roles {
    private final Layout layout;
    private final Options options;
    private final Map<Role, Column> assigned = new EnumMap<>(Role.class);
    /** The columns without a role, empty ones included. */
    private final List<Column> free;

    final boolean everyCell;
    final CountSearch.Survivors survivors;

    Roles(Layout layout, Options options, boolean everyCell) {
        this.layout = layout;
        this.options = options;
        this.everyCell = everyCell;
        free = new ArrayList<>(layout.columns());
        assignNamed();
        joinDatesToTimes();
        CountSearch counts = new CountSearch(this, layout, options);
        counts.findTwo();
        Companions companions = new Companions(this, layout, options);
        companions.beforeTime();
        if (!has(Role.TIME)) {
            assign(Role.TIME, new TimeSearch(this, layout, options).find());
        }
        companions.afterTime();
        if (isOpen(Role.STATUS) && !has(Role.SURVIVOR_COUNT) && !options.namesCountsOfEvents()) {
            assign(Role.STATUS, findStatus());
        }
        if (options.hasCodes() && !has(Role.STATUS)) {
            throw Faults.mismatch(
                    Faults.FAILED,
                    " and ",
                    Faults.SURVIVED,
                    " need a status column; name it with ",
                    Role.STATUS.asking());
        }
        if (isOpen(Role.COUNT) && !options.namesCountsOfEvents()) {
            assign(Role.COUNT, counts.findOne());
        }
        if (options.names(Role.UPPER) && !has(Role.LOWER)) {
            throw Faults.mismatch(Role.UPPER.asking(), " goes with ", Role.LOWER.asking());
        }
        requireOneUnit();
        Column second = get(Role.SURVIVOR_COUNT);
        survivors = second == null
                ? CountSearch.Survivors.REMOVED
                : counts.meaningOf(second, Objects.requireNonNull(get(Role.COUNT)));
    }

    @Nullable
    Column get(Role role) {
        return assigned.get(role);
    }

    boolean has(Role role) {
        return assigned.containsKey(role);
    }

    /** Returns whether the role is neither filled nor ruled out. */
    boolean isOpen(Role role) {
        return !has(role) && !options.settles(role);
    }

    void assign(Role role, @Nullable Column column) {
        if (column != null) {
            assigned.put(role, column);
            free.removeIf(other -> column.covers(other) || other.covers(column));
        }
    }

    List<Column> free(Predicate<Column> test) {
        return free.stream().filter(test).toList();
    }

    List<Column> unused(Predicate<Column> test) {
        return free(column -> !column.cells().isEmpty() && test.test(column));
    }

    /** Returns the status column or, before it is chosen, the columns that may be it. */
    List<Column> possibleStatuses() {
        Column status = get(Role.STATUS);
        return status != null ? List.of(status) : isOpen(Role.STATUS) ? unused(Roles::isStatus) : List.of();
    }

    /** Returns whether a status tells failures from survivors. */
    boolean marksSurvivors() {
        return possibleStatuses().stream().anyMatch(StatusWords::marksSurvivors);
    }

    /** Returns whether the options, the heading or the cells make the times moments on a clock. */
    boolean isClock() {
        Column time = get(Role.TIME);
        if (options.impliesLog() || has(Role.RESTORED)) {
            return true;
        }
        return time != null
                && options.values != Options.Values.LIFETIMES
                && !has(Role.SINCE)
                && (time.isCalendar() || Headings.namesClock(time.name()));
    }

    private void assignNamed() {
        if (everyCell) {
            assign(Role.TIME, layout.columns().get(0));
        }
        for (Map.Entry<Role, String> option : options.columns.entrySet()) {
            Role role = option.getKey();
            if (!options.names(role) || (everyCell && role == Role.TIME)) {
                continue;
            }
            Column column = layout.column(role, option.getValue());
            Role filled = role == Role.UPPER ? Role.TIME : role;
            boolean shared = role == Role.SYSTEM && column.equals(get(Role.GROUP));
            if (!shared
                    && !column.equals(get(filled))
                    && (has(filled) || free(column::covers).isEmpty())) {
                throw Faults.mismatch(role.naming(column), " clashes with another option, for that column or its role");
            }
            assign(filled, column);
        }
        if (options.asOf != null && !Cells.isValue(options.asOf)) {
            assign(Role.AS_OF, layout.find(Role.AS_OF, options.asOf));
        }
        if (Stream.of(Role.COUNT, Role.PERIOD_COUNT, Role.RUNNING_COUNT)
                        .filter(this::has)
                        .count()
                > 1) {
            throw Faults.mismatch(
                    "give only one of ",
                    Role.COUNT.asking(),
                    ", ",
                    Role.PERIOD_COUNT.asking(),
                    " and ",
                    Role.RUNNING_COUNT.asking());
        }
    }

    /** A date alone would put all of a day's events at its midnight. */
    private void joinDatesToTimes() {
        for (Column times : free(Roles::holdsTimesOfDay)) {
            Stream.of(times.index() - 1, times.index() + 1)
                    .filter(index -> index >= 0 && index < layout.columns().size())
                    .map(layout.columns()::get)
                    .filter(dates -> dates.holdsDatesAlone() && !dates.equals(get(Role.GROUP)))
                    .filter(dates -> free.contains(dates) || assigned.containsValue(dates))
                    .findFirst()
                    .ifPresent(dates -> {
                        Column joined = dates.joinedTo(times, layout.data());
                        assigned.replaceAll((role, column) -> column.equals(dates) ? joined : column);
                        free.replaceAll(column -> column.equals(dates) ? joined : column);
                        free.remove(times);
                    });
        }
    }

    private static boolean holdsTimesOfDay(Column column) {
        return column.name().matches("(?i)|.*(time|zeit|heure|hora|hour|clock)\\b.*")
                && !Headings.namesDowntime(column.name())
                && !column.name().matches("(?i).*(run|up|life|response|elapsed|lap|cycle|wait|service).?time.*")
                && column.mostly(Timestamps::isTimeOfDay);
    }

    private @Nullable Column findStatus() {
        List<Column> found = unused(Roles::isStatus);
        Column lower = get(Role.LOWER);
        Column time = get(Role.TIME);
        // Every row of a log is an event, and open ends mark survivors: neither needs codes of unknown meaning.
        boolean needless = isClock() || (time != null && time.gaps() > 0 && (lower != null || has(Role.SINCE)));
        if (needless && !options.hasCodes()) {
            found = found.stream().filter(StatusWords::isExplained).toList();
        }
        if (found.isEmpty() && (!needless || options.hasCodes())) {
            found = unused(column -> isCause(column) || (!column.isNumeric() && holdsStatedValue(column)));
            if (found.isEmpty()) {
                found = unused(column -> StatusWords.isYesOrNo(column)
                        && (options.hasCodes() || column.headings().isEmpty()));
            }
        }
        // Beside a status, "Failure mode" may hold the word "Censored" too.
        return only(TimeSearch.narrow(found, column -> !Headings.namesCause(column.name())), "status", Role.STATUS);
    }

    private boolean holdsStatedValue(Column column) {
        return Stream.concat(options.failed.stream(), options.survived.stream()).anyMatch(column.cells()::contains);
    }

    /** "Mode" alone may be a mode of operation, unless blanks show that some units have none. */
    private static boolean isCause(Column column) {
        return Headings.namesCause(column.name())
                && (column.gaps() > 0 || !column.name().equalsIgnoreCase("mode"));
    }

    static boolean isStatus(Column column) {
        if (StatusWords.isWorded(column)) {
            return true;
        }
        if (!StatusWords.namesStatus(column.name()) || Vocabulary.namesCount(column.name()) || column.isCalendar()) {
            return false;
        }
        boolean fewCodes = !column.isNumeric()
                || (column.mostly(cell -> cell.matches("-?\\d([.,]0+)?([eE]\\+?0+)?")) && !column.isRowNumber());
        return !CountSearch.countsFailures(column)
                && (StatusWords.isYesOrNo(column) || (fewCodes && !TimeSearch.namesTime(column)));
    }

    /** Returns the column that would tell a fleet's systems apart, should the rows turn out to be a fleet's. */
    @Nullable
    Column possibleSystem() {
        if (options.settles(Role.SYSTEM)) {
            return get(Role.SYSTEM);
        }
        List<Column> repeating =
                unused(column -> column.distinct() < column.cells().size()
                        && !column.isCalendar()
                        && (Headings.namesSystem(column.name())
                                || Vocabulary.namesLabel(column.name())
                                || (!column.isNumeric() && column.distinct() > 1 && column.gaps() == 0)));
        repeating = TimeSearch.narrow(repeating, column -> Headings.namesSystem(column.name()));
        boolean named =
                !repeating.isEmpty() && Headings.namesSystem(repeating.get(0).name());
        return named || (!repeating.isEmpty() && !has(Role.GROUP)) ? repeating.get(0) : get(Role.GROUP);
    }

    private void requireOneUnit() {
        Column time = get(Role.TIME);
        if (time == null || has(Role.GROUP)) {
            return;
        }
        for (Column column : unused(column -> Math.abs(column.index() - time.index()) == 1)) {
            List<String> units =
                    column.cells().stream().map(Cells::lower).distinct().toList();
            if (units.size() > 1
                    && units.stream().allMatch(Vocabulary::isUnit)
                    && (units.stream().anyMatch(unit -> unit.length() > 1)
                            || column.headings().isEmpty()
                            || Vocabulary.isAnnotation(column.name()))) {
                throw Faults.ambiguous(
                        "column " + column.label() + " gives the times different units (" + String.join(", ", units)
                                + "); read the two together with ",
                        Role.TIME.naming(time.key() + "+" + column.key()));
            }
        }
    }

    static @Nullable Column only(List<Column> found, String noun, Role role) {
        if (found.size() > 1) {
            throw Faults.ambiguous(
                    "the " + noun + " may be in any of the columns " + Layout.list(found) + "; choose one with ",
                    role.asking(),
                    ", or add ",
                    role.none());
        }
        return found.isEmpty() ? null : found.get(0);
    }
}
