package org.exponentiality.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.html.HtmlEscapers;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.exponentiality.Sample;
import org.exponentiality.events.ConstantRate;
import org.exponentiality.events.EventLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Lays out each kind of page in Chromium. The profile "browser" turns it on; the pages stay in target/pages. */
@EnabledIfSystemProperty(named = "chromium", matches = ".+")
class BrowserTest {
    /** The printed width of A4, at which a frame takes the styles for print. */
    private static final int PAPER = 703;

    private static final int[] WIDTHS = {400, PAPER, 1200};

    private static final String WIDE_FONT = "<style>* { font-family: 'DejaVu Sans', Verdana !important; }</style>";

    @Test
    void noTextIsCutOffOverlappingOrTooSmall(@TempDir Path folder) throws Exception {
        Map<String, String> pages = pages();
        Path kept = Files.createDirectories(Path.of("target/pages"));
        for (Map.Entry<String, String> page : pages.entrySet()) {
            Files.writeString(kept.resolve(page.getKey() + ".html"), page.getValue());
        }
        assertThat(faults(pages, folder)).isEmpty();
    }

    @Test
    void theCheckFindsEachKindOfFault(@TempDir Path folder) throws Exception {
        String page = "<svg width='200' viewBox='0 0 400 100'><text y='20'>one</text><text y='24'>two</text>"
                + "<text x='390' y='60'>three</text></svg>";
        assertThat(String.join("\n", faults(Map.of("bad", page), folder)))
                .contains("too small: one", "overlap: one | two", "cut off: three");
    }

    private static Map<String, String> pages() {
        Map<String, String> pages = new LinkedHashMap<>();
        Pages.ofEachKind("Seal life (hours)").forEach((kind, report) -> pages.put(kind, report.toHtml()));
        String wordy = "WAREHOUSE_MAIN_COMPRESSOR_".repeat(4) + " 寿命 mean time between removals";
        Pages.ofEachKind(wordy)
                .forEach((kind, report) ->
                        pages.put(kind + "-wordy", report.withTitle(wordy).toHtml()));
        Random random = new Random(2);
        pages.put(
                "late-entry",
                Pages.of(Pages.watched(80, 2, u -> 0.3 + u, 0, random)).toHtml());
        pages.put(
                "inspections",
                Pages.of(Pages.watched(150, 0.6, u -> 0, 0.6, random)).toHtml());
        double[] times = Drawn.exponential(300, random);
        pages.put(
                "cells",
                Pages.of(Sample.of(Sketch.map(times, t -> Math.ceil(2 * t))).roundedUpTo(1))
                        .toHtml());
        pages.put(
                "few-fail",
                Pages.of(Sample.of(Sketch.map(times, t -> 1.2e-7 * t)).outOf(2_000_000_000))
                        .toHtml());
        EventLog counts = EventLog.ofCounts(List.of(120_000, 135_000, 99_000, 180_000, 150_000));
        pages.put(
                "counts", Report.of(counts, ConstantRate.of(counts).usingAll()).toHtml());
        Chart alone = SampleCharts.of(Sample.of(times)).weibullPlot().withTitle(wordy);
        pages.put("chart", "<style>body { margin: 0 } svg { max-width: 100% }</style>" + alone.toSvg());
        return pages;
    }

    private static List<String> faults(Map<String, String> pages, Path folder) throws Exception {
        StringBuilder frames = new StringBuilder("<!DOCTYPE html><meta charset='utf-8'>");
        pages.forEach((name, html) -> {
            for (int width : WIDTHS) {
                for (String font : List.of("", WIDE_FONT)) {
                    frames.append("<iframe name='" + name + " at " + width + (font.isEmpty() ? "" : ", wide font")
                            + "' width='" + width + "' height='800' srcdoc=\""
                            + HtmlEscapers.htmlEscaper().escape((width == PAPER ? printed(html) : html) + font)
                            + "\"></iframe>");
                }
            }
        });
        String script = Resources.toString(Resources.getResource(BrowserTest.class, "legibility.js"), UTF_8);
        Path page = Files.writeString(folder.resolve("frames.html"), frames + "<script>" + script + "</script>");
        String dom = open(page, folder);
        List<String> lines = dom.substring(dom.indexOf("<pre>") + 5, dom.indexOf("</pre>"))
                .lines()
                .toList();
        assertThat(lines.get(0)).isEqualTo("checked " + pages.size() * WIDTHS.length * 2);
        return lines.subList(1, lines.size());
    }

    private static String printed(String html) {
        return html.replace("@media print", "@media all").replace("@media screen", "@media print");
    }

    private static String open(Path page, Path folder) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox"); // Chromium will not start as root without it.
        }
        Path dom = folder.resolve("dom.html");
        Path errors = folder.resolve("errors");
        Process chromium = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            assertThat(chromium.waitFor(5, TimeUnit.MINUTES))
                    .as("Chromium ended in time")
                    .isTrue();
            assertThat(chromium.exitValue()).as("%s", Files.readString(errors)).isZero();
            return Files.readString(dom);
        } finally {
            chromium.destroy();
        }
    }
}
