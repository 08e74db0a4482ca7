package org.exponentiality.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.exponentiality.Alternative;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.TestMethod;
import org.exponentiality.TestMethods;
import org.exponentiality.TestResult;
import org.exponentiality.contract.Draws;
import org.exponentiality.numerics.Law;
import org.exponentiality.spi.Statistic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitLawsTest {
    static List<TestMethod> general() {
        return Fixtures.general();
    }

    /** A coarse check of every law and table; the sweep is the fine one. */
    @ParameterizedTest
    @MethodSource("general")
    void agreesWithSimulationWhereItTakesOver(TestMethod method) {
        int n = Fixtures.leastAccurateSize(method);
        double[] values = Simulated.simulate(List.of(method), n, 4000, 11)[0];
        assertThat(Simulated.worstError(method, method.statistic(n).getLimitLaw(), values, 3))
                .isLessThan(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {20_000, 1_000_000_000})
    void tablesAgreeWithTheSkeletonBetweenTheirRows(int n) {
        double[][] values = Skeleton.simulate(n, 3000, 12);
        for (int k = 0; k < values.length; k++) {
            Tabulated statistic = Skeleton.STATISTICS.get(k);
            Law law = statistic.calibrate(Statistic.of(y -> 0), n).getLimitLaw();
            assertThat(Simulated.worstError(NullLawGenerator.method(statistic), law, values[k], 3))
                    .as(statistic.id())
                    .isLessThan(1);
        }
    }

    @ParameterizedTest
    @MethodSource("general")
    void tailsKeepFallingFarOut(TestMethod method) {
        assertTailsFall(method, 1.3, 1.7, 2.5);
        // The heavy tail of Greenwood's law is simulated, so it ends at 1e-5.
        if (!method.equals(Classical.shapiroWilk())) {
            assertTailsFall(method, 0.75, 0.6, 0.45);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hollander-proschan-nbu", "ahsanullah", "rossberg"})
    void smallSamplesHaveQuantilesInOrder(String id) {
        for (int n : new int[] {5, 10, 11, 17, 30, 60, 99}) {
            Law law = TestMethods.named(id).statistic(n).getLimitLaw();
            assertThat(Weights.of(201, k -> law.lowerTail((k - 101) / 200.0))).isSorted();
        }
    }

    /** Every triple counts here, which has probability 1/C(2n − 2, n) = 2.3e-5. */
    @Test
    void theMostExtremeCountOfTenIsRare() {
        TestResult result = Exponentiality.of(Weights.of(10, k -> Math.pow(10, k - 1)))
                .against(Alternative.NWU)
                .calibratedBy(Calibration.asymptotic())
                .using(Classical.hollanderProschanNbu());
        assertThat(result.getPValue()).isBetween(1e-5, 5e-5);
    }

    @Test
    void shapiroWilkNamesTheLawThatItBorrows() {
        TestResult result = Exponentiality.of(Draws.weibull(0.5, 2000, 3)).using(Classical.shapiroWilk());
        assertThat(result.getCalibration()).isEqualTo(Calibration.exact());
        assertThat(result.isPValueBound()).isFalse();
        assertThat(result.getPValue()).isLessThan(1e-20);
    }

    private static void assertTailsFall(TestMethod method, double... shapes) {
        int n = 2000;
        Law law = method.statistic(n).getLimitLaw();
        double previous = 0;
        for (double shape : shapes) {
            double t = Simulated.statistic(method, Draws.weibull(shape, n, 3));
            double logP = Math.min(law.logLowerTail(t), law.logUpperTail(t));
            assertThat(logP).isFinite().isLessThan(previous);
            previous = logP;
        }
        assertThat(law.lowerTail(law.quantile(0.05))).isCloseTo(0.05, within(0.002));
    }

    @Test
    void meanResidualLifeIntegralHasTheCramerVonMisesLimit() {
        Law law = Classical.baringhausHenzeMrlCvm().statistic(1000).getLimitLaw();
        assertThat(law.upperTail(0.46136)).isCloseTo(0.05, within(1e-5));
    }
}
