package org.exponentiality.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import org.exponentiality.TestMethods;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One evaluation of the costlier classical statistics on a sorted sample, which is what a simulation repeats. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@State(Scope.Thread)
public class ClassicalBenchmark {
    @Param({"henze-laplace", "cf-sine-cosine-exp", "cf-sine-cosine-gauss", "klar-idf", "gpd-lr", "rossberg"})
    public String id = "";

    @Param({"30", "1000", "30000"})
    public int n;

    private double[] y = {};
    private ToDoubleFunction<double[]> statistic = values -> 0;

    @Setup
    public void prepare() {
        SplittableRandom random = new SplittableRandom(n);
        double[] x = new double[n];
        Arrays.setAll(x, i -> random.nextExponential());
        double mean = Arrays.stream(x).sum() / n;
        y = Arrays.stream(x).map(value -> value / mean).sorted().toArray();
        statistic = TestMethods.named(id).statistic(n).newEvaluator();
    }

    @Benchmark
    public double evaluate() {
        return statistic.applyAsDouble(y);
    }
}
