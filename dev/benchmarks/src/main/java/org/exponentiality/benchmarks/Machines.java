package org.exponentiality.benchmarks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.exponentiality.Sample;

/** How the lifetimes of a fleet's machines are kept: 20 to 50 for each, with a scale of 60 to 260 hours. */
enum Machines {
    UNROUNDED("unrounded", false, false),
    WHOLE_HOURS("whole hours", true, false),
    SURVIVORS("unrounded, with survivors", false, true),
    WHOLE_HOURS_AND_SURVIVORS("whole hours, with survivors", true, true);

    // Withdrawals come at this multiple of the scale on average, which censors a fifth.
    private static final double WITHDRAWAL = 4;

    final String label;
    private final boolean rounded;
    private final boolean censored;

    /** One machine's hours, as its operator holds them. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Hours(double[] failures, double[] survivors) {
        Sample sample() {
            Sample sample = Sample.of(failures);
            return survivors.length == 0 ? sample : sample.withSurvivors(survivors);
        }
    }

    Machines(String label, boolean rounded, boolean censored) {
        this.label = label;
        this.rounded = rounded;
        this.censored = censored;
    }

    /** Draws a fleet whose machines have the given Weibull shapes. */
    Map<Integer, Hours> draw(int machines, IntToDoubleFunction shape, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Map<Integer, Hours> fleet = new LinkedHashMap<>();
        for (int machine = 0; machine < machines; machine++) {
            double scale = random.nextDouble(60, 260);
            double k = shape.applyAsDouble(machine);
            DoubleStream.Builder failures = DoubleStream.builder();
            DoubleStream.Builder survivors = DoubleStream.builder();
            for (int units = random.nextInt(20, 51); units > 0; units--) {
                double life = scale * Math.pow(random.nextExponential(), 1 / k);
                double end = censored ? WITHDRAWAL * scale * random.nextExponential() : life;
                (life <= end ? failures : survivors).add(Math.min(life, end));
            }
            fleet.put(machine, new Hours(kept(failures), kept(survivors)));
        }
        return fleet;
    }

    private double[] kept(DoubleStream.Builder hours) {
        double[] times = hours.build().toArray();
        return rounded ? Arrays.stream(times).map(Math::rint).toArray() : times;
    }
}
