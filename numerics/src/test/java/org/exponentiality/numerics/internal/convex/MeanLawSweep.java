package org.exponentiality.numerics.internal.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exponentiality.numerics.internal.convex.Functions.logSmallerTail;
import static org.exponentiality.numerics.internal.convex.Functions.named;

import com.google.common.math.StatsAccumulator;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exact law of a mean of h against laws found by other means, and the range over which it answers. */
@Tag("sweep")
class MeanLawSweep {
    private static final double[] LEVELS = DoubleStream.of(1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.05, 0.2)
            .flatMap(p -> DoubleStream.of(p, 1 - p))
            .toArray();

    @Test
    void moran() {
        for (int n : new int[] {4, 7, 10, 13, 21, 64, 300, 2000, 10_000, 1_000_000}) {
            compare("moran", n, t -> ClosedForms.logMoranTail(n, t));
        }
    }

    @Test
    void pietra() {
        for (int n : new int[] {10, 13, 21, 64, 200}) {
            compare("pietra", n, t -> Math.log(ClosedForms.pietraSmallerTail(n, t)));
        }
    }

    private static void compare(String id, int n, DoubleUnaryOperator logTail) {
        MeanLaw law = new MeanLaw(named(id), n);
        double worst = DoubleStream.of(LEVELS)
                .map(law::quantile)
                .map(t -> Math.abs(logSmallerTail(law.at(t)) - logTail.applyAsDouble(t)))
                .max()
                .orElseThrow();
        System.out.printf(Locale.ROOT, "%s, n = %d: worst relative error %.1e%n", id, n, worst);
        assertThat(worst).isLessThan(4e-4);
    }

    @ParameterizedTest
    @CsvSource({
        "power:1.5, 10, largest, 1e-9, 3000000",
        "power:2.5, 17, largest, 1e-9, 1000000",
        "power:4, 3, largest, 1e-3, 1000000",
        "power:6, 400, largest, 1e-9, 20000",
        "power:7, 10000, largest, 1e-9, 1000",
        "power:25, 40, largest, 1e-6, 100000",
        "mgf-m:0.1, 12, largest, 1e-7, 1000000",
        "mgf-m:0.45, 3000, largest, 1e-9, 3000",
        "mgf-lm:0.35, 70, largest, 1e-9, 100000",
        "power:-0.3, 11, smallest, 1e-9, 500000",
        "power:-0.6, 10000, smallest, 1e-9, 1000",
        "power:-0.95, 150, smallest, 1e-5, 20000",
        "power:0.3, 10, light, 1e-9, 1000000",
        "power:-0.7, 11, light, 1e-9, 2000000",
        "power:5, 3, light, 0.3, 1000000",
        "power:5, 10, light, 1e-7, 2000000",
        "mgf-m:0.4, 14, light, 1e-9, 1000000",
        "epps-pulley, 12, light, 1e-6, 1000000"
    })
    void conditionalSimulation(String id, int n, String way, double p, int draws) {
        MeanLaw law = new MeanLaw(named(id), n);
        boolean convex = law.quantile(0.5) > named(id).applyAsDouble(1);
        double t = law.quantile(way.equals("light") == convex ? p : 1 - p);
        StatsAccumulator simulated = new ConditionalSimulation(named(id), n, t).run(way, draws);
        double error = p / simulated.mean() - 1;
        double standardError = simulated.sampleStandardDeviation() / Math.sqrt(draws) / simulated.mean();
        System.out.printf(
                Locale.ROOT,
                "%s, n = %d, p = %s by %s: relative error %.1e ± %.1e%n",
                id,
                n,
                p,
                way,
                error,
                standardError);
        assertThat(Math.abs(error)).isLessThan(1e-4 + 4 * standardError);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "power:-0.99",
                "power:-0.5",
                "power:-0.15",
                "power:-0.002",
                "power:0.1",
                "power:0.3",
                "power:0.5",
                "power:0.75",
                "power:0.998",
                "power:1.3",
                "power:2",
                "power:3",
                "power:20",
                "mgf-m:0.1",
                "mgf-m:0.49",
                "mgf-lm:0.3",
                "moran",
                "cox-oakes",
                "epps-pulley",
                "pietra"
            })
    void answersMonotonelyDownToOneInABillion(String id) {
        for (int n : new int[] {10, 11, 12, 15, 21, 63, 64, 500, 10_000, 1_000_000}) {
            MeanLaw law = new MeanLaw(named(id), n);
            double centre = named(id).applyAsDouble(1);
            double from = law.quantile(1e-9) - centre;
            double to = law.quantile(1 - 1e-9) - centre;
            double[] logOdds = DoubleStream.iterate(0, share -> share <= 1, share -> share + 1e-5)
                    .map(share ->
                            law.at(centre + from * Math.pow(to / from, share)).value())
                    .toArray();
            assertThat(logOdds).as("n = %s", n).isSorted();
        }
    }
}
