package org.exponentiality;

import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;
import org.jspecify.annotations.Nullable;

/**
 * A test of exponentiality. Callers get one from a factory such as {@code Saddlepoint.power(3)}, or from
 * {@link TestMethods}.
 *
 * <p>To add a test, implement the three abstract methods. The shape of the {@link Statistic} brings its null law, and
 * censoring, late entry, rounding and an unknown location are handled before the statistic sees the data. A method must be an
 * immutable value, since caches are keyed on its equality: a record is the easiest way.
 */
public interface TestMethod extends Serializable {
    /** Returns a short id such as {@code power:3}. For an installed method, {@link TestMethods#named} accepts it. */
    String getId();

    /** Returns the alternatives that the method detects, and the tail that points to each. */
    Detection getDetection();

    /** Returns the statistic for samples of n values, n being within this method's limits. */
    Statistic statistic(int n);

    /** Returns a name for reports, such as "Gini test". */
    default String getName() {
        return getId();
    }

    /** Returns whether adding a constant to every value leaves the statistic as it is. Negative data are then legal. */
    default boolean isLocationFree() {
        return false;
    }

    /** Returns the fewest failures that the method needs. */
    default int getMinimumSize() {
        return isLocationFree() ? 3 : 2;
    }

    /** Returns the most failures that the method takes. A method slower than O(n log n) states a limit here. */
    default int getMaximumSize() {
        return Integer.MAX_VALUE;
    }

    /**
     * Returns up to which n × width / mean rounded data may take the null law of unrounded data, and need no
     * simulation. That ratio is the number of failures that the first cell expects. The default suits even a statistic
     * of the smallest spacings; a smooth one bears 1 or 2. State more only if you have measured its size there.
     */
    default double getFineCellLimit() {
        return 0.02;
    }

    /**
     * Returns how strongly the method recommends itself against an alternative that it serves, from 0 to 100. The
     * installed methods that rank above 0 form the default battery, and the highest is the recommended test.
     */
    default int rank(Alternative alternative) {
        return 0;
    }

    /**
     * Returns the limit of the approximate Bahadur slope over θ², as θ tends to 0, in the family whose score at the
     * unit exponential is {@code score}; or null if the method does not state it. A mean of h(y) or a linear ratio
     * need not: its slope follows from its shape.
     */
    default @Nullable Double localSlope(DoubleUnaryOperator score) {
        return null;
    }
}
