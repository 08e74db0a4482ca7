package org.exponentiality.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.exponentiality.events.Logs.all;
import static org.exponentiality.events.Logs.codes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.exponentiality.numerics.internal.simulation.Variates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountsTest {
    private static final EventLog MONTHS =
            EventLog.ofCounts(List.of(0, 31, 59, 90, 120, 151, 181, 212, 243), List.of(3, 0, 4, 2, 6, 1, 5, 9));

    /** From the definitions by SciPy, and 400,000 of its multinomial draws. */
    @Test
    void matchesTheDefinitions() {
        JointResult result = all(MONTHS);
        List<TrendResult> each = result.getResults();
        assertThat(each.get(0).getStatistic()).isCloseTo(2.4095361073, within(1e-9));
        assertThat(each.get(1).getPValue()).isCloseTo(0.0993292158, within(1e-9));
        assertThat(each.get(2).getStatistic()).isCloseTo(14.985483871, within(1e-8));
        assertThat(each.get(2).getPValue()).isCloseTo(0.0344, within(0.004));
        assertThat(result.getPValue()).isCloseTo(1 - Math.pow(1 - 0.0159728154, 2), within(1e-9));
        // The scatter about a line is too wide to call it worsening.
        assertThat(result.getDeparture()).isEqualTo(Departure.BURSTY);
    }

    @Test
    void tellsTheDeparturesApart() {
        assertThat(all(EventLog.ofCounts(List.of(2, 5, 4, 9, 11, 10, 16, 15))).getDeparture())
                .isEqualTo(Departure.WORSENING);
        assertThat(all(EventLog.ofCounts(List.of(400, 300, 200, 100))).getDeparture())
                .isEqualTo(Departure.IMPROVING);
        assertThat(all(EventLog.ofCounts(List.of(50, 50, 51, 50, 49, 50, 50))).getDeparture())
                .isEqualTo(Departure.REGULAR);
        assertThat(all(EventLog.ofCounts(List.of(3e12, 1e12, 4e12, 1e12, 3e12))).getDeparture())
                .isEqualTo(Departure.BURSTY);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 1000})
    void holdsItsSize(int events) {
        long rejected = IntStream.range(0, 600)
                .filter(seed -> {
                    long[] counts = new long[8];
                    new SplittableRandom(seed).ints(events, 0, 8).forEach(period -> counts[period]++);
                    return all(EventLog.ofCounts(counts)).rejectsAt(0.05);
                })
                .count();
        assertThat(rejected).isBetween(14L, 44L);
    }

    @Test
    void eachSystemKeepsItsOwnRate() {
        JointResult result = all(EventLog.ofSystems(Map.of(
                "busy", EventLog.ofCounts(List.of(95, 112, 101)),
                "quiet", EventLog.ofCounts(List.of(1, 0, 3, 1, 0, 2, 1)),
                "idle", EventLog.ofCounts(List.of(0, 0)))));
        assertThat(result.getPValue()).isGreaterThan(0.3);
        assertThat(result.getCommonRate().getPValue()).isLessThan(1e-100);
    }

    @Test
    void aCounterStartsAtZeroOnlyIfItsFirstReadingFits() {
        List<Integer> times = List.of(10, 20, 30, 40);
        assertThat(all(EventLog.ofRunningCount(times, List.of(4, 9, 12, 20)))
                        .getSummary()
                        .getMtbf())
                .isEqualTo(2);
        EventLog old = EventLog.ofRunningCount(times, List.of(904, 909, 912, 920));
        assertThat(all(old).getSummary().getMtbf()).isEqualTo(30.0 / 16);
        assertThat(codes(all(old))).containsExactly(ConstantRate.START_ASSUMED);
        assertThat(all(old.observedFrom(0)).getSummary().getEvents()).isEqualTo(920);
    }

    @Test
    void aTestOfTimesRefusesCounts() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ConstantRate.of(MONTHS).using(Trend.gaps()))
                .withMessageContaining("choose one of laplace, lewis-robinson, dispersion");
    }

    @ParameterizedTest
    @CsvSource({"7, 0.3", "200, 0.9", "5000, 0.37", "1000000000000000, 4e-13"})
    void binomialDrawsHaveTheirMoments(long n, double p) {
        Variates variates = new Variates(1, n);
        int draws = 40_000;
        double[] z = LongStream.range(0, draws)
                .mapToDouble(i -> (Multinomial.binomial(variates, n, p) - n * p) / Math.sqrt(n * p * (1 - p)))
                .toArray();
        assertThat(Arrays.stream(z).sum() / draws).isCloseTo(0, within(0.02));
        assertThat(Arrays.stream(z).map(x -> x * x).sum() / draws).isCloseTo(1, within(0.03));
    }
}
