package org.exponentiality.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.exponentiality.Exponentiality;
import org.exponentiality.TestMethod;
import org.exponentiality.TestMethods;

/**
 * Times a default call on 10⁶ and 10⁷ exponential values against {@code Arrays.sort}. Each call has a size of its own,
 * so that nothing comes from the cache. Arguments, if any, are the ids of the methods.
 */
public final class LargeSamples {
    private static final List<String> METHODS = List.of(
            "power:3",
            "power:-0.5",
            "spacings-ks",
            "spacings-cvm",
            "mgf-m:0.1",
            "mgf-lm:0.1",
            "maxcorr",
            "gini",
            "anderson-darling");

    private LargeSamples() {}

    public static void main(String[] args) {
        double sort = medianMillis(1_000_000, 9, Arrays::sort);
        double sortLarge = medianMillis(10_000_000, 3, Arrays::sort);
        System.out.println("| method | 10^6 values, ms | times the sort | 10^7 values, ms | times 10^6 |");
        print("Arrays.sort", sort, sort, sortLarge);
        for (String id : args.length == 0 ? METHODS : List.of(args)) {
            TestMethod method = TestMethods.named(id);
            Consumer<double[]> call = x -> Exponentiality.of(x).using(method);
            print(id, medianMillis(1_000_000, 9, call), sort, medianMillis(10_000_000, 3, call));
        }
    }

    private static void print(String name, double millis, double sort, double millisLarge) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f | %.1f | %.0f | %.1f |%n",
                name,
                millis,
                millis / sort,
                millisLarge,
                millisLarge / millis);
    }

    private static double medianMillis(int n, int runs, Consumer<double[]> call) {
        double[] millis = new double[runs];
        for (int run = 0; run < runs; run++) {
            SplittableRandom random = new SplittableRandom(run);
            double[] x = new double[n + run];
            Arrays.setAll(x, i -> random.nextExponential());
            long start = System.nanoTime();
            call.accept(x);
            millis[run] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        return millis[runs / 2];
    }
}
