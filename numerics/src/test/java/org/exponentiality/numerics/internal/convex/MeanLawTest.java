package org.exponentiality.numerics.internal.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.exponentiality.numerics.internal.convex.Functions.logSmallerTail;
import static org.exponentiality.numerics.internal.convex.Functions.named;

import com.google.common.math.StatsAccumulator;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeanLawTest {
    @ParameterizedTest
    @CsvFileSource(resources = "mean-of-h.tsv", delimiter = '\t')
    void matchesTheReference(String id, int n, double t, String tail, double p) {
        LogOdds odds = new MeanLaw(named(id), n).at(t);
        boolean convex = t > named(id).applyAsDouble(1);
        assertThat(Math.exp(tail.equals("light") == convex ? odds.logLower() : odds.logUpper()))
                .isCloseTo(p, withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 9, 300})
    void greenwoodsLightTailIsABall(int n) {
        for (double share : new double[] {0.01, 0.9}) {
            double t = 1 + share / (n - 1);
            assertThat(new MeanLaw(y -> y * y, n).at(t).logLower())
                    .isCloseTo(ClosedForms.logGreenwoodLower(n, t), within(1e-4));
        }
    }

    @ParameterizedTest
    @CsvSource({"3, -4", "10, -0.001", "10, -4", "10000, -0.53", "10000, -0.63", "1000000, -0.6", "100000000, -0.5775"})
    void moransLawInvertsItsMoments(int n, double t) {
        assertThat(logSmallerTail(new MeanLaw(Math::log, n).at(t)))
                .isCloseTo(ClosedForms.logMoranTail(n, t), within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"2, 0.4", "5, 0.4", "10, 0.02", "10, 0.75", "60, 0.2", "60, 0.37", "60, 0.6"})
    void pietrasLawIsShermansDespiteTheKink(int n, double t) {
        assertThat(Math.exp(logSmallerTail(new MeanLaw(named("pietra"), n).at(t))))
                .isCloseTo(ClosedForms.pietraSmallerTail(n, t), withinPercentage(0.02));
    }

    @ParameterizedTest
    @CsvSource({
        "power:3, 21, 400, largest",
        "power:2.5, 200, 1000, largest",
        "mgf-m:0.4, 50, 3000, largest",
        "power:-0.7, 15, 1e6, smallest",
        "power:4, 6, 1.01, light",
        "huber:1.1, 5, 1.01, light"
    })
    void agreesWithConditionalSimulationFarOut(String id, int n, double t, String way) {
        StatsAccumulator simulated = new ConditionalSimulation(named(id), n, t).run(way, 2000);
        double error = 4 * simulated.sampleStandardDeviation() / Math.sqrt(2000) + 1e-4 * simulated.mean();
        assertThat(error).isLessThan(0.03 * simulated.mean());
        assertThat(Math.exp(logSmallerTail(new MeanLaw(named(id), n).at(t))))
                .isCloseTo(simulated.mean(), within(error));
    }

    @ParameterizedTest
    @CsvSource({"power:3, 12", "power:-0.3, 500", "cox-oakes, 30", "epps-pulley, 7"})
    void tailsAreMonotoneAddToOneAndInvertTheQuantiles(String id, int n) {
        MeanLaw law = new MeanLaw(named(id), n);
        double from = law.quantile(1e-6);
        double to = law.quantile(1 - 1e-6);
        assertThat(law.at(from).logLower()).isCloseTo(Math.log(1e-6), within(1e-9));
        assertThat(law.at(to).logUpper()).isCloseTo(Math.log(1e-6), within(1e-9));
        LogOdds[] odds = IntStream.rangeClosed(0, 50_000)
                .mapToObj(i -> law.at(from + (to - from) * Math.pow(i / 50_000.0, 2)))
                .toArray(LogOdds[]::new);
        assertThat(odds).isSortedAccordingTo((a, b) -> Double.compare(a.value(), b.value()));
        assertThat(odds).allMatch(at -> Math.abs(Math.exp(at.logLower()) + Math.exp(at.logUpper()) - 1) < 1e-15);
    }

    @Test
    void anAnswerDependsOnItsArgumentsAlone() {
        double[] means =
                IntStream.range(0, 250).mapToDouble(i -> Math.exp(1 + i / 2.0)).toArray();
        // These need more rungs than one law keeps.
        MeanLaw shared = new MeanLaw(named("power:150"), 30);
        double[] together = IntStream.range(0, means.length)
                .parallel()
                .mapToDouble(i -> shared.at(means[i]).value())
                .toArray();
        for (int i = means.length - 1; i >= 0; i -= 31) {
            assertThat(shared.at(means[i]).value()).isEqualTo(together[i]);
            assertThat(new MeanLaw(named("power:150"), 30).at(means[i]).value()).isEqualTo(together[i]);
        }
    }

    @Test
    void powersNearZeroAndOneTendToTheirLimits() {
        double moran = new MeanLaw(Math::log, 25).at(-1.2).value();
        assertThat(new MeanLaw(y -> Math.expm1(1e-9 * Math.log(y)), 25)
                        .at(-1.2e-9)
                        .value())
                .isCloseTo(moran, within(1e-4));
        double entropy = new MeanLaw(y -> y * Math.log(y), 25).at(0.9).value();
        assertThat(new MeanLaw(y -> y * Math.expm1(1e-9 * Math.log(y)), 25)
                        .at(0.9e-9)
                        .value())
                .isCloseTo(entropy, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.28403, 0.2858, 0.31})
    void aFunctionThatCancelsNearZeroHasTheSameLaw(double t) {
        assertThat(new MeanLaw(y -> (Math.exp(y / 4) - 1) / y, 30).at(t).value())
                .isCloseTo(new MeanLaw(named("mgf-m:0.25"), 30).at(t).value(), within(1e-4));
    }

    @Test
    void theTailsEndWithTheSupport() {
        MeanLaw law = new MeanLaw(y -> y * y, 10);
        assertThat(law.at(1).logLower()).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(law.at(Double.NEGATIVE_INFINITY).logUpper()).isZero();
        assertThat(law.at(10).logUpper()).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(law.at(Double.POSITIVE_INFINITY).logLower()).isZero();
    }

    @Test
    void declinesWhatItCannotSum() {
        MeanLaw greenwood = new MeanLaw(y -> y * y, 10);
        double t = 1 + 0x1p-46;
        assertThat(greenwood.at(t)).isNull();
        assertThat(greenwood.farOutAt(t).logLower()).isCloseTo(ClosedForms.logGreenwoodLower(10, t), within(0.1));
        assertThat(greenwood.farOutAt(2)).isNull();
        assertThat(greenwood.quantile(1e-100)).isNull();
        assertThat(greenwood.quantileFarOut(1e-100)).isCloseTo(1, within(1e-15));

        assertThat(new MeanLaw(y -> Math.rint(1e3 * y * y) / 1e3, 1000).at(2)).isNull();
        // The sum overflows, though the mean is far from rare.
        assertThat(new MeanLaw(named("power:500"), 100).at(1e307)).isNull();
    }

    @Test
    void canBeInterrupted() {
        MeanLaw law = new MeanLaw(y -> y * y, 20);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> law.at(3)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(law.at(3)).isEqualTo(new MeanLaw(y -> y * y, 20).at(3));
    }
}
