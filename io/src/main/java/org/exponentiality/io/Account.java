package org.exponentiality.io;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.exponentiality.Notice;
import org.exponentiality.io.Skipped.Reason;
import org.jspecify.annotations.Nullable;

/** Gathers what a {@link Reading} tells of how its file was read. */
final class Account {
    final List<String> sentences = new ArrayList<>();
    final List<Notice> notices = new ArrayList<>();
    final Map<Role, String> columns = new EnumMap<>(Role.class);
    private final Map<Reason, Skipped> skipped = new EnumMap<>(Reason.class);
    int rows;

    @Nullable
    ChronoUnit timeUnit;

    boolean timeUnitMixed;

    void say(String sentence) {
        sentences.add(sentence);
    }

    void warn(String code, Object... parts) {
        notices.add(Notice.of(code, parts));
    }

    void warnOf(Column column, String code, Object... parts) {
        notices.add(Notice.of(code, parts).withFact("column", column.key()));
    }

    /** Warns of the first of some unused columns, with the advice for it. */
    void doubt(List<Column> unused, String condition, Function<Column, Object> advice) {
        if (!unused.isEmpty()) {
            Column column = unused.get(0);
            warnOf(
                    column,
                    FileNotices.UNUSED_COLUMN,
                    "Column " + column.label() + " was not read. If it " + condition,
                    advice.apply(column),
                    ".");
        }
    }

    void skip(Reason reason, long line) {
        skipped.computeIfAbsent(reason, Skipped::new).add(line);
    }

    @Nullable
    Skipped skipped(Reason reason) {
        return skipped.get(reason);
    }

    List<Skipped> skipped() {
        return List.copyOf(skipped.values());
    }

    static String counted(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
