package org.exponentiality.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.exponentiality.events.Logs.all;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.exponentiality.Notice;
import org.junit.jupiter.api.Test;

class CoarseClockTest {
    private static final int LOGS = 200;

    /** About 10 are expected; more than 20 come by chance once in a thousand. */
    private static void holdsItsSize(IntFunction<EventLog> log) {
        assertThat(IntStream.range(0, LOGS)
                        .filter(seed -> ConstantRate.of(log.apply(seed))
                                .withSeed(seed)
                                .usingAll()
                                .rejectsAt(0.05))
                        .count())
                .isBetween(2L, 20L);
    }

    private static double[] recorded(int seed, double end, DoubleUnaryOperator clock) {
        return Arrays.stream(Logs.uniform(seed, 300, end)).map(clock).toArray();
    }

    @Test
    void whicheverWayTheClockRounds() {
        holdsItsSize(seed -> Logs.within(10, recorded(seed, 10, Math::floor)));
        holdsItsSize(seed -> Logs.within(9, recorded(seed, 10, Math::floor)));
        holdsItsSize(seed -> Logs.within(10, recorded(seed, 10, Math::ceil)));
        holdsItsSize(seed -> Logs.within(10, recorded(seed, 10, Math::rint)));
    }

    @Test
    void aLogMayBeginAndEndInsideATick() {
        holdsItsSize(seed -> EventLog.of(recorded(seed, 8.3, t -> Math.floor(1.7e9 + 0.8 + t))));
    }

    @Test
    void ticksMayBeBlurred() {
        holdsItsSize(seed ->
                Logs.within(5, recorded(seed, 120, hours -> Math.rint(Math.floor(hours) / 24 * 1000) / 1000)));
    }

    @Test
    void aFleetWithFewEventsEachShowsItsClock() {
        holdsItsSize(seed ->
                Logs.fleet(100, j -> Logs.within(12, Math.floor(Logs.uniform(1000L * seed + j, 1, 12)[0]))));
    }

    @Test
    void gapsMayBeRoundedUp() {
        holdsItsSize(seed -> EventLog.ofGaps(
                Arrays.stream(new SplittableRandom(seed).doubles(300).toArray())
                        .map(u -> Math.ceil(-4 * Math.log(u)))
                        .toArray()));
        assertThat(all(EventLog.ofGaps(
                                new SplittableRandom(1).ints(60, 5, 10).boxed().toList()))
                        .getDeparture())
                .isEqualTo(Departure.REGULAR);
    }

    @Test
    void theTickIsInferredAndStated() {
        EventLog log = Logs.within(700, recorded(1, 100, weeks -> 7 * Math.floor(weeks)));
        JointResult inferred = all(log);
        assertThat(inferred.getNotices())
                .singleElement()
                .satisfies(notice -> assertThat(notice.getFacts()).containsEntry("tick", 7.0));
        assertThat(inferred.getPValue()).isEqualTo(all(log.withTick(7)).getPValue());
        assertThat(ConstantRate.of(log).withSeed(1).usingAll().getSummary().getMtbf())
                .isEqualTo(700 / 300.0);
    }

    @Test
    void batchesAreNotTakenForTicks() {
        double[] batches = Arrays.stream(Logs.uniform(9, 30, 1000))
                .flatMap(t -> DoubleStream.of(t, t, t))
                .toArray();
        assertThat(all(Logs.within(1000, batches)).getDeparture()).isEqualTo(Departure.BURSTY);
        assertThat(all(Logs.within(1000, Arrays.stream(batches).map(Math::floor).toArray()))
                        .getDeparture())
                .isEqualTo(Departure.BURSTY);
    }

    private static boolean namesTies(JointResult result) {
        return result.getNotices().stream().map(Notice::getCode).anyMatch(Notice.EXCESS_TIES::equals);
    }

    /** A few ties may pass for a coarser tick, which then absorbs them. */
    @Test
    void repeatedRowsCauseNoSilentRejection() {
        for (int repeats : new int[] {3, 6, 12, 60}) {
            assertThat(IntStream.range(0, LOGS)
                            .mapToObj(seed -> recorded(seed, 3e7, Math::floor))
                            .map(times -> DoubleStream.concat(Arrays.stream(times), Arrays.stream(times, 0, repeats)))
                            .map(times -> all(Logs.within(3e7, times.toArray())))
                            .filter(result -> result.rejectsAt(0.05) && !namesTies(result))
                            .count())
                    .as("%d repeats", repeats)
                    .isLessThanOrEqualTo(20);
        }
    }

    @Test
    void chanceTiesAreNotNamed() {
        assertThat(IntStream.rangeClosed(1, LOGS)
                        .mapToObj(seed -> all(Logs.within(5e2 * seed, recorded(seed, 5e2 * seed, Math::floor)))))
                .noneMatch(CoarseClockTest::namesTies);
    }

    @Test
    void roundNumbersInAShortLogKeepTheirTrend() {
        TrendResult result = ConstantRate.of(Logs.within(100, 10, 20, 40, 50)).using(Trend.laplace());
        assertThat(result.getStatistic()).isCloseTo((1.2 - 2) / Math.sqrt(4.0 / 12), within(1e-12));
    }
}
