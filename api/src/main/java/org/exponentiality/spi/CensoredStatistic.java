package org.exponentiality.spi;

/**
 * A statistic of a randomly censored sample as given. Its p-value comes from a bootstrap that redraws the failures along
 * the total time on test. To compare data and draws, the statistic is taken after the survivors at the greatest time have
 * failed when the fitted exponential expects. It is refused where all survivors outlast all failures, as under type I or
 * type II censoring.
 */
@FunctionalInterface
public interface CensoredStatistic {
    /**
     * Returns the statistic. It must be thread-safe, and must neither change nor keep the arrays.
     *
     * @param times one per unit, in increasing order, failures before survivors at equal times, scaled so that their
     *     sum is the number of failures
     * @param failed whether each unit failed; at least one did
     */
    double evaluate(double[] times, boolean[] failed);
}
