package org.exponentiality.guard;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.exponentiality.Sample;
import org.exponentiality.SampleBuilder;

/** The data behind the recorded results. Add more at will, but change none. */
final class Samples {
    static final Map<String, Sample> BY_NAME = all();

    private Samples() {}

    private static Map<String, Sample> all() {
        double[] x = weibull(24, 1.4, 1);
        double[] sorted = Arrays.stream(x).sorted().toArray();
        Sample rounded = Sample.of(map(x, t -> 10 * Math.rint(t / 10)));
        Map<String, Sample> samples = new LinkedHashMap<>();
        samples.put("complete", Sample.of(x));
        samples.put("complete-small", Sample.of(weibull(7, 0.7, 2)));
        samples.put("complete-large", Sample.of(weibull(150, 1.1, 3)));
        samples.put("censored-type-2", Sample.of(Arrays.copyOf(sorted, 16)).outOf(24));
        samples.put("censored-progressive", Sample.of(Arrays.copyOf(sorted, 16)).withSurvivors(new double[] {
            sorted[2], sorted[2], sorted[8], sorted[15], sorted[15]
        }));
        samples.put("censored-type-1", censored(x, map(x, t -> 120)));
        samples.put("censored-random", censored(x, map(weibull(24, 1, 4), t -> 2.5 * t)));
        samples.put("rounded", rounded.roundedTo(10));
        samples.put("rounded-up", Sample.of(map(x, t -> 24 * Math.ceil(t / 24))).roundedUpTo(24));
        samples.put(
                "rounded-censored",
                rounded.withSurvivors(new double[] {30, 90, 200}).roundedTo(10));
        samples.put("rounded-unstated", Sample.of(map(x, t -> 10 * Math.ceil(t / 10))));
        samples.put("shifted", Sample.of(map(x, t -> t + 500)).withUnknownLocation());
        samples.put(
                "shifted-type-2",
                Sample.of(map(Arrays.copyOf(sorted, 16), t -> t + 500))
                        .outOf(24)
                        .withUnknownLocation());
        return samples;
    }

    private static double[] weibull(int n, double shape, long seed) {
        Random random = new Random(seed);
        double[] x = new double[n];
        Arrays.setAll(x, i -> 100 * StrictMath.pow(-StrictMath.log(random.nextDouble()), 1 / shape));
        return x;
    }

    private static double[] map(double[] x, DoubleUnaryOperator function) {
        return Arrays.stream(x).map(function).toArray();
    }

    private static Sample censored(double[] lifetimes, double[] ends) {
        SampleBuilder builder = Sample.builder();
        for (int i = 0; i < lifetimes.length; i++) {
            if (lifetimes[i] <= ends[i]) {
                builder.addFailure(lifetimes[i]);
            } else {
                builder.addSurvivor(ends[i]);
            }
        }
        return builder.build();
    }
}
