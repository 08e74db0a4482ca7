package org.exponentiality.cli;

import static org.exponentiality.cli.UsageException.require;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.exponentiality.io.Reading;
import org.exponentiality.numerics.internal.simulation.Simulation;
import org.exponentiality.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The HTML page that {@code --report} asks for. */
final class ReportFile {
    @Option(names = "--report", paramLabel = "FILE.html", description = "Also write a page with the result and charts.")
    private @Nullable Path path;

    /** Insisting on the extension keeps "--report data.csv" from overwriting the data. */
    void check() {
        if (path == null) {
            return;
        }
        require(
                path.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?"),
                "--report writes a web page; give a name that ends in .html");
        Path folder = path.toAbsolutePath().getParent();
        require(folder != null && Files.isDirectory(folder), "--report names a folder that does not exist: " + folder);
    }

    /** Makes and writes the page, if one was asked for. */
    void write(Supplier<Report> report) {
        if (path == null) {
            return;
        }
        try {
            Files.writeString(path, report.get().withRemedyWording(Flags::of).toHtml());
        } catch (IOException e) {
            String reason = e instanceof FileSystemException named
                    ? Objects.requireNonNullElse(named.getReason(), "permission denied")
                    : e.getMessage();
            throw new UncheckedIOException("cannot write " + path + ": " + reason, e);
        }
    }

    /** Ends a command's text by naming the page. */
    void mention(Terminal terminal) {
        if (path != null) {
            terminal.sayLine("Wrote " + path + ".");
        }
    }

    static Report seeded(Report report, @Nullable Long seed) {
        return report.withSeed(Objects.requireNonNullElse(seed, Simulation.DEFAULT.seed()));
    }

    /** Adds the file's name and how it was read, and names the time axes after its column. */
    static Report sourced(Report report, @Nullable String file, Reading reading, List<String> more) {
        Report noted = report.withNote("From "
                + (file == null || file.equals("-")
                        ? "standard input"
                        : Path.of(file).getFileName()) + ".");
        for (String line : reading.getAccount()) {
            noted = noted.withNote(line);
        }
        for (String line : more) {
            noted = noted.withNote(line);
        }
        return noted.withTimeLabel(timeLabel(reading));
    }

    static String timeLabel(Reading reading) {
        ChronoUnit unit = reading.getTimeUnit();
        String name = reading.getColumn();
        // A column without a heading is known by its number.
        String column = name == null || name.matches("\\d+") ? "Time" : name;
        return unit == null ? column : column + " (" + Arguments.nameOf(unit) + ")";
    }
}
