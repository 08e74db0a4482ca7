package org.exponentiality.cli;

import static org.exponentiality.cli.UsageException.require;

import com.google.common.escape.Escaper;
import com.google.common.html.HtmlEscapers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.exponentiality.Notice;
import org.exponentiality.report.Report;

/** The HTML page that {@code --report} asks for. */
record ReportFile(Path path) {
    /** Insisting on the extension keeps "--report data.csv" from overwriting the data. */
    ReportFile {
        require(
                path.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?"),
                "--report writes a web page; give a name that ends in .html");
        Path folder = path.toAbsolutePath().getParent();
        require(folder != null && Files.isDirectory(folder), "--report names a folder that does not exist: " + folder);
    }

    void write(Outcome outcome, List<String> notes) {
        Report report = outcome.report().get();
        for (String note : notes) {
            report = report.withNote(note);
        }
        String page = report.toHtml();
        Escaper html = HtmlEscapers.htmlEscaper();
        for (Notice notice : outcome.notices()) {
            page = page.replace(html.escape(notice.getMessage()), html.escape(Flags.worded(notice)));
        }
        try {
            Files.writeString(path, page);
        } catch (IOException e) {
            String reason = e instanceof FileSystemException named
                    ? Objects.requireNonNullElse(named.getReason(), "permission denied")
                    : e.getMessage();
            throw new UncheckedIOException("cannot write " + path + ": " + reason, e);
        }
    }
}
