package org.exponentiality.numerics.internal.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IrwinHallAndStudentTest {
    /** From the alternating sum, in exact fractions. The larger tolerances are the saddlepoint's. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.3, -1.203972804326, 1e-11",
        "2, 1.5, -0.1335313926245, 1e-11",
        "12, 2.25, -10.26647923964, 1e-10",
        "150, 0.5, -708.9921829334, 1e-9",
        "200, 91.5, -3.982640252846, 1e-10",
        "1000, 480, -4.25291408009, 1e-10",
        "900, 3.5, -4098.988843854, 1e-3",
        "1001, 500.25, -0.7152231243478, 1e-7",
        "1001, 500.5, -0.69314718056, 1e-10",
        "1500, 735.5, -2.329552854875, 1e-6",
        "1500, 300, -929.7885553135, 1e-4"
    })
    void irwinHallMatchesExactFractions(int m, double y, double logTail, double tolerance) {
        assertThat(new IrwinHallLaw(m).logLowerTail(y)).isCloseTo(logTail, within(tolerance));
        assertThat(new IrwinHallLaw(m).logUpperTail(m - y)).isCloseTo(logTail, within(tolerance));
    }

    /** From mpmath's incomplete beta function. */
    @ParameterizedTest
    @CsvSource({"1, 3, -2.27870859529, 1e-10", "12, 2.2, -3.72685522288, 1e-10", "400, 300, -1088.02008942, 1e-4"})
    void studentMatchesMpmath(double degrees, double t, double logTail, double tolerance) {
        assertThat(new StudentLaw(degrees).logUpperTail(t)).isCloseTo(logTail, within(tolerance));
        assertThat(new StudentLaw(degrees).lowerTail(t)).isCloseTo(-Math.expm1(logTail), within(1e-10));
    }
}
