package org.exponentiality.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.TestMethod;
import org.exponentiality.TestResult;
import org.exponentiality.classical.Classical;

/**
 * Times our simulated p-values and those of SciPy's {@code goodness_of_fit} in one run, on the same data and with the
 * same number of draws. It needs {@code python3} with SciPy 1.15 or later on the path.
 */
public final class SciPyComparison {
    private static final int DRAWS = 10_000;
    private static final int SCIPY_CALLS = 5;
    private static final long PHASE_NANOS = 1_000_000_000;

    private record Contest(String scipyName, TestMethod method) {}

    private record Timing(double seconds, double statistic, double pValue) {}

    // Every call takes a new seed, so that none finds its simulation in the cache.
    private long seed;
    private String scipyVersion = "";

    private SciPyComparison() {}

    /** Prints one line for each test and sample size. */
    public static void main(String[] args) throws IOException, InterruptedException {
        SciPyComparison comparison = new SciPyComparison();
        List<Contest> contests = List.of(
                new Contest("ks", Classical.kolmogorovSmirnov()),
                new Contest("cvm", Classical.cramerVonMises()),
                new Contest("ad", Classical.andersonDarling()));
        System.out.println("test                    n   ours, ms  SciPy, ms   ratio   our p  SciPy's p");
        for (int n : new int[] {29, 1000}) {
            double[] data = DoubleStream.generate(new SplittableRandom(n)::nextExponential)
                    .limit(n)
                    .toArray();
            // Warm all first: the compiler takes a core while it works on the code that they share.
            for (Contest contest : contests) {
                comparison.timeOurs(contest.method, data);
            }
            for (Contest contest : contests) {
                comparison.print(contest, data);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "Medians at %d draws; Java %s, SciPy %s, %d processors%n",
                DRAWS,
                Runtime.version(),
                comparison.scipyVersion,
                Runtime.getRuntime().availableProcessors());
    }

    private void print(Contest contest, double[] data) throws IOException, InterruptedException {
        timeOurs(contest.method, data); // warms up
        Timing ours = timeOurs(contest.method, data);
        Timing scipy = timeSciPy(contest.scipyName, data);
        if (Math.abs(ours.statistic / scipy.statistic - 1) > 1e-9) {
            throw new IllegalStateException("The two did not compute the same statistic: " + ours + ", " + scipy);
        }
        System.out.printf(
                Locale.ROOT,
                "%-19s %5d %10.2f %10.1f %7.1f %7.3f %10.3f%n",
                contest.method.getId(),
                data.length,
                1e3 * ours.seconds,
                1e3 * scipy.seconds,
                scipy.seconds / ours.seconds,
                ours.pValue,
                scipy.pValue);
    }

    private Timing timeOurs(TestMethod method, double[] data) {
        DoubleStream.Builder seconds = DoubleStream.builder();
        long end = System.nanoTime() + PHASE_NANOS;
        TestResult result;
        do {
            long start = System.nanoTime();
            result = Exponentiality.of(data)
                    .calibratedBy(Calibration.monteCarlo(DRAWS))
                    .withSeed(++seed)
                    .using(method);
            seconds.add((System.nanoTime() - start) / 1e9);
        } while (System.nanoTime() < end);
        double[] sorted = seconds.build().sorted().toArray();
        return new Timing(sorted[sorted.length / 2], result.getStatistic(), result.getPValue());
    }

    private Timing timeSciPy(String name, double[] data) throws IOException, InterruptedException {
        String[] fields = Python.run("time_scipy.py", List.of(data), name, "" + DRAWS, "" + SCIPY_CALLS);
        scipyVersion = fields[3];
        return new Timing(Double.parseDouble(fields[0]), Double.parseDouble(fields[1]), Double.parseDouble(fields[2]));
    }
}
