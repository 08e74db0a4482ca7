package org.exponentiality.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.exponentiality.Alternative.DFR;
import static org.exponentiality.Alternative.IFR;

import java.util.Arrays;
import java.util.List;
import org.exponentiality.Alternative;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.Sample;
import org.exponentiality.TestMethod;
import org.exponentiality.TestMethods;
import org.exponentiality.classical.Classical;
import org.exponentiality.contract.Transport;
import org.exponentiality.maxcorr.MaxCorrelation;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Life tests that stop at a time or at a failure. */
class StoppedTestsTest {
    private static final PowerStudy STUDY = PowerStudy.of(Classical.gini())
            .against(IFR)
            .under(Lifetimes.weibull(2))
            .withReplicates(1000);
    private static final PowerStudy TIMED = STUDY.withScale(3000).stoppedAtTime(1500);

    /** The study's very samples are cut off by hand and tested one by one. With 0 draws the calibration is automatic. */
    @ParameterizedTest
    @CsvSource({
        "gini, IFR, weibull:1.5, 30, 700, , 0",
        "gini, ANY, weibull:0.5, 20, 15, , 0",
        "gini, DFR, gamma:0.5, 30, , 8, 0",
        "gini, IFR, weibull:2, 20, 700, 8, 0",
        "gini, IFR, weibull:2, 6, 1500, , 0",
        "maxcorr, ANY, pareto:2, 14, 1600, , 0",
        "shapiro-wilk, IFR, uniform, 12, 400, 6, 199",
        "anderson-darling, ANY, log-normal:1, 25, 800, , 199",
        "spacings-ks, ANY, gamma:2, 15, , 10, 199",
        "moran, ANY, bernoulli:0.9, 12, 1000, 9, 199",
        "weibull-lr, ANY, weibull:1.5, 15, 1500, , 0",
    })
    void countsExactlyWhatTheTestRejects(
            String id,
            Alternative alternative,
            String family,
            int n,
            @Nullable Double time,
            @Nullable Integer failure,
            int draws) {
        TestMethod method = TestMethods.named(id);
        Calibration calibration = draws == 0 ? Calibration.automatic() : Calibration.monteCarlo(draws);
        int replicates = 300;
        double[] pool = Lifetimes.named(family).sample(n * replicates, 1);
        int[] next = {0};
        PowerStudy study = PowerStudy.of(method)
                .against(alternative)
                .under(Lifetimes.of("replay", random -> pool[next[0]++]))
                .atLevel(0.1)
                .calibratedBy(calibration)
                .withReplicates(replicates)
                .withParallelism(1);
        study = time == null ? study : study.stoppedAtTime(time).withScale(1000);
        Power power = (failure == null ? study : study.stoppedAtFailure(failure)).powerAt(n);

        int rejections = 0;
        int refusals = 0;
        int tooFew = 0;
        int failures = 0;
        for (int i = 0; i < replicates; i++) {
            double[] failed = Arrays.stream(pool, i * n, (i + 1) * n)
                    .map(life -> 1000 * life)
                    .sorted()
                    .filter(hours -> time == null || hours <= time)
                    .limit(failure == null ? n : failure)
                    .toArray();
            double[] survivors = new double[n - failed.length];
            Arrays.fill(survivors, time == null ? 0 : time);
            Sample sample = failure != null && failed.length == failure
                    ? Sample.of(failed).outOf(n)
                    : Sample.of(failed).withSurvivors(survivors);
            failures += failed.length;
            tooFew += failed.length < method.getMinimumSize() ? 1 : 0;
            try {
                Exponentiality test = Exponentiality.of(sample).against(alternative);
                rejections += test.calibratedBy(calibration).using(method).rejectsAt(0.1) ? 1 : 0;
            } catch (IllegalArgumentException refused) {
                refusals++;
            }
        }
        assertThat(rejections).isBetween(1, replicates - 1);
        assertThat(power.getValue()).isEqualTo((double) rejections / replicates);
        assertThat(power.getRefusals()).isEqualTo(refusals);
        assertThat(power.getTooFewFailures()).isEqualTo(tooFew);
        assertThat(power.getExpectedFailures()).isEqualTo((double) failures / replicates);
    }

    /** A Weibull unit of shape 2 fails by half its scale with chance 1 − exp(−1/4). */
    @Test
    void theFailuresAreBinomial() {
        double p = -Math.expm1(-0.25);
        Power power = TIMED.withReplicates(10_000).powerAt(10);
        assertThat(power.getExpectedFailures()).isCloseTo(10 * p, within(0.05));
        assertThat(power.getTooFewFailures() / 10_000.0)
                .isCloseTo(Math.pow(1 - p, 10) + 10 * p * Math.pow(1 - p, 9), within(0.02));
        assertThat(power.toString()).contains("stopped at time 1500 (scale 3000) after 2.2", "for too few failures");
    }

    @Test
    void aStopThatNeverComesChangesNothing() {
        List<TestMethod> other = List.of(MaxCorrelation.standard());
        List<Double> complete = values(STUDY.comparedWith(other).powerAt(12));
        assertThat(values(STUDY.stoppedAtFailure(12).comparedWith(other).powerAt(12)))
                .isEqualTo(complete);
        assertThat(values(TIMED.stoppedAtTime(1e9).comparedWith(other).powerAt(12)))
                .isEqualTo(complete);
    }

    @Test
    void onlyTheRatioOfTimeToScaleMatters() {
        assertThat(STUDY.withScale(2).stoppedAtTime(1).powerAt(40).getValue())
                .isEqualTo(TIMED.powerAt(40).getValue());
    }

    @Test
    void curvesComparisonsAndThreadsGiveTheSameFigure() {
        Power alone = TIMED.withParallelism(1).powerAt(40);
        assertThat(TIMED.curveOverSizes(List.of(30, 40)).getPowers()).endsWith(alone);
        assertThat(TIMED.curveOverParameter(40, List.of(1, 2), Lifetimes::weibull)
                        .getPowers())
                .endsWith(alone);
        assertThat(TIMED.comparedWith(List.of(MaxCorrelation.standard())).powerAt(40))
                .startsWith(alone);
        assertThat(Transport.copy(alone)).isEqualTo(alone);
    }

    @Test
    void findsTheUnitsForASetTime() {
        int n = TIMED.sampleSizeFor(0.8);
        assertThat(n).isGreaterThan(2 * STUDY.sampleSizeFor(0.8));
        assertThat(TIMED.withSeed(1).withReplicates(5000).powerAt(n).getValue()).isBetween(0.8, 0.86);
    }

    /** Ten failures show a weak twentieth only if some of them are weak, and some are not. */
    @Test
    void findsAPeakOfPowerAtASetFailure() {
        PowerStudy study = STUDY.against(DFR)
                .under(Lifetimes.of("weak", r -> r.nextExponential() * (r.nextDouble() < 0.05 ? 1e-3 : 1)))
                .stoppedAtFailure(10);
        int n = study.sampleSizeFor(0.7);
        assertThat(study.powerAt(n).getValue()).isBetween(0.7, 0.8);
        assertThat(study.powerAt(10 * n).getValue()).isLessThan(0.5);
    }

    @Test
    void saysWhyNoSizeSuffices() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STUDY.stoppedAtFailure(8).withLargestSize(100).sampleSizeFor(0.9))
                .withMessageContainingAll("up to 100", "At best", "n = 8,", "stoppedAtFailure");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TIMED.stoppedAtTime(1).withLargestSize(100).sampleSizeFor(0.9))
                .withMessageContaining("the unit of the scale");
    }

    @Test
    void refusesATestThatCannotBeRun() {
        assertRefused(() -> STUDY.stoppedAtTime(1000).powerAt(20), "withScale");
        assertRefused(() -> STUDY.stoppedAtTime(Double.NaN), "stop time is NaN");
        assertRefused(() -> STUDY.withScale(0), "scale is 0");
        assertRefused(() -> STUDY.stoppedAtFailure(0), "1 or more");
        assertRefused(() -> STUDY.stoppedAtFailure(1).powerAt(20), "gini needs at least 2");
        assertRefused(() -> STUDY.stoppedAtFailure(21).powerAt(20), "that many units");
        assertRefused(() -> TIMED.calibratedBy(Calibration.exact()).powerAt(20), "exact");
        assertRefused(
                () -> PowerStudy.of(TestMethods.named("mgf-km"))
                        .under(Lifetimes.exponential())
                        .stoppedAtFailure(10)
                        .powerAt(20),
                "random censoring");
    }

    private static void assertRefused(Runnable call, String cause) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(cause);
    }

    private static List<Double> values(List<Power> powers) {
        return powers.stream().map(Power::getValue).toList();
    }
}
