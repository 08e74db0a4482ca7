package org.exponentiality.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.exponentiality.Alternative;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.Sample;
import org.exponentiality.TestMethods;
import org.exponentiality.TestResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TestCommandTest {
    private static final String HOURS = "hours\n3\n11\n17\n29\n48\n80\n";
    private static final Sample SAMPLE = Sample.of(new double[] {3, 11, 17, 29, 48, 80});

    @Test
    void reproducesGattoAndJammalamadakasExamples() {
        assertThat(Run.of("test examples/data/leukemia.csv --against IFR --using power:3")
                        .out())
                .contains("column \"weeks\"", "21 failures", "T = 2.9035, p = 0.107 (exact)", "No clear evidence");
        JsonObject aircraft = Run.of("test examples/data/aircon-7909.csv --against ifr --using power:-0.5 --json")
                .json();
        assertThat(aircraft.get("statistic").getAsDouble()).isCloseTo(1.2868, within(5e-5));
        assertThat(aircraft.get("pValue").getAsDouble()).isCloseTo(0.025, within(5e-4));
    }

    static List<Arguments> recordings() {
        return List.of(
                Arguments.of(HOURS, "", SAMPLE),
                Arguments.of(HOURS, "--rounded-to 1", SAMPLE.roundedTo(1)),
                Arguments.of(HOURS, "--rounded-up-to 1", SAMPLE.roundedUpTo(1)),
                Arguments.of(HOURS, "--rounded-down-to 1", SAMPLE.roundedDownTo(1)),
                Arguments.of(HOURS, "--unknown-location", SAMPLE.withUnknownLocation()),
                Arguments.of(HOURS, "--units-on-test 10", SAMPLE.outOf(10)),
                Arguments.of(HOURS + "20+\n", "", SAMPLE.withSurvivors(new double[] {20})),
                Arguments.of(
                        HOURS + "99+\n",
                        "--ended-at-failure",
                        SAMPLE.withSurvivors(new double[] {99}).endedAtFailure()),
                Arguments.of(HOURS, "--event-times", Sample.of(new double[] {8, 6, 12, 19, 32})),
                Arguments.of(
                        "at\n2024-01-01T00:00\n2024-01-01T03:00\n2024-01-01T14:00\n2024-01-02T07:00\n",
                        "--time-unit hours",
                        Sample.of(new double[] {3, 11, 17})),
                Arguments.of(
                        "hours,event\n0,start\n3,failure\n14,failure\n31,failure\n40,end\n",
                        "",
                        Sample.of(new double[] {3, 11, 17}).withSurvivors(new double[] {9})));
    }

    @ParameterizedTest
    @MethodSource("recordings")
    void eachOptionGivesTheLibrarysAnswer(String file, String options, Sample sample) {
        TestResult expected = Exponentiality.of(sample)
                .against(Alternative.DFR)
                .calibratedBy(Calibration.monteCarlo(999))
                .withSeed(7)
                .using(TestMethods.named("gini"));
        JsonObject json = Run.of(
                        file,
                        "test --against DFR --using gini --calibration monte-carlo:999 --seed 7 --json " + options)
                .json();
        assertThat(json.get("statistic").getAsDouble()).isEqualTo(expected.getStatistic());
        assertThat(json.get("pValue").getAsDouble()).isEqualTo(expected.getPValue());
        assertThat(json.getAsJsonObject("summary").get("mean").getAsDouble())
                .isEqualTo(expected.getSummary().getMean());
    }

    @Test
    void jsonKeepsItsFields() {
        JsonObject single = Run.of(HOURS, "test --json").json();
        assertThat(String.join(" ", single.keySet()))
                .isEqualTo("method statistic pValue logPValue pValueBound standardError calibration alternative"
                        + " conclusion summary direction warnings notices input");
        assertThat(String.join(" ", single.getAsJsonObject("summary").keySet()))
                .isEqualTo("failures survivors location mean meanInterval rate weibullShape weibullShapeInterval");
        assertThat(String.join(" ", single.getAsJsonObject("input").keySet()))
                .isEqualTo("rows column statusColumn countColumn groupColumn eventTimes timeUnit skipped warnings");
        JsonObject battery = Run.of(HOURS, "test --using gini,greenwood --calibration monte-carlo:999 --json")
                .json();
        assertThat(String.join(" ", battery.keySet()))
                .isEqualTo(
                        "results pValue logPValue pValueBound alternative conclusion summary direction warnings notices input");
        assertThat(battery.getAsJsonArray("results"))
                .hasSize(2)
                .allMatch(row -> row.getAsJsonObject().has("adjustedPValue"));
    }

    @Test
    void jsonIsValidForExtremeNumbersAndAnyText() {
        JsonObject json = Run.of("\"a \"\"b\"\"\\ \u0007é\"\n1e308\n1.7e308\n1.5e308\n", "test --using gini --json")
                .json();
        assertThat(json.getAsJsonObject("input").get("column").getAsString()).isEqualTo("a \"b\"\\ \u0007é");
        assertThat(json.getAsJsonObject("summary")
                        .getAsJsonObject("meanInterval")
                        .get("upper")
                        .isJsonNull())
                .isTrue();
    }

    @Test
    void aGroupThatCannotBeTestedDoesNotStopTheOthers() {
        Run run = Run.of("lot,hours\nA,3\nB,5\nA,11\nA,29\n", "test --by lot --using gini --json");
        assertThat(run.exit()).isEqualTo(Main.REFUSED);
        assertThat(run.err()).hasLineCount(1).contains("1 of 2 groups", "\"B\"");
        JsonArray groups = new Run(0, run.out(), "").json().getAsJsonArray("groups");
        assertThat(groups.get(0).getAsJsonObject().has("pValue")).isTrue();
        assertThat(groups.get(1).getAsJsonObject().get("error").getAsString()).contains("at least 2");
    }

    @Test
    void adviceNamesFlagsAndLines() {
        Run.of("0 1 2 4 9", "test --using power:-0.5").assertRefused(Main.REFUSED, "--rounded-to 1");
        Run.of("hours\n4\n\n-2\n7\n9\n", "test --using gini")
                .assertRefused(Main.REFUSED, "line 4 is -2", "--unknown-location");
        Run.of(HOURS, "test --using gini --calibration saddlepoint")
                .assertRefused(Main.REFUSED, "--calibration exact", "--calibration monte-carlo:DRAWS");
        assertThat(Run.of("test examples/data/leukemia.csv --using gini").out())
                .contains("--rounded-to 1")
                .doesNotContain("Sample.", "roundedUpTo");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "test no-such.csv|1|no-such.csv: no such file",
                "test examples|1|folder",
                "test --column load|1|the columns are \"hours\"",
                "test --units-on-test 3|1|3 units on test",
                "test --using nonsense|2|gini",
                "test --using power:1|2|exponent",
                "test --using power:3f|2|power:3f",
                "test --using withSeed|2|withSeed",
                "test --time-unit fortnights|2|milliseconds",
                "test --gaps --event-times|2|only one",
                "test --against UP|2|IFR",
                "test --calibration monte-carlo:0|2|draws",
                "test --rounded-to 1d|2|not a number",
                "test --rounded-to -1|2|-1",
                "test --rounded-to 1 --rounded-up-to 1|2|only one",
                "test --colum hours|2|did you mean --column",
                "test --report data.csv|2|.html",
                "test --report no/such/page.html|2|does not exist",
                "tset|2|tset"
            })
    void anErrorIsOneLineAndAnExitCode(String command, int exit, String cause) {
        Run.of(HOURS, command).assertRefused(exit, cause);
    }

    @Test
    void theReportSaysWhatWasReadAndAdvisesFlags(@TempDir Path folder) throws IOException {
        Path page = folder.resolve("page.html");
        Run.of(
                        "<b>hours</b>\n3\n3\n3\n11\n11\n29\n",
                        List.of("test", "--using", "gini", "--json", "--report", page.toString()))
                .json();
        assertThat(Files.readString(page))
                .contains("<svg", "&lt;b&gt;hours", "--rounded-to")
                .doesNotContain("<b>hours", "Sample.roundedTo");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "test --using gini --seed 7|<b>hours,entry;3,1;8,0;12,5;30,2|with seed 7",
                "test --using gini|from,to;0,4;2,9;3,5;8,20;6,11|Turnbull",
                "test --using gini --by site|site,hours;<b>,3;<b>,8;<b>,20;x,5;x,6;x,7|<td>&lt;b&gt;",
                "events --using laplace --column <b>|<b>;3;8;20;41|&lt;b&gt; since the start",
                "sequential - --mtbf 200 --against 100 --confidence 0.8|<b>hours;30;80|one-sided at 80%",
                "sequential --mtbf 200 --against 100 --fixed||Fixed demonstration",
                "sequential - --scale 1 --against 2|2;8|rejected after 2 observations",
                "power --under weibull:2 --using gini --sample-size 8 --replicates 100||With a sample of 8"
            })
    void everyKindOfResultHasAPage(String command, String rows, String expected, @TempDir Path folder)
            throws IOException {
        Path page = folder.resolve("page.html");
        List<String> arguments = new ArrayList<>(List.of(command.split(" ")));
        arguments.addAll(List.of("--json", "--report", page.toString()));
        Run.of(rows == null ? "" : rows.replace(';', '\n'), arguments).json();
        assertThat(Files.readString(page)).contains("<svg", expected).doesNotContain("<b>");
    }

    @Test
    void namesCannotSteerTheTerminal() {
        String file = "lot,hours\na\033[2Jb,3\na\033[2Jb,9\n\"c\u009b\nd\",5\n";
        Run text = Run.of(file, "test --by lot --using gini");
        assertThat(text.out()).contains("a\\u001b[2Jb");
        String all = text.out()
                + text.err()
                + Run.of(file, "test --by lot --using gini --json").out()
                + Run.of("test a\033[2J.csv").err();
        assertThat(all).doesNotContain("\033", "\u009b");
    }

    @Test
    void everyListedMethodCanBeNamed() {
        JsonArray methods = Run.of("methods --against DFR --json").json().getAsJsonArray("methods");
        assertThat(methods)
                .isNotEmpty()
                .allMatch(method -> TestMethods.named(
                                method.getAsJsonObject().get("id").getAsString())
                        .getDetection()
                        .serves(Alternative.DFR));
    }

    @Test
    void helpGoesToStandardOutput() {
        for (String command : List.of("", "test --help", "methods -h", "power --help", "sequential --help")) {
            Run run = Run.of(command);
            assertThat(run.out()).startsWith("Usage: exponentiality");
            assertThat(run.exit()).isZero();
        }
    }
}
