package org.exponentiality.engine;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import java.util.List;
import org.exponentiality.numerics.internal.Numerals;

/**
 * A p-value in (0, 1].
 *
 * @param log its logarithm, which stays accurate where the value underflows
 * @param bound whether the true probability is only known to be below about this
 */
public record PValue(double value, double log, double standardError, boolean bound) implements Serializable {
    private static final double LOG_LEAST = Math.log(Double.MIN_VALUE);

    /** From a tail of a continuous law for n values. */
    public static PValue ofLog(double log, int n) {
        // At the edge of the support the tail is 0; no n doubles short of the edge give less than this.
        boolean edge = log == Double.NEGATIVE_INFINITY;
        double finite = edge ? Math.min(LOG_LEAST, 2.0 * n * Math.log(Math.ulp(1.0))) : Math.min(0, log);
        return new PValue(Math.max(Double.MIN_VALUE, Math.exp(finite)), finite, 0, edge);
    }

    /** From (k+1)/(B+1). */
    public static PValue simulated(double p, int draws) {
        return new PValue(p, Math.log(p), Math.sqrt(p * (1 - p) / draws), p * (draws + 1.0) < 1.5);
    }

    /** Returns the first of the smallest. */
    public static PValue least(List<PValue> values) {
        PValue least = values.get(0);
        for (int i = 1; i < values.size(); i++) {
            least = values.get(i).log < least.log ? values.get(i) : least;
        }
        return least;
    }

    /** Returns min(1, m·p): for two sides, or for m tests by Bonferroni's inequality. */
    public PValue times(int m) {
        double logProduct = Math.min(0, log + Math.log(m));
        double product = log < LOG_LEAST ? Math.max(Double.MIN_VALUE, Math.exp(logProduct)) : Math.min(1, m * value);
        return new PValue(product, logProduct, m * standardError, bound);
    }

    public boolean rejectsAt(double alpha) {
        checkArgument(alpha > 0 && alpha < 1, "The level is %s; give one between 0 and 1, such as 0.05.", alpha);
        return value <= alpha;
    }

    public String statement() {
        return Numerals.pValueStatement(log, bound);
    }

    @Override
    public String toString() {
        return Numerals.pValue(log, bound);
    }
}
