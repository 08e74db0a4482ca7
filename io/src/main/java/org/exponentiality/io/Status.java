package org.exponentiality.io;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a status column. Tools disagree on what 0 and 1 mean, so only the heading or the user may say. */
final class Status {
    enum Kind {
        FAILURE("failure"),
        SURVIVOR("survivor"),
        FAILED_BY("failed by then"),
        FAILED_BETWEEN("failed in the interval"),
        /** Observation of a stream of events begins. */
        START("start"),
        /** Observation of a stream of events stops. */
        END("end"),
        /** An outage is over. */
        RESTORED("restored");

        private final String phrase;

        Kind(String phrase) {
            this.phrase = phrase;
        }
    }

    private static final int MOST_VALUES = 1000;

    private final Column column;
    private final Map<String, Kind> stated = new HashMap<>();
    private final Map<String, Kind> statedInAnyCase = new HashMap<>();
    private final Map<String, Kind> words;
    private final Map<String, Kind> seen = new LinkedHashMap<>();
    private final List<String> oneKind;
    private final boolean cause;
    private final @Nullable Kind otherwise;
    private final @Nullable Kind blank;

    Status(Column column, Options options) {
        this.column = column;
        options.failed.forEach(value -> state(value, Kind.FAILURE));
        options.survived.forEach(value -> state(value, Kind.SURVIVOR));
        oneKind = options.failed.isEmpty() ? options.survived : options.survived.isEmpty() ? options.failed : List.of();
        cause = Headings.namesCause(column.name());
        words = StatusWords.meanings(column);
        if (options.hasCodes()) {
            words.values().removeIf(kind -> kind == Kind.FAILURE || kind == Kind.SURVIVOR);
        }
        if (!oneKind.isEmpty()) {
            otherwise = options.failed.isEmpty() ? Kind.FAILURE : Kind.SURVIVOR;
        } else {
            otherwise = cause && !options.hasCodes() ? Kind.FAILURE : null;
        }
        blank = meaningOfBlank();
    }

    private void state(String value, Kind kind) {
        String code = StatusWords.code(value);
        Kind earlier = stated.put(code, kind);
        if (earlier != null && earlier != kind) {
            throw Faults.mismatch(Cells.quote(value) + " is given to both ", Faults.FAILED, " and ", Faults.SURVIVED);
        }
        statedInAnyCase.put(Cells.lower(code), kind);
    }

    /** A column may mark one kind and leave the other blank. Among codes for both, a blank is a gap in the record. */
    private @Nullable Kind meaningOfBlank() {
        if (stated.containsKey("") || cause) {
            return stated.getOrDefault("", Kind.SURVIVOR);
        }
        boolean labels = !column.isNumeric() && !StatusWords.isYesOrNo(column) && !StatusWords.isWorded(column);
        boolean allStated = column.cells().stream().allMatch(cell -> known(cell) != null);
        return labels || allStated || column.distinct() <= 1 ? otherwise : null;
    }

    Kind of(String cell) {
        Kind kind = seen.get(cell);
        if (kind == null) {
            kind = interpret(cell);
            if (seen.size() < MOST_VALUES) {
                seen.put(cell, kind);
            }
        }
        return kind;
    }

    private @Nullable Kind known(String cell) {
        String code = StatusWords.code(cell);
        Kind kind = stated.getOrDefault(code, statedInAnyCase.get(Cells.lower(code)));
        return kind != null ? kind : words.get(StatusWords.word(cell));
    }

    private Kind interpret(String cell) {
        Kind kind = known(cell);
        if (kind != null) {
            return kind;
        }
        if (Cells.isMissing(cell)) {
            if (blank != null && (cell.isEmpty() || (cause && !cell.matches("(?i)\\?|missing")))) {
                return blank;
            }
            // Many blanks are a way of writing one kind, and no slip to be skipped.
            boolean usual =
                    column.gaps() > 1 && 10 * column.gaps() > column.cells().size();
            throw new BadCell(
                    cell,
                    "does not say whether the unit failed",
                    usual || column.distinct() <= 1
                            ? List.of(
                                    "; give it a meaning with ",
                                    Faults.call("withSurvived", cell),
                                    " or ",
                                    Faults.call("withFailed", cell))
                            : "");
        }
        if (otherwise != null) {
            return otherwise;
        }
        if (seen.isEmpty() || column.mostly(value -> known(value) == null)) {
            throw Faults.ambiguous(
                    "cannot tell which status means a failure, among "
                            + shown(column.cells().stream().distinct().toList()) + "; add ",
                    Faults.FAILED,
                    ", or ",
                    Role.STATUS.none(),
                    " if every row is a failure");
        }
        throw new BadCell(cell, "is not a known status; correct it, or list the failures' with ", Faults.FAILED);
    }

    /** Says how the values met were read, after checking them against those that were stated. */
    void explain(Account account) {
        Set<String> codes =
                seen.keySet().stream().map(StatusWords::code).map(Cells::lower).collect(Collectors.toSet());
        // A value given to an option but found in no row is a slip, and would make every row the other kind.
        if (!oneKind.isEmpty()
                && codes.size() > 1
                && oneKind.stream().map(StatusWords::code).map(Cells::lower).noneMatch(codes::contains)) {
            throw Faults.mismatch("no row has the status " + shown(oneKind) + "; column " + column.label() + " holds "
                    + shown(List.copyOf(seen.keySet())));
        }
        account.say(Arrays.stream(Kind.values())
                .filter(seen::containsValue)
                .map(kind ->
                        shown(List.copyOf(Maps.filterValues(seen, kind::equals).keySet())) + " = " + kind.phrase)
                .collect(Collectors.joining("; ", "Status from column " + column.label() + ": ", ".")));
        for (String value : oneKind) {
            seen.keySet().stream()
                    .filter(other ->
                            seen.containsKey(value) && other.equalsIgnoreCase(value) && !oneKind.contains(other))
                    .findFirst()
                    .ifPresent(other -> account.warnOf(
                            column,
                            FileNotices.LETTER_CASE,
                            "The status " + Cells.quote(other) + " was read as " + Cells.quote(value)
                                    + ". If they differ, list every status with ",
                            Faults.FAILED,
                            " and ",
                            Faults.SURVIVED,
                            "."));
        }
    }

    private static String shown(List<String> values) {
        return values.stream().limit(6).map(Cells::quote).collect(Collectors.joining(", "))
                + (values.size() > 6 ? ", ..." : "");
    }
}
