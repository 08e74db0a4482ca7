package org.exponentiality.mgf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exponentiality.Alternative.M_CLASS;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.Sample;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The size and power of the Kaplan–Meier test at the 5% level. */
@Tag("sweep")
class KaplanMeierSweep {
    private static final int FOR_SIZE = 8_000;
    private static final int FOR_POWER = 1_000;

    /** Each law's scales censor 10, 30 and 50% of unit exponentials. The Weibull has shape 3. */
    @ParameterizedTest
    @CsvSource({
        "exponential, 9", "exponential, 2.333", "exponential, 1",
        "uniform, 10", "uniform, 3.197", "uniform, 1.594",
        "weibull, 3.103", "weibull, 1.472", "weibull, 0.8147"
    })
    void holdsItsLevelAndPointsTheRightWay(String law, double scale) {
        ToDoubleFunction<SplittableRandom> censoring = switch (law) {
            case "exponential" -> r -> scale * r.nextExponential();
            case "uniform" -> r -> r.nextDouble(scale);
            default -> r -> scale * Math.cbrt(r.nextExponential());
        };
        for (int n : new int[] {20, 100, 400}) {
            // Against DFR and ANY the p-value is the other tail, and twice the smaller, of the same draws.
            double[] p = bootstrapped(samples(n, 1, censoring).limit(FOR_SIZE), 79);
            double[] sizes = {
                percent(p, v -> v <= 0.05), percent(p, v -> v > 0.95), percent(p, v -> v <= 0.025 || v > 0.975)
            };
            System.out.printf(
                    Locale.ROOT,
                    "%s %s, n = %d: M_CLASS %.1f, DFR %.1f, ANY %.1f%n",
                    law,
                    scale,
                    n,
                    sizes[0],
                    sizes[1],
                    sizes[2]);
            assertThat(Arrays.stream(sizes)).allMatch(size -> size >= 3 && size <= 7);
        }
        Function<Double, Stream<Sample>> weibull =
                shape -> samples(100, shape, censoring).limit(FOR_POWER);
        double power = percent(bootstrapped(weibull.apply(1.3), 399), v -> v <= 0.05);
        double wrongWay = percent(bootstrapped(weibull.apply(0.75), 79), v -> v <= 0.05);
        double[] rebuilt = weibull.apply(1.3)
                .mapToDouble(sample -> Exponentiality.of(sample)
                        .against(M_CLASS)
                        .calibratedBy(Calibration.monteCarlo(9999))
                        .using(Mgf.mClass(0.25))
                        .getPValue())
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "power %.1f, mgf-m %.1f; wrong way %.1f%n",
                power,
                percent(rebuilt, v -> v <= 0.05),
                wrongWay);
        assertThat(wrongWay).isLessThan(2.5);
    }

    /** Returns censored Weibull samples, without those that the test refuses. */
    private static Stream<Sample> samples(int n, double shape, ToDoubleFunction<SplittableRandom> censoring) {
        SplittableRandom random = new SplittableRandom(n);
        return Stream.generate(
                        () -> new CensoredDraw(n, random, r -> Math.pow(r.nextExponential(), 1 / shape), censoring))
                .filter(CensoredDraw::isTestable)
                .map(CensoredDraw::toSample);
    }

    private static double[] bootstrapped(Stream<Sample> samples, int draws) {
        SplittableRandom seeds = new SplittableRandom(draws);
        return samples.mapToDouble(sample -> Exponentiality.of(sample)
                        .against(M_CLASS)
                        .calibratedBy(Calibration.monteCarlo(draws))
                        .withSeed(seeds.nextLong())
                        .withParallelism(1)
                        .using(Mgf.kaplanMeier())
                        .getPValue())
                .toArray();
    }

    private static double percent(double[] values, DoublePredicate condition) {
        return 100.0 * Arrays.stream(values).filter(condition).count() / values.length;
    }
}
