package org.exponentiality.io;

import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exponentiality.Notice;
import org.exponentiality.Observation;
import org.exponentiality.RefusalException;
import org.exponentiality.Sample;
import org.exponentiality.events.EventLog;
import org.jspecify.annotations.Nullable;

/** What a {@link DataFile} held, and how it was read. It is immutable, and its lists and maps are unmodifiable. */
public final class Reading {
    private final Content content;
    private final Account account;

    Reading(Content content, Account account) {
        this.content = content;
        this.account = account;
    }

    /** Returns whether the file is a log of events, as opposed to lifetimes. */
    public boolean isLog() {
        return content instanceof Log;
    }

    /**
     * Returns the lifetimes. Of a log, returns the gaps within each system's window, with the wait after its last
     * event as a survivor; one system without any window has one gap less than events. The doubts about the reading
     * are in {@link #getNotices()}, and not in the sample.
     *
     * @throws RefusalException if the log holds counts per period, which have no gaps
     */
    public Sample getSample() {
        return content.sample();
    }

    /** Returns the sample of each group, in the order of their first rows; none without {@link DataFile#withGroups}. */
    public Map<String, Sample> getGroups() {
        return Collections.unmodifiableMap(content.groups());
    }

    /**
     * Returns the lifetimes in the file's order. Of a log, returns each system's gaps in the order of time, and then
     * its last wait as a survivor; where no start is stated, numbers count from 0 and dates from the first event.
     */
    public List<Observation> getObservations() {
        return Collections.unmodifiableList(content.observations());
    }

    /**
     * Returns the log.
     *
     * @throws RefusalException if the file was read as lifetimes
     */
    public EventLog getEventLog() {
        if (content instanceof Log log) {
            return log.eventLog();
        }
        throw Faults.mismatch("The file was read as lifetimes; read a log with ", Faults.EVENT_LOG, ".");
    }

    /** Returns the reading in sentences: what was read, guessed, left unused and skipped. */
    public List<String> getAccount() {
        return Collections.unmodifiableList(account.sentences);
    }

    /** Returns the doubts about the reading, with the codes of {@link FileNotices}. */
    public List<Notice> getNotices() {
        return Collections.unmodifiableList(account.notices);
    }

    /** Returns the number of rows used. */
    public int getRows() {
        return account.rows;
    }

    /** Returns the rows left out, by reason. */
    public List<Skipped> getSkipped() {
        return account.skipped();
    }

    /** Returns the name of the column of times, or its number if it has none, or null if there is no one column. */
    public @Nullable String getColumn() {
        return account.columns.get(Role.TIME);
    }

    /** Returns the column of statuses, or null. */
    public @Nullable String getStatusColumn() {
        return account.columns.get(Role.STATUS);
    }

    /** Returns the column of counts, or null. */
    public @Nullable String getCountColumn() {
        return account.columns.get(Role.COUNT);
    }

    /** Returns the column of groups, or null. */
    public @Nullable String getGroupColumn() {
        return account.columns.get(Role.GROUP);
    }

    /** Returns the unit in which timestamps or durations were counted, or null for plain numbers. */
    public @Nullable ChronoUnit getTimeUnit() {
        return account.timeUnit;
    }

    /**
     * Returns whether the cells suggest different units, as dates among timestamps do, and none was stated. A caller
     * who compares the times with a figure of their own should then state one.
     */
    public boolean isTimeUnitMixed() {
        return account.timeUnitMixed;
    }

    @Override
    public String toString() {
        return Stream.concat(getAccount().stream(), getNotices().stream().map(notice -> "Warning: " + notice))
                .collect(Collectors.joining("\n"));
    }
}
