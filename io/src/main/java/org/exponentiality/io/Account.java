package org.exponentiality.io;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
