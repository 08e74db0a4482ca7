package org.exponentiality.numerics.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.exponentiality.numerics.internal.data.Rows.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SurvivalCurveTest {
    /** Takes rows of (entry, lower, upper) and perhaps a count. */
    static Rows rows(double[]... rows) {
        RowsBuilder all = new RowsBuilder(0);
        for (double[] row : rows) {
            all.row(row[0], row[1], row[2], row.length > 3 ? (int) row[3] : 1);
        }
        return all.build();
    }

    /** Weibull lifetimes of shape 2 and scale 1, each unit inspected on its own schedule and some entering late. */
    static Rows inspected(int units, Random random) {
        RowsBuilder rows = new RowsBuilder(0);
        for (int i = 0; i < units; i++) {
            double entry = i % 3 == 0 ? random.nextDouble() : 0;
            double life = Math.sqrt(entry * entry - Math.log1p(-random.nextDouble()));
            double seen = entry;
            double next = entry + 0.6 * random.nextDouble();
            for (; next < life && next < 2; next += 0.6 * random.nextDouble()) {
                seen = next;
            }
            rows.row(entry, seen, next < 2 ? next : NEVER, 1);
        }
        return rows.build();
    }

    /** From R: survfit(Surv(entry, time, status) ~ 1, conf.type = "log-log"). */
    @Test
    void bothEstimatesOfTimedFailuresAreRsWithLateEntry() {
        Rows rows = rows(new double[][] {
            {0, 4, 4}, {0, 7, NEVER}, {2, 5, 5}, {2, 9, 9}, {3, 8, NEVER},
            {5, 11, 11}, {5, 7, 7}, {1, 3, 3}, {6, 12, NEVER}, {4, 10, 10}
        });
        double[] survival = {0.8, 0.64, 0.512, 0.4388571, 0.3291429, 0.2194286, 0.1097143};
        double[] lower = {0.2038093, 0.1670282, 0.1248680, 0.1084760, 0.0660114, 0.0296677, 0.0056109};
        double[] upper = {0.9691798, 0.8946751, 0.8062196, 0.7368539, 0.6348568, 0.5199779, 0.3897624};
        for (SurvivalCurve curve : List.of(SurvivalCurve.kaplanMeier(rows), Turnbull.of(rows))) {
            assertThat(curve.to()).containsExactly(3, 4, 5, 7, 9, 10, 11);
            assertThat(curve.survival()).containsExactly(survival, within(1e-6));
            assertThat(curve.lower()).containsExactly(lower, within(1e-6));
            assertThat(curve.upper()).containsExactly(upper, within(1e-6));
        }
    }

    /**
     * Finkelstein and Wolfe's months to breast retraction under radiotherapy. The figures are from R's
     * survfit(Surv(left, right, type = "interval2") ~ 1), which stops iterating at about four decimals.
     */
    @Test
    void turnbullsEstimateIsRs() {
        int[] left = {
            45, 6, 0, 46, 46, 7, 17, 7, 37, 0, 4, 15, 11, 22, 46, 46, 25, 46, 26, 46, 27, 36, 46, 36, 37, 40, 17, 46,
            11, 38, 5, 37, 0, 18, 24, 36, 5, 19, 17, 24, 32, 33, 19, 37, 34, 36
        };
        int[] right = {
            0, 10, 7, 0, 0, 16, 0, 14, 44, 8, 11, 0, 15, 0, 0, 0, 37, 0, 40, 0, 34, 44, 0, 48, 0, 0, 25, 0, 18, 0, 12,
            0, 5, 0, 0, 0, 11, 35, 25, 0, 0, 0, 26, 0, 0, 0
        };
        RowsBuilder rows = new RowsBuilder(0);
        for (int i = 0; i < left.length; i++) {
            rows.row(0, left[i], right[i] == 0 ? NEVER : right[i], 1);
        }
        SurvivalCurve curve = Turnbull.of(rows.build());
        assertThat(curve.from()).containsExactly(4, 6, 7, 11, 24, 33, 38, 46);
        assertThat(curve.to()).containsExactly(5, 7, 8, 12, 25, 34, 40, 48);
        assertThat(curve.survival())
                .containsExactly(
                        new double[] {0.9537, 0.9203, 0.8316, 0.7609, 0.6682, 0.5864, 0.4655, 0}, within(1e-4));
    }

    /** Moving a little hazard to any age at all, or scaling it, must not raise the likelihood. */
    @Test
    void noOtherCurveIsMoreLikelyWithLateEntry() {
        Rows rows = inspected(120, new Random(1));
        SurvivalCurve curve = Turnbull.of(rows);
        double best = logLikelihood(rows, curve, 1, 0, 0);
        assertThat(best).isFinite();
        assertThat(logLikelihood(rows, curve, 1.001, 0, 0)).isLessThan(best);
        assertThat(logLikelihood(rows, curve, 0.999, 0, 0)).isLessThan(best);
        for (double age = 0.001; age < 2; age += 0.002) {
            assertThat(logLikelihood(rows, curve, 1, age, 1e-4)).isLessThan(best + 1e-7);
        }
    }

    private static double logLikelihood(Rows rows, SurvivalCurve curve, double power, double age, double added) {
        double[] sum = {0};
        rows.forEach((entry, lower, upper, count) -> {
            double[] s = Arrays.stream(new double[] {entry, lower, upper})
                    .map(t -> t == NEVER ? 0 : Math.pow(curve.survivalAt(t), power) * Math.exp(t >= age ? -added : 0))
                    .toArray();
            sum[0] += count * Math.log((s[1] - s[2]) / s[0]);
        });
        return sum[0];
    }

    @Test
    void aLargeSampleOnItsGridFindsTheTruth() {
        SurvivalCurve curve = Turnbull.of(inspected(8000, new Random(2)));
        for (double age : new double[] {0.3, 0.6, 1, 1.5}) {
            assertThat(curve.survivalAt(age)).isCloseTo(Math.exp(-age * age), within(0.03));
        }
    }

    @Test
    void aLoneEarlyFailureDoesNotEndTheCurve() {
        Rows rows = rows(new double[][] {{1, 2, 2}, {5, 6, 6}, {5, 7, 7}, {5, 9, NEVER, 2}});
        for (SurvivalCurve curve : List.of(SurvivalCurve.kaplanMeier(rows), Turnbull.of(rows))) {
            assertThat(curve.start()).isEqualTo(5);
            assertThat(curve.survival()).containsExactly(new double[] {0.75, 0.5}, within(1e-7));
        }
    }
}
