package org.exponentiality.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.exponentiality.Alternative;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.NullDistribution;
import org.exponentiality.Sample;
import org.exponentiality.TestMethod;
import org.exponentiality.TestMethods;
import org.exponentiality.TestResult;
import org.exponentiality.spi.Tail;

/** What every test method promises. A module's subclass lists its methods, and each property checks all of them. */
@PropertyDefaults(tries = 12, shrinking = ShrinkingMode.OFF)
public abstract class MethodContract {
    private static final String SEED = "1963";
    private static final Calibration QUICK = Calibration.monteCarlo(99);
    /** The one size at which the automatic calibration runs, since it may simulate 100,000 samples. */
    private static final int AUTOMATIC_SIZE = 12;

    protected MethodContract() {}

    /** Returns the methods under test. */
    protected abstract List<? extends TestMethod> methods();

    @Property(seed = SEED)
    public void unitsDoNotMatter(
            @ForAll long seed,
            @ForAll @IntRange(min = 5, max = 40) int n,
            @ForAll @IntRange(min = -300, max = 300) int decade) {
        double factor = 1.37 * Math.pow(10, decade);
        for (TestMethod method : methods()) {
            double[] x = Draws.weibull(1.2, size(method, n), seed);
            assertSame(quick(map(x, v -> v * factor), method), quick(x, method), 1e-8);
        }
    }

    @Property(seed = SEED)
    public void unitsDoNotMatterOnTiedData(
            @ForAll long seed,
            @ForAll @IntRange(min = 8, max = 40) int n,
            @ForAll @IntRange(min = -300, max = 300) int decade) {
        double factor = 0.731 * Math.pow(10, decade);
        for (TestMethod method : methods()) {
            double[] x = map(Draws.weibull(1, size(method, n), seed), v -> Math.ceil(12 * v));
            double[] rescaled = map(x, v -> v * factor);
            assertSame(
                    quick(Sample.of(rescaled).roundedUpTo(factor), method),
                    quick(Sample.of(x).roundedUpTo(1), method),
                    1e-8);
            TestResult textbook;
            try {
                textbook = quick(x, method);
            } catch (IllegalArgumentException undefinedOnTies) {
                assertThat(undefinedOnTies).hasMessageContaining("roundedTo");
                assertThatIllegalArgumentException().isThrownBy(() -> quick(rescaled, method));
                continue;
            }
            assertSame(quick(rescaled, method), textbook, 1e-8);
        }
    }

    @Property(seed = SEED)
    public void orderDoesNotMatterAndInputIsUntouched(@ForAll long seed, @ForAll @IntRange(min = 5, max = 40) int n) {
        for (TestMethod method : methods()) {
            double[] x = Draws.weibull(0.8, size(method, n), seed);
            double[] original = x.clone();
            TestResult result = quick(x, method);
            assertThat(x).isEqualTo(original);
            Arrays.sort(x);
            assertThat(quick(x, method)).isEqualTo(result);
        }
    }

    @Property(seed = SEED)
    public void locationDoesNotMatterWhereClaimed(@ForAll long seed, @ForAll @IntRange(min = 5, max = 40) int n) {
        for (TestMethod method : methods()) {
            // Multiples of 2⁻²⁰, so that the shifts are exact.
            double[] x = map(Draws.weibull(1, size(method, n) + 1, seed), v -> Math.ceil(v * 0x1p30) * 0x1p-20);
            for (double shift : new double[] {-5000, 1.7e9}) {
                double[] shifted = map(x, v -> v + shift);
                if (method.isLocationFree()) {
                    assertSame(quick(shifted, method), quick(x, method), 1e-10);
                }
                assertSame(
                        quick(Sample.of(shifted).withUnknownLocation(), method),
                        quick(Sample.of(x).withUnknownLocation(), method),
                        1e-10);
            }
        }
    }

    @Property(seed = SEED)
    public void pValuesAreProbabilities(@ForAll long seed, @ForAll @IntRange(min = -2, max = 6) int octave) {
        for (TestMethod method : methods()) {
            double[] x = Draws.weibull(Math.pow(2, octave), size(method, AUTOMATIC_SIZE), seed);
            for (Alternative alternative : List.of(Alternative.ANY, Alternative.IFR, Alternative.DFR)) {
                if (method.getDetection().serves(alternative)) {
                    TestResult result =
                            Exponentiality.of(x).against(alternative).using(method);
                    assertThat(result.getPValue()).as("%s", result).isPositive().isLessThanOrEqualTo(1);
                    assertThat(result.getLogPValue())
                            .as("%s", result)
                            .isFinite()
                            .isNotPositive();
                    assertThat(Math.exp(result.getLogPValue())).isCloseTo(result.getPValue(), within(1e-12));
                    assertThat(result.getCalibration().isAutomatic()).isFalse();
                }
            }
        }
    }

    @Property(seed = SEED)
    public void eachTailIsMonotoneUnderAFixedCalibration(@ForAll long seed) {
        for (TestMethod method : methods()) {
            int n = size(method, AUTOMATIC_SIZE);
            double one = quick(Draws.weibull(2.5, n, seed), method).getStatistic();
            double other = quick(Draws.weibull(1.2, n, seed + 1), method).getStatistic();
            for (Calibration calibration : List.of(
                    QUICK,
                    Calibration.exact(),
                    Calibration.saddlepoint(),
                    Calibration.lugannaniRice(),
                    Calibration.asymptotic())) {
                try {
                    NullDistribution law = NullDistribution.of(method, n, calibration);
                    double low = Math.min(one, other);
                    double high = Math.max(one, other);
                    assertThat(law.lowerTail(low)).as("%s", law).isBetween(0.0, law.lowerTail(high) + 1e-12);
                    assertThat(law.upperTail(high)).as("%s", law).isBetween(0.0, law.upperTail(low) + 1e-12);
                } catch (IllegalArgumentException absent) {
                    assertThat(calibration).isNotEqualTo(QUICK);
                    assertThat(absent).hasMessageContaining("monteCarlo");
                }
            }
        }
    }

    @Property(seed = SEED, tries = 3)
    public void resultsRepeatOnAnyNumberOfThreadsAndAfterTransport(@ForAll long seed) {
        for (TestMethod method : methods()) {
            Exponentiality test = Exponentiality.of(Draws.weibull(1, size(method, 20), seed))
                    .calibratedBy(Calibration.monteCarlo(999))
                    .withSeed(seed);
            TestResult result = test.using(method);
            assertThat(test.withParallelism(1).using(method)).isEqualTo(result);
            assertThat(Transport.copy(result)).isEqualTo(result);
            assertThat(Transport.copy(test).using(Transport.copy(method))).isEqualTo(result);
            assertThat(Transport.copy(method)).isEqualTo(method).hasSameHashCodeAs(method);
        }
    }

    @Example
    public void eachAlternativeGetsItsOwnTail() {
        for (TestMethod method : methods()) {
            int n = size(method, 120);
            Exponentiality ageing = Exponentiality.of(Draws.weibull(3, n, 1)).calibratedBy(Calibration.monteCarlo(199));
            Exponentiality improving =
                    Exponentiality.of(Draws.weibull(0.4, n, 1)).calibratedBy(Calibration.monteCarlo(199));
            if (method.getDetection().isOmnibus()) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> ageing.against(Alternative.IFR).using(method));
                if (method.getDetection().tailFor(Alternative.ANY) != Tail.BOTH) {
                    double p = Math.min(
                            ageing.using(method).getPValue(),
                            improving.using(method).getPValue());
                    assertThat(p).as(method.getId()).isLessThan(0.05);
                }
                continue;
            }
            assertThat(ageing.against(Alternative.IFR).using(method).getPValue())
                    .as(method.getId())
                    .isLessThan(0.05);
            assertThat(ageing.against(Alternative.DFR).using(method).getPValue())
                    .as(method.getId())
                    .isGreaterThan(0.95);
            assertThat(improving.against(Alternative.DFR).using(method).getPValue())
                    .as(method.getId())
                    .isLessThan(0.05);
        }
    }

    @Example
    public void installedIdsRoundTrip() {
        assertThat(TestMethods.available()).containsAnyElementsOf(methods());
        for (TestMethod method : TestMethods.available()) {
            assertThat(TestMethods.named(method.getId())).isEqualTo(method);
        }
    }

    @Example
    public void tooFewValuesAreRefusedWithTheNumberNeeded() {
        for (TestMethod method : methods()) {
            double[] x = Draws.weibull(1, method.getMinimumSize() - 1, 1);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> quick(x, method))
                    .withMessageContaining("at least " + method.getMinimumSize());
            assertThat(quick(Draws.weibull(1, method.getMinimumSize(), 1), method)
                            .getStatistic())
                    .isFinite();
        }
    }

    private static int size(TestMethod method, int wanted) {
        return Math.max(wanted, method.getMinimumSize());
    }

    private static double[] map(double[] x, DoubleUnaryOperator function) {
        return Arrays.stream(x).map(function).toArray();
    }

    private static TestResult quick(double[] x, TestMethod method) {
        return quick(Sample.of(x), method);
    }

    private static TestResult quick(Sample sample, TestMethod method) {
        return Exponentiality.of(sample).calibratedBy(QUICK).using(method);
    }

    private static void assertSame(TestResult actual, TestResult expected, double tolerance) {
        String id = expected.getMethod().getId();
        assertThat(actual.getStatistic())
                .as(id)
                .isCloseTo(expected.getStatistic(), within(tolerance * (1 + Math.abs(expected.getStatistic()))));
        assertThat(actual.getPValue()).as(id).isEqualTo(expected.getPValue());
    }
}
