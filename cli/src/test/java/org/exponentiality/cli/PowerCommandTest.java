package org.exponentiality.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.exponentiality.Alternative;
import org.exponentiality.Exponentiality;
import org.exponentiality.TestMethods;
import org.exponentiality.power.Lifetimes;
import org.exponentiality.power.Power;
import org.exponentiality.power.PowerStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerCommandTest {
    private static final String COMMAND =
            "power --under weibull:2 --against IFR --level 0.1 --replicates 1000 --seed 3 --json ";
    private static final PowerStudy STUDY = PowerStudy.of(TestMethods.named("gini"))
            .against(Alternative.IFR)
            .under(Lifetimes.weibull(2))
            .atLevel(0.1)
            .withReplicates(1000)
            .withSeed(3);

    private static JsonObject firstResult(String options) {
        return Run.of(COMMAND + options).json().getAsJsonArray("results").get(0).getAsJsonObject();
    }

    @Test
    void givesTheLibrarysPowerAndSampleSize() {
        assertThat(firstResult("--using gini --sample-size 8").get("value").getAsDouble())
                .isEqualTo(STUDY.powerAt(8).getValue());
        assertThat(firstResult("--using gini --power 0.9").get("sampleSize").getAsInt())
                .isEqualTo(STUDY.sampleSizeFor(0.9));
    }

    @Test
    void stopsTheTestAtATimeOrAFailure() {
        String stop = "--using gini --sample-size 20 --stop-at-time 1500 --scale 3000 --stop-at-failure 6";
        Power power =
                STUDY.stoppedAtTime(1500).withScale(3000).stoppedAtFailure(6).powerAt(20);
        JsonObject result = firstResult(stop);
        assertThat(result.get("value").getAsDouble()).isEqualTo(power.getValue());
        assertThat(result.get("expectedFailures").getAsDouble()).isEqualTo(power.getExpectedFailures());
        assertThat(result.get("tooFewFailures").getAsInt()).isPositive().isEqualTo(power.getTooFewFailures());
    }

    @Test
    void studiesTheTestThatTheLibraryRecommends() {
        String recommended = Exponentiality.of(Lifetimes.weibull(2).sample(8, 1))
                .against(Alternative.IFR)
                .usingRecommended()
                .getMethod()
                .getId();
        assertThat(firstResult("--sample-size 8").get("method").getAsString()).isEqualTo(recommended);
    }

    @Test
    void aTerminalSeesProgressAndIsLeftClean() {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal screen =
                new Terminal(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), true, true);
        Main.run(screen, Run.words(COMMAND + "--using gini --sample-size 8").toArray(String[]::new));
        assertThat(err.toString()).contains("#] 100%").endsWith(" \r");
        assertThat(out.toString()).startsWith("{");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--under weibull:2|2|--sample-size",
                "--under weibull:2 --power 80|2|between 0 and 1",
                "--under nonsense --sample-size 9|2|weibull",
                "--under weibull:2 --sample-size 1|2|at least",
                "--under weibull:2 --sample-size 9 --stop-at-time 1000|2|needs --scale",
                "--under weibull:2 --sample-size 9 --scale 1000|2|goes with --stop-at-time",
                "--under weibull:2 --sample-size 9 --stop-at-failure 10|2|that many units",
                "--under weibull:2 --using gini --power 0.9 --stop-at-failure 9 --largest-size 30|1|--stop-at-failure R",
                "--under weibull:1.2 --using gini --power 0.9 --largest-size 10 --replicates 1000|1|--largest-size"
            })
    void anErrorIsOneLineAndAnExitCode(String options, int exit, String cause) {
        Run.of("power " + options).assertRefused(exit, cause);
    }
}
