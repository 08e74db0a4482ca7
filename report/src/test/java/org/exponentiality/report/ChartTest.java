package org.exponentiality.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exponentiality.Sample;
import org.exponentiality.reportcaller.ReadmeChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class ChartTest {
    private static final Path README_IMAGE = Path.of("../docs/images/failure-rate.svg");
    private static final SampleCharts CHARTS = SampleCharts.of(Sample.of(new double[] {0.5, 1.25, 3, 8}));

    @Test
    void theImageInTheReadmeIsWhatTheCodeDraws() throws IOException {
        if (Boolean.getBoolean("redraw")) {
            Files.writeString(README_IMAGE, ReadmeChart.svg());
        }
        assertThat(Files.readString(README_IMAGE))
                .as("Run with -Dredraw to update it")
                .isEqualTo(ReadmeChart.svg());
    }

    @Test
    void anotherJvmDrawsTheSameOnTheModulePathInTurkishAndPrintsNothingElse(@TempDir Path folder) throws Exception {
        String modules = Splitter.on(File.pathSeparator)
                .splitToStream(System.getProperty("java.class.path"))
                .filter(entry ->
                        !entry.matches(".*(test-classes|junit|jqwik|assertj|byte-buddy|opentest4j|surefire).*"))
                .collect(Collectors.joining(File.pathSeparator));
        Path errors = folder.resolve("errors");
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Dfile.encoding=ISO-8859-9",
                "--module-path=" + modules,
                "--add-modules=org.exponentiality.report",
                "--class-path=target/test-classes",
                ReadmeChart.class.getName());
        // The launcher announces these on standard error.
        java.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = java.redirectError(errors.toFile()).start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        assertThat(errors).isEmptyFile();
        assertThat(printed).isEqualTo(ReadmeChart.svg());
    }

    @Test
    void threadsDrawTheSameBytes() {
        assertThat(IntStream.range(0, 8)
                        .parallel()
                        .mapToObj(i -> CHARTS.probabilityPlot().toSvg())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aCallersTextStaysText() {
        String text = "<b a=\"1.2\">&$1\\{x}]]>é寿😀";
        Chart chart = CHARTS.survival()
                .withTitle(text)
                .withDescription(text)
                .withXLabel(text)
                .withYLabel("a\u0000\ud800\nb");
        assertThat(Drawn.texts(chart)).filteredOn(text::equals).hasSize(3);
        assertThat(Drawn.texts(chart)).contains("a\ufffd\ufffd b");
        assertThat(Drawn.elements(chart.toSvg(), "b")).isEmpty();
    }

    @Test
    void longTextIsCutToFitButKeptWholeAsTheTitleOfTheDocument() {
        String text = "😀".repeat(500);
        Chart chart = CHARTS.survival().withTitle(text);
        assertThat(Drawn.texts(chart)).contains("😀".repeat(17), "😀".repeat(16) + "…");
        assertThat(Drawn.elements(chart.toSvg(), "title"))
                .extracting(Element::getTextContent)
                .containsExactly(text);
    }

    @Test
    void everyTextMayBeEmpty() {
        Chart bare = CHARTS.survival()
                .withTitle("")
                .withDescription("")
                .withXLabel("")
                .withYLabel(" ");
        assertThat(Drawn.texts(bare)).contains("Data").doesNotContain("Survival", "Time", "x", "y");
    }

    @Test
    void aChartIsWrittenOrTheFileIsNamed(@TempDir Path folder) {
        Chart chart = CHARTS.survival().withTitle("é");
        chart.writeTo(folder.resolve("a.svg"));
        assertThat(folder.resolve("a.svg")).hasBinaryContent(chart.toSvg().getBytes(UTF_8));
        assertThatThrownBy(() -> chart.writeTo(folder.resolve("missing/b.svg")))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("b.svg");
    }

    @Test
    void workStopsOnAnInterrupt() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(CHARTS::probabilityPlot).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void thinningALineKeepsItsSpikes() {
        double[] x = Sketch.grid(0, 1, 100_000);
        double[] y = new double[x.length];
        y[31_416] = 1;
        y[31_417] = -1;
        assertThat(Layer.of(Layer.Kind.LINE, "", Pen.DATA, x, y).y())
                .hasSizeLessThan(1100)
                .contains(1.0, -1.0);
    }

    @Test
    void ticksAreRoundNumbers() {
        assertThat(labels(Axis.of("", 0, 0.3))).containsExactly("0", "0.05", "0.1", "0.15", "0.2", "0.25", "0.3");
        assertThat(labels(Axis.ofCounts("", 0, 2))).containsExactly("0", "1", "2");
        assertThat(labels(Axis.of("", -1e9, 1e9))).containsExactly("−1e9", "−5e8", "0", "5e8", "1e9");
        assertThat(labels(Axis.of("", 10, 500).logarithmicIfWide()))
                .containsExactly("10", "20", "50", "100", "200", "500");
        assertThat(labels(Axis.of("", 0.01, 3).on(Axis.Scale.WEIBULL))).containsExactly("1", "10", "50", "90");
    }

    private static List<String> labels(Axis axis) {
        return Ticks.of(axis, 0.2).stream().map(Ticks.Tick::label).toList();
    }
}
