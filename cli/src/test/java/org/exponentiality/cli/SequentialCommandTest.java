package org.exponentiality.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SequentialCommandTest {
    private static final String MTBF = "sequential --mtbf 2000 --against 1000 --alpha 0.1 --beta 0.1 --json ";

    @Test
    void aDemonstrationAcceptsOnTimeAlone() {
        // With no failure, Wald's line is at ln 9 / (1/1000 - 1/2000).
        JsonObject early = Run.of(MTBF + "--total-time 3000").json();
        assertThat(early.get("decision").getAsString()).isEqualTo("CONTINUE");
        assertThat(early.get("timeUntilAcceptance").getAsDouble()).isCloseTo(2000 * Math.log(9) - 3000, within(1e-6));
        assertThat(Run.of(MTBF + "--total-time 4395").json().get("decision").getAsString())
                .isEqualTo("ACCEPT_NULL");
    }

    @Test
    void gapsAndRunningTotalsTellTheSameStory() {
        JsonObject gaps = Run.of("100 50 200 30 900", MTBF + "-").json();
        JsonObject totals =
                Run.of("100 150 350 380 1280", MTBF + "- --event-times").json();
        gaps.remove("input");
        totals.remove("input");
        assertThat(gaps).isEqualTo(totals);
        assertThat(gaps.get("decision").getAsString()).isEqualTo("REJECT_NULL");
        assertThat(gaps.get("failures").getAsInt()).isEqualTo(4);
        assertThat(gaps.get("unusedFailures").getAsInt()).isEqualTo(1);
    }

    @Test
    void aStoppedRunGivesBoundsThatAllowForTheStop() {
        JsonObject run = Run.of("1000 1000 1000 1000 1000", MTBF + "- --total-time 20000 --confidence 0.9")
                .json();
        assertThat(run.get("lowerBound").getAsDouble()).isCloseTo(1093.78074, within(1e-4));
        assertThat(run.get("upperBound").getAsDouble()).isCloseTo(3818.706682, within(1e-4));
    }

    @Test
    void aFixedPlanIsDescribedAndJudged() {
        JsonObject plan = Run.of(MTBF + "--fixed").json();
        assertThat(plan.get("acceptanceNumber").getAsInt()).isEqualTo(14);
        assertThat(plan.get("duration").getAsDouble()).isCloseTo(20128.01187, within(1e-4));
        assertThat(plan.get("trueAlpha").getAsDouble()).isCloseTo(0.0868344289, within(1e-9));
        assertThat(plan.get("trueBeta").getAsDouble()).isCloseTo(0.1, within(1e-9));
        // One failure is allowed in 3,889.72.
        String one = "sequential - --mtbf 1000 --beta 0.1 --fixed --allowed-failures 1 --confidence 0.9";
        assertThat(Run.of("900\n3000", one).out()).contains("Accept at time 3889.72 with 1 failure", "at least 1000 ");
        assertThat(Run.of("900 2000 70", one).out()).contains("Reject at time 2900 with 2 failures", "last failure");
        assertThat(Run.of("900", one + " --total-time 3000").out()).contains("Continue", "889.72 to go");
    }

    @Test
    void unitsWithSurvivorsRunSideBySide() {
        // Twelve units reach 100, eleven go on to 150, and ten to 200, in whatever order the rows come.
        String table = "hours,state,quantity\n200,S,10\n150,F,1\n100,F,1\n";
        JsonObject run = Run.of(table, MTBF + "-").json();
        assertThat(run.get("failures").getAsInt()).isEqualTo(2);
        assertThat(run.get("totalTime").getAsDouble()).isEqualTo(2250);
        assertThat(Run.of(table, "sequential - --mtbf 200 --against 100").out())
                .contains("Accept at time 588.888 with 0 failures", "side by side", "--event-times");
    }

    @Test
    void theSystemsOfALogShareItsClock() {
        String log = "machine,t\nA,10\nB,20\nA,30\nB,40\nA,400\n";
        JsonObject run = Run.of(log, MTBF + "- --event-times --system machine --from 0 --until 500")
                .json();
        assertThat(run.get("decision").getAsString()).isEqualTo("REJECT_NULL");
        assertThat(run.get("totalTime").getAsDouble()).isEqualTo(80);
    }

    @Test
    void oneCellsSpellingCannotChangeTheUnit() {
        String dates = "2024-01-01\n2024-01-05\n2024-01-11\n2024-01-14\n2024-01-20\n2024-01-22\n";
        String plan = "sequential - --mtbf 100 --against 50";
        assertThat(Run.of(dates, plan).out()).contains("in days", "Reject");
        String mixed = dates.replace("01-11", "01-11 08:30");
        Run.of(mixed, plan).assertRefused(1, "--time-unit UNIT");
        assertThat(Run.of(mixed, plan + " --time-unit days").out()).contains("in days", "Reject");
    }

    @Test
    void aRunAddsUpTheLogLikelihoodRatio() {
        JsonObject run = Run.of("70 95 60", "sequential - --model gamma:3 --scale 25 --against 30 --json")
                .json();
        assertThat(run.get("logLikelihoodRatio").getAsDouble())
                .isCloseTo(225 * (1 / 25.0 - 1 / 30.0) - 9 * Math.log(1.2), within(1e-12));
    }

    @Test
    void aCalibratedPlanSpendsItsRisks() {
        JsonObject plan = Run.of("sequential --mean-life 100 --against 200 --beta 0.1 --calibrated --at 150 --json")
                .json();
        assertThat(plan.get("trueAlpha").getAsDouble()).isCloseTo(0.05, within(1e-5));
        assertThat(plan.get("trueBeta").getAsDouble()).isCloseTo(0.1, within(1e-5));
        assertThat(plan.getAsJsonArray("points")).hasSize(3);
    }

    @Test
    void sortedLifetimesDrawAWarning() {
        assertThat(Run.of("sequential examples/data/bearings.csv --shape 1 --against 3")
                        .out())
                .contains("The lifetimes are sorted");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--against 2|2|one of --mtbf",
                "--mean-life 2|2|--against",
                "--mean-life 1 --against 2 --fixed|2|--mtbf",
                "--mtbf 2 --against 1 --fixed --calibrated|2|no lines",
                "--mtbf 2 --against 1 --confidence 0.9|2|a file or --total-time",
                "--mtbf 2 --against 1 - --confidence 90|2|0.9",
                "--mtbf 2 --against 1 --truncate-at 5 --calibrated|2|--truncate-at 29 and --truncate-at-time 39",
                "--mean-life 1 --against 2 --truncate-at 5 --calibrated|2|--truncate-at 23",
                "--mean-life 2 --against 2|2|2",
                "--mean-life 1 --against 2 --model gamma|2|gamma:SHAPE",
                "--mean-life 1 --against 2 --total-time 5|2|--mtbf",
                "--mtbf 2 --against 1 --model rayleigh|2|--mean-life",
                "--mtbf 200 --against 100 - --total-time 10|1|total at the last failure",
                "--mean-life 1 --against 2 examples/data/leukemia-6mp.csv|1|survivors"
            })
    void anErrorIsOneLineAndAnExitCode(String options, int exit, String cause) {
        Run.of("5 9 4", "sequential " + options).assertRefused(exit, cause);
    }
}
