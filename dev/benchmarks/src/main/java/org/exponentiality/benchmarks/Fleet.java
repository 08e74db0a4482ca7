package org.exponentiality.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.exponentiality.Alternative;
import org.exponentiality.Exponentiality;

/** Runs 100,000 groups of 10 to 50 exponential values through {@code usingRecommended()} in a parallel stream. */
public final class Fleet {
    private static final int GROUPS = 100_000;

    private Fleet() {}

    public static void main(String[] args) {
        System.out.println("| against | data | groups per second | rejected at 5% |");
        for (Alternative alternative : List.of(Alternative.ANY, Alternative.IFR, Alternative.DFR)) {
            run(alternative, false);
        }
        run(Alternative.ANY, true);
    }

    private static void run(Alternative alternative, boolean wholeHours) {
        int groups = wholeHours ? GROUPS / 20 : GROUPS; // each rounded group needs a simulation of its own
        long start = System.nanoTime();
        long rejected = IntStream.range(0, groups)
                .parallel()
                .filter(group -> Exponentiality.of(hours(group, wholeHours))
                        .against(alternative)
                        .usingRecommended()
                        .rejectsAt(0.05))
                .count();
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.0f | %.2f%% |%n",
                alternative,
                wholeHours ? "whole hours, mean 100" : "continuous",
                groups / ((System.nanoTime() - start) / 1e9),
                100.0 * rejected / groups);
    }

    private static double[] hours(int group, boolean whole) {
        SplittableRandom random = new SplittableRandom(group);
        double[] x = new double[random.nextInt(10, 51)];
        Arrays.setAll(x, i -> whole ? Math.rint(100 * random.nextExponential()) : 100 * random.nextExponential());
        return x;
    }
}
