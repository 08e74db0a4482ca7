package org.exponentiality.engine;

import java.util.List;
import org.exponentiality.numerics.internal.simulation.NullSamples;
import org.jspecify.annotations.Nullable;

/**
 * A method's statistic on the data, with the laws that may calibrate it.
 *
 * @param size the number of values behind it
 * @param shared null samples on which a battery can evaluate it beside others; null if it reads the rows as given
 */
public record Reduction(
        double statistic, int size, NullLaws laws, @Nullable NullSamples shared, List<Finding> findings) {}
