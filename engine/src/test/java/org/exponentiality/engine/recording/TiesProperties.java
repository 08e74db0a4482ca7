package org.exponentiality.engine.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.exponentiality.numerics.internal.data.Rows;

class TiesProperties {
    @Property(seed = "7", tries = 300)
    void findsTheUnitAtAnyScale(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 5000) int mean,
            @ForAll @IntRange(min = -300, max = 290) int decade) {
        double unit = 0.37 * Math.pow(10, decade);
        double[] x = draw(40, seed, v -> unit * Math.rint(mean * v));
        x[0] = x[1];
        assertThat(ties(x).likely().unit()).isCloseTo(unit, withinPercentage(1e-8));
    }

    @Property(seed = "7", tries = 300)
    void findsNoUnitInContinuousData(@ForAll long seed) {
        double[] x = draw(20, seed, v -> v);
        assertThat(ties(x).isFound()).isFalse();
        x[0] = x[1];
        assertThat(ties(x).repeats()).isOne();
        assertThat(ties(x).likely()).isNull();
    }

    @Example
    void namesAUnitThatIsNearTheLastDigit() {
        double[] x = draw(1000, 1, v -> Math.rint(1e11 * v) / 1e9);
        x[0] = x[1];
        x[2] = 700.000000001;
        x[3] = 700.000000002;
        assertThat(ties(x).likely().unit()).isEqualTo(1e-9);
    }

    @Property(seed = "7", tries = 300)
    void findsAUnitThatSubtractionHasBlurred(@ForAll long seed, @ForAll @IntRange(min = 1, max = 10) int decade) {
        SplittableRandom starts = new SplittableRandom(seed);
        double[] x = draw(60, seed + 1, v -> {
            double start = Math.rint(starts.nextDouble() * Math.pow(10, decade + 1));
            return (start + Math.rint(12 * v)) / 10 - start / 10;
        });
        assertThat(ties(x).likely().unit()).isCloseTo(0.1, withinPercentage(1e-9));
    }

    @Example
    void findsAUnitInSinglePrecision() {
        assertThat(ties(draw(200, 1, v -> (float) (Math.rint(80 * v) / 100)))
                        .likely()
                        .unit())
                .isEqualTo(0.01);
    }

    @Example
    void noticesMixedPrecision() {
        assertThat(excessive(draw(500, 1, v -> Math.rint(1000 * v)))).isFalse();
        assertThat(excessive(draw(500, 1, v -> v < 0.1 ? Math.rint(1000 * v) : 50 * Math.rint(20 * v))))
                .isTrue();
    }

    private static boolean excessive(double[] x) {
        return ties(x).areExcessiveIn(Rows.ofFailures(x), Origin.ZERO);
    }

    private static double[] draw(int n, long seed, DoubleUnaryOperator recorded) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = new double[n];
        Arrays.setAll(x, i -> recorded.applyAsDouble(random.nextExponential()));
        return x;
    }

    private static Ties ties(double[] x) {
        return Recording.ofFailures(x.clone()).ties(Origin.ZERO);
    }
}
