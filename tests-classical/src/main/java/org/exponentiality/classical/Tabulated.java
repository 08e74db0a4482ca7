package org.exponentiality.classical;

import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.exponentiality.numerics.Law;
import org.exponentiality.spi.GeneralStatistic;

/**
 * The statistics whose large-sample law has no usable formula. Each is put on a scale where its law changes slowly
 * with n and its rejecting tail is about normal. {@link Tables} holds its quantiles on that scale, at the normal scores
 * −3.5, −3.25, …, 3.5, for a ladder of sample sizes. Past the outer scores the law goes on as a normal tail.
 */
enum Tabulated {
    FROSINI("frosini"),
    KIMBER_MICHAEL("kimber-michael"),
    ANGUS_KS("angus-ks"),
    HEGAZY_GREEN_1("hegazy-green-1"),
    HEGAZY_GREEN_2("hegazy-green-2"),
    FILLIBEN("filliben"),
    HOLLANDER_PROSCHAN_NBU("hollander-proschan-nbu"),
    AHSANULLAH("ahsanullah"),
    ROSSBERG("rossberg");

    static final int SCORES = 29;
    static final int LEAST_SIZE = 100;

    private static final double SCORE_STEP = 0.25;

    // The slope of a tail is taken over this many steps, since the outermost quantiles are the noisiest.
    private static final int TAIL_STEPS = 5;

    private final String id;

    Tabulated(String id) {
        this.id = id;
    }

    String id() {
        return id;
    }

    static double score(int k) {
        return (k - (SCORES - 1) / 2.0) * SCORE_STEP;
    }

    /** Returns the statistic t on the scale of the table. It increases with t, except for Filliben's. */
    double standardize(double t, double n) {
        return switch (this) {
            case FROSINI, ANGUS_KS -> t;
            case KIMBER_MICHAEL -> Math.PI * Math.sqrt(n) * t;
            case HEGAZY_GREEN_1 -> root(Math.sqrt(n) * t);
            case HEGAZY_GREEN_2 -> root(root(n * t));
            case FILLIBEN -> root(root(2 * n * (1 - t)));
            case HOLLANDER_PROSCHAN_NBU -> Math.sqrt(n * 432 / 5) * (t - 0.25);
            case AHSANULLAH -> Math.sqrt(n * 4725 / 647) * t;
            case ROSSBERG -> Math.sqrt(n * 1125 / 52) * t;
        };
    }

    /** Returns the statistic with its law, which is accurate from {@link #LEAST_SIZE} on and rough below. */
    GeneralStatistic calibrate(GeneralStatistic statistic, int n) {
        return n < LEAST_SIZE && !hasNormalLimit() ? statistic : Laws.state(statistic, n >= LEAST_SIZE, () -> law(n));
    }

    /** Returns whether the standardized statistic tends to the standard normal law. */
    boolean hasNormalLimit() {
        return this == HOLLANDER_PROSCHAN_NBU || this == AHSANULLAH || this == ROSSBERG;
    }

    private Law law(int n) {
        double[] quantiles = quantiles(n);
        DoubleUnaryOperator toScore = t -> scoreOf(standardize(t, n), quantiles);
        return this == FILLIBEN ? Laws.reflected(Law.normal(0, 1), toScore) : Laws.through(Law.normal(0, 1), toScore);
    }

    /** Interpolates in ln n between two sizes, and in 1/√n between the last size and the limit. */
    private double[] quantiles(int n) {
        NavigableMap<Double, double[]> rows = Tables.rows(id);
        // Nothing is extrapolated: that could put the quantiles out of order.
        double size = Math.max(n, rows.firstKey());
        double low = Objects.requireNonNullElse(rows.lowerKey(size), rows.firstKey());
        double high = Objects.requireNonNull(rows.higherKey(low));
        double share = high == Double.POSITIVE_INFINITY
                ? 1 - Math.sqrt(low / size)
                : Math.log(size / low) / Math.log(high / low);
        double[] from = Tables.row(id, low);
        double[] to = Tables.row(id, high);
        return Weights.of(SCORES, k -> from[k - 1] + share * (to[k - 1] - from[k - 1]));
    }

    private static double scoreOf(double x, double[] quantiles) {
        int above = 0;
        while (above < SCORES && quantiles[above] < x) {
            above++;
        }
        int left = above == SCORES ? SCORES - 1 - TAIL_STEPS : Math.max(0, above - 1);
        int right = above == 0 ? TAIL_STEPS : Math.min(SCORES - 1, above);
        return score(left)
                + (score(right) - score(left)) * (x - quantiles[left]) / (quantiles[right] - quantiles[left]);
    }

    private static double root(double x) {
        return x > 0 ? Math.sqrt(x) : Double.NEGATIVE_INFINITY;
    }
}
