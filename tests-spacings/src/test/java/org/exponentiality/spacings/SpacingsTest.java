package org.exponentiality.spacings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.NullDistribution;
import org.exponentiality.Sample;
import org.exponentiality.TestMethod;
import org.exponentiality.TestResult;
import org.exponentiality.contract.Reference;
import org.exponentiality.contract.tails.CorrectedLawContract;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.limit.KolmogorovLaw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpacingsTest extends CorrectedLawContract {
    private static final TestMethod T1 = Spacings.kolmogorovSmirnov();
    private static final TestMethod T2 = Spacings.cramerVonMises();
    static final List<TestMethod> METHODS = List.of(T1, T2);

    @Override
    protected List<TestMethod> methods() {
        return METHODS;
    }

    @Override
    protected String examples() {
        return "examples.tsv";
    }

    @Test
    void matchesThePapersExamples() {
        Exponentiality arrivals = Exponentiality.of(Reference.data("arrivals"));
        Exponentiality mileages = Exponentiality.of(Reference.data("mileages"));
        assertThat(arrivals.using(T1).getStatistic()).isCloseTo(2.83, within(0.005));
        assertThat(arrivals.using(T2).getStatistic()).isCloseTo(2.87, within(0.005));
        assertThat(mileages.using(T2).getStatistic()).isCloseTo(0.1283, within(0.00005));
        assertThat(mileages.using(T2).getPValue()).isCloseTo(0.19, within(0.005));
    }

    @Test
    void thePapersCriticalValuesRejectFarTooSeldom() {
        Law t1 = NullDistribution.of(T1, 100_000_000);
        Law t2 = NullDistribution.of(T2, 100_000_000);
        assertThat(t1.upperTail(new KolmogorovLaw().quantile(0.95))).isCloseTo(0.0056, within(0.0001));
        assertThat(t2.upperTail(0.46136)).isCloseTo(0.00194984, withinPercentage(0.05));
        assertThat(t1.quantile(0.95)).isCloseTo(1.094, within(0.001));
        assertThat(t2.quantile(0.95)).isCloseTo(0.2216, within(0.0001));
    }

    @Test
    void theSupremumIsDiscrete() {
        Law law = NullDistribution.of(T1, 20);
        double step = 1 / Math.sqrt(40);
        assertThat(law.quantile(0.95)).isCloseTo(6 * step, within(1e-12));
        assertThat(law.upperTail(7 * step)).isCloseTo(0.0408, within(0.0005)); // 3,000,000 fresh draws
        assertThat(law.upperTail(6.01 * step)).isEqualTo(law.upperTail(Math.nextUp(7 * step)));
        assertThat(law.lowerTail(6 * step) + law.upperTail(7 * step)).isCloseTo(1, within(1e-12));
        assertThat(law.upperTail(step)).isOne();
        assertThat(law.upperTail(20 * step)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"5, 2", "9, 5", "16, 5", "25, 5", "40, 5", "100, 10", "1000, 10"})
    void theGreatestSupremumHasNearlyItsExactLogTail(int n, double percent) {
        // It needs the first spacing to exceed n times each of the others, which has probability Π k/(k+n).
        double exact = IntStream.range(1, n)
                .mapToDouble(k -> Math.log((double) k / (k + n)))
                .sum();
        assertThat(NullDistribution.of(T1, n).logUpperTail((n - 1) / Math.sqrt(2.0 * n)))
                .isCloseTo(exact, withinPercentage(percent));
    }

    @Test
    void declaringWholeWeeksRemovesTheFalseAlarm() {
        Sample weeks = Sample.of(Reference.data("leukemia"));
        assertThat(Exponentiality.of(weeks).using(T2).getPValue()).isLessThan(0.002);

        // The reference rounds exponential samples of the fitted mean, and counts the larger statistics.
        TestResult rounded = Exponentiality.of(weeks.roundedTo(1)).using(T2);
        Random random = new Random(1);
        int samples = 2000;
        long larger = Stream.generate(() -> random.doubles(21)
                        .map(u -> Math.rint(-8.657 * Math.log(u)))
                        .toArray())
                .limit(samples)
                .map(times -> Exponentiality.of(Sample.of(times).roundedTo(1)).calibratedBy(Calibration.monteCarlo(99)))
                .filter(test -> test.using(T2).getStatistic() >= rounded.getStatistic())
                .count();
        assertThat(rounded.getPValue()).isGreaterThan(0.5).isCloseTo((double) larger / samples, within(0.02));
    }

    @Test
    void slopesRestOnTheCorrectLaw() {
        assertSlopes(y -> y - y * y / 2, 0.1782, 0.2938); // linear failure rate
        assertSlopes(y -> 2 - y - 2 * Math.exp(-y), 0.02571, 0.03856); // Makeham
        assertSlopes(y -> 1 + (1 - y) * Math.log(y), 0.4426, 0.6639); // Weibull
    }

    private static void assertSlopes(DoubleUnaryOperator score, double supremum, double integral) {
        assertThat(T1.localSlope(score)).isCloseTo(supremum, withinPercentage(0.03));
        assertThat(T2.localSlope(score)).isCloseTo(integral, withinPercentage(0.03));
    }
}
