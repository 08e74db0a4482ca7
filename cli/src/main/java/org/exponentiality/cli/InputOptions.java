package org.exponentiality.cli;

import static org.exponentiality.cli.UsageException.require;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.exponentiality.io.DataFile;
import org.exponentiality.io.DateOrder;
import org.exponentiality.io.DecimalMark;
import org.exponentiality.io.Delimiter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a file leaves open. Each is a step of {@link DataFile}. */
final class InputOptions {
    private static final String COLUMN = "COLUMN";

    @Option(
            names = "--column",
            paramLabel = COLUMN,
            description =
                    "The column of times, by name or by number from 1. DAY+TIME joins two; 'all' reads every cell.")
    private @Nullable String column;

    @Option(
            names = "--status",
            paramLabel = COLUMN,
            description = "The column that tells failures from survivors. Here and below, 'none' rules one out.")
    private @Nullable String status;

    @Option(names = "--failed", paramLabel = "VALUE", split = ",", description = "The statuses that mean a failure.")
    private String[] failed = {};

    @Option(names = "--survived", paramLabel = "VALUE", split = ",", description = "The statuses that mean a survivor.")
    private String[] survived = {};

    @Option(
            names = "--count",
            paramLabel = COLUMN,
            description = "The column that says how many units a row stands for.")
    private @Nullable String count;

    @Option(
            names = "--survivor-count",
            paramLabel = COLUMN,
            description =
                    "The column that counts the survivors that left at a row's time; --count then counts failures.")
    private @Nullable String survivorCount;

    @Option(names = "--entry", paramLabel = COLUMN, description = "The ages at which units came under watch.")
    private @Nullable String entry;

    @Option(names = "--lower", paramLabel = COLUMN, description = "The ages at which units were last seen working.")
    private @Nullable String lower;

    @Option(
            names = "--upper",
            paramLabel = COLUMN,
            description = "The ages at which they were found failed; a blank, * or Inf is a survivor.")
    private @Nullable String upper;

    @Option(names = "--since", paramLabel = COLUMN, description = "The dates from which ages count, up to --column.")
    private @Nullable String since;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "When the units with a blank time were last known to work: a date, an age or a column.")
    private @Nullable String asOf;

    @Option(names = "--lifetimes", description = "The values are lifetimes, whatever their heading or order suggests.")
    private boolean lifetimes;

    @Option(
            names = "--event-times",
            description = "The values are moments on a clock, in any order. Implied by timestamps.")
    private boolean eventTimes;

    @Option(names = "--gaps", description = "The values are the gaps between events, in their order.")
    private boolean gaps;

    @Option(names = "--system", paramLabel = COLUMN, description = "The column that tells a log's systems apart.")
    private @Nullable String system;

    @Option(names = "--from", paramLabel = "TIME", description = "When the log began, written as its times are.")
    private @Nullable String from;

    @Option(names = "--until", paramLabel = "TIME", description = "When the log ended.")
    private @Nullable String until;

    @Option(
            names = "--restored",
            paramLabel = COLUMN,
            description = "When each outage ended, or how long it took; that time is not at risk.")
    private @Nullable String restored;

    @Option(names = "--period-count", paramLabel = COLUMN, description = "The count of events in each row's period.")
    private @Nullable String periodCount;

    @Option(names = "--running-count", paramLabel = COLUMN, description = "The readings of a counter of events.")
    private @Nullable String runningCount;

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description = "Count timestamps and durations in milliseconds, seconds, minutes, hours, days, weeks, months"
                    + " or years. Default: the cells' one unit (days for dates), else seconds.")
    private @Nullable ChronoUnit timeUnit;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "How to read 01/02/24: dmy, mdy or ymd.")
    private @Nullable DateOrder dateOrder;

    @Option(names = "--sheet", paramLabel = "SHEET", description = "A workbook's sheet, by name or by number from 1.")
    private @Nullable String sheet;

    @Option(
            names = "--delimiter",
            paramLabel = "NAME",
            description = "What separates cells: comma, semicolon, tab, pipe, space or none.")
    private @Nullable Delimiter delimiter;

    @Option(names = "--decimal", paramLabel = "MARK", description = "The decimal mark: point or comma.")
    private @Nullable DecimalMark decimal;

    @Option(
            names = "--header-line",
            paramLabel = "N",
            description = "The line that names the columns; lines above it are skipped. 0 if there is none.")
    private @Nullable Integer headerLine;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The character set, such as Shift_JIS.")
    private @Nullable Charset encoding;

    @Option(names = "--skip-bad-rows", description = "Leave out and count rows that cannot be read, and go on.")
    private boolean skipBadRows;

    /** Returns the named file or, for null or "-", standard input, with these options applied. */
    DataFile open(@Nullable String name, Terminal terminal) {
        require(name != null || !terminal.typedInput(), "name a file, or pipe one in; '-' reads what you type");
        require(
                Stream.of(lifetimes, eventTimes, gaps).filter(given -> given).count() <= 1,
                "give only one of --lifetimes, --event-times and --gaps");
        DataFile file = name == null || name.equals("-") ? DataFile.of(terminal.in()) : DataFile.at(path(name));
        file = file.withFailed(failed).withSurvived(survived);
        file = lifetimes ? file.withLifetimes() : eventTimes ? file.withEventTimes() : gaps ? file.withGaps() : file;
        file = skipBadRows ? file.skipBadRows() : file;
        file = with(file, DataFile::withColumn, column);
        file = with(file, DataFile::withStatus, status);
        file = with(file, DataFile::withCount, count);
        file = with(file, DataFile::withSurvivorCount, survivorCount);
        file = with(file, DataFile::withEntry, entry);
        file = with(file, DataFile::withLower, lower);
        file = with(file, DataFile::withUpper, upper);
        file = with(file, DataFile::withSince, since);
        file = with(file, DataFile::withAsOf, asOf);
        file = with(file, DataFile::withSystem, system);
        file = with(file, DataFile::withFrom, from);
        file = with(file, DataFile::withUntil, until);
        file = with(file, DataFile::withRestored, restored);
        file = with(file, DataFile::withPeriodCount, periodCount);
        file = with(file, DataFile::withRunningCount, runningCount);
        file = with(file, DataFile::withTimeUnit, timeUnit);
        file = with(file, DataFile::withDateOrder, dateOrder);
        file = with(file, DataFile::withSheet, sheet);
        file = with(file, DataFile::withDelimiter, delimiter);
        file = with(file, DataFile::withDecimal, decimal);
        file = with(file, DataFile::withHeaderLine, headerLine);
        return with(file, DataFile::withEncoding, encoding);
    }

    private static <T> DataFile with(DataFile file, BiFunction<DataFile, T, DataFile> step, @Nullable T value) {
        return value == null ? file : step.apply(file, value);
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new UncheckedIOException(
                    name + ": this locale cannot spell the name; pipe the file to standard input", new IOException(e));
        }
    }
}
