package org.exponentiality.numerics.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.exponentiality.numerics.internal.data.Rows.NEVER;
import static org.exponentiality.numerics.internal.data.SurvivalCurveTest.rows;

import java.util.Random;
import org.junit.jupiter.api.Test;

class RateStepsTest {
    /** Two units are at risk from 2 to 4, one to 6, and two to 9. The limits are R's qgamma(p, d + 0.5) / 6. */
    @Test
    void timedFailuresAreCountedOverEqualExposures() {
        RateSteps steps = new RateSteps(rows(new double[][] {{2, 4, NEVER}, {2, 9, 9}, {6, 9, 9}}), 2);
        assertThat(steps.edges()).containsExactly(2, 6, 9);
        assertThat(steps.rates()).containsExactly(new double[] {0, 2 / 6.0}, within(1e-8));
        assertThat(steps.lower()).containsExactly(new double[] {0, 0.4156058 / 6}, within(1e-6));
        assertThat(steps.upper()).containsExactly(new double[] {2.511943 / 6, 6.416251 / 6}, within(1e-6));
    }

    /** A half, a quarter and then a half of the units fail, and the rest in the last cell. */
    @Test
    void stepsKeepToTheEdgesOfCells() {
        Rows cells = rows(new double[][] {{0, 0, 1, 80}, {0, 1, 2, 20}, {0, 2, 3, 30}, {0, 3, NEVER, 30}});
        RateSteps steps = new RateSteps(cells, 9);
        assertThat(steps.edges()).containsExactly(0, 1, 2, 3);
        assertThat(steps.rates())
                .containsExactly(new double[] {Math.log(2), Math.log(4 / 3.0), Math.log(2)}, within(1e-8));
    }

    @Test
    void oneStepIsTheFittedExponential() {
        Rows rows = SurvivalCurveTest.inspected(200, new Random(3));
        assertThat(new RateSteps(rows, 1).rates()[0])
                .isCloseTo(ExponentialFit.of(rows).rate(), within(1e-7));
    }

    /** The rates are where R's optim stopped on the same rows and edges. */
    @Test
    void intervalsThatOverlapGiveTheMostLikelyRates() {
        RateSteps steps = new RateSteps(SurvivalCurveTest.inspected(20_000, new Random(4)), 6);
        assertThat(steps.rates())
                .containsExactly(new double[] {0.1255, 0.5154, 0.7044, 1.2138, 1.5784, 2.6046}, within(1e-3));
    }
}
