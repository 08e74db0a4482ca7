package org.exponentiality.io;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.exponentiality.Notice;
import org.exponentiality.RefusalException;
import org.exponentiality.Remedy;

/** Builds refusals, and the remedies that they and the notices name. */
final class Faults {
    static final Remedy EVENT_TIMES = call("withEventTimes");
    static final Remedy LIFETIMES = call("withLifetimes");
    static final Remedy GAPS = call("withGaps");
    static final Remedy EVENT_LOG = call("readEventLog");
    static final Remedy FAILED = asking("withFailed", "value");
    static final Remedy SURVIVED = asking("withSurvived", "value");

    private Faults() {}

    static Remedy call(String method) {
        return Remedy.of("DataFile." + method);
    }

    static Remedy call(String method, Serializable value) {
        return Remedy.of("DataFile." + method, value);
    }

    static Remedy asking(String method, String placeholder) {
        return Remedy.asking("DataFile." + method, placeholder);
    }

    /** Returns the way to read a column as counts of events. */
    static List<Object> countingEvents(Column counts) {
        return List.of(EVENT_LOG, " with ", Role.ofEventCounts(counts).naming(counts));
    }

    /** Returns the way to test counts against a column of use, which a log needs as a clock. */
    static List<Object> byExposure(Column counts) {
        return List.of(
                "put their running total in a column, and add ",
                Role.TIME.asking(),
                ", ",
                Role.PERIOD_COUNT.naming(counts),
                " and ",
                call("withFrom", "0"));
    }

    static RefusalException refusal(String code, Object... parts) {
        return new RefusalException(Notice.of(code, parts));
    }

    static RefusalException ambiguous(Object... parts) {
        return refusal(FileNotices.AMBIGUOUS, parts);
    }

    static RefusalException mismatch(Object... parts) {
        return refusal(FileNotices.MISMATCH, parts);
    }

    static RefusalException at(long line, String code, Object... parts) {
        return new RefusalException(
                Notice.of(code, "line " + line + ": ", List.of(parts)).withFact("line", line));
    }

    /** Returns the same reason, led by where it arose. */
    static Notice within(String place, Notice reason) {
        Notice placed = Notice.of(reason.getCode(), place + ": ", reason);
        for (Map.Entry<String, Object> fact : reason.getFacts().entrySet()) {
            placed = placed.withFact(fact.getKey(), (Serializable) fact.getValue());
        }
        return placed;
    }
}
