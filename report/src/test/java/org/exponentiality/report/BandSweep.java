package org.exponentiality.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.exponentiality.Sample;
import org.exponentiality.engine.recording.Curves;
import org.exponentiality.internal.Recordings;
import org.exponentiality.numerics.internal.data.RateSteps;
import org.exponentiality.numerics.internal.data.SurvivalCurve;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How often the bands of 40 standard exponential lifetimes hold the truth, as the data are recorded. */
@Tag("sweep")
class BandSweep {
    private static final int SAMPLES = 1000;
    private static final int N = 40;

    enum Recording {
        COMPLETE,
        UNKNOWN_LOCATION,
        STOPPED_AT_THE_MEDIAN,
        HALF_CENSORED_AT_RANDOM,
        ROUNDED_UP_TO_A_QUARTER_OF_THE_MEAN,
        LATE_ENTRY,
        OWN_INSPECTIONS
    }

    @ParameterizedTest
    @EnumSource
    void coverageIsNearNinetyFivePercent(Recording recording) {
        Random random = new Random(recording.name().hashCode());
        boolean overlapping = recording == Recording.OWN_INSPECTIONS;
        double rate = 0;
        double survival = 0;
        double plot = 0;
        for (int i = 0; i < SAMPLES; i++) {
            Sample sample = sample(recording, random);
            Curves curves = Curves.of(Recordings.of(sample));
            rate += shareHoldingTheRate(curves) / SAMPLES;
            survival += holdsSurvival(curves) ? 1.0 / SAMPLES : 0;
            plot += overlapping || Drawn.leavesItsBand(sample) ? 0 : 1.0 / SAMPLES;
        }
        System.out.printf(Locale.ROOT, "%s: rate %.3f, survival %.3f%n", recording, rate, survival);
        assertThat(rate).isBetween(0.925, 0.98);
        assertThat(survival).isBetween(0.9, 0.98);
        if (!overlapping) {
            System.out.printf(Locale.ROOT, "%s: probability plot %.3f%n", recording, plot);
            assertThat(plot).isBetween(0.925, 0.98);
        }
    }

    private static double shareHoldingTheRate(Curves curves) {
        RateSteps steps = curves.rates();
        double truth = curves.ages().unit();
        return IntStream.range(0, steps.rates().length)
                .map(k -> steps.lower()[k] <= truth && truth <= steps.upper()[k] ? 1 : 0)
                .average()
                .orElseThrow();
    }

    /** At half a mean life beyond the curve's start. */
    private static boolean holdsSurvival(Curves curves) {
        SurvivalCurve curve = curves.survival();
        double age = curve.start() + 0.5 / curves.ages().unit();
        int k = (int) Arrays.stream(curve.to()).filter(end -> end <= age).count() - 1;
        return k >= 0 && curve.lower()[k] <= Math.exp(-0.5) && Math.exp(-0.5) <= curve.upper()[k];
    }

    private static Sample sample(Recording recording, Random random) {
        double[] x = Drawn.exponential(N, random);
        return switch (recording) {
            case COMPLETE -> Sample.of(x);
            case UNKNOWN_LOCATION -> Sample.of(Sketch.map(x, t -> t - 3)).withUnknownLocation();
            case STOPPED_AT_THE_MEDIAN -> censored(x, Sketch.map(x, t -> Math.log(2)));
            case HALF_CENSORED_AT_RANDOM -> censored(x, Sketch.map(x, t -> -Math.log1p(-random.nextDouble())));
            case ROUNDED_UP_TO_A_QUARTER_OF_THE_MEAN ->
                Sample.of(Sketch.map(x, t -> Math.ceil(4 * t) / 4)).roundedUpTo(0.25);
            case LATE_ENTRY -> Pages.watched(N, 1, u -> Math.max(0, 1.5 * u - 0.5), 0, random);
            case OWN_INSPECTIONS -> Pages.watched(N, 1, u -> 0, 0.6, random);
        };
    }

    private static Sample censored(double[] x, double[] limits) {
        return Sample.of(IntStream.range(0, N)
                        .filter(i -> x[i] <= limits[i])
                        .mapToDouble(i -> x[i])
                        .toArray())
                .withSurvivors(IntStream.range(0, N)
                        .filter(i -> x[i] > limits[i])
                        .mapToDouble(i -> limits[i])
                        .toArray());
    }
}
