package org.exponentiality.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.exponentiality.report.Layer.Kind.DOTS;
import static org.exponentiality.report.Layer.Kind.LINE;
import static org.exponentiality.report.Layer.Kind.TICKS;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.exponentiality.Observation;
import org.exponentiality.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleChartsTest {
    private static final Offset<Double> EXACTLY = within(1e-12);
    // Worked by hand: 5, 3 and 2 units at risk, gaps of 5, 7 and 6, and 22 in all with the survivor at 10.
    private static final Sample CENSORED = Sample.of(new int[] {6, 1, 3}).withSurvivors(new double[] {2, 10});

    @Test
    void theProbabilityPlotOfCensoredDataIsNelsonsHazardPlot() {
        Chart chart = SampleCharts.of(CENSORED).probabilityPlot();
        Drawn dots = Drawn.of(chart, DOTS, Pen.DATA);
        assertThat(dots.x).containsExactly(new double[] {6 / 30.0, 16 / 30.0, 31 / 30.0}, EXACTLY);
        assertThat(dots.y).containsExactly(new double[] {1, 3, 6}, EXACTLY);
        assertThat(Drawn.of(chart, LINE, Pen.MODEL).at(1)).isCloseTo(22 / 3.0, EXACTLY);
    }

    @Test
    void survivorsCountInTheTotalTimeOnTest() {
        Drawn curve = Drawn.of(SampleCharts.of(CENSORED).totalTimeOnTest(), LINE, Pen.DATA);
        assertThat(curve.x).containsExactly(new double[] {0, 0.25, 0.5, 0.75, 1}, EXACTLY);
        assertThat(curve.y).containsExactly(new double[] {0, 5 / 22.0, 12 / 22.0, 18 / 22.0, 1}, EXACTLY);
    }

    @Test
    void survivalIsKaplanMeiersWithTheSurvivorsMarked() {
        Chart chart = SampleCharts.of(CENSORED).survival();
        Drawn steps = Drawn.of(chart, LINE, Pen.DATA);
        assertThat(Sketch.map(new double[] {0.5, 2, 5, 9}, steps::at))
                .containsExactly(new double[] {1, 0.8, 1.6 / 3, 0.8 / 3}, EXACTLY);
        assertThat(Drawn.of(chart, TICKS, Pen.DATA).x).containsExactly(new double[] {2, 10}, EXACTLY);
        assertThat(Drawn.of(chart, LINE, Pen.MODEL).at(10)).isCloseTo(Math.exp(-30 / 22.0), EXACTLY);
    }

    @Test
    void theGeneratingFunctionAndTheSpacingsFollowTheirDefinitions() {
        SampleCharts charts = SampleCharts.of(Sample.of(new int[] {4, 5, 9}));
        Chart mgf = charts.momentGeneratingFunction();
        assertThat(Drawn.of(mgf, LINE, Pen.DATA).at(-1))
                .isCloseTo((Math.exp(-4 / 6.0) + Math.exp(-5 / 6.0) + Math.exp(-9 / 6.0)) / 3, EXACTLY);
        assertThat(Drawn.of(mgf, LINE, Pen.MODEL).at(-1)).isCloseTo(0.5, EXACTLY);
        // The spacings are 12, 2 and 4.
        Drawn spacings = Drawn.of(charts.normalizedSpacings(), LINE, Pen.REJECT);
        assertThat(Sketch.map(new double[] {1, 3, 11, 12.1}, spacings::at))
                .containsExactly(new double[] {0, 1 / 3.0, 2 / 3.0, 1}, EXACTLY);
    }

    @Test
    void theFailureRateIsInTheDatasUnit() {
        // Each half of the exposure of 22 holds a failure or two: that at 1, and those at 3 and 6.
        Chart chart = SampleCharts.of(CENSORED).failureRate();
        Drawn steps = Drawn.of(chart, LINE, Pen.DATA);
        assertThat(Sketch.map(new double[] {1, 5}, steps::at))
                .containsExactly(new double[] {1 / 11.0, 2 / 11.0}, within(1e-8));
        assertThat(Drawn.of(chart, LINE, Pen.MODEL).at(1)).isCloseTo(3 / 22.0, EXACTLY);
        Sample rounded = Sample.of(Sketch.map(Drawn.exponential(20_000, new Random(6)), t -> 250 * Math.ceil(2 * t)));
        assertThat(Drawn.of(SampleCharts.of(rounded.roundedUpTo(250)).failureRate(), LINE, Pen.DATA).y)
                .containsOnly(new double[] {1 / 500.0}, within(1.5e-4));
    }

    @Test
    void theWeibullPlotOfCompleteDataUsesHazensPositions() {
        Drawn dots =
                Drawn.of(SampleCharts.of(Sample.of(new int[] {4, 5, 9, 20})).weibullPlot(), DOTS, Pen.DATA);
        assertThat(dots.x).containsExactly(new double[] {4, 5, 9, 20}, EXACTLY);
        assertThat(Sketch.map(dots.y, hazard -> -Math.expm1(-hazard)))
                .containsExactly(new double[] {0.125, 0.375, 0.625, 0.875}, EXACTLY);
    }

    /** The lifetimes are Weibull of shape 2, whose cumulative hazard is t² and whose rate is 2t. */
    @ParameterizedTest
    @CsvSource({"0.5, 0", "0, 0.5", "0.5, 0.5"})
    void lateEntryAndOverlappingIntervalsAreDrawnTrue(double entry, double spacing) {
        SampleCharts charts =
                SampleCharts.of(Pages.watched(3000, 2, u -> u < 0.5 ? entry : 2 * entry * u, spacing, new Random(7)));
        double surviving = Math.exp(entry * entry - 1);
        assertThat(Drawn.of(charts.survival(), LINE, Pen.DATA).at(1)).isCloseTo(surviving, within(0.05));
        assertThat(Drawn.of(charts.normalizedSpacings(), LINE, Pen.DATA).at(1)).isCloseTo(1 - surviving, within(0.05));
        assertThat(Drawn.of(charts.weibullPlot(), DOTS, Pen.DATA).at(1)).isCloseTo(1, within(0.15));
        assertThat(Drawn.of(charts.failureRate(), LINE, Pen.DATA).at(0.9)).isCloseTo(1.8, within(0.5));
        assertThat(Drawn.of(charts.totalTimeOnTest(), LINE, Pen.DATA).at(0.5)).isGreaterThan(0.58);
    }

    @Test
    void theSpacingsChartOfCensoredDataStaysWithinTheirAges() {
        Chart chart = SampleCharts.of(CENSORED).normalizedSpacings();
        assertThat(chart.x.high()).isEqualTo(10);
        assertThat(Drawn.of(chart, LINE, Pen.DATA).at(5)).isCloseTo(1 - 1.6 / 3, EXACTLY);
    }

    @Test
    void ageingIsOnTheSideThatIsLabelledSo() {
        double[] weibull = Sketch.map(Drawn.exponential(60, new Random(1)), Math::cbrt);
        Chart chart = SampleCharts.of(Sample.of(weibull)).totalTimeOnTest();
        Layer label = chart.layers.stream()
                .filter(layer -> layer.label().startsWith("Ageing"))
                .findFirst()
                .orElseThrow();
        assertThat(Drawn.of(chart, LINE, Pen.DATA).at(0.5)).isGreaterThan(0.7);
        assertThat(label.y().get(0)).isGreaterThan(label.x().get(0));
        assertThat(Drawn.leavesItsBand(Sample.of(weibull))).isTrue();
    }

    @Test
    void anUnknownLocationIsTheFirstFailure() {
        Sample clock = Sample.of(new double[] {1.7e9, 1.7e9 + 0.25, 1.7e9 + 1}).withUnknownLocation();
        Chart chart = SampleCharts.of(clock).probabilityPlot();
        assertThat(Drawn.of(chart, DOTS, Pen.DATA).y).containsExactly(new double[] {0.25, 1}, EXACTLY);
        assertThat(chart.y.label()).isEqualTo("Time beyond 1700000000");
        Chart negative = SampleCharts.of(Sample.of(new int[] {-2, 4, 7}).withSurvivors(new double[] {-5}))
                .probabilityPlot();
        assertThat(Drawn.of(negative, DOTS, Pen.DATA).y).containsExactly(new double[] {6, 9}, EXACTLY);
    }

    @Test
    void coarselyRoundedExponentialDataLookExponentialOnceTheRoundingIsStated() {
        double[] x = Drawn.exponential(20_000, new Random(2));
        double[] up = Sketch.map(x, Math::ceil);
        double[] stopped = Arrays.copyOf(Sketch.map(x, Math::rint), 13_000);
        for (Sample sample : List.of(
                Sample.of(up).roundedUpTo(1),
                Sample.of(Sketch.map(x, Math::floor)).roundedDownTo(1),
                Sample.of(stopped).outOf(x.length).roundedTo(1),
                Sample.of(Sketch.map(x, t -> Math.rint(t - 7.3))).roundedTo(1).withUnknownLocation())) {
            Drawn curve = Drawn.of(SampleCharts.of(sample).totalTimeOnTest(), LINE, Pen.DATA);
            assertThat(curve.y).as("%s", sample).containsExactly(curve.x, within(0.02));
            assertThat(Drawn.of(SampleCharts.of(sample).survival(), LINE, Pen.MODEL)
                            .at(1))
                    .isCloseTo(Math.exp(-1), within(0.015));
        }
        assertThat(SampleCharts.of(Sample.of(up)).totalTimeOnTest().getDescription())
                .contains("Tied times");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.MIN_VALUE, 1e-300, 1e300, 1.7e307})
    void theUnitChangesOnlyTheLabels(double unit) {
        List<Chart> plain = Drawn.all(CENSORED);
        List<Chart> scaled = Drawn.all(Sample.of(Sketch.map(CENSORED.getFailureTimes(), t -> t * unit))
                .withSurvivors(Sketch.map(CENSORED.getSurvivorTimes(), t -> t * unit)));
        for (int i = 0; i < plain.size(); i++) {
            Layer expected = plain.get(i).layers.get(1);
            Layer actual = scaled.get(i).layers.get(1);
            assertThat(actual.x())
                    .zipSatisfy(expected.x(), (a, b) -> assertThat(a).isCloseTo(b, EXACTLY));
            assertThat(actual.y())
                    .zipSatisfy(expected.y(), (a, b) -> assertThat(a).isCloseTo(b, EXACTLY));
        }
        Axis time = scaled.get(2).x;
        assertThat(Ticks.of(time, 0)).hasSizeBetween(3, 8).allSatisfy(tick -> {
            double labelled = Double.parseDouble(tick.label().replace('−', '-'));
            assertThat(labelled / unit).isCloseTo(10 * tick.position(), within(unit < 1e-320 ? 0.5 : 1e-9));
        });
    }

    @Test
    void manyValuesMakeSmallFiles() {
        for (Chart chart : Drawn.all(Sample.of(Drawn.exponential(300_000, new Random(3))))) {
            assertThat(chart.toSvg().length()).as(chart.getTitle()).isLessThan(25_000);
        }
    }

    @Test
    void oddSamplesAreDrawn() {
        double[] outlier = new double[3000];
        outlier[0] = 1;
        for (Sample sample : List.of(
                Sample.of(new int[] {5, 5}),
                Sample.of(outlier),
                Sample.builder()
                        .add(Observation.failedAt(0))
                        .add(Observation.failedAt(8).enteredAt(3).times(11))
                        .build(),
                // The test is expected to have stopped before the last interval opens.
                Sample.builder()
                        .add(Observation.failedBy(2).times(20))
                        .add(Observation.failedBetween(2, 3))
                        .add(Observation.failedBetween(2.9, 3))
                        .add(Observation.survivedTo(3).times(50))
                        .build()
                        .endedAtFailure(),
                Sample.of(new int[] {0, 0, 0}).roundedTo(1),
                Sample.of(new int[] {1, 2}).outOf(Integer.MAX_VALUE))) {
            for (Chart chart : Drawn.all(sample)) {
                assertThat(chart.toSvg()).doesNotContain("NaN", "Infinity").contains(Pen.DATA.colour());
            }
        }
    }

    @Test
    void samplesWithNothingToDrawAreRefused() {
        assertRefused(Sample.of(new int[] {3}).outOf(10), "at least 2 failures");
        assertRefused(Sample.of(new int[] {0, 0}), "at time 0");
        assertRefused(Sample.of(new int[] {4, 4, 4}).withUnknownLocation(), "at one time");
        assertRefused(Sample.of(new int[] {4, 4, 5}).withUnknownLocation().roundedTo(1), "after the first");
        assertRefused(Sample.of(new double[] {1, 1e20}).roundedTo(1), "leave the rounding out");
    }

    private static void assertRefused(Sample sample, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SampleCharts.of(sample))
                .withMessageContaining(reason);
    }
}
