package org.exponentiality.numerics.internal.convex;

import java.util.function.DoubleUnaryOperator;

/**
 * A convex or concave h less its tangent at 1, turned to be convex: g(x) = ±(h(x) − h(1) − h′(1)(x − 1)) ≥ 0. The y
 * have mean 1, so the mean of h(y) is h(1) ± the mean of g(y). Unlike h, g is never nearly collinear with x.
 */
public final class Residual {
    private static final double STEP = 0x1p-17;

    private final DoubleUnaryOperator h;
    private final double atOne;
    public final double slope;
    /** +1 if h is convex, −1 if concave. */
    public final double sign;

    public Residual(DoubleUnaryOperator h) {
        this(steadyNearZero(h), (h.applyAsDouble(1 + STEP) - h.applyAsDouble(1 - STEP)) / (2 * STEP));
    }

    private Residual(DoubleUnaryOperator h, double slope) {
        this.h = h;
        this.slope = slope;
        atOne = h.applyAsDouble(1);
        sign = signOf(h);
    }

    private static double signOf(DoubleUnaryOperator h) {
        return h.applyAsDouble(0.25) + h.applyAsDouble(1.75) >= 2 * h.applyAsDouble(1) ? 1 : -1;
    }

    /**
     * A function such as (exp(ay) − 1)/y, written just so, cancels to nonsense near 0, which a tilt would magnify. So
     * from where rounding first bends h the wrong way, it goes on as a line.
     */
    private static DoubleUnaryOperator steadyNearZero(DoubleUnaryOperator h) {
        double sign = signOf(h);
        double size = Math.abs(h.applyAsDouble(0.5)) + Math.abs(h.applyAsDouble(1));
        for (double x = 0x1p-8; x > 0x1p-64; x /= 2) {
            double middle = h.applyAsDouble(x);
            double bend = 2 * h.applyAsDouble(x / 2) - 3 * middle + h.applyAsDouble(2 * x);
            if (sign * bend < -1e-13 * (size + Math.abs(middle))) {
                double from = 2 * x;
                double value = h.applyAsDouble(from);
                double slope = (h.applyAsDouble(2 * from) - value) / from;
                return y -> y < from ? value + slope * (y - from) : h.applyAsDouble(y);
            }
        }
        return h;
    }

    /**
     * Returns h less a line of its slope at infinity instead, which has the same mean. Beyond the null mean the tilted
     * density decays at a rate near 0, which the tangent's slope would cancel away.
     */
    public Residual levelAtInfinity() {
        return new Residual(h, h.applyAsDouble(1e150) / 1e150);
    }

    public double at(double x) {
        return sign * (h.applyAsDouble(x) - atOne - slope * (x - 1));
    }

    /** Returns the rounding error that g inherits from h near 1. */
    double noise() {
        return Math.ulp(1.0) * (Math.abs(atOne) + Math.abs(slope));
    }

    /** Returns the mean of g below which rounding in h swamps it, or a kink's spike is narrower than any nodes. */
    public double leastMean() {
        return Math.max(1e-12 * (at(0.5) + Math.abs(atOne) + Math.abs(slope)), at(1 + 1e-7));
    }

    /** Returns the greatest sum of g over n values of mean 1, none above a limit: as many reach it as can. */
    double greatestSum(int n, double limit) {
        double full = Math.min(limit, n);
        int count = (int) Math.min(n - 1, n / full);
        double atZero = at(Double.isNaN(at(0)) ? Range.LEAST : 0);
        double left = n - count * full;
        return count * at(full) + (left > 0 ? at(left) : atZero) + (count < n - 1 ? (n - 1 - count) * atZero : 0);
    }

    public double fromMeanOfH(double t) {
        return sign * (t - atOne);
    }

    public double toMeanOfH(double tau) {
        return atOne + sign * tau;
    }

    /** Returns whether exp(a·g(x) − x) is integrable for some a > 0: g is at most linear at ∞ and logarithmic at 0. */
    public boolean hasMomentGeneratingFunction() {
        boolean linear = at(1e150) / 1e150 <= (1 + 1e-6) * at(1e100) / 1e100 && Double.isFinite(at(1e150));
        // A slowly rising x^q, q < 1, looks faster than linear here, but its slope is slowing down.
        boolean slowing = at(1e150) / 1e150 - at(1e100) / 1e100 < 0.999 * (at(1e100) / 1e100 - at(1e50) / 1e50);
        boolean logarithmic = at(1e-300) - at(1e-200) <= 1.001 * (at(1e-200) - at(1e-100)) + 1e-12 * at(1e-100);
        return (linear || slowing) && logarithmic;
    }
}
