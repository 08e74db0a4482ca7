package org.exponentiality.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.exponentiality.events.internal.CumulativeEvents;
import org.exponentiality.events.internal.CumulativeEvents.Point;
import org.junit.jupiter.api.Test;

class CumulativeEventsTest {
    @Test
    void oneSystemHasABinomialBand() {
        List<Point> curve = CumulativeEvents.of(Logs.within(100, 12.5, 50, 61.3, 97.1), 100);
        assertThat(curve).extracting(Point::observed).containsExactly(0.0, 1.0, 2.0, 3.0, 4.0, 4.0);
        assertThat(curve.get(2).expected()).isCloseTo(2, within(1e-12));
        assertThat(curve.get(2).upper()).isCloseTo(2 + 1.959964, within(1e-6));
        assertThat(curve.get(5).lower()).isCloseTo(4, within(1e-6));
    }

    @Test
    void aFleetCountsEachEventOverTheSystemsWatched() {
        EventLog fleet = EventLog.ofSystems(Map.of("a", Logs.within(10, 2.3, 7.1), "b", Logs.within(20, 15.7, 20)));
        List<Point> curve = CumulativeEvents.of(fleet, 100);
        assertThat(curve).extracting(Point::observed).containsExactly(0.0, 0.5, 1.0, 1.0, 2.0, 3.0);
        assertThat(curve).extracting(Point::systems).containsExactly(2, 2, 2, 2, 1, 1);
        assertThat(curve.get(5).expected()).isCloseTo(0.15 * 10 + 0.1 * 10, within(1e-12));
    }

    @Test
    void countsRiseEvenlyWithinAPeriod() {
        assertThat(CumulativeEvents.of(EventLog.ofCounts(List.of(4, 10, 1)), 3))
                .extracting(Point::observed)
                .containsExactly(0.0, 9.0, 15.0);
    }

    @Test
    void theBandHoldsNineteenCurvesInTwenty() {
        long outside = IntStream.range(0, 1000)
                .mapToObj(seed ->
                        Logs.fleet(3, j -> Logs.within(1 + j, Logs.uniform(3L * seed + j, 60 / (1 + j), 1 + j))))
                .map(fleet -> CumulativeEvents.of(fleet, 3).get(1))
                .filter(point -> point.observed() < point.lower() || point.observed() > point.upper())
                .count();
        assertThat(outside).isBetween(30L, 70L);
    }
}
