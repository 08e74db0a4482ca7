package org.exponentiality.io;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.exponentiality.RefusalException;
import org.exponentiality.Sample;
import org.exponentiality.events.EventLog;

/**
 * A table of life data or a log of events, in plain text, gzip or an Excel workbook.
 *
 * <pre>{@code
 * Sample sample = DataFile.at(path).withColumn("hours").readSample();
 * }</pre>
 *
 * <p>Usual layouts are recognized from their headings, and a step states what a file leaves open. A step takes a
 * column's name in any letter case, or its number from 1, or "day+time" for a date and a time of day; "none" says that
 * no column has that role. Where two readings are plausible, reading ends in a {@link RefusalException} that names the
 * step that decides. A file that cannot be opened raises {@link UncheckedIOException}.
 *
 * <p>A data file is immutable: each step returns a copy. A stream or a reader can be read once, and is not closed.
 */
public final class DataFile {
    private final Function<Options, Reading> source;
    private final Options options;

    private DataFile(Function<Options, Reading> source, Options options) {
        this.source = source;
        this.options = options;
    }

    /** Returns the file, or the named pipe, at a path. */
    public static DataFile at(Path path) {
        Objects.requireNonNull(path, "path");
        return new DataFile(options -> Sources.read(path, options), new Options());
    }

    /** Returns the file whose bytes a stream gives. */
    public static DataFile of(InputStream bytes) {
        Objects.requireNonNull(bytes, "bytes");
        return new DataFile(options -> Sources.read(bytes, options), new Options());
    }

    /** Returns the file whose text a reader gives. */
    public static DataFile of(Reader text) {
        Objects.requireNonNull(text, "text");
        return new DataFile(options -> Sources.read(text, options), new Options());
    }

    /** Names the column of times; "all" reads every cell as a time. */
    public DataFile withColumn(String column) {
        return with(Role.TIME, column);
    }

    /** Names the column that tells failures from survivors. */
    public DataFile withStatus(String column) {
        return with(Role.STATUS, column);
    }

    /** States the statuses that mean a failure. Unless {@link #withSurvived} is given too, the rest are survivors. */
    public DataFile withFailed(String... statuses) {
        return with(copy -> copy.failed = List.of(statuses));
    }

    /** States the statuses that mean a survivor. Unless {@link #withFailed} is given too, the rest are failures. */
    public DataFile withSurvived(String... statuses) {
        return with(copy -> copy.survived = List.of(statuses));
    }

    /** Names the column that says how many units a row stands for or, beside a count of survivors, how many failed. */
    public DataFile withCount(String column) {
        return with(Role.COUNT, column);
    }

    /** Names the column that says how many units were taken off test, still working, at a row's time. */
    public DataFile withSurvivorCount(String column) {
        return with(Role.SURVIVOR_COUNT, column);
    }

    /** Names the column of the ages at which units came under watch. */
    public DataFile withEntry(String column) {
        return with(Role.ENTRY, column);
    }

    /** Names the column of the ages at which units were last seen working. A blank or * is the start of life. */
    public DataFile withLower(String column) {
        return with(Role.LOWER, column);
    }

    /** Names the column of the ages at which units were found failed. A blank, * or Inf is a survivor. */
    public DataFile withUpper(String column) {
        return with(Role.UPPER, column);
    }

    /** Names the column of the dates from which ages count, up to the dates in the column of times. */
    public DataFile withSince(String column) {
        return with(Role.SINCE, column);
    }

    /** States when the units with a blank time were last known to work: a date, an age, or a column of either. */
    public DataFile withAsOf(String time) {
        return with(copy -> copy.asOf = time.strip());
    }

    /** States the date on which the units with a blank end date were last known to work. */
    public DataFile withAsOf(LocalDate date) {
        return withAsOf(date.toString());
    }

    /** Names the column whose labels split the rows into {@linkplain Reading#getGroups() groups}. */
    public DataFile withGroups(String column) {
        return with(Role.GROUP, column);
    }

    /** States that the values are lifetimes, whatever their heading, their size or their order suggests. */
    public DataFile withLifetimes() {
        return with(copy -> copy.values = Options.Values.LIFETIMES);
    }

    /** States that the values are moments on a clock, in any order. */
    public DataFile withEventTimes() {
        return with(copy -> copy.values = Options.Values.EVENT_TIMES);
    }

    /** States that the values are the gaps between a system's events, in their order. */
    public DataFile withGaps() {
        return with(copy -> copy.values = Options.Values.GAPS);
    }

    /** Names the column that says which system of a log a row is about. */
    public DataFile withSystem(String column) {
        return with(Role.SYSTEM, column);
    }

    /** States when the log began, written as its times are, for each system that has no row of its own to say so. */
    public DataFile withFrom(String time) {
        return with(copy -> copy.from = time.strip());
    }

    /** States when the log ended, written as its times are, for each system that has no row of its own to say so. */
    public DataFile withUntil(String time) {
        return with(copy -> copy.until = time.strip());
    }

    /** Names the column that says when each outage ended, or how long it took. An outage is no time at risk. */
    public DataFile withRestored(String column) {
        return with(Role.RESTORED, column);
    }

    /** Names the column that counts the events of each row's period. */
    public DataFile withPeriodCount(String column) {
        return with(Role.PERIOD_COUNT, column);
    }

    /** Names the column of the readings of a counter of events. */
    public DataFile withRunningCount(String column) {
        return with(Role.RUNNING_COUNT, column);
    }

    /** Chooses the unit in which timestamps and durations are counted, from nanoseconds to years. */
    public DataFile withTimeUnit(ChronoUnit unit) {
        checkArgument(unit.compareTo(ChronoUnit.YEARS) <= 0, "The time unit is %s; give years or less.", unit);
        return with(copy -> copy.timeUnit = unit);
    }

    /** States how to read a date such as 01/02/24. */
    public DataFile withDateOrder(DateOrder order) {
        return with(copy -> copy.dateOrder = order);
    }

    /** Chooses a workbook's sheet, by its name or its number from 1. The default is the first that holds a table. */
    public DataFile withSheet(String sheet) {
        return with(copy -> copy.sheet = sheet);
    }

    /** States what separates cells. */
    public DataFile withDelimiter(Delimiter delimiter) {
        return with(copy -> copy.delimiter = delimiter);
    }

    /** States the decimal mark. */
    public DataFile withDecimal(DecimalMark mark) {
        return with(copy -> copy.decimal = mark);
    }

    /** States the line that names the columns, or 0 if none does. Lines above it are skipped. */
    public DataFile withHeaderLine(int line) {
        return with(copy -> copy.headerLine = line);
    }

    /** States the character set of a text without a byte-order mark. */
    public DataFile withEncoding(Charset encoding) {
        return with(copy -> copy.encoding = encoding);
    }

    /** Leaves out the rows that cannot be read, with a notice, where reading would otherwise stop. */
    public DataFile skipBadRows() {
        return with(copy -> copy.skipBadRows = true);
    }

    private DataFile with(Role role, String column) {
        Objects.requireNonNull(column, "column");
        return with(copy -> copy.columns.put(role, column));
    }

    private DataFile with(Consumer<Options> change) {
        Options copy = options.copy();
        change.accept(copy);
        return new DataFile(source, copy);
    }

    /** Reads the file as lifetimes or as a log, whichever it is, with an account of how. */
    public Reading read() {
        return source.apply(options);
    }

    /** Reads the file as a log, with an account of how. */
    public Reading readAsLog() {
        return with(copy -> copy.logWanted = true).read();
    }

    /** Returns the lifetimes, or a log's gaps. The doubts about the reading are its notices, which results repeat. */
    public Sample readSample() {
        Reading reading = read();
        return reading.getSample().withNotices(reading.getNotices());
    }

    /** Returns such a sample for each label in a column, in the order of their first rows. The map is unmodifiable. */
    public Map<String, Sample> readGroups(String column) {
        Reading reading = withGroups(column).read();
        Map<String, Sample> groups = reading.getGroups();
        return reading.getNotices().isEmpty()
                ? groups
                : ImmutableMap.copyOf(Maps.transformValues(groups, sample -> sample.withNotices(reading.getNotices())));
    }

    /** Returns the log. {@link #readAsLog()} also gives the doubts about the reading. */
    public EventLog readEventLog() {
        return readAsLog().getEventLog();
    }
}
