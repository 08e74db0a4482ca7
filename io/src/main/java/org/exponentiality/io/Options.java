package org.exponentiality.io;

import java.nio.charset.Charset;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the steps of a {@link DataFile} have stated. A step changes a fresh copy, and nothing changes it after. */
final class Options {
    /** What the values are said to be. */
    enum Values {
        UNSTATED,
        LIFETIMES,
        EVENT_TIMES,
        GAPS
    }

    final Map<Role, String> columns = new EnumMap<>(Role.class);
    Values values = Values.UNSTATED;
    List<String> failed = List.of();
    List<String> survived = List.of();
    boolean skipBadRows;
    /** Whether the caller needs a log, whatever the headings say. */
    boolean logWanted;

    @Nullable
    String asOf;

    @Nullable
    String from;

    @Nullable
    String until;

    @Nullable
    String sheet;

    @Nullable
    ChronoUnit timeUnit;

    @Nullable
    DateOrder dateOrder;

    @Nullable
    Delimiter delimiter;

    @Nullable
    DecimalMark decimal;

    @Nullable
    Integer headerLine;

    @Nullable
    Charset encoding;

    Options copy() {
        Options copy = new Options();
        copy.columns.putAll(columns);
        copy.values = values;
        copy.failed = failed;
        copy.survived = survived;
        copy.skipBadRows = skipBadRows;
        copy.logWanted = logWanted;
        copy.asOf = asOf;
        copy.from = from;
        copy.until = until;
        copy.sheet = sheet;
        copy.timeUnit = timeUnit;
        copy.dateOrder = dateOrder;
        copy.delimiter = delimiter;
        copy.decimal = decimal;
        copy.headerLine = headerLine;
        copy.encoding = encoding;
        return copy;
    }

    /** Returns whether the role is settled, by a column or by "none". */
    boolean settles(Role role) {
        return columns.containsKey(role);
    }

    boolean names(Role role) {
        return settles(role)
                && (role == Role.TIME || role == Role.GROUP || !Role.NONE.equalsIgnoreCase(columns.get(role)));
    }

    boolean hasCodes() {
        return !failed.isEmpty() || !survived.isEmpty();
    }

    boolean namesCountsOfEvents() {
        return names(Role.PERIOD_COUNT) || names(Role.RUNNING_COUNT);
    }

    /** Returns whether a log is wanted, and nothing says whether its values are moments or gaps. */
    boolean leavesLogOpen() {
        return logWanted && values == Values.UNSTATED;
    }

    /** Returns whether something was stated that only a log has. */
    boolean impliesLog() {
        return logWanted
                || values == Values.EVENT_TIMES
                || values == Values.GAPS
                || from != null
                || until != null
                || names(Role.SYSTEM)
                || names(Role.RESTORED)
                || namesCountsOfEvents();
    }
}
