package org.exponentiality.benchmarks;

import java.util.concurrent.TimeUnit;
import org.exponentiality.numerics.internal.simulation.ExponentialSamples;
import org.exponentiality.numerics.internal.simulation.Simulation;
import org.exponentiality.numerics.internal.simulation.Variates;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The engine's cost per value on one thread, for ordered and scaled samples, beside that of the bare variates. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(EngineBenchmark.VALUES)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@State(Scope.Thread)
public class EngineBenchmark {
    static final int VALUES = 2_100_000;

    @Param({"21", "1000"})
    public int n;

    private long seed;

    @Benchmark
    public double bareVariates() {
        Variates variates = new Variates(seed++, 0);
        double sum = 0;
        for (int i = 0; i < VALUES; i++) {
            sum += variates.exponential();
        }
        return sum;
    }

    @Benchmark
    public double[] engine() {
        ExponentialSamples samples = new ExponentialSamples(n);
        double[] y = new double[n];
        new Simulation(seed++, 1).run(VALUES / n, n, () -> (variates, index) -> samples.draw(variates, y));
        return y;
    }
}
