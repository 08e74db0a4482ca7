package org.exponentiality.engine;

import java.util.List;
import java.util.function.IntSupplier;

/**
 * One method's answer.
 *
 * @param index the place of its question in the trial's list
 * @param slope gives 1 if the data show a rising failure rate, −1 if a falling one, else 0
 * @param draws of a simulated law, else 0
 * @param findings those of this method alone
 */
public record Outcome(
        int index, double statistic, PValue p, IntSupplier slope, Basis basis, int draws, List<Finding> findings) {}
