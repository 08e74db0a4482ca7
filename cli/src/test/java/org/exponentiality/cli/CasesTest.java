package org.exponentiality.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Made-up files in the shapes of users' own, each of which release 0.1.0 misread, misjudged or refused. The means and
 * shapes are those of R's survreg, or of the gaps.
 */
class CasesTest {
    private static final String TEST = "test io/src/test/resources/cases/";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            # file and options                                  | mean   | shape | rejected | notice
            burn-in.csv                                         |        |       | true     |
            early-failures.csv                                  |        |       | true     |
            withdrawn-at-inspection.csv --rounded-up-to 1       | 10     | 1     | false    |
            rounded-up.csv                                      |        |       | false    | rounding-direction
            rounded-up.csv --rounded-up-to 1                    | 1.264  | 1.049 | false    |
            float-noise.csv                                     | 0.5137 |       | false    |
            dwell-above-minimum.csv --unknown-location          | 0.3999 | 1.001 | false    |
            clustered.csv                                       |        |       | true     |
            daily-log.csv                                       | 0.3333 |       | false    |
            quiet-after-fix.csv                                 | 50     |       |          | trend-in-order
            gaps-in-order.csv --column IF                       | 68.5   |       |          | trend-in-order
            quakes.csv                                          | 4731   |       | false    | unused-column
            spike-times.csv                                     | 0.09517 |      | false    |
            load-test.jtl --column timeStamp                    | 54.68  |       | false    |
            fleet-log.csv                                       | 252.3  |       | false    | several-systems
            late-entry.csv                                      | 2760   | 1.250 | false    |
            last-inspected.csv                                  | 397.0  | 0.998 | false    |
            install-dates.csv --as-of 2023-12-31                | 1176   | 2.74  | true     |
            blank-cause.csv                                     | 737.2  |       | false    |
            blank-cause.csv --status cause --failed 1,2 --skip-bad-rows | 737.2 | |  false  |
            timedelta-clock.csv --time-unit days                | 299.4  |       | false    |
            counter-readings.csv                                |        |       |          | rising-column
            clock-restarts.csv                                  | 1943   |       | false    | clock-restarts
            outage-log.csv --column failed_at --time-unit hours | 21.04  |       | false    |
            interval-table.csv --column end                     | 13.12  | 1.215 | false    |
            two-count-columns.csv --rounded-to 0.001            | 582.9  |       | true     |
            clock-durations.csv                                 | 817.1  |       |          |
            mixed-units.csv                                     | 0.782  |       |          |
            date-and-time.csv --column Date --time-unit days    | 0.3556 |       |          |
            workbook.xlsx                                       | 134.5  |       |          |
            warranty-table.csv                                  | 166.0  | 1.797 | true     |
            """)
    void eachFileGivesItsRightResult(String command, Double mean, Double shape, Boolean rejected, String notice) {
        JsonObject json =
                Run.of(TEST + command + " --calibration monte-carlo:999 --json").json();
        JsonObject summary = json.getAsJsonObject("summary");
        if (mean != null) {
            assertThat(summary.get("mean").getAsDouble()).isCloseTo(mean, withinPercentage(mean == 10 ? 1 : 0.1));
        }
        if (shape != null) {
            assertThat(summary.get("weibullShape").getAsDouble())
                    .isCloseTo(shape, withinPercentage(shape == 1 ? 1 : 0.2));
        }
        if (rejected != null) {
            assertThat(json.get("pValue").getAsDouble() <= 0.05).isEqualTo(rejected);
        }
        if (notice != null) {
            assertThat(json.getAsJsonArray("notices"))
                    .anyMatch(one ->
                            one.getAsJsonObject().get("code").getAsString().equals(notice));
        }
    }

    @Test
    void survivorsWithoutATimeStopTheRun() {
        Run.of(TEST + "survivors-blank.csv --skip-bad-rows").assertRefused(Main.REFUSED, "line 4", "--as-of AGE");
        Run.of(TEST + "install-dates.csv --column 'failure date'").assertRefused(Main.REFUSED, "--as-of DATE");
    }

    @Test
    void aLogWithATrendPointsToTheEventsCommand() {
        assertThat(Run.of(TEST + "quiet-after-fix.csv --using gini").out()).contains("'exponentiality events'");
    }
}
