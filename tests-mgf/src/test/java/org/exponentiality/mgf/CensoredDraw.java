package org.exponentiality.mgf;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.exponentiality.Sample;

/** A randomly censored sample, in order of time and scaled so that the times sum to the number of failures. */
final class CensoredDraw {
    final double[] times;
    final boolean[] failed;

    CensoredDraw(
            int n,
            SplittableRandom random,
            ToDoubleFunction<SplittableRandom> life,
            ToDoubleFunction<SplittableRandom> censoring) {
        double[][] units = IntStream.range(0, n)
                .mapToObj(i -> new double[] {life.applyAsDouble(random), censoring.applyAsDouble(random)})
                .sorted(Comparator.comparingDouble(unit -> Math.min(unit[0], unit[1])))
                .toArray(double[][]::new);
        double[] raw = Arrays.stream(units)
                .mapToDouble(unit -> Math.min(unit[0], unit[1]))
                .toArray();
        failed = new boolean[n];
        for (int i = 0; i < n; i++) {
            failed[i] = units[i][0] <= units[i][1];
        }
        double rate = IntStream.range(0, n).filter(i -> failed[i]).count()
                / Arrays.stream(raw).sum();
        times = Arrays.stream(raw).map(time -> time * rate).toArray();
    }

    /** Returns whether two units failed, one of them after any withdrawal. */
    boolean isTestable() {
        double[] failures = timesOf(true);
        double[] survivors = timesOf(false);
        return failures.length >= 2 && (survivors.length == 0 || survivors[0] < failures[failures.length - 1]);
    }

    Sample toSample() {
        return Sample.of(timesOf(true)).withSurvivors(timesOf(false));
    }

    private double[] timesOf(boolean failures) {
        return IntStream.range(0, times.length)
                .filter(i -> failed[i] == failures)
                .mapToDouble(i -> times[i])
                .toArray();
    }
}
