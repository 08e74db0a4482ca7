package org.exponentiality.benchmarks;

import java.util.concurrent.TimeUnit;
import org.exponentiality.maxcorr.MaxCorrelation;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.LinearRatioLaw;
import org.exponentiality.spi.LinearRatio;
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

/** One exact tail of Q at its 5% point: by the recursion at small n, and by the contour integral at large n. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@State(Scope.Thread)
public class LinearRatioBenchmark {
    @Param({"10", "50", "1000", "1000000"})
    public int n;

    private Law law = Law.normal(0, 1);
    private double q;

    @Setup
    public void setUp() {
        LinearRatio ratio = (LinearRatio) MaxCorrelation.standard().statistic(n);
        law = LinearRatioLaw.ofSpacings(ratio.getNumerator(), ratio.getDenominator());
        q = law.quantile(0.05);
    }

    @Benchmark
    public double lowerTail() {
        return law.logLowerTail(q);
    }
}
