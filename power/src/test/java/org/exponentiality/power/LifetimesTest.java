package org.exponentiality.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.exponentiality.contract.Transport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LifetimesTest {
    private static final int N = 20_000;

    static Stream<Arguments> survivalFunctions() {
        return Stream.of(
                row(Lifetimes.exponential(), t -> Math.exp(-t)),
                row(Lifetimes.weibull(1.5), t -> Math.exp(-Math.pow(t, 1.5))),
                row(Lifetimes.gamma(0.3), t -> Gamma.regularizedGammaQ(0.3, t)),
                row(Lifetimes.gamma(4), t -> Gamma.regularizedGammaQ(4, t)),
                row(Lifetimes.linearFailureRate(3), t -> Math.exp(-t - 1.5 * t * t)),
                row(Lifetimes.makeham(2), t -> Math.exp(-t - 2 * (t + Math.exp(-t) - 1))),
                row(Lifetimes.makeham(1e12), t -> Math.exp(-t - 1e12 * t * t / 2)),
                row(Lifetimes.pareto(1.2), t -> Math.pow(t, -1.2)),
                row(Lifetimes.generalizedPareto(0.5), t -> Math.pow(1 + t / 2, -2)),
                row(Lifetimes.generalizedPareto(0), t -> Math.exp(-t)),
                row(Lifetimes.generalizedPareto(-0.5), t -> Math.pow(1 - t / 2, 2)),
                row(Lifetimes.logNormal(0.6), t -> above(Math.log(t) / 0.6)),
                row(
                        Lifetimes.inverseGaussian(1.5),
                        t -> above(Math.sqrt(1.5 / t) * (t - 1)) - Math.exp(3) * above(Math.sqrt(1.5 / t) * (t + 1))),
                row(Lifetimes.birnbaumSaunders(2), t -> above((Math.sqrt(3 * t) - 1 / Math.sqrt(3 * t)) / 2)),
                row(Lifetimes.dhillon(0.7), t -> Math.exp(1 - Math.exp(Math.pow(t, 0.7)))),
                row(Lifetimes.shiftedExponential(0.2), t -> Math.exp(0.2 - t)),
                row(Lifetimes.uniform(), t -> 1 - t),
                row(Lifetimes.powerTilted(3, 0), t -> Math.exp(-t)),
                row(Lifetimes.powerTilted(1, 1e6), t -> Math.exp(-1_000_001 * t)),
                row(Lifetimes.makeham(1e200), t -> Math.exp(-1e200 * t * t / 2)),
                row(Lifetimes.inverseGaussian(1e-200), t -> 1 - 2 * above(Math.sqrt(1e-200 / t))),
                // A very high power is a wall at 1, and a very low one the factor t^(−qθ).
                row(Lifetimes.powerTilted(1e14, 1), t -> Math.expm1(1 - t) / Math.expm1(1)),
                row(Lifetimes.powerTilted(-1e-18, 1e18), t -> (1 + t) * Math.exp(-t)),
                // For a large θ the law is nearly normal about (θ/2)^(2/3), with 2/3 of that as its variance.
                row(Lifetimes.powerTilted(-0.5, 2e24), t -> above((t - 1e16) / Math.sqrt(2e16 / 3))),
                row(Lifetimes.powerTilted(2, 0.5), t -> above(t + 1) / above(1)));
    }

    private static Arguments row(Lifetimes lifetimes, DoubleUnaryOperator survival) {
        return arguments(lifetimes, survival);
    }

    private static double above(double z) {
        return Erf.erfc(z / Math.sqrt(2)) / 2;
    }

    @ParameterizedTest
    @MethodSource("survivalFunctions")
    void drawsFromItsDefinition(Lifetimes lifetimes, DoubleUnaryOperator survival) {
        double[] x = lifetimes.sample(N, 1);
        Arrays.sort(x);
        double distance = 0;
        for (int i = 0; i < N; i += 10) {
            distance = Math.max(distance, Math.abs(1 - survival.applyAsDouble(x[i]) - (i + 0.5) / N));
        }
        // Kolmogorov's 0.1% point.
        assertThat(Math.sqrt(N) * distance).isLessThan(1.95);
        assertThat(Lifetimes.named(lifetimes.getId())).isEqualTo(lifetimes).hasSameHashCodeAs(lifetimes);
        assertThat(Transport.copy(lifetimes).sample(5, 2)).isEqualTo(lifetimes.sample(5, 2));
    }

    /** Integration by parts gives E[X + qθX^q] = 1 and E[X² + qθX^(q+1)] = 2 E X. */
    @ParameterizedTest
    @CsvSource({"3, 0.5", "50, 1", "0.5, 4", "0.05, 30", "-0.5, 1", "-0.9, 1000"})
    void powerTiltedMeetsItsMomentIdentities(double q, double theta) {
        double[] x = Lifetimes.powerTilted(q, theta).sample(N, 3);
        assertMeanIsZero(x, t -> t + q * theta * Math.pow(t, q) - 1);
        assertMeanIsZero(x, t -> t * (t + q * theta * Math.pow(t, q) - 2));
    }

    @Test
    void bernoulliTakesTwoValues() {
        double[] x = Lifetimes.bernoulli(0.3).sample(N, 1);
        assertThat(Arrays.stream(x).distinct()).containsExactlyInAnyOrder(0.0, 1.0);
        assertMeanIsZero(x, t -> t - 0.3);
    }

    private static void assertMeanIsZero(double[] x, DoubleUnaryOperator f) {
        double[] terms = Arrays.stream(x).map(f).toArray();
        double deviation = Math.sqrt(Arrays.stream(terms).map(t -> t * t).sum());
        assertThat(Arrays.stream(terms).sum()).isCloseTo(0, within(4 * deviation));
    }

    @Test
    void aSampleIsInRandomOrderAndFollowsItsSeed() {
        double[] x = Lifetimes.uniform().sample(N, 5);
        assertMeanIsZero(Arrays.copyOf(x, N / 2), t -> t - 0.5);
        assertThat(x)
                .isEqualTo(Lifetimes.uniform().sample(N, 5))
                .isNotEqualTo(Lifetimes.uniform().sample(N, 6));
    }

    @Test
    void aCallersSamplerDrawsFromTheStream() {
        Lifetimes own = Lifetimes.of("normal", random -> 3 + random.nextGaussian());
        assertMeanIsZero(own.sample(N, 1), t -> t - 3);
        assertThat(Transport.copy(own).sample(4, 1)).isEqualTo(own.sample(4, 1));
        assertThat(own).hasToString("normal").isNotEqualTo(Lifetimes.of("normal", random -> 1));
    }

    @Test
    void familiesAreFoundByName() {
        assertThat(Lifetimes.named(" Weibull : 1.50 ")).isEqualTo(Lifetimes.weibull(1.5));
        assertThat(Lifetimes.named("power-tilted:3", 0.5)).isEqualTo(Lifetimes.powerTilted(3, 0.5));
        assertThat(Lifetimes.families()).contains("weibull:shape", "uniform", "power-tilted:q:theta");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "weibul:2 | Choose from exponential, weibull:shape",
                "weibull | form weibull:shape",
                "weibull:two | form weibull:shape",
                "weibull:1:2 | form weibull:shape",
                "uniform:1 | no parameter",
                "weibull:0 | The shape of weibull is 0; give a finite, positive number",
                "gamma:NaN | is NaN",
                "generalized-pareto:Infinity | is Infinity",
                "makeham:-1 | 0 or more",
                "bernoulli:1 | between 0 and 1",
                "power-tilted:-1:1 | The q of power-tilted",
                "power-tilted:2:-1 | The theta of power-tilted",
                "power-tilted:0.01:1e9 | too extreme"
            })
    void refusesABadId(String id, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lifetimes.named(id))
                .withMessageContaining(message);
    }

    @Test
    void refusesLifetimesThatAreNotFinite() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lifetimes.pareto(0.001).sample(100, 1))
                .withMessageContaining("less extreme parameter");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lifetimes.of("root", random -> Math.sqrt(random.nextGaussian()))
                        .sample(100, 1))
                .withMessageContaining("root is NaN");
    }
}
