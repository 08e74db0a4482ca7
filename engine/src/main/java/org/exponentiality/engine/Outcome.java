package org.exponentiality.engine;

import java.io.Serializable;
import java.util.List;

/**
 * One method's answer.
 *
 * @param index the place of its question in the trial's list
 * @param slope 1 if the data show a rising failure rate, −1 if a falling one, else 0
 * @param draws of a simulated law, else 0
 * @param findings those of this method alone
 */
public record Outcome(int index, double statistic, PValue p, int slope, Basis basis, int draws, List<Finding> findings)
        implements Serializable {}
