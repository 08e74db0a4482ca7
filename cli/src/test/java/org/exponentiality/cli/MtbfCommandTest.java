package org.exponentiality.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected bounds are from SciPy's gamma quantiles. */
class MtbfCommandTest {
    private static void assertBounds(JsonObject result, double lower, double upper) {
        assertThat(result.get("lowerBound").getAsDouble()).isCloseTo(lower, within(1e-6 * lower));
        assertThat(result.get("upperBound").getAsDouble()).isCloseTo(upper, within(1e-6 * upper));
    }

    @Test
    void countsFollowTheStoppingRule() {
        assertBounds(Run.of("mtbf --failures 7 --total-time 19520 --json").json(), 1658.3248535, 5011.85333498);
        assertBounds(
                Run.of("mtbf --failures 7 --total-time 820 --ended-at-failure --json")
                        .json(),
                77.8574236587,
                210.538920834);
    }

    @Test
    void aFileShowsHowItsTestEnded() {
        JsonObject timed = Run.of("mtbf examples/data/time-terminated.csv --confidence 0.975 --json")
                .json();
        assertThat(timed.get("lowerBound").getAsDouble()).isCloseTo(4051, within(0.5));
        String typeTwo = "mtbf --confidence 0.975 --json";
        assertBounds(
                Run.of("hours,state,quantity\n100,F,1\n300,F,1\n300,S,2\n", typeTwo)
                        .json(),
                179.480259204,
                4128.66099107);
        assertBounds(Run.of("100\n300", typeTwo + " --units-on-test 4").json(), 179.480259204, 4128.66099107);
    }

    @Test
    void noFailuresStillGiveALowerBound() {
        String table = "hours,state,quantity\n1000,S,12\n";
        JsonObject result = Run.of(table, "mtbf --mission-time 1200 --json").json();
        assertThat(result.get("lowerBound").getAsDouble()).isCloseTo(12_000 / Math.log(10), within(1e-6));
        assertThat(result.get("reliabilityLowerBound").getAsDouble()).isCloseTo(Math.pow(0.1, 0.1), within(1e-9));
        assertThat(result.get("mtbf").isJsonNull()).isTrue();
        assertThat(result.get("upperBound").isJsonNull()).isTrue();
        assertThat(Run.of(table, "mtbf").out()).contains("at least 5211.5, one-sided at 90%", "cannot test");
    }

    @Test
    void timeBeforeEntryIsNotOnTest() {
        JsonObject result = Run.of(
                        "entry,hours,state\n500,900,F\n0,200,F\n600,1000,S\n", "mtbf --confidence 0.975 --json")
                .json();
        assertBounds(result, 138.414288062, 4128.66099107);
    }

    /** Sixty of a hundred fail by one inspection at 10, so the rate is −ln(0.4)/10. */
    @Test
    void intervalsCountForWhatTheyTell() {
        JsonObject result =
                Run.of("lower,upper,count\n0,10,60\n10,Inf,40\n", "mtbf --json").json();
        assertThat(result.get("mtbf").getAsDouble()).isCloseTo(-10 / Math.log(0.4), within(1e-6));
        assertThat(result.get("exact").getAsBoolean()).isFalse();
    }

    @Test
    void aLogCountsItsWholeWindow() {
        String log = "mtbf --event-times --from 0 --confidence 0.975 --json";
        assertBounds(Run.of("300\n700", log + " --until 1000").json(), 138.414288062, 4128.66099107);
        assertBounds(Run.of("300\n1000", log).json(), 179.480259204, 4128.66099107);
    }

    @Test
    void dataThatContradictAConstantRateAreSaidTo() {
        JsonObject worn = Run.of("mtbf examples/data/bearings.csv --json").json();
        assertThat(worn.get("direction").getAsString()).isEqualTo("RISING");
        assertThat(worn.get("notices").toString()).contains("rate-not-constant");
        assertThat(Run.of("3 5 12 14 21 22 30 37 41 48 50 61", "mtbf --event-times --until 1000")
                        .out())
                .contains("The data contradict a constant failure rate", "it falls");
        assertThat(Run.of("mtbf examples/data/mileages.csv").out()).contains("do not contradict");
    }

    @Test
    void coarseTimesAndUnequalSystemsDrawAWarning() {
        assertThat(Run.of("weeks,count\n1,55\n2,25\n3,11\n4,5\n5,2\n", "mtbf").out())
                .contains("too high", "--rounded-up-to 1");
        String fleet = "machine,t\nB,450\n"
                + IntStream.of(20, 31, 150, 190, 197, 330, 390, 402, 425, 590, 640, 655, 790, 798, 870, 970)
                        .mapToObj(time -> "A," + time + "\n")
                        .collect(Collectors.joining());
        assertThat(Run.of(fleet, "mtbf --event-times --system machine --from 0 --until 1000")
                        .out())
                .contains("rates differ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--failures 3|2|--total-time",
                "- --failures 3 --total-time 5|2|not both",
                "--failures -1 --total-time 5|2|-1",
                "--failures 0 --total-time 5 --ended-at-failure|2|no failures",
                "--failures 1 --total-time 5 --confidence 90|2|0.9",
                "- --unknown-location|2|--unknown-location",
                "-|1|negative"
            })
    void anErrorIsOneLineAndAnExitCode(String options, int exit, String cause) {
        Run.of("5 -9 4", "mtbf " + options).assertRefused(exit, cause);
    }
}
