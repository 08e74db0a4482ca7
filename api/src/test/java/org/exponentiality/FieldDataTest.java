package org.exponentiality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.exponentiality.Observation.failedAt;
import static org.exponentiality.Observation.failedBetween;
import static org.exponentiality.Observation.failedBy;
import static org.exponentiality.Observation.survivedTo;
import static org.exponentiality.Shapes.GINI;
import static org.exponentiality.Shapes.KOLMOGOROV;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.exponentiality.Calibration.Kind;
import org.exponentiality.engine.Finding;
import org.junit.jupiter.api.Test;

/** The open gap, late entry and inspections. Fits are R's: survreg, or optim on the likelihood where entry is late. */
class FieldDataTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final double[] LOWER = {0, 0, 2, 3, 4, 5, 7, 6, 9, 12, 8, 15};
    private static final double[] UPPER = {3, 6, 5, 9, 4, 11, 10, NEVER, 14, 20, NEVER, NEVER};
    private static final int[] COUNTS = {2, 3, 4, 2, 1, 5, 3, 2, 4, 1, 3, 2};
    private static final Sample OVERLAPPING = overlapping();
    private static final Sample BURN_IN = Sample.of(
                    new double[] {3.1, 7.4, 9, 21.5, 26.2, 38.9, 41.3, 60.7, 72.4, 95.8})
            .withSurvivors(IntStream.range(0, 490).mapToObj(i -> 5000).toList());
    private static final Sample WEEKS = counted(107, 50, 23, 11, 5, 2, 1).build();

    private static Sample overlapping() {
        SampleBuilder sample = Sample.builder();
        for (int j = 0; j < LOWER.length; j++) {
            sample.add(failedBetween(LOWER[j], UPPER[j]).times(COUNTS[j]));
        }
        return sample.build();
    }

    /** So many failures at 1, 2, and so on. */
    private static SampleBuilder counted(int... counts) {
        SampleBuilder sample = Sample.builder();
        IntStream.range(0, counts.length).forEach(i -> sample.addFailures(i + 1, counts[i]));
        return sample;
    }

    private static Sample of(Observation... rows) {
        SampleBuilder sample = Sample.builder();
        Arrays.stream(rows).forEach(sample::add);
        return sample.build();
    }

    private static TestResult test(Sample sample, TestMethod method) {
        return Exponentiality.of(sample).using(method);
    }

    private static List<String> codes(Significance result) {
        return result.getNotices().stream().map(Notice::getCode).toList();
    }

    private static void assertFit(Sample sample, double mean, double shape, double logShapeError, double ratio) {
        TestResult result = test(sample, new WeibullRatio());
        SampleSummary summary = result.getSummary();
        assertThat(summary.getMean()).isCloseTo(mean, withinPercentage(1e-4));
        assertThat(summary.getWeibullShape()).isCloseTo(shape, withinPercentage(1e-4));
        assertThat(Math.log(summary.getWeibullShapeInterval().upper() / shape) / 1.959964)
                .isCloseTo(logShapeError, withinPercentage(1e-3));
        assertThat(result.getStatistic()).isCloseTo(Math.signum(shape - 1) * Math.sqrt(ratio), withinPercentage(1e-4));
    }

    @Test
    void fitsEqualRs() {
        assertFit(BURN_IN, 245037.63, 0.18943099, 0.31507948, 52.782327);
        assertFit(WEEKS.roundedUpTo(1), 1.2638895, 1.0485655, 0.080197695, 0.33984431);
        assertFit(
                of(
                        failedBy(10).times(5),
                        failedBetween(10, 20).times(3),
                        survivedTo(20).times(2)),
                13.120948,
                1.2153233,
                0.50820706,
                0.134639);
        assertFit(
                of(
                        failedAt(2),
                        failedAt(8).times(9),
                        failedAt(9).times(5),
                        failedAt(20).times(10),
                        survivedTo(20).times(75)),
                72.76,
                1.8093643,
                0.1922789,
                7.8098464);
        assertFit(OVERLAPPING, 9.2022818, 1.8118719, 0.18571883, 7.9795103);
        assertFit(
                of(
                        failedBy(3).times(2),
                        failedBy(6).enteredAt(1).times(3),
                        failedBetween(2, 5).times(4),
                        failedBetween(3, 9).enteredAt(2).times(2),
                        failedAt(4).enteredAt(1),
                        failedBetween(5, 11).enteredAt(5).times(5),
                        failedBetween(7, 10).enteredAt(3).times(3),
                        survivedTo(6).times(2),
                        failedBetween(9, 14).enteredAt(4).times(4),
                        failedBetween(12, 20).enteredAt(6),
                        survivedTo(8).enteredAt(2).times(3),
                        survivedTo(15).enteredAt(10).times(2)),
                5.5417366,
                1.2502654,
                0.25680811,
                0.69264855);
    }

    @Test
    void dataThatFixNoShapeGiveNone() {
        Sample oneInspection = of(failedBy(10).times(5), survivedTo(10).times(20));
        assertThat(oneInspection.summarize().getMean()).isCloseTo(-10 / Math.log(0.8), withinPercentage(1e-8));
        assertThat(oneInspection.summarize().getWeibullShape()).isNull();
        assertThat(test(oneInspection, GINI).getPValue()).isEqualTo(1);
        assertThat(codes(test(oneInspection, GINI))).containsExactly(Notice.COARSE_CELLS);
        assertThat(of(survivedTo(1), survivedTo(2), failedBy(3), failedBy(4))
                        .summarize()
                        .getWeibullShape())
                .isNull();
        assertThatIllegalArgumentException()
                .isThrownBy(of(failedBy(3), failedBy(4))::summarize)
                .withMessageContaining("first inspection");
    }

    @Test
    void aLongQuietTimeAfterEarlyFailuresCounts() {
        TestResult result = test(BURN_IN, KOLMOGOROV);
        assertThat(result.getPValue()).isLessThan(1e-4);
        assertThat(result.getDirection()).isEqualTo(Direction.FALLING);
        assertThat(result.getConclusion()).contains("falling");
        TestResult stated = test(BURN_IN.endedAtFailure(), KOLMOGOROV);
        assertThat(stated.getPValue()).isGreaterThan(0.05);
        assertThat(codes(stated)).containsExactly(Notice.OPEN_GAP_LEFT_OUT);
    }

    @Test
    void anOpenGapCountsFromAQuarterOfTheMeanGap() {
        // Ten on test: the gaps are 10, 18 and 32, and the seven survivors add 7 for each hour past 7.
        Sample failures = Sample.of(new int[] {1, 3, 7});
        double closed = test(failures.outOf(10), GINI).getPValue();
        assertThat(test(withSeven(failures, 7.7), GINI).getPValue()).isCloseTo(closed, within(1e-12));
        // Gaps of 10, 18, 32 and 7 rebuild to 2.5, 8.5, 24.5 and 31.5.
        assertThat(test(withSeven(failures, 8), GINI).getPValue())
                .isCloseTo(
                        test(Sample.of(new double[] {2.5, 8.5, 24.5, 31.5}), GINI)
                                .getPValue(),
                        within(1e-12));
        // 67 hours on test; the 97.5% points of chi-squared on 8 and on 6 degrees of freedom.
        assertThat(withSeven(failures, 8).summarize().getMeanInterval().lower())
                .isCloseTo(134 / 17.534546, withinPercentage(1e-4));
        assertThat(withSeven(failures, 8)
                        .endedAtFailure()
                        .summarize()
                        .getMeanInterval()
                        .lower())
                .isCloseTo(134 / 14.449375, withinPercentage(1e-4));
    }

    private static Sample withSeven(Sample failures, double age) {
        return failures.withSurvivors(IntStream.range(0, 7).mapToObj(i -> age).toList());
    }

    @Test
    void aVerdictThatRestsOnTheStoppingRuleSaysSo() {
        Sample sample = Sample.of(new double[] {5.1, 7.2, 8.3, 9.6, 10.9})
                .withSurvivors(IntStream.range(0, 95).mapToObj(i -> 11.6).toList());
        Exponentiality ageing = Exponentiality.of(sample).against(Alternative.IFR);
        assertThat(ageing.using(GINI).getPValue()).isLessThan(0.05);
        Notice notice = ageing.using(GINI).getNotices().get(0);
        assertThat(notice.getCode()).isEqualTo(Notice.STOPPING_RULE);
        assertThat(notice.getRemedies()).containsExactly(Remedy.of("Sample.endedAtFailure"));
        assertThat(notice.getFacts())
                .containsEntry(
                        "pValue",
                        Exponentiality.of(sample.endedAtFailure())
                                .against(Alternative.IFR)
                                .using(GINI)
                                .getPValue());
    }

    @Test
    void aTestThatStoppedAtARoundedFailureEndsWhereThatCellStarts() {
        Sample stopped = counted(9, 8, 9, 7, 8, 7, 20).build().outOf(200).roundedUpTo(1);
        Sample earlier = counted(9, 8, 9, 7, 8, 7).addSurvivors(6, 152).build().roundedUpTo(1);
        assertThat(test(stopped, GINI).getPValue())
                .isEqualTo(test(earlier, GINI).getPValue());
        assertThat(codes(test(stopped, GINI))).containsExactly(Notice.LAST_CELL_LEFT_OUT);
        Sample allInTheLast = counted(0, 0, 0, 0, 0, 0, 20).build().outOf(200).roundedUpTo(1);
        assertThat(test(allInTheLast, GINI).getDirection()).isEqualTo(Direction.RISING);
    }

    @Test
    void lateEntryTakesOnlyTheTimeWatched() {
        // At risk: 1 up to age 2, 2 up to 3, 1 up to 5, 2 up to 6 and 1 up to 10. The gaps are 4, 4 and 4.
        Sample sample = of(failedAt(3), failedAt(6).enteredAt(2), failedAt(10).enteredAt(5));
        assertThat(sample.summarize().getMean()).isEqualTo(4);
        assertThat(test(sample, GINI).getStatistic())
                .isCloseTo(test(Sample.of(new int[] {2, 5, 11}), GINI).getStatistic(), within(1e-12));
        assertThat(test(sample, GINI).getCalibration().getKind()).isEqualTo(Kind.ASYMPTOTIC);
    }

    @Test
    void unitsWithdrawnAtAnInspectionKeepThatWholeCell() {
        Sample noiseFree = counted(95, 43, 39, 35, 32, 29, 26, 24, 21, 19, 18, 16)
                .addSurvivors(1, 452)
                .addSurvivors(12, 151)
                .build()
                .roundedUpTo(1);
        TestResult result = test(noiseFree, KOLMOGOROV);
        assertThat(result.getPValue()).isGreaterThan(0.9);
        assertThat(result.getSummary().getMean()).isCloseTo(10, within(0.05));
        assertThat(result.getSummary().getWeibullShape()).isCloseTo(1, within(0.005));
    }

    @Test
    void unstatedRoundingGivesEachDirectionsPValue() {
        Calibration draws = Calibration.monteCarlo(999);
        BatteryResult result = Exponentiality.of(WEEKS).calibratedBy(draws).usingAll(List.of(GINI));
        assertThat(result.getPValue())
                .isEqualTo(Exponentiality.of(WEEKS.roundedUpTo(1))
                        .calibratedBy(draws)
                        .using(GINI)
                        .getPValue())
                .isGreaterThan(0.3);
        assertThat(codes(result)).containsExactly(Notice.ROUNDING_INFERRED, Notice.ROUNDING_DIRECTION);
        Notice notice = result.getNotices().get(1);
        assertThat(notice.getFacts()).containsEntry("up", result.getPValue()).containsEntry("nearest", 0.002);
        assertThat(notice.getRemedies()).contains(Remedy.of("Sample.roundedUpTo", 1.0));
        assertThat(result.getSummary().getMean()).isCloseTo(1.2638895, withinPercentage(1e-4));
        assertThat(result.getSummary()
                        .getMeanInterval()
                        .contains(WEEKS.roundedTo(1).summarize().getMean()))
                .isTrue();
    }

    @Test
    void roundingAndIntervalsAreTheSameCells() {
        SampleBuilder intervals = Sample.builder();
        WEEKS.getObservations()
                .forEach(row -> intervals.add(
                        failedBetween(row.getLower() - 1, row.getLower()).times(row.getCount())));
        assertThat(test(intervals.build(), GINI).getPValue())
                .isEqualTo(test(WEEKS.roundedUpTo(1), GINI).getPValue());
    }

    @Test
    void roundedDataBeyondAnUnknownLocationAndOnACoarseClockHaveTheRightMeanAndShape() {
        double[] lives = Shapes.exponential(20_000, 3);
        SampleSummary shifted = Sample.of(Arrays.stream(lives)
                        .map(x -> Math.rint(2 * x + 6.3) / 2)
                        .toArray())
                .roundedTo(0.5)
                .withUnknownLocation()
                .summarize();
        Arrays.parallelPrefix(lives, Double::sum);
        SampleSummary clock = Sample.ofEventTimes(
                        Arrays.stream(lives).map(t -> 3 * Math.floor(t / 3)).toArray())
                .roundedDownTo(3)
                .summarize();
        for (SampleSummary summary : List.of(shifted, clock)) {
            assertThat(summary.getMean()).isCloseTo(1, within(0.025));
            assertThat(summary.getWeibullShape()).isCloseTo(1, within(0.03));
        }
    }

    @Test
    void aWaitAfterTheLastEventIsPartOfTheWindow() {
        Sample log = Sample.ofEventTimes(List.of(
                        0, 2.14, 13.52, 14.32, 19.82, 20.44, 35.23, 35.77, 40.5, 43.22, 54.43, 64.98, 67.56, 70.77,
                        71.83, 78.71, 78.75, 78.89, 82.33, 83.34, 93.57))
                .withSurvivors(new double[] {1000 - 93.57});
        TestResult result = test(log, GINI);
        assertThat(result.getSummary().getMean()).isCloseTo(50, within(1e-9));
        assertThat((double) result.getNotices().get(0).getFacts().get("z")).isCloseTo(-6.93, within(0.005));
        assertThat(result.rejectsAt(1e-4)).isTrue();
    }

    @Test
    void overlappingIntervalsGetTheLikelihoodRatioOrDrawnTimes() {
        TestResult ratio =
                Exponentiality.of(OVERLAPPING).against(Alternative.IFR).usingRecommended();
        assertThat(ratio.getMethod().getId()).isEqualTo("weibull-lr");
        assertThat(ratio.getPValue()).isCloseTo(0.00473097 / 2, withinPercentage(1e-3));
        assertThat(ratio.getDirection()).isEqualTo(Direction.RISING);
        assertThat(codes(test(OVERLAPPING, GINI))).containsExactly(Notice.OVERLAPPING_INTERVALS);
        assertThat(Exponentiality.of(OVERLAPPING).withSeed(1).using(GINI).getPValue())
                .isNotEqualTo(test(OVERLAPPING, GINI).getPValue());
    }

    @Test
    void combinationsWithNoMeaningAreRefusedByName() {
        Sample late = of(failedAt(3), failedAt(6).enteredAt(2), failedAt(10), failedAt(12));
        for (Sample sample : List.of(late, OVERLAPPING)) {
            assertThatExceptionOfType(RefusalException.class)
                    .isThrownBy(() -> test(sample.withUnknownLocation(), GINI))
                    .withMessageContaining(sample.equals(late) ? "late entry" : "overlapping intervals")
                    .satisfies(
                            refusal -> assertThat(refusal.getNotice().getCode()).isEqualTo(Notice.LOCATION_UNFIT));
            assertThatIllegalStateException()
                    .isThrownBy(sample::getFailureTimes)
                    .withMessageContaining("getObservations");
            assertThat(test(sample, Shapes.LOCATION_FREE).getPValue()).isPositive();
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> test(Sample.ofEventTimes(List.of(4, 4, 4, 4)).roundedTo(1), GINI))
                .withMessageContaining("one cell");
        assertThatIllegalStateException().isThrownBy(of(survivedTo(5).enteredAt(1))::getSurvivorTimes);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> failedAt(5).enteredAt(6))
                .withMessageContaining("from new");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> failedBetween(5, 4))
                .withMessageContaining("earlier age");
    }

    @Test
    void survivorsCostByTheRow() {
        Sample sample = of(
                failedAt(3),
                failedBetween(5, 8).times(4),
                survivedTo(9).times(1_000_000_000),
                survivedTo(20).enteredAt(4).times(1_000_000_000));
        assertThat(test(sample, GINI).getSummary().getSurvivors()).isEqualTo(2_000_000_000);
        assertThat(sample.getObservations()).hasSize(4);
    }

    @Test
    void aBathtubHasNoDirectionAndAOneSidedTestTellsTheOther() {
        SplittableRandom random = new SplittableRandom(1);
        double[] bathtub = IntStream.range(0, 300)
                .mapToDouble(i -> i % 4 == 0 ? random.nextExponential() : random.nextDouble(60, 100))
                .toArray();
        for (TestMethod method : List.of(GINI, KOLMOGOROV)) {
            assertThat(test(Sample.of(bathtub), method).rejectsAt(0.001)).isTrue();
            assertThat(test(Sample.of(bathtub), method).getDirection()).isEqualTo(Direction.UNCLEAR);
        }
        TestResult wrongSide =
                Exponentiality.of(BURN_IN).against(Alternative.IFR).using(GINI);
        assertThat(wrongSide.getDirection()).isEqualTo(Direction.FALLING);
        assertThat(wrongSide.getConclusion()).contains("No clear evidence of ageing", "the other way");
    }

    @Test
    void aSimulationOfCellsStopsEarlyAtALargePValueAndGoesOnAtASmallOne() {
        assertThat(test(WEEKS.roundedUpTo(1), GINI).getCalibration().getDraws()).isEqualTo(999);
        TestResult small = test(counted(0, 1, 4, 9, 5, 1).build().roundedUpTo(1), GINI);
        assertThat(small.getCalibration().getDraws()).isGreaterThan(500_000);
        assertThat(small.getPValue()).isLessThan(1e-5);
    }

    @Test
    void everyFindingHasAPublicCode() throws ReflectiveOperationException {
        for (Finding.Kind kind : Finding.Kind.values()) {
            assertThat(Notice.class.getField(kind.name()).get(null)).isEqualTo(Wording.codeOf(kind));
        }
    }

    @Test
    void theAutomaticCalibrationHasAKind() {
        assertThat(Calibration.automatic().getKind()).isEqualTo(Kind.ASYMPTOTIC);
    }
}
