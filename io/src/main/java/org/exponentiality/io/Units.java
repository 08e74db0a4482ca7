package org.exponentiality.io;

import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Units of time, by the words that people write. A month and a year have their average lengths. */
final class Units {
    private static final Map<String, ChronoUnit> BY_WORD = new HashMap<>();

    static {
        add(ChronoUnit.NANOS, "ns nsec nanos nanosecond nanoseconds");
        add(ChronoUnit.MICROS, "us µs μs usec micros microsecond microseconds");
        add(ChronoUnit.MILLIS, "ms msec millis millisecond milliseconds");
        add(ChronoUnit.SECONDS, "s sec secs second seconds");
        add(ChronoUnit.MINUTES, "min mins minute minutes");
        add(ChronoUnit.HOURS, "h hr hrs hour hours");
        add(ChronoUnit.DAYS, "d day days");
        add(ChronoUnit.WEEKS, "wk wks week weeks");
        add(ChronoUnit.MONTHS, "mo month months");
        add(ChronoUnit.YEARS, "y yr yrs year years");
    }

    private Units() {}

    private static void add(ChronoUnit unit, String words) {
        Vocabulary.setOf(words).forEach(word -> BY_WORD.put(word, unit));
    }

    static @Nullable ChronoUnit named(String word) {
        return BY_WORD.get(word);
    }

    /** Among other units of time, "m" is minutes; alone, it may be metres or months. */
    static @Nullable ChronoUnit amongOthers(String word) {
        return word.equals("m") ? ChronoUnit.MINUTES : word.equals("w") ? ChronoUnit.WEEKS : named(word);
    }

    static @Nullable ChronoUnit inHeading(Column column) {
        return Vocabulary.words(String.join(" ", column.headings())).stream()
                .map(Units::named)
                .filter(Objects::nonNull)
                .reduce((first, last) -> last)
                .orElse(null);
    }

    static String name(ChronoUnit unit) {
        return Cells.lower(unit.toString()).replaceFirst("(nano|micro|milli)s", "$1seconds");
    }

    /** Multiplies or divides by the ratio that is whole, so that 1200 ms are exactly 1.2 s. */
    static double convert(double value, ChronoUnit from, ChronoUnit to) {
        return from.compareTo(to) >= 0 ? value * (nanos(from) / nanos(to)) : value / (nanos(to) / nanos(from));
    }

    private static double nanos(ChronoUnit unit) {
        return (double) unit.getDuration().toNanos();
    }
}
