package org.exponentiality.numerics.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static SimulatedLaw leastOf(int n, Simulation simulation, int draws) {
        return simulation.law(new ExponentialSamples(n), () -> y -> y[0], 1, draws);
    }

    @Test
    void samplesAreOrderedExponentialsOfMeanOne() {
        double[] y = new double[50];
        new ExponentialSamples(50).draw(new Variates(1, 2), y);
        assertThat(y).isSorted();
        assertThat(Arrays.stream(y).sum()).isCloseTo(50, within(1e-12));
        // P(y₍₁₎ > t) = (1 − t)ⁿ⁻¹
        assertThat(leastOf(10, Simulation.DEFAULT, 200_000).upperTail(0.2)).isCloseTo(Math.pow(0.8, 9), within(0.003));
    }

    @Test
    void theAnswerDependsOnTheSeedAndNotOnTheThreads() {
        SimulatedLaw parallel = leastOf(30, new Simulation(5, 8), 50_001);
        SimulatedLaw serial = leastOf(30, new Simulation(5, 1), 50_001);
        for (double p = 0.001; p < 1; p += 0.01) {
            assertThat(parallel.quantile(p)).isEqualTo(serial.quantile(p));
        }
        assertThat(leastOf(30, new Simulation(6, 1), 50_001).quantile(0.5)).isNotEqualTo(serial.quantile(0.5));
    }

    @Test
    void drawsAllocateNothing() {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        ExponentialSamples samples = new ExponentialSamples(5);
        double[] y = new double[5];
        long before = threads.getCurrentThreadAllocatedBytes();
        new Simulation(1, 1).run(2_000_000, 5, () -> (variates, index) -> samples.draw(variates, y));
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(2_000_000);
    }

    @Test
    void tiesCountAsExtremeInBothTails() {
        SimulatedLaw law = new SimulatedLaw(new double[] {0.1, 0.3, 0.1 + 0.2, 0.7, Double.NaN});
        assertThat(law.lowerTail(0.3)).isEqualTo(4 / 5.0);
        assertThat(law.upperTail(0.1 + 0.2)).isEqualTo(4 / 5.0);
        assertThat(law.upperTail(9)).isEqualTo(1 / 5.0);
    }

    @Test
    void tailsAreTheSameBeforeAndAfterTheValuesAreSorted() {
        double[] values = IntStream.range(0, 5000)
                .mapToDouble(i -> i % 7 == 0 ? Double.NaN : i * 37 % 100)
                .toArray();
        SimulatedLaw law = new SimulatedLaw(values.clone());
        IntStream.range(0, 100).parallel().forEach(t -> {
            long atOrBelow = Arrays.stream(values).filter(value -> value <= t).count();
            assertThat(law.lowerTail(t)).isEqualTo((atOrBelow + 1.0) / (4285 + 1));
        });
    }

    @Test
    void aFailureOnAnyThreadReachesTheCaller() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Simulation.DEFAULT.run(1000, 1e4, () -> (variates, index) -> {
                    if (index == 777) {
                        throw new IllegalStateException();
                    }
                }));
    }
}
