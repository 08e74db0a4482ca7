package org.exponentiality.benchmarks;

import java.util.concurrent.TimeUnit;
import org.exponentiality.TestMethods;
import org.exponentiality.power.Lifetimes;
import org.exponentiality.power.Power;
import org.exponentiality.power.PowerStudy;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Default studies on one thread, with the null laws already cached. Gamma samples are sorted; Weibull ones need not be.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@State(Scope.Thread)
public class PowerBenchmark {
    @Param({"gini", "anderson-darling"})
    public String id = "";

    @Param({"weibull:1.5", "gamma:2"})
    public String lifetimes = "";

    @Benchmark
    public Power powerAt30() {
        return study().powerAt(30);
    }

    @Benchmark
    public int sampleSize() {
        return study().sampleSizeFor(0.8);
    }

    private PowerStudy study() {
        return PowerStudy.of(TestMethods.named(id))
                .under(Lifetimes.named(lifetimes))
                .withParallelism(1);
    }
}
