package org.exponentiality.benchmarks;

import static org.exponentiality.Alternative.IFR;

import java.util.concurrent.TimeUnit;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.saddlepoint.Saddlepoint;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A whole call on the 21 leukemia times: by the saddlepoint, and by 100,000 draws that miss the cache. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@State(Scope.Thread)
public class SaddlepointBenchmark {
    private final int[] weeks = {1, 1, 2, 2, 3, 4, 4, 5, 5, 8, 8, 8, 8, 11, 11, 12, 12, 15, 17, 22, 23};
    private long seed;

    @Benchmark
    public double saddlepoint() {
        return pValue(Calibration.saddlepoint());
    }

    @Benchmark
    public double simulation() {
        return pValue(Calibration.monteCarlo(100_000));
    }

    private double pValue(Calibration calibration) {
        return Exponentiality.of(weeks)
                .against(IFR)
                .calibratedBy(calibration)
                .withSeed(seed++)
                .using(Saddlepoint.power(3))
                .getPValue();
    }
}
