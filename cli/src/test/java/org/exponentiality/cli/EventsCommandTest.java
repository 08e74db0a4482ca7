package org.exponentiality.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventsCommandTest {
    private static final String CASES = "io/src/test/resources/cases/";

    private static JsonObject events(String arguments) {
        return Run.of("events " + CASES + arguments + " --json").json();
    }

    private static double figure(JsonObject json, String method, String field) {
        return json.getAsJsonArray("results").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(result -> result.get("method").getAsString().equals(method))
                .findFirst()
                .orElseThrow()
                .get(field)
                .getAsDouble();
    }

    @ParameterizedTest
    @CsvSource({
        "quiet-after-fix.csv, 50, FALLING",
        "gaps-in-order.csv --column IF --gaps, 68.5, FALLING",
        "daily-log.csv, 0.3333, UNCLEAR",
        "fleet-log.csv --system machine, 252.3, UNCLEAR",
        "counter-readings.csv --running-count count, 3.316, UNCLEAR",
        "quakes.csv, 4731, UNCLEAR",
        "load-test.jtl --column timeStamp, 54.68, UNCLEAR",
        "outage-log.csv --time-unit hours, 21.04, UNCLEAR"
    })
    void answersTheCases(String arguments, double mtbf, String direction) {
        JsonObject json = events(arguments);
        assertThat(json.get("mtbf").getAsDouble()).isCloseTo(mtbf, withinPercentage(0.05));
        assertThat(json.get("direction").getAsString()).isEqualTo(direction);
        assertThat(json.get("pValue").getAsDouble() > 0.05).isEqualTo(direction.equals("UNCLEAR"));
    }

    @Test
    void listsEachTest() {
        assertThat(figure(events("quiet-after-fix.csv"), "laplace", "statistic"))
                .isCloseTo(-6.93, within(0.005));
        assertThat(figure(events("counter-readings.csv --running-count count"), "dispersion", "pValue"))
                .isCloseTo(0.84, within(0.02));
        JsonObject oneSided = events("gaps-in-order.csv --column IF --gaps --using laplace --against improving");
        assertThat(figure(oneSided, "laplace", "statistic")).isCloseTo(-3.40, within(0.005));
        assertThat(oneSided.get("pValue").getAsDouble())
                .isEqualTo(figure(events("gaps-in-order.csv --column IF --gaps"), "laplace", "pValue") / 2);
    }

    @Test
    void noEventsGiveALowerBound() {
        JsonObject json = Run.of("day,event\n0,start\n1000,end\n", "events --confidence 0.95 --json")
                .json();
        assertThat(json.get("lowerBound").getAsDouble()).isCloseTo(1000 / Math.log(20), within(1e-6));
        assertThat(json.get("mtbf").isJsonNull()).isTrue();
        assertThat(json.get("notices").toString()).contains("too-few-events");
    }

    /** Dates alone do not say that the clock is daily. */
    @ParameterizedTest
    @CsvSource({"WEEKS, tick of 7", "MONTHS, tick of 28"})
    void datesMayStandForLongerTicks(ChronoUnit unit, String tick) {
        String dates = new SplittableRandom(1)
                .ints(200, 0, 40)
                .mapToObj(i -> LocalDate.of(2021, 1, 1).plus(i, unit).toString())
                .collect(Collectors.joining("\n", "date\n", "\n"));
        assertThat(Run.of(dates, "events").out()).contains("No clear evidence", tick);
    }

    @Test
    void adviceNamesFlags() {
        assertThat(Run.of("time\n3\n3\n4\n6\n7\n", "events").out())
                .contains("--from TIME", "--until TIME", "--tick UNIT")
                .doesNotContain("EventLog");
    }

    @Test
    void refusesBadInput() {
        Run.of("day\n3\n7\n", "events --until 5").assertRefused(Main.REFUSED, "line 3");
        Run.of("day\n5\n", "events --from 5 --until 5").assertRefused(Main.REFUSED, "no length");
        Run.of("day\n5\n", "events --using ttt").assertRefused(Main.USAGE, "laplace");
        Run.of("day\n5\n", "events --confidence 90").assertRefused(Main.USAGE, "such as 0.9");
    }
}
