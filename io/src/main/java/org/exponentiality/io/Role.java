package org.exponentiality.io;

import org.exponentiality.Remedy;

/** What a column can be for, with the step of {@link DataFile} that names it. */
enum Role {
    /** The age or the moment; of an interval, its upper end. */
    TIME("withColumn"),
    UPPER("withUpper"),
    LOWER("withLower"),
    ENTRY("withEntry"),
    SINCE("withSince"),
    AS_OF("withAsOf"),
    RESTORED("withRestored"),
    STATUS("withStatus"),
    COUNT("withCount"),
    SURVIVOR_COUNT("withSurvivorCount"),
    PERIOD_COUNT("withPeriodCount"),
    RUNNING_COUNT("withRunningCount"),
    GROUP("withGroups"),
    SYSTEM("withSystem");

    static final String NONE = "none";

    private final String step;

    Role(String step) {
        this.step = step;
    }

    /** Returns the likelier role of a column that counts a log's events. */
    static Role ofEventCounts(Column counts) {
        return counts.onlyRises() ? RUNNING_COUNT : PERIOD_COUNT;
    }

    boolean holdsTimes() {
        return compareTo(RESTORED) <= 0;
    }

    boolean holdsCounts() {
        return compareTo(COUNT) >= 0 && compareTo(RUNNING_COUNT) <= 0;
    }

    Remedy naming(String column) {
        return Faults.call(step, column);
    }

    Remedy naming(Column column) {
        return naming(column.key());
    }

    Remedy asking() {
        return Faults.asking(step, "column");
    }

    Remedy none() {
        return naming(NONE);
    }
}
