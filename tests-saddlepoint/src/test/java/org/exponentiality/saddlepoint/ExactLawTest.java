package org.exponentiality.saddlepoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.exponentiality.Alternative.DFR;
import static org.exponentiality.Alternative.IFR;

import java.util.Arrays;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.NullDistribution;
import org.exponentiality.TestResult;
import org.exponentiality.contract.Draws;
import org.exponentiality.contract.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactLawTest {
    @Test
    void isTheDefaultInBothTailsWhateverTheSeed() {
        Exponentiality test = Exponentiality.of(Reference.data("leukemia"));
        PowerStatistic cubic = Saddlepoint.power(3);
        TestResult ageing = test.against(IFR).using(cubic);
        assertThat(ageing.getCalibration()).isEqualTo(Calibration.exact());
        assertThat(ageing.getPValue()).isCloseTo(0.106863, within(1e-6));
        assertThat(test.against(DFR).withSeed(7).using(cubic).getPValue()).isCloseTo(1 - 0.106863, within(1e-6));
        assertThat(test.against(IFR).calibratedBy(Calibration.exact()).using(cubic))
                .isEqualTo(ageing);
    }

    @Test
    void correctsThePapersRemarkOnFourValues() {
        // The ball of radius √(4 × 0.156) lies within the simplex, whose volume is 4³ × 2/3!.
        double ball = 4 * Math.PI / 3 * Math.pow(4 * 0.156, 1.5);
        assertThat(NullDistribution.of(Saddlepoint.greenwood(), 4).lowerTail(1.156))
                .isCloseTo(ball * 3 / 64, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"3, 2", "3, 21", "-0.5, 5", "0.5, 200", "0.00001, 40", "1.00001, 40", "-0.5, 1000000"})
    void criticalValuesHaveTheirLevel(double q, int n) {
        NullDistribution law = NullDistribution.of(Saddlepoint.power(q), n);
        assertThat(law.lowerTail(law.quantile(0.01))).isCloseTo(0.01, within(1e-9));
        assertThat(law.upperTail(law.quantile(0.95))).isCloseTo(0.05, within(1e-9));
        assertThat(law.calibrationAt(law.quantile(0.95))).isEqualTo(Calibration.exact());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.5, 0.5, 3})
    void neverSimulatesHoweverExtremeTheSample(double q) {
        for (double shape : new double[] {0.1, 1e3, 1e9}) {
            double[] x = Draws.weibull(shape, 50, 1);
            TestResult result = Exponentiality.of(x).using(Saddlepoint.power(q));
            assertThat(result.getCalibration().getDraws()).isZero();
            assertThat(result.getLogPValue()).isLessThan(-30);
        }
    }

    @Test
    void oneHugeValueKeepsItsLogPValue() {
        double[] x = Draws.weibull(1, 2000, 1);
        x[0] = 0;
        x[0] = 9 * Arrays.stream(x).sum();
        TestResult result = Exponentiality.of(x).against(DFR).using(Saddlepoint.power(3));
        // The others hardly count: this is the chance that one value takes nine tenths.
        assertThat(result.getLogPValue()).isCloseTo(Math.log(2000) + 1999 * Math.log(0.1), within(0.001));
    }

    @Test
    void whereItCannotBeSummedTheResultOrTheRefusalSaysSo() {
        double nearlyEqual = 1 + 1e-14;
        assertThat(NullDistribution.of(Saddlepoint.greenwood(), 10).calibrationAt(nearlyEqual))
                .isEqualTo(Calibration.saddlepoint());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NullDistribution.of(Saddlepoint.greenwood(), 10, Calibration.exact())
                        .lowerTail(nearlyEqual))
                .withMessageContainingAll("no exact law", "automatic");
    }
}
