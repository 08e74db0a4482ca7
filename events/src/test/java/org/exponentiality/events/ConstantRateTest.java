package org.exponentiality.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.exponentiality.events.Logs.all;
import static org.exponentiality.events.Logs.codes;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.exponentiality.Alternative;
import org.exponentiality.Direction;
import org.exponentiality.Exponentiality;
import org.exponentiality.RefusalException;
import org.exponentiality.classical.Classical;
import org.exponentiality.contract.Transport;
import org.exponentiality.events.internal.CumulativeEvents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstantRateTest {
    @ParameterizedTest
    @CsvFileSource(resources = "expected.tsv", delimiter = '\t')
    void matchesTheDefinitions(String log, String id, double statistic, double p, double tolerance) {
        TrendResult alone = ConstantRate.of(Logs.named(log)).using(Trend.named(id));
        assertThat(alone.getStatistic()).isCloseTo(statistic, within(1e-7));
        assertThat(alone.getPValue()).isCloseTo(p, withinPercentage(100 * tolerance));
    }

    @Test
    void theJointPValueJoinsTrendGapsAndOrder() {
        JointResult result = all(Logs.named("twelve"));
        double trend = 1 - Math.pow(1 - 0.00097713544, 2);
        assertThat(result.getPValue()).isCloseTo(1 - Math.pow(1 - trend, 3), within(1e-9));
        assertThat(result.getResults())
                .extracting(each -> each.getMethod().getId())
                .containsExactly(
                        "laplace", "mil-hdbk-189", "anderson-darling-trend", "lewis-robinson", "gaps", "serial");
        assertThat(result.getCommonRate()).isNull();
    }

    @Test
    void unequalRatesAreReportedBesideTheJointPValue() {
        JointResult result = all(Logs.named("fleet"));
        assertThat(result.getPValue()).isGreaterThan(0.5);
        assertThat(result.getCommonRate().getPValue()).isLessThan(0.01);
        assertThat(result.getConclusion()).contains("No clear evidence", "rates differ at the 5% level");
    }

    @Test
    void largeCountsTakeTheCommonRateFromChiSquared() {
        int[] events = {100, 130};
        TrendResult result = ConstantRate.of(Logs.fleet(2, j -> Logs.within(1, Logs.uniform(j, events[j], 1))))
                .using(Trend.commonRate());
        // Twice the binomial mid-p of 100 in 230.
        assertThat(result.getPValue()).isCloseTo(0.0481, within(0.0005));
    }

    @Test
    void oneSidedTestsTakeOneTail() {
        ConstantRate test = ConstantRate.of(Logs.named("whole-hours"));
        for (Trend trend : List.of(Trend.laplace(), Trend.milHdbk189(), Trend.lewisRobinson())) {
            double half = test.using(trend).getPValue() / 2;
            assertThat(test.against(Departure.WORSENING).using(trend).getPValue())
                    .isCloseTo(half, within(1e-12));
            assertThat(test.against(Departure.IMPROVING).using(trend).getPValue())
                    .isCloseTo(1 - half, within(1e-12));
        }
        assertThat(test.against(Departure.BURSTY).using(Trend.serial()).getPValue())
                .isCloseTo(0.12309334 / 2, within(1e-7));
        assertThat(test.against(Departure.WORSENING).usingAll().getDirection()).isEqualTo(Direction.RISING);
        assertThat(test.against(Departure.IMPROVING).usingAll().getDeparture()).isNull();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> test.against(Departure.WORSENING).using(Trend.andersonDarling()))
                .withMessageContaining("cannot look for a rising rate");
    }

    @Test
    void theGapsTakeAnyMethod() {
        double[] u = Logs.uniform(3, 15, 1);
        double[] e = new double[u.length];
        Arrays.setAll(e, i -> (i + 1) * Math.log((i + 1 < u.length ? u[i + 1] : 1) / u[i]));
        TrendResult result =
                ConstantRate.of(Logs.within(1, u)).against(Departure.REGULAR).using(Trend.named("gaps:jackson"));
        assertThat(result.getPValue())
                .isCloseTo(
                        Exponentiality.of(e)
                                .against(Alternative.IFR)
                                .using(Classical.jackson())
                                .getPValue(),
                        within(1e-9));
    }

    @Test
    void tellsTheDeparturesApart() {
        double[] u = Logs.uniform(1, 80, 1);
        assertThat(finding(u, x -> x)).isNull();
        assertThat(finding(u, x -> Math.pow(x, 0.4))).isEqualTo(Departure.WORSENING);
        assertThat(finding(u, x -> Math.pow(x, 2.5))).isEqualTo(Departure.IMPROVING);
        assertThat(finding(u, x -> x / 10)).isEqualTo(Departure.IMPROVING);
        assertThat(finding(u, x -> Math.floor(x * 8) / 8 + 0.06 + x / 100)).isEqualTo(Departure.BURSTY);
        double[] even = IntStream.rangeClosed(1, 20).mapToDouble(i -> i / 20.0).toArray();
        assertThat(finding(even, x -> x)).isEqualTo(Departure.REGULAR);
        assertThat(finding(even, x -> x / 10)).isEqualTo(Departure.IMPROVING);
    }

    private static Departure finding(double[] u, DoubleUnaryOperator place) {
        return all(Logs.within(1, Arrays.stream(u).map(place).toArray())).getDeparture();
    }

    @Test
    void burstsAreSeldomCalledATrend() {
        int trends = 0;
        int warned = 0;
        int misled = 0;
        for (int seed = 0; seed < 400; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            EventLog log = EventLog.ofGaps(DoubleStream.generate(() -> Math.pow(random.nextExponential(), 2))
                    .limit(60)
                    .toArray());
            trends += all(log).getDirection() == Direction.UNCLEAR ? 0 : 1;
            TrendResult laplace = ConstantRate.of(log).using(Trend.laplace());
            misled += laplace.rejectsAt(0.05) ? 1 : 0;
            warned += codes(laplace).contains(ConstantRate.MAY_BE_BURSTS) ? 1 : 0;
        }
        assertThat(misled).isGreaterThan(100);
        assertThat(misled - warned).isLessThan(30);
        assertThat(trends).isLessThan(30);
    }

    /** From SciPy's gamma and chi-squared quantiles. */
    @Test
    void estimatesTheMtbfAndTheShape() {
        RateSummary summary = all(Logs.named("twelve")).getSummary();
        assertThat(summary.getMtbf()).isEqualTo(500.0 / 12);
        assertThat(summary.getLowerBound()).isCloseTo(28.118977139, within(1e-7));
        assertThat(summary.getUpperBound()).isCloseTo(63.862326914, within(1e-7));
        assertThat(summary.getShape()).isCloseTo(0.4481417997, within(1e-9));
        assertThat(summary.getUnbiasedShape()).isCloseTo(0.4107966498, within(1e-9));
        assertThat(summary.getShapeInterval().lower()).isCloseTo(0.25858575, within(1e-7));
        assertThat(summary.getShapeInterval().upper()).isCloseTo(0.67996235, within(1e-7));
        assertThat(summary.getPresentMtbf()).isCloseTo(500 / (12 * 0.4481417997), within(1e-6));
        double[] times = Logs.named("twelve").getTimes();
        times[11] = 500;
        assertThat(all(Logs.within(500, times)).getSummary().getLowerBound()).isCloseTo(30.123889658, within(1e-7));
        assertThat(all(Logs.named("later")).getSummary().getShape()).isNull();
        assertThat(all(Logs.named("fleet")).getSummary().getPresentMtbf()).isNull();
    }

    @Test
    void noEventsStillBoundTheMtbf() {
        JointResult result = all(Logs.within(1000));
        assertThat(result.getSummary().getLowerBound()).isCloseTo(1000 / Math.log(10), within(1e-7));
        assertThat(result.getSummary().getUpperBound()).isInfinite();
        assertThat(result.getPValue()).isEqualTo(1);
        assertThat(result.toString()).contains("MTBF at least 434.3", "too few events");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ConstantRate.of(Logs.within(1000)).using(Trend.laplace()))
                .withMessageContaining("needs an event");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-7, 3600, 1e300})
    void theUnitDoesNotMatter(double unit) {
        for (double[] times : List.of(
                Logs.uniform(5, 40, 30),
                Arrays.stream(Logs.uniform(5, 40, 30)).map(Math::floor).toArray())) {
            JointResult scaled = all(Logs.within(
                    30 * unit, Arrays.stream(times).map(t -> t * unit).toArray()));
            JointResult plain = all(Logs.within(30, times));
            assertThat(scaled.getPValue()).isCloseTo(plain.getPValue(), within(1e-8));
            assertThat(scaled.getSummary().getMtbf() / unit)
                    .isCloseTo(plain.getSummary().getMtbf(), within(1e-9));
        }
    }

    @Test
    void theLogarithmOutlastsUnderflow() {
        JointResult result = all(Logs.within(100, Logs.uniform(2, 2000, 1)));
        assertThat(result.getPValue()).isPositive();
        assertThat(result.getLogPValue()).isBetween(-1e4, -5e3);
    }

    @Test
    void resultsTravelAndRepeat() {
        ConstantRate test = ConstantRate.of(Logs.named("mixed-fleet"));
        assertThat(Transport.copy(test.usingAll()))
                .isEqualTo(Transport.copy(test).withParallelism(1).usingAll());
        assertThat(Transport.copy(test.using(Trend.gaps()))).isEqualTo(test.using(Trend.gaps()));
    }

    /** Any small log, however degenerate, gets an answer or our own refusal. */
    @Test
    void degenerateLogsAreAnswered() {
        SplittableRandom random = new SplittableRandom(7);
        for (int trial = 0; trial < 600; trial++) {
            int end = 1 + random.nextInt(4);
            EventLog log = Logs.fleet(1 + random.nextInt(2), j -> {
                EventLog system =
                        EventLog.of(random.longs(random.nextInt(9), 0, end + 1).toArray());
                system = random.nextBoolean() ? system.observedFrom(0) : system;
                system = random.nextBoolean() ? system.until(end) : system;
                return random.nextInt(4) == 0 ? system.withTick(random.nextInt(1, 6) / 4.0) : system;
            });
            try {
                JointResult result =
                        ConstantRate.of(log).against(Departure.WORSENING).usingAll();
                assertThat(result.getPValue())
                        .as("%s", log.getSystems())
                        .isPositive()
                        .isLessThanOrEqualTo(1);
                assertThat(result.getSummary().getLowerBound()).isPositive().isFinite();
                assertThat(ConstantRate.of(log)
                                .against(Departure.BURSTY)
                                .usingAll()
                                .getPValue())
                        .isPositive();
                assertThat(CumulativeEvents.of(log, 10)).allMatch(point -> Double.isFinite(point.upper()));
            } catch (RefusalException e) {
                assertThat(e.getNotice().getCode()).isEqualTo(ConstantRate.NO_WINDOW);
            }
        }
    }
}
