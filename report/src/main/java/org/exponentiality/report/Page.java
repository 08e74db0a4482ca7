package org.exponentiality.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.exponentiality.report.Markup.escape;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.exponentiality.Notice;
import org.exponentiality.report.Findings.Verdict;

/** The HTML of a report. Every text goes through {@link #element}, which escapes it. */
final class Page {
    /** A number in large type. */
    record Figure(String name, String value, String detail) {
        /** Returns the estimate and its one-sided limits, of which only the lower exists without a failure. */
        static List<Figure> ofMtbf(double estimate, double lower, double upper, double confidence) {
            Figure least =
                    new Figure("MTBF at least", Markup.number(lower), "one-sided at " + Markup.percent(confidence, 12));
            return Double.isInfinite(estimate)
                    ? List.of(least)
                    : List.of(
                            new Figure("MTBF", Markup.number(estimate), ""),
                            least,
                            new Figure("MTBF at most", Markup.number(upper), least.detail));
        }
    }

    /** A row of a table. Its details go under its name, so that the numbers fit on a phone. */
    record Row(String name, List<String> details, List<String> numbers, boolean marked) {}

    private final StringBuilder html = new StringBuilder();
    private final Settings settings;

    private Page(Settings settings) {
        this.settings = settings;
    }

    static String of(Findings findings, Settings settings) {
        Page page = new Page(settings);
        page.markup("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">")
                .markup("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
                .markup("<style>\n" + resource("page.css") + "</style>")
                .element("title", "", settings.title)
                .markup("</head>\n<body>")
                .element("h1", "", settings.title);
        settings.notes.forEach(page::note);
        page.verdict(findings.verdict());
        findings.writeTo(page);
        String seed = settings.seed == null ? "" : ", with seed " + settings.seed;
        return page.element(
                        "footer",
                        "",
                        "Made by Exponentiality " + resource("version.txt").strip() + seed + ".")
                .markup("</body>\n</html>")
                .html
                .toString();
    }

    private static String resource(String name) {
        try {
            return Resources.toString(Objects.requireNonNull(Page.class.getResource(name), name), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void verdict(Verdict verdict) {
        markup(verdict.alarming() ? "<section class=\"box rejected\">" : "<section class=\"box\">");
        verdict.conclusion().lines().forEach(line -> element("p", "conclusion", line));
        verdict.basis().lines().forEach(line -> element("p", "", line));
        markup("</section>");
        List<Notice> notices = Stream.concat(settings.notices.stream(), verdict.notices().stream())
                .distinct()
                .toList();
        if (!notices.isEmpty()) {
            markup("<section class=\"box warnings\">")
                    .heading("Warnings")
                    .notices(notices)
                    .markup("</section>");
        }
    }

    String timeLabel(String usual) {
        return settings.timeLabel.isEmpty() ? usual : settings.timeLabel;
    }

    double confidence() {
        return settings.confidence;
    }

    Page heading(String text) {
        return element("h2", "", text);
    }

    /** Writes a heading over figures that are times, with their unit if the time label gives one. */
    Page timedHeading(String text) {
        String unit = Timeline.unitIn(settings.timeLabel);
        return heading(unit.equals(settings.timeLabel) ? text : text + " (times in " + unit + ")");
    }

    Page note(String text) {
        return text.isEmpty() ? this : element("p", "note", text);
    }

    Page notices(List<Notice> notices) {
        markup("<ul>");
        notices.forEach(notice -> element("li", "", notice.messageWith(settings.wording)));
        return markup("</ul>");
    }

    Page figures(List<Figure> figures) {
        markup("<dl>");
        for (Figure figure : figures) {
            markup("<div>").element("dt", "", figure.name);
            detailed("dd", figure.value, figure.detail.isEmpty() ? List.of() : List.of(figure.detail));
            markup("</div>");
        }
        return markup("</dl>");
    }

    Page table(List<String> headings, List<Row> rows) {
        markup("<table>\n<thead><tr>").element("th", "", headings.get(0));
        headings.stream().skip(1).forEach(heading -> element("th", "number", heading));
        markup("</tr></thead>");
        for (Row row : rows) {
            markup(row.marked ? "<tr class=\"rejects\">" : "<tr>").detailed("td", row.name, row.details);
            row.numbers.forEach(number -> element("td", "number", number));
            markup("</tr>");
        }
        return markup("</table>");
    }

    Page charts(List<Chart> charts) {
        markup("<div class=\"charts\">");
        for (Chart chart : charts) {
            markup("<figure>").element("h3", "", chart.getTitle()).markup(Svg.bare(chart));
            element("figcaption", "", chart.getDescription()).markup("</figure>");
        }
        return markup("</div>");
    }

    private void detailed(String tag, String text, List<String> details) {
        html.append("<" + tag + ">" + escape(text) + (details.isEmpty() ? "" : "<br>"));
        details.forEach(detail -> element("small", "", detail));
        markup("</" + tag + ">");
    }

    private Page element(String tag, String style, String text) {
        String attribute = style.isEmpty() ? "" : " class=\"" + style + "\"";
        return markup("<" + tag + attribute + ">" + escape(text) + "</" + tag + ">");
    }

    private Page markup(String markup) {
        html.append(markup).append('\n');
        return this;
    }
}
