package org.exponentiality.numerics.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.exponentiality.numerics.internal.Interrupts;

/**
 * The jumps hₖ ≥ 0 of a cumulative hazard that maximize −Σ sₖhₖ + Σ ln(1 − e^(−x)), where sₖ units are known to have
 * survived step k, and x is the sum of the jumps within a failure's interval. The function is concave. EM steps
 * alternate with those of the iterative convex minorant, which finds the many jumps that are 0.
 */
final class HazardJumps {
    private static final int MOST_ROUNDS = 300;
    private static final int MOST_HALVINGS = 10;
    private static final double TINY = 1e-9;

    /** So many units failed in the steps from {@code first} to before {@code end}. */
    private record Span(int first, int end, double count) {
        double hazard(double[] cumulative) {
            return cumulative[end] - cumulative[first];
        }

        double information(double[] cumulative) {
            double odds = 1 / Math.expm1(hazard(cumulative));
            return count * odds * (1 + odds);
        }
    }

    private final int steps;
    private final double[] survived;
    private final List<Span> spans = new ArrayList<>();
    /** The steps in which a unit may have failed, and that none is known to have survived. Their jump is infinite. */
    private final boolean[] fatal;
    /** The hazard before each step, and after the last. */
    private double[] cumulative;

    /**
     * @param survived for each step, and a 0 after the last
     * @param failedWithin the failures by their first step, and the step after their last
     */
    HazardJumps(double[] survived, int[][] failedWithin) {
        this.survived = survived;
        steps = failedWithin.length;
        fatal = new boolean[steps];
        for (int first = 0; first < steps; first++) {
            int unsurvived = first;
            while (survived[unsurvived] > 0) {
                unsurvived++;
            }
            for (int end = first + 1; end <= steps; end++) {
                if (failedWithin[first][end] > 0 && end > unsurvived) {
                    fatal[unsurvived] = true;
                } else if (failedWithin[first][end] > 0) {
                    spans.add(new Span(first, end, failedWithin[first][end]));
                }
            }
        }
        cumulative = new double[steps + 1];
        Arrays.setAll(cumulative, k -> (double) k / steps);
        double before = Double.NEGATIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Interrupts.check();
            expectAndMaximize();
            double reached = climbByMinorant();
            if (reached - before <= -1e-13 * reached) {
                break;
            }
            before = reached;
        }
    }

    private double logLikelihood(double[] hazards) {
        double sum = 0;
        for (int k = 0; k < steps; k++) {
            sum -= survived[k] * (hazards[k + 1] - hazards[k]);
        }
        for (Span span : spans) {
            sum += span.count * Math.log(-Math.expm1(-span.hazard(hazards)));
        }
        return sum;
    }

    /** Each unit meets a Poisson number of shocks in each step, and fails at its first. */
    private void expectAndMaximize() {
        double[] shocks = new double[steps + 1];
        double[] units = new double[steps + 1];
        for (Span span : spans) {
            double expected = span.count / -Math.expm1(-span.hazard(cumulative));
            shocks[span.first] += expected;
            shocks[span.end] -= expected;
            units[span.first] += span.count;
            units[span.end] -= span.count;
        }
        double[] next = new double[steps + 1];
        for (int k = 0; k < steps; k++) {
            double jump = cumulative[k + 1] - cumulative[k];
            next[k + 1] = next[k] + (units[k] == 0 ? 0 : jump * shocks[k] / (units[k] + survived[k]));
            shocks[k + 1] += shocks[k];
            units[k + 1] += units[k];
        }
        cumulative = next;
    }

    /** Takes Newton's step with the diagonal of the information, made monotone, and returns the log likelihood. */
    private double climbByMinorant() {
        double[] weights = new double[steps + 1];
        double[] sums = new double[steps + 1];
        Arrays.fill(weights, TINY);
        for (Span span : spans) {
            double score = span.count / Math.expm1(span.hazard(cumulative));
            double information = span.information(cumulative);
            sums[span.end] += score;
            sums[span.first] -= score;
            weights[span.end] += information;
            weights[span.first] += information;
        }
        for (int k = 1; k <= steps; k++) {
            sums[k] += survived[k] - survived[k - 1] + weights[k] * cumulative[k];
        }
        double[] target = rising(sums, weights);
        double present = logLikelihood(cumulative);
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            double reached = logLikelihood(target);
            if (reached >= present) {
                cumulative = target;
                return reached;
            }
            Arrays.setAll(target, k -> (target[k] + cumulative[k]) / 2);
        }
        return present;
    }

    /** Pools adjacent violators: returns the rising values from 0 that lie nearest to sums / weights. */
    private double[] rising(double[] sums, double[] weights) {
        int[] starts = new int[steps + 1];
        int pools = 0;
        for (int k = 1; k <= steps; k++) {
            int pool = k;
            while (pools > 0 && sums[starts[pools - 1]] / weights[starts[pools - 1]] >= sums[pool] / weights[pool]) {
                int earlier = starts[--pools];
                sums[earlier] += sums[pool];
                weights[earlier] += weights[pool];
                pool = earlier;
            }
            starts[pools++] = pool;
        }
        starts[pools] = steps + 1;
        double[] values = new double[steps + 1];
        for (int j = 0; j < pools; j++) {
            Arrays.fill(values, starts[j], starts[j + 1], Math.max(0, sums[starts[j]] / weights[starts[j]]));
        }
        return values;
    }

    double[] jumps() {
        double[] jumps = new double[steps];
        Arrays.setAll(jumps, k -> fatal[k] ? Rows.NEVER : isFree(k) ? cumulative[k + 1] - cumulative[k] : 0);
        return jumps;
    }

    /** Returns whether a jump is finite, and accounts for more than a trace of a failure. */
    private boolean isFree(int k) {
        return (cumulative[k + 1] - cumulative[k]) * survived[k] > 1e-5;
    }

    /**
     * Returns what each step adds to the variance of the cumulative hazard, from the observed information on the jumps
     * that are free. For timed failures that is Greenwood's formula.
     */
    double[] addedVariances() {
        int[] level = new int[steps + 1];
        Arrays.setAll(level, k -> k == 0 ? 0 : level[k - 1] + (isFree(k - 1) ? 1 : 0));
        DMatrixRMaj matrix = CommonOps_DDRM.identity(level[steps] + 1);
        CommonOps_DDRM.scale(TINY, matrix);
        for (Span span : spans) {
            double information = span.information(cumulative);
            int low = level[span.first];
            int high = level[span.end];
            matrix.add(high, high, information);
            // Level 0 is fixed, and so is left unlinked.
            if (low > 0) {
                matrix.add(low, low, information);
                matrix.add(low, high, -information);
                matrix.add(high, low, -information);
            }
        }
        CommonOps_DDRM.invert(matrix);
        matrix.set(0, 0, 0);
        double[] added = new double[steps];
        Arrays.setAll(added, k -> matrix.get(level[k + 1], level[k + 1]) - matrix.get(level[k], level[k]));
        return added;
    }
}
