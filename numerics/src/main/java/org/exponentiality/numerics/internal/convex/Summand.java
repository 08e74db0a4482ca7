package org.exponentiality.numerics.internal.convex;

import java.util.function.DoublePredicate;

/** The summand g of T = Σ g(xᵢ) over n values, in units of a value of T, so that nothing overflows. */
record Summand(Residual residual, int n, double unit) {
    double at(double x) {
        return residual.at(x) / unit;
    }

    double noise() {
        return residual.noise() / unit;
    }

    /** Returns the greatest T when no value exceeds a limit. */
    double greatestSum(double limit) {
        return residual.greatestSum(n, limit) / unit;
    }

    /** Returns the least T when one value is x. By Jensen's inequality the others are then equal. */
    double leastSumWith(double x) {
        return at(x) + (n - 1) * at((n - x) / (n - 1));
    }

    /**
     * Returns where a condition that holds at {@code inside} first fails on the way to {@code outside}, or that end.
     * Halving the doubles between two that are not negative takes at most 63 steps, at any scale.
     */
    static double boundary(DoublePredicate holds, double inside, double outside) {
        long in = Double.doubleToLongBits(inside);
        long out = Double.doubleToLongBits(outside);
        while (Math.abs(out - in) > 1) {
            long middle = (in + out) >>> 1;
            if (holds.test(Double.longBitsToDouble(middle))) {
                in = middle;
            } else {
                out = middle;
            }
        }
        return Double.longBitsToDouble(out);
    }
}
