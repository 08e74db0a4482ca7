package org.exponentiality.numerics.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Roots of increasing functions, whose values may be of any size and infinite away from the root. */
public final class Roots {
    /** Brent's method multiplies values, so their sizes are kept where a product neither overflows nor underflows. */
    private static final double HUGE = 1e100;

    private Roots() {}

    /**
     * Returns the root of an increasing f, searching outwards from a start in steps that double. The first step is the
     * scale of the problem: the root is found to 15 digits of it, or of the root itself if that is larger. If f keeps
     * its sign all the way to a limit, returns that limit.
     */
    public static double increasing(DoubleUnaryOperator f, double start, double step, double min, double max) {
        double near = Math.max(min, Math.min(max, start));
        double direction = -Math.signum(tamed(f, near));
        double limit = direction > 0 ? max : min;
        for (double reach = step; direction != 0 && near != limit; reach *= 2) {
            double far = Math.max(min, Math.min(max, near + direction * reach));
            if (direction * tamed(f, far) >= 0) {
                return new BrentSolver(1e-15, 1e-15 * step, 0)
                        .solve(10_000, x -> tamed(f, x), Math.min(near, far), Math.max(near, far));
            }
            near = far;
        }
        return near;
    }

    private static double tamed(DoubleUnaryOperator f, double x) {
        double value = f.applyAsDouble(x);
        checkArgument(!Double.isNaN(value), "The parameters are too extreme to compute with. Give milder ones.");
        return Math.signum(value) * Math.max(1 / HUGE, Math.min(HUGE, Math.abs(value)));
    }
}
