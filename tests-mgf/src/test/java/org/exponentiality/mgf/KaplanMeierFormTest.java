package org.exponentiality.mgf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.exponentiality.Alternative.M_CLASS;

import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.exponentiality.Calibration;
import org.exponentiality.Direction;
import org.exponentiality.Exponentiality;
import org.exponentiality.Notice;
import org.exponentiality.Sample;
import org.exponentiality.TestResult;
import org.exponentiality.contract.Reference;
import org.exponentiality.numerics.KaplanMeier;
import org.exponentiality.spi.CensoredStatistic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KaplanMeierFormTest {
    private static final double[] TREATED_FAILURES = {6, 6, 6, 7, 10, 13, 16, 22, 23};
    private static final double[] TREATED_SURVIVORS = {6, 9, 10, 11, 17, 19, 20, 25, 32, 32, 34, 35};

    /** The paper's 5, 10, 25, 50, 75, 90 and 95% points of T̂ over its standard deviation, from 10,000 samples. */
    @ParameterizedTest
    @CsvSource({
        "5, 25, -2.62 -2.05 -0.34 -0.17 -0.03 0.15 0.30",
        "5, 100, -2.56 -1.99 -0.50 -0.23 0.04 0.34 0.55",
        "25, 25, -0.77 -0.56 -0.39 -0.20 0.03 0.32 0.58",
        "25, 100, -1.12 -0.84 -0.56 -0.22 0.19 0.67 1.03",
        "100, 25, -0.88 -0.76 -0.56 -0.30 0.08 0.57 0.98",
        "100, 100, -1.18 -0.99 -0.67 -0.25 0.28 0.94 1.39"
    })
    void reproducesTable6(double rate, int n, String printed) {
        SplittableRandom random = new SplittableRandom(6);
        CensoredStatistic form = Mgf.kaplanMeier(0.25).statistic(n).getCensoredForm();
        double[] t = new double[40_000];
        for (int i = 0; i < t.length; i++) {
            CensoredDraw draw =
                    new CensoredDraw(n, random, r -> r.nextExponential() / rate, SplittableRandom::nextExponential);
            t[i] = form.evaluate(draw.times, draw.failed);
        }
        double deviation = Stats.of(t).sampleStandardDeviation();
        double[] quantiles = Quantiles.percentiles().indexes(5, 10, 25, 50, 75, 90, 95).compute(t).values().stream()
                .mapToDouble(q -> q / deviation)
                .toArray();
        double[] expected = Arrays.stream(printed.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(quantiles).containsExactly(expected, within(0.06));
    }

    @Test
    void followsThePapersFormulaOnTiedData() {
        double a = 0.25;
        double rate = 9 / 359.0;
        KaplanMeier estimate = KaplanMeier.of(TREATED_FAILURES, TREATED_SURVIVORS);
        double t = Math.log(1 - a);
        for (double time : estimate.getTimes()) {
            double jump = estimate.survivalAt(time - 0.5) - estimate.survivalAt(time);
            t += jump * Math.expm1(a * rate * time) / (rate * time);
        }
        TestResult result = Exponentiality.of(Sample.of(TREATED_FAILURES).withSurvivors(TREATED_SURVIVORS))
                .against(M_CLASS)
                .using(Mgf.kaplanMeier(a));
        assertThat(result.getStatistic())
                .isCloseTo(t * Math.sqrt(21 / Mgf.mClass(a).getNullVariance()), within(1e-10));
        assertThat(result.getCalibration().getKind()).isEqualTo(Calibration.Kind.MONTE_CARLO);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.25, 0.45})
    void isThePlainStatisticOnCompleteData(double a) {
        double[] x = Reference.data("bearings");
        Exponentiality test = Exponentiality.of(x).against(M_CLASS);
        TestResult plain = test.using(Mgf.mClass(a));
        assertThat(test.using(Mgf.kaplanMeier(a)).getPValue()).isEqualTo(plain.getPValue());

        double mean = Stats.meanOf(x);
        boolean[] failed = new boolean[x.length];
        Arrays.fill(failed, true);
        double[] times = Arrays.stream(x).sorted().map(v -> v / mean).toArray();
        assertThat(Mgf.kaplanMeier(a).statistic(x.length).getCensoredForm().evaluate(times, failed))
                .isCloseTo(plain.getStatistic(), within(1e-12));
    }

    /** The paper's statistic drops the many long lives of a falling rate, and is then as small as under ageing. */
    @Test
    void doesNotTakeAHiddenTailForAgeing() {
        CensoredDraw draw = new CensoredDraw(
                300, new SplittableRandom(1), r -> Math.pow(r.nextExponential(), 2), r -> r.nextDouble(1.6));
        TestResult result = Exponentiality.of(draw.toSample())
                .calibratedBy(Calibration.monteCarlo(399))
                .using(Mgf.kaplanMeier());
        assertThat(result.getStatistic()).isLessThan(-10);
        assertThat(result.getPValue()).isLessThan(0.05);
        assertThat(result.getDirection()).isEqualTo(Direction.FALLING);
        assertThat(result.getNotices()).extracting(Notice::getCode).containsExactly(Notice.HIDDEN_TAIL);
        assertThat(result.getWarnings().get(0)).contains("mgf-m");
    }

    /** A narrow window of censoring makes many samples untestable, and the draws must leave those out too. */
    @ParameterizedTest
    @CsvSource({"0, 1.6", "1.5, 2"})
    void holdsItsLevelUnderUniformCensoring(double from, double to) {
        SplittableRandom random = new SplittableRandom(2);
        assertUniform(Stream.generate(() ->
                        new CensoredDraw(20, random, SplittableRandom::nextExponential, r -> r.nextDouble(from, to)))
                .filter(CensoredDraw::isTestable)
                .map(CensoredDraw::toSample));
    }

    /** Of 20 units, one is withdrawn at each failure. */
    @Test
    void holdsItsLevelUnderProgressiveCensoring() {
        SplittableRandom random = new SplittableRandom(3);
        assertUniform(Stream.generate(() -> {
            double[] times = new double[10];
            Arrays.setAll(times, i -> (i == 0 ? 0 : times[i - 1]) + random.nextExponential() / (20 - 2 * i));
            return Sample.of(times).withSurvivors(times);
        }));
    }

    private static void assertUniform(Stream<Sample> samples) {
        SplittableRandom seeds = new SplittableRandom(4);
        double[] p = samples.limit(3000)
                .mapToDouble(sample -> Exponentiality.of(sample)
                        .against(M_CLASS)
                        .calibratedBy(Calibration.monteCarlo(39))
                        .withSeed(seeds.nextLong())
                        .using(Mgf.kaplanMeier())
                        .getPValue())
                .toArray();
        assertThat(Arrays.stream(p).filter(v -> v <= 0.05).count() / 3000.0).isBetween(0.03, 0.07);
        assertThat(Arrays.stream(p).filter(v -> v > 0.95).count() / 3000.0).isBetween(0.03, 0.07);
    }

    @Test
    void isRefusedWhereTheRightTailIsHidden() {
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Exponentiality.of(Sample.of(TREATED_FAILURES).outOf(20)).using(Mgf.kaplanMeier()))
                .withMessageContaining("random censoring");
    }
}
