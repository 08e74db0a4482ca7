package org.exponentiality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.exponentiality.Shapes.GINI;
import static org.exponentiality.Shapes.KOLMOGOROV;
import static org.exponentiality.Shapes.LOGS;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exponentiality.Calibration.Kind;
import org.junit.jupiter.api.Test;

class RealDataTest {
    private static final double[] FAILURES = {6, 6, 6, 7, 10, 13, 16, 22, 23};
    private static final double[] SURVIVORS = {6, 9, 10, 11, 17, 19, 20, 25, 32, 32, 34, 35};

    private static TestResult test(Sample sample, TestMethod method) {
        return Exponentiality.of(sample).using(method);
    }

    @Test
    void typeTwoCensoringIsExactOnTheRebuiltSample() {
        // Gaps 10·1, 9·2 and 8·4 rebuild to 10/3, 10/3 + 9 and 10/3 + 41.
        TestResult censored = test(Sample.of(new int[] {1, 3, 7}).outOf(10), GINI);
        assertThat(censored.getPValue())
                .isCloseTo(test(Sample.of(new int[] {10, 37, 133}), GINI).getPValue(), within(1e-12));
        assertThat(censored.getCalibration().getKind()).isEqualTo(Kind.EXACT);
    }

    @Test
    void randomCensoringAndRoundingAreNeverCalledExact() {
        Sample censored = Sample.of(FAILURES).withSurvivors(SURVIVORS);
        Sample rounded = Sample.of(FAILURES).roundedTo(1);
        assertThat(test(censored, GINI).getCalibration().getKind()).isEqualTo(Kind.ASYMPTOTIC);
        assertThat(test(rounded, GINI).getCalibration().getKind()).isEqualTo(Kind.MONTE_CARLO);
        for (Sample sample : List.of(censored, rounded)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Exponentiality.of(sample)
                            .calibratedBy(Calibration.exact())
                            .using(GINI))
                    .withMessageContaining("monteCarlo");
        }
    }

    @Test
    void rowsWithCountsMakeTheSameSample() {
        Sample rows = Sample.builder()
                .addSurvivors(9, 2)
                .addFailures(4, 30)
                .addFailures(-5, 0)
                .addFailure(1)
                .addSurvivor(9)
                .build();
        assertThat(rows)
                .isEqualTo(Sample.of(
                                IntStream.range(0, 31).map(i -> i == 7 ? 1 : 4).toArray())
                        .withSurvivors(new double[] {9, 9, 9}));
        assertThat(test(rows, GINI).getSummary().getSurvivors()).isEqualTo(3);
    }

    @Test
    void summarizesCensoredData() {
        // The Weibull fit of these data is a textbook example: shape 1.354, with standard error 0.377.
        SampleSummary summary = Sample.of(FAILURES).withSurvivors(SURVIVORS).summarize();
        assertThat(summary.getMean()).isCloseTo(359 / 9.0, within(1e-12));
        assertThat(summary.getMeanInterval().lower()).isCloseTo(718 / 34.16961, withinPercentage(1e-4));
        assertThat(summary.getMeanInterval().upper()).isCloseTo(718 / 8.230746, withinPercentage(1e-4));
        assertThat(summary.getWeibullShape()).isCloseTo(1.3537, within(1e-4));
        assertThat(summary.getWeibullShapeInterval().upper())
                .isCloseTo(1.3537 * Math.exp(1.95996 * 0.3769 / 1.3537), within(1e-3));
        assertThat(Sample.of(new int[] {0, 1, 2}).summarize().getWeibullShape()).isNull();
    }

    @Test
    void extremeUnitsDoNotOverflow() {
        double p = test(Sample.of(FAILURES).outOf(2_000_000_000), GINI).getPValue();
        for (double unit : new double[] {0x1p-1070, 1e-300, 1e306}) {
            TestResult result = test(
                    Sample.of(Arrays.stream(FAILURES).map(x -> x * unit).toArray())
                            .outOf(2_000_000_000),
                    GINI);
            assertThat(result.getPValue()).isCloseTo(p, withinPercentage(1e-8));
            assertThat(result.toString()).doesNotContain("NaN");
        }
    }

    @Test
    void tiesWarnUnlessTheRoundingIsStatedOrInferred() {
        Sample sample = Sample.of(new double[] {0.25, 0.5, 0.5, 1.25, 2, 4.75});
        assertThat(test(sample, GINI).getWarnings()).singleElement().asString().contains("roundedTo(0.25)");
        TestResult stated = test(sample.roundedTo(0.25), GINI);
        assertThat(stated.getWarnings()).isEmpty();
        BatteryResult inferred = Exponentiality.of(sample).usingAll(List.of(GINI));
        assertThat(inferred.getPValue())
                .isEqualTo(Stream.of(sample.roundedTo(0.25), sample.roundedUpTo(0.25), sample.roundedDownTo(0.25))
                        .mapToDouble(read -> test(read, GINI).getPValue())
                        .max()
                        .orElseThrow());
        assertThat(inferred.getWarnings()).singleElement().asString().contains("multiples of 0.25");
        assertThat(test(sample.roundedTo(0.5), GINI).getWarnings())
                .singleElement()
                .asString()
                .contains("3 of the failure times");
    }

    @Test
    void veryCoarseRoundingWarns() {
        Sample mostlyZeros = Sample.of(new int[] {0, 0, 0, 0, 1, 0, 0, 0, 0, 6}).roundedTo(1);
        Sample fourInspections =
                Sample.of(new int[] {1, 1, 2, 2, 3, 4, 4}).outOf(20).roundedUpTo(1);
        for (Sample sample : List.of(mostlyZeros, fourInspections)) {
            assertThat(test(sample, GINI).getWarnings())
                    .singleElement()
                    .asString()
                    .contains("few different samples");
        }
    }

    @Test
    void statedRoundingHoldsTheSizeWhereTheTextbookTestDoesNot() {
        int textbook = 0;
        int stated = 0;
        for (int seed = 0; seed < 400; seed++) {
            Sample sample = Sample.of(Arrays.stream(Shapes.exponential(60, seed))
                    .map(x -> Math.rint(3 * x))
                    .toArray());
            Calibration draws = Calibration.monteCarlo(199);
            textbook += Exponentiality.of(sample)
                            .calibratedBy(draws)
                            .using(KOLMOGOROV)
                            .rejectsAt(0.05)
                    ? 1
                    : 0;
            stated += Exponentiality.of(sample.roundedTo(1))
                            .calibratedBy(draws)
                            .withSeed(seed)
                            .using(KOLMOGOROV)
                            .rejectsAt(0.05)
                    ? 1
                    : 0;
        }
        assertThat(textbook).isGreaterThan(200);
        assertThat(stated).isBetween(8, 32);
    }

    @Test
    void hugeRoundedSamplesAreSpreadOverTheirCells() {
        double[] x = Arrays.stream(Shapes.exponential(200_000, 5))
                .map(v -> Math.rint(2 * v))
                .toArray();
        TestResult result = test(Sample.of(x).roundedTo(1), LOGS);
        assertThat(result.getPValue()).isGreaterThan(0.01);
        assertThat(result.getWarnings()).singleElement().asString().contains("spread at random");
        assertThat(test(Sample.of(x).roundedTo(1), GINI).getCalibration().getKind())
                .isEqualTo(Kind.ASYMPTOTIC);
        assertThat(test(Sample.of(x).roundedDownTo(1), LOGS).getLogPValue()).isLessThan(-100);
    }

    @Test
    void equalGapsAreRejectedAsTooRegular() {
        Sample sample = Sample.ofEventTimes(
                IntStream.rangeClosed(0, 20).mapToDouble(i -> 100.0 * i).toArray());
        for (TestMethod method : List.of(GINI, Shapes.SQUARES, LOGS, KOLMOGOROV)) {
            TestResult result = test(sample, method);
            assertThat(result.getPValue()).isPositive().isLessThan(1e-4);
            assertThat(result.getLogPValue()).isFinite();
        }
        assertThat(test(sample, Shapes.DEVIATIONS).getLogPValue()).isLessThan(-100);
        assertThat(Exponentiality.of(sample).usingAll(List.of(GINI, LOGS)).getConclusion())
                .contains("rejected", "to ageing");
    }

    @Test
    void eventTimesWarnOfATrend() {
        double[] times = IntStream.range(0, 60).mapToDouble(Math::sqrt).toArray();
        assertThat(test(Sample.ofEventTimes(times), GINI).getWarnings())
                .singleElement()
                .asString()
                .contains("trend", "more often");
    }

    @Test
    void aWorseningLogIsNotSaidToHaveAFallingRate() {
        double[] times =
                IntStream.range(0, 60).mapToDouble(Math::log1p).map(Math::log1p).toArray();
        double[] gaps =
                IntStream.range(1, 60).mapToDouble(i -> times[i] - times[i - 1]).toArray();
        assertThat(test(Sample.of(gaps), GINI).getDirection()).isEqualTo(Direction.FALLING);
        TestResult log = test(Sample.ofEventTimes(times), GINI);
        assertThat(log.rejectsAt(0.05)).isTrue();
        assertThat(log.getDirection()).isEqualTo(Direction.UNCLEAR);
    }

    @Test
    void aPileAtTheLargestTimeMayBeUnmarkedSurvivors() {
        double[] capped = {12, 47, 83, 131, 202, 290, 415, 500, 500, 500, 500};
        assertThat(test(Sample.of(capped).roundedTo(1), GINI).getNotices())
                .singleElement()
                .satisfies(notice -> {
                    assertThat(notice.getCode()).isEqualTo(Notice.PILE_AT_END);
                    assertThat(notice.getFacts()).containsEntry("failures", 4).containsEntry("time", 500.0);
                });
        double[] wornOut = {5, 7, 8, 8, 9, 9, 9, 10, 10, 10, 10};
        assertThat(test(Sample.of(wornOut).roundedTo(1), GINI).getNotices())
                .extracting(Notice::getCode)
                .doesNotContain(Notice.PILE_AT_END);
    }

    @Test
    void instantsDurationsAndEpochSecondsAgree() {
        long[] millis = {0, 130, 140, 150, 420, 990, 1010, 1640, 1770};
        Instant start = Instant.ofEpochSecond(1_700_000_000);
        Sample instants = Sample.ofInstants(
                Arrays.stream(millis).mapToObj(start::plusMillis).toList());
        Sample seconds = Sample.ofEventTimes(
                Arrays.stream(millis).mapToDouble(m -> 1.7e9 + m / 1000.0).toArray());
        Sample durations = Sample.ofDurations(IntStream.range(1, millis.length)
                .mapToObj(i -> Duration.ofMillis(millis[i] - millis[i - 1]))
                .toList());
        BatteryResult expected = Exponentiality.of(instants).usingAll(List.of(GINI));
        BatteryResult result = Exponentiality.of(seconds).usingAll(List.of(GINI));
        assertThat(result.getPValue()).isEqualTo(expected.getPValue());
        assertThat(result.getWarnings()).isEqualTo(expected.getWarnings());
        assertThat(test(durations, GINI).getPValue())
                .isEqualTo(test(instants, GINI).getPValue());
    }
}
