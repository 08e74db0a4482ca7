package org.exponentiality.saddlepoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.exponentiality.Alternative.DFR;
import static org.exponentiality.Alternative.IFR;

import java.util.List;
import org.apache.commons.numbers.gamma.Gamma;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.NullDistribution;
import org.exponentiality.TestMethod;
import org.exponentiality.TestMethods;
import org.exponentiality.TestResult;
import org.exponentiality.contract.Reference;
import org.exponentiality.numerics.internal.saddlepoint.SaddlepointSolver;
import org.exponentiality.numerics.internal.saddlepoint.Tilt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SaddlepointTest {
    static List<List<String>> saddlepoints() {
        return Reference.table("saddlepoint.tsv");
    }

    static List<List<String>> examples() {
        return Reference.table("examples.tsv");
    }

    @ParameterizedTest
    @MethodSource("saddlepoints")
    void matchesTheReferenceToSixDigits(List<String> row) {
        double[] v = row.stream().mapToDouble(Double::parseDouble).toArray();
        PowerStatistic method = Saddlepoint.power(v[0]);
        int n = (int) v[1];
        Tilt tilt = new SaddlepointSolver(method.power()).solve(v[2]);
        assertThat(tilt.lambda1()).isCloseTo(v[3], withinPercentage(1e-4));
        assertThat(tilt.lambda2()).isCloseTo(v[4], withinPercentage(1e-4));
        NullDistribution lugannaniRice = NullDistribution.of(method, n, Calibration.lugannaniRice());
        NullDistribution barndorffNielsen = NullDistribution.of(method, n, Calibration.saddlepoint());
        assertThat(lugannaniRice.lowerTail(v[2])).isCloseTo(v[5], withinPercentage(1e-4));
        assertThat(barndorffNielsen.lowerTail(v[2])).isCloseTo(v[6], withinPercentage(1e-4));
        assertThat(barndorffNielsen.upperTail(v[2])).isCloseTo(1 - v[6], withinPercentage(1e-4));
        assertThat(lugannaniRice.quantile(v[5])).isCloseTo(v[2], withinPercentage(1e-4));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void keepsTheAccuracyPromiseInBothTails(List<String> row) {
        Exponentiality test = Exponentiality.of(Reference.data(row.get(0)));
        TestMethod method = TestMethods.named(row.get(1));
        TestResult lower = test.against(IFR).using(method);
        assertThat(lower.getStatistic()).isCloseTo(Double.parseDouble(row.get(2)), withinPercentage(1e-7));
        double p = Double.parseDouble(row.get(3));
        // A reference of 0 means none of 4,000,000 draws.
        assertThat(lower.getPValue()).isCloseTo(p, within(p == 0 ? 1e-6 : Reference.allowedError(p)));
        assertThat(test.against(DFR).using(method).getPValue()).isCloseTo(1 - p, within(Reference.allowedError(1 - p)));
    }

    @Test
    void reproducesThePapersExamples() {
        Exponentiality leukemia = Exponentiality.of(Reference.data("leukemia")).against(IFR);
        assertThat(leukemia.calibratedBy(Calibration.saddlepoint())
                        .using(Saddlepoint.power(3))
                        .toString())
                .contains("T = 2.9035, p = 0.108 (saddlepoint)", "No clear evidence", "roundedTo(1)")
                .doesNotContain("accept");
        assertThat(Exponentiality.of(Reference.data("aircon-7909"))
                        .against(IFR)
                        .calibratedBy(Calibration.saddlepoint())
                        .using(Saddlepoint.power(-0.5))
                        .toString())
                .contains("T = 1.2868, p = 0.025", "rejected");
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 50, 1_000_000})
    void isSmoothThroughTheNullMean(int n) {
        double mean = Gamma.value(1.5);
        for (Calibration calibration : List.of(Calibration.saddlepoint(), Calibration.lugannaniRice())) {
            NullDistribution law = NullDistribution.of(Saddlepoint.power(0.5), n, calibration);
            double deviation = 0.135 / Math.sqrt(n);
            double atMean = law.lowerTail(mean);
            for (double z = 1e-12; z < 0.2; z *= 3) {
                assertThat(law.lowerTail(mean + z * deviation) - atMean).isCloseTo(0.4 * z, within(0.1 * z + 1e-8));
                assertThat(atMean - law.lowerTail(mean - z * deviation)).isCloseTo(0.4 * z, within(0.1 * z + 1e-8));
            }
        }
    }

    @Test
    void refusesLawsThatDoNotExist() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NullDistribution.of(Saddlepoint.power(3), 21, Calibration.saddlepoint())
                        .upperTail(6.01))
                .withMessageContainingAll("no saddlepoint", "automatic", "exact()", "monteCarlo");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NullDistribution.of(Saddlepoint.power(0.5), 21, Calibration.saddlepoint())
                        .lowerTail(0.81))
                .withMessageContaining("no saddlepoint");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NullDistribution.of(Saddlepoint.power(-0.5), 21, Calibration.asymptotic()))
                .withMessageContaining("saddlepoint()");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0, 1, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesIllegalExponents(double q) {
        assertThatIllegalArgumentException().isThrownBy(() -> Saddlepoint.power(q));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.4, 0.5, 2, 3, 10})
    void theNormalLimitAgreesWithQuadrature(double q) {
        double closedForm = NullDistribution.of(Saddlepoint.power(q), 100, Calibration.asymptotic())
                .quantile(0.9);
        assertThat(new SaddlepointSolver(y -> Math.pow(y, q)).normalLimit(100).quantile(0.9))
                .isCloseTo(closedForm, withinPercentage(1e-6));
    }

    @Test
    void localPowerFollowsTheCorrectedFormula() {
        // For q = 2, σ = 2, and Φ(2 − 1.644854) = 0.638760.
        assertThat(Saddlepoint.greenwood().localPower(1, 0.05)).isCloseTo(0.638760, within(1e-6));
        assertThat(Saddlepoint.power(3).localPower(0, 0.05)).isCloseTo(0.05, within(1e-12));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Saddlepoint.power(-0.5).localPower(1, 0.05));
    }
}
