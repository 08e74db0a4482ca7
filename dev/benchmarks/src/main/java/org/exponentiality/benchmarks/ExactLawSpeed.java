package org.exponentiality.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.NullDistribution;
import org.exponentiality.TestMethod;
import org.exponentiality.TestMethods;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;

/**
 * Times the exact law of a mean of h: a first p-value at n = 21 beside a first simulation, further p-values, and a
 * fleet of 40 sizes. Times are processor time on one thread. Arguments, if any, are the ids of the methods.
 */
public final class ExactLawSpeed {
    private static final List<String> METHODS = List.of("greenwood", "power:3", "power:-0.5", "mgf-m:0.1");
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();
    private static final int N = 21;
    private static final int FURTHER = 10_000;
    private static final int GROUPS = 40_000;

    private static int copies;

    /** A method that equals no other, so that nothing of it is cached. */
    private record Copy(TestMethod method, int number) implements TestMethod {
        @Override
        public String getId() {
            return method.getId();
        }

        @Override
        public Detection getDetection() {
            return method.getDetection();
        }

        @Override
        public Statistic statistic(int n) {
            return method.statistic(n);
        }
    }

    private ExactLawSpeed() {}

    public static void main(String[] args) {
        List<TestMethod> methods = (args.length == 0 ? METHODS : List.of(args))
                .stream().map(TestMethods::named).toList();
        methods.forEach(ExactLawSpeed::row); // warms up the compiler
        System.out.println(
                "| method | simulation, ms | first p = 0.05, ms | slowest to 1e-6 | slowest to 1e-9 | further, us"
                        + " | fleet, first pass, s | groups per second after |");
        methods.forEach(method -> System.out.println(row(method)));
    }

    private static String row(TestMethod method) {
        NullDistribution law = NullDistribution.of(method, N);
        double median = law.quantile(0.5);
        double simulation = medianMillis(
                9,
                run -> NullDistribution.of(copy(method), N, Calibration.monteCarlo(100_000))
                        .withParallelism(1)
                        .lowerTail(median));

        double[] statistics = new SplittableRandom(1)
                .doubles(FURTHER, 1e-9, 1)
                .map(law::quantile)
                .toArray();
        NullDistribution fresh = NullDistribution.of(copy(method), N);
        fresh.lowerTail(median);
        double further = medianMillis(1, run -> Arrays.stream(statistics).forEach(fresh::lowerTail)) * 1e3 / FURTHER;

        TestMethod ofFleet = copy(method);
        IntConsumer pass = run -> IntStream.range(0, GROUPS)
                .forEach(group -> Exponentiality.of(hours(group)).using(ofFleet));
        return String.format(
                Locale.ROOT,
                "| `%s` | %.1f | %.1f | %.1f | %.1f | %.1f | %.1f | %.0f |",
                method.getId(),
                simulation,
                slowest(method, DoubleStream.of(0.05)),
                slowest(method, IntStream.rangeClosed(1, 12).mapToDouble(k -> Math.pow(10, -k / 2.0))),
                slowest(method, IntStream.rangeClosed(13, 18).mapToDouble(k -> Math.pow(10, -k / 2.0))),
                further,
                medianMillis(1, pass) / 1e3,
                GROUPS * 1e3 / medianMillis(3, pass));
    }

    /** Returns the time of the slowest first p-value at the given levels, in either tail. */
    private static double slowest(TestMethod method, DoubleStream levels) {
        return levels.flatMap(p -> DoubleStream.of(p, 1 - p))
                .map(NullDistribution.of(method, N)::quantile)
                .map(t -> medianMillis(
                        5,
                        run -> NullDistribution.of(copy(method), N, Calibration.exact())
                                .lowerTail(t)))
                .max()
                .orElseThrow();
    }

    private static TestMethod copy(TestMethod method) {
        return new Copy(method, copies++);
    }

    private static double[] hours(int group) {
        SplittableRandom random = new SplittableRandom(group);
        return DoubleStream.generate(random::nextExponential)
                .limit(10 + group % 40)
                .toArray();
    }

    private static double medianMillis(int runs, IntConsumer work) {
        double[] millis = new double[runs];
        for (int run = 0; run < runs; run++) {
            long start = CLOCK.getCurrentThreadCpuTime();
            work.accept(run);
            millis[run] = (CLOCK.getCurrentThreadCpuTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        return millis[runs / 2];
    }
}
