package org.exponentiality.contract.tails;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.NullDistribution;
import org.exponentiality.TestMethod;
import org.exponentiality.TestMethods;
import org.exponentiality.TestResult;
import org.exponentiality.contract.Reference;
import org.exponentiality.numerics.Law;
import org.junit.jupiter.api.Test;

/** The quick checks of methods whose law is a corrected limit law. */
public abstract class CorrectedLawContract {
    protected CorrectedLawContract() {}

    /** Returns the methods under test. */
    protected abstract List<TestMethod> methods();

    /** Returns the name of the resource with reference rows of data, id, statistic, lower tail and upper tail. */
    protected abstract String examples();

    @Test
    public void matchesTheExamplesWithNoSimulation() {
        for (List<String> row : Reference.table(examples())) {
            TestMethod method = TestMethods.named(row.get(1));
            double[] data = Reference.data(row.get(0));
            TestResult result = Exponentiality.of(data).using(method);
            double lower = NullDistribution.of(method, data.length).lowerTail(result.getStatistic());
            assertThat(result.getCalibration()).isEqualTo(Calibration.asymptotic());
            assertThat(result.getStatistic()).as("%s", row).isCloseTo(Double.parseDouble(row.get(2)), within(1e-8));
            assertThat(lower).as("%s", row).isCloseTo(Double.parseDouble(row.get(3)), within(0.002));
            double upper = Double.parseDouble(row.get(4));
            assertThat(result.getPValue())
                    .as("%s", row)
                    .isCloseTo(upper, within(Reference.allowedError(upper) / 4 + 1e-6));
        }
    }

    @Test
    public void keepsThePromiseOnFreshDraws() {
        for (TestMethod method : methods()) {
            for (int n : new int[] {5, 9, 24}) {
                assertThat(TailErrors.inBody(method, n, 200_000).shareOfPromise())
                        .as("%s, n = %s", method.getId(), n)
                        .isLessThan(1);
            }
        }
    }

    @Test
    public void followsSubsetSimulationFarOut() {
        for (TestMethod method : methods()) {
            assertThat(TailErrors.downTo(-30, method, 17, 500).relativeErrorOfLogTail())
                    .as(method.getId())
                    .isLessThan(0.1);
        }
    }

    @Test
    public void tailsAreMonotoneAndQuantilesInvertThem() {
        for (TestMethod method : methods()) {
            for (int n : new int[] {2, 3, 5, 6, 7, 8, 9, 10, 11, 14, 20, 37, 50, 100, 499, 501, 10_000, 100_000_000}) {
                Law law = NullDistribution.of(method, n, Calibration.asymptotic());
                double previous = 0;
                for (double t = law.quantile(0.5) / 20; t < 2.0 * n; t *= 1.07) {
                    double logTail = law.logUpperTail(t);
                    assertThat(logTail <= previous)
                            .as("%s at %s gives %s after %s", law, t, logTail, previous)
                            .isTrue();
                    previous = logTail;
                }
                for (double p : new double[] {0.001, 0.5, 0.95, 0.99999}) {
                    double t = law.quantile(p);
                    assertThat(law.lowerTail(t)).as("%s", law).isGreaterThan(p - 1e-9);
                    assertThat(law.upperTail(t)).as("%s", law).isGreaterThan(1 - p - 1e-9);
                }
            }
        }
    }

    @Test
    public void theMostExtremeSamplesKeepAFiniteLogPValue() {
        for (TestMethod method : methods()) {
            for (int n : new int[] {2, 3, 4, 5, 6, 21, 1000, 50_000}) {
                for (double rest : new double[] {1, 1e-4, 1e-300}) {
                    double[] data = new double[n];
                    Arrays.fill(data, rest);
                    data[0] = 1;
                    TestResult result = Exponentiality.of(data)
                            .calibratedBy(Calibration.asymptotic())
                            .using(method);
                    assertThat(result.getLogPValue())
                            .as("%s", result)
                            .isFinite()
                            .isNotPositive();
                    assertThat(NullDistribution.of(method, n, Calibration.asymptotic())
                                    .logUpperTail(result.getStatistic()))
                            .isEqualTo(result.getLogPValue());
                }
            }
        }
    }
}
