package org.exponentiality.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.exponentiality.events.Logs.all;
import static org.exponentiality.events.Logs.codes;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class EventLogTest {
    @Test
    void gapsInTheirOrderAreALog() {
        assertThat(EventLog.ofGaps(List.of(3, 1, 0, 6)))
                .isEqualTo(EventLog.of(new long[] {10, 4, 3, 4}).observedFrom(0));
        double[] tenths = new double[100_000];
        Arrays.fill(tenths, 0.1);
        assertThat(EventLog.ofGaps(tenths).getTimes()[99_999]).isCloseTo(10_000, within(1e-11));
    }

    @Test
    void instantsAreSeconds() {
        Instant start = Instant.parse("2025-03-01T00:00:00Z");
        double[] hours = Logs.named("twelve").getTimes();
        List<Instant> instants = Arrays.stream(hours)
                .mapToObj(h -> start.plusSeconds(Math.round(3600 * h)))
                .toList();
        JointResult result =
                all(EventLog.ofInstants(instants).observedFrom(start).until(start.plus(Duration.ofHours(500))));
        assertThat(result.getPValue()).isCloseTo(all(Logs.named("twelve")).getPValue(), within(1e-10));
        assertThat(result.getSummary().getMtbf()).isEqualTo(150_000);
        assertThat(result.getSummary().getShape()).isCloseTo(0.4481417997, within(1e-9));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EventLog.ofInstants(instants).until(start.plusSeconds(3600)))
                .withMessageContainingAll("2025-03-20T03:30:00Z", "after the window's end, 2025-03-01T01:00:00Z");
    }

    @Test
    void aFleetFillsInWhatItsSystemsLeaveOpen() {
        EventLog fleet =
                EventLog.ofSystems(Map.of("a", EventLog.of(List.of(5)).until(8), "b", EventLog.of(List.<Double>of())));
        assertThat(all(fleet.until(20)).getSummary().getTotalTime()).isEqualTo(28);
        assertThat(codes(all(fleet))).contains(ConstantRate.NO_WINDOW);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> fleet.observedFrom(6))
                .withMessageStartingWith("System a: The event at 5 lies before");
    }

    @Test
    void theOrderOfTheSystemsDoesNotMatter() {
        EventLog fleet = Logs.named("fleet").withTick(0.1);
        assertThat(all(EventLog.ofSystems(new TreeMap<>(fleet.getSystems()).descendingMap())))
                .isEqualTo(all(fleet));
    }

    @Test
    void hoursCountFromZeroAndCalendarsFromTheirFirstEvent() {
        double[] hours = Logs.uniform(1, 30, 1000);
        JointResult fromZero = all(EventLog.of(hours));
        assertThat(fromZero.getSummary().getMtbf()).isEqualTo(hours[29] / 30);
        assertThat(codes(fromZero)).containsExactly(ConstantRate.START_ASSUMED, ConstantRate.END_ASSUMED);
        for (double offset : new double[] {-500, -hours[0], 2000, 1.7e9}) {
            JointResult shifted =
                    all(EventLog.of(Arrays.stream(hours).map(t -> t + offset).toArray()));
            assertThat(shifted.getSummary().getMtbf()).isCloseTo((hours[29] - hours[0]) / 29, within(1e-6));
            assertThat(shifted.getPValue())
                    .isCloseTo(all(EventLog.of(hours).fromFirstEvent()).getPValue(), within(1e-5));
            assertThat(shifted.getSummary().getShape()).isNull();
        }
    }

    @Test
    void anEventAtTheStatedStartOpensTheWindow() {
        double[] times = Logs.uniform(4, 20, 50);
        JointResult result = all(Logs.within(
                50,
                DoubleStream.concat(DoubleStream.of(0), Arrays.stream(times)).toArray()));
        assertThat(result.getPValue()).isEqualTo(all(Logs.within(50, times)).getPValue());
        assertThat(codes(result)).containsExactly(ConstantRate.EVENT_AT_START);
    }

    @Test
    void badInputNamesItsPlace() {
        refuses(() -> EventLog.of(new double[] {1, Double.NaN}), "index 1 (number 2) is NaN");
        refuses(() -> EventLog.ofGaps(List.of(1, -2)), "gap at index 1");
        refuses(() -> Logs.within(10, 3, 11), "event at 11 lies after the window's end, 10");
        refuses(() -> Logs.within(0), "has no length");
        refuses(() -> Logs.within(Double.NaN), "is NaN");
        refuses(() -> all(EventLog.of(new double[0])), "covers no time");
        refuses(() -> EventLog.of(List.of(1)).until(Instant.EPOCH), "in numbers");
        refuses(() -> EventLog.ofCounts(List.of(1, 2.5)), "whole number");
        refuses(() -> EventLog.ofCounts(List.of(0, 2, 2), List.of(1, 1)), "later than the one before");
        refuses(() -> EventLog.ofCounts(List.of(1, 2)).until(5), "counts end at 2");
        refuses(() -> EventLog.ofRunningCount(List.of(1, 2), List.of(7, 3)), "cannot fall below 7");
        refuses(() -> EventLog.ofSystems(Map.of(1, Logs.within(1), 2, EventLog.ofCounts(List.of(1)))), "two kinds");
        refuses(() -> all(Logs.within(10, 3, 3.5).withTick(1)), "two events are 0.5 apart");
        refuses(() -> Trend.named("ttt"), "give laplace, ");
    }

    private static void refuses(Runnable call, String words) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(words);
    }
}
