package org.exponentiality.numerics.internal.simulation;

/** Samples as a statistic sees them under the null. Implementations are immutable. */
public interface NullSamples {
    /** Returns the number of values in a sample. */
    int size();

    /** Fills y with a sample in increasing order and of mean 1, allocating nothing. */
    void draw(Variates variates, double[] y);
}
