package org.exponentiality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.exponentiality.engine.PValue;
import org.junit.jupiter.api.Test;

class PValueTest {
    private static final double[] AGEING =
            Arrays.stream(Shapes.exponential(3000, 1)).map(Math::cbrt).toArray();

    @Test
    void aSimulationWithNoHitIsShownAsABound() {
        TestResult result = Exponentiality.of(AGEING)
                .calibratedBy(Calibration.monteCarlo(19))
                .using(Shapes.KOLMOGOROV);
        assertThat(result.getPValue()).isEqualTo(0.05);
        assertThat(result.rejectsAt(0.05)).isTrue();
        assertThat(result.getStandardError()).isCloseTo(0.05, withinPercentage(1e-9));
        assertThat(result.toString()).contains("p < 0.05");
    }

    @Test
    void theLogarithmOutlivesUnderflow() {
        TestResult result = Exponentiality.of(AGEING).using(Shapes.GINI);
        assertThat(result.getPValue()).isEqualTo(Double.MIN_VALUE);
        assertThat(result.getLogPValue()).isBetween(-3000.0, -1000.0);
        assertThat(result.toString()).containsPattern("p = \\d(\\.\\d)?e-\\d{3,4} ");
    }

    @Test
    void smallValuesKeepTwoDigits() {
        assertThat(PValue.ofLog(Math.log(9.97e-7), 10)).hasToString("1e-6");
        assertThat(PValue.ofLog(Math.log(9.91e-7), 10)).hasToString("9.9e-7");
        assertThat(PValue.ofLog(Math.log(0.012345), 10)).hasToString("0.0123");
    }
}
