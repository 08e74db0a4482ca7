package org.exponentiality.numerics.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.exponentiality.numerics.TotalTimeOnTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShareBandTest {
    private static final int SAMPLES = 3000;

    /** The tolerance is three standard errors, of this simulation and the band's own together. */
    @ParameterizedTest
    @CsvSource({"2, 2", "5, 5", "30, 30", "20, 200", "1000, 1000"})
    void eachBandHoldsNineteenExponentialSamplesInTwenty(int r, int n) {
        ShareBand times = ShareBand.ofFailureTimes(
                IntStream.range(0, r).mapToDouble(i -> n - i).toArray(), false);
        ShareBand total = ShareBand.ofTotalTime(r);
        Random random = new Random(n);
        double withinTimes = 0;
        double withinTotal = 0;
        for (int i = 0; i < SAMPLES; i++) {
            double[] x = new double[r];
            Arrays.setAll(x, k -> (k == 0 ? 0 : x[k - 1]) - Math.log1p(-random.nextDouble()) / (n - k));
            double mean = (Arrays.stream(x).sum() + (n - r) * x[r - 1]) / r;
            withinTimes += holds(times, Arrays.stream(x).map(t -> t / mean).toArray());
            withinTotal += holds(
                    total,
                    TotalTimeOnTest.of(x, new double[] {x[r - 1]}, new int[] {n - r})
                            .getScaled());
        }
        assertThat(withinTimes / SAMPLES).isCloseTo(0.95, within(0.015));
        assertThat(withinTotal / SAMPLES).isCloseTo(0.95, within(0.015));
    }

    @Test
    void theFirstOfTwoTotalTimesIsUniform() {
        ShareBand band = ShareBand.ofTotalTime(2);
        assertThat(band.lower()).containsExactly(new double[] {0.025, 1}, within(0.01));
        assertThat(band.upper()).containsExactly(new double[] {0.975, 1}, within(0.01));
    }

    private static int holds(ShareBand band, double[] curve) {
        double[] v = band.atKnots(curve);
        return IntStream.range(0, v.length).allMatch(k -> band.lower()[k] <= v[k] && v[k] <= band.upper()[k] + 1e-12)
                ? 1
                : 0;
    }
}
