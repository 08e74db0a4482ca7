package org.exponentiality.report;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;

/**
 * An axis. It turns values into positions from 0 to 1, so that the drawing never meets a number too large, too small or
 * too close to its neighbour.
 *
 * @param unit the labels are the values times this
 * @param scale how values are spaced, and where {@link Ticks} may be
 */
record Axis(String label, double low, double high, BigDecimal unit, Scale scale) {
    enum Scale {
        LINEAR,
        /** Linear, with ticks at whole numbers only. */
        COUNTS,
        LOGARITHMIC,
        /** Logarithmic in the cumulative hazard, and labelled in percent failed. */
        WEIBULL
    }

    Axis {
        checkArgument(
                high > low && Double.isFinite(high - low),
                "The axis \"%s\" would run from %s to %s, which cannot be drawn; give the values in another unit.",
                label,
                low,
                high);
    }

    static Axis of(String label, double low, double high) {
        return new Axis(label, low, high, BigDecimal.ONE, Scale.LINEAR);
    }

    static Axis ofCounts(String label, double low, double high) {
        return of(label, low, high).on(Scale.COUNTS);
    }

    Axis on(Scale other) {
        return new Axis(label, low, high, unit, other);
    }

    /** Returns this axis, made logarithmic if it runs over positive values of very different sizes. */
    Axis logarithmicIfWide() {
        return low > 0 && high / low > 30 ? on(Scale.LOGARITHMIC) : this;
    }

    Axis labelled(String text) {
        return new Axis(text, low, high, unit, scale);
    }

    boolean isLinear() {
        return scale == Scale.LINEAR || scale == Scale.COUNTS;
    }

    double position(double value) {
        return isLinear()
                ? (value - low) / (high - low)
                : (Math.log(value) - Math.log(low)) / (Math.log(high) - Math.log(low));
    }

    /** Returns the value at a position from 0 to 1. */
    double at(double position) {
        return isLinear()
                ? low + position * (high - low)
                : Math.exp(Math.log(low) + position * (Math.log(high) - Math.log(low)));
    }
}
