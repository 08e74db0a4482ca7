package org.exponentiality.benchmarks;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import org.exponentiality.sequential.Decision;
import org.exponentiality.sequential.LifeDistribution;
import org.exponentiality.sequential.LifeModel;
import org.exponentiality.sequential.LifeTransform;
import org.exponentiality.sequential.Sprt;
import org.exponentiality.sequential.SprtRun;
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

/**
 * One point of the operating characteristic: solved exactly, which caches nothing, and simulated to three digits, that
 * is, to a standard error of 0.0005. The point is the null value, or midway between the paper's hypotheses.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class SequentialBenchmark {
    private static final double STANDARD_ERROR = 0.0005;

    @Param({"scale", "shape"})
    public String test = "scale";

    @Param({"0", "0.5"})
    public double towardsAlternative;

    private Sprt plan = scalePlan();
    private LifeDistribution truth = LifeModel.gamma(3).withScale(25);
    private double trueValue;
    private long runs;

    private static Sprt scalePlan() {
        return Sprt.forScale(LifeModel.gamma(3)).testing(25).against(30);
    }

    @Setup
    public void prepare() {
        boolean scale = test.equals("scale");
        plan = scale
                ? scalePlan()
                : Sprt.forShape(LifeTransform.identity())
                        .withKnownScale(1)
                        .testing(45)
                        .against(50);
        trueValue = plan.getNullValue() + towardsAlternative * (plan.getAlternativeValue() - plan.getNullValue());
        truth = scale
                ? LifeModel.gamma(3).withScale(trueValue)
                : LifeModel.gamma(trueValue).withScale(1);
        double p = exact();
        runs = Math.round(p * (1 - p) / (STANDARD_ERROR * STANDARD_ERROR));
    }

    @Benchmark
    public double exact() {
        return plan.performance().acceptanceProbability(trueValue);
    }

    @Benchmark
    public double simulated() {
        DoubleSupplier lifetimes = truth.sampler(new SplittableRandom(1));
        long accepted = 0;
        for (long i = 0; i < runs; i++) {
            SprtRun run = plan.start();
            while (run.getDecision() == Decision.CONTINUE) {
                run = run.observe(lifetimes.getAsDouble());
            }
            accepted += run.getDecision() == Decision.ACCEPT_NULL ? 1 : 0;
        }
        return (double) accepted / (double) runs;
    }
}
