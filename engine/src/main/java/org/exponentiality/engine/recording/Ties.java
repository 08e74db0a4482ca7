package org.exponentiality.engine.recording;

import java.math.BigDecimal;
import java.math.MathContext;
import org.exponentiality.numerics.internal.data.Rows;
import org.jspecify.annotations.Nullable;

/**
 * The signs of rounding among timed failures: continuous data have neither ties nor zeros.
 *
 * @param repeats how many values equal the one before
 * @param zeros how many values are zero
 * @param likely the rounding that would explain them, or null if the values share no unit
 */
public record Ties(int repeats, int zeros, @Nullable Rounding likely) {
    private static final Ties NONE = new Ties(0, 0, null);
    private static final double RELATIVE_NOISE = 1e-14;
    // A difference of two readings keeps the noise of the readings, which may be far larger than itself.
    private static final double MOST_BLUR = 1e-4;
    private static final double UNIT_OVER_BLUR = 100;
    private static final int FEW = 3;
    private static final int FINEST_SUBDIVISION = 10_000;

    /** The values that are equal within a tolerance, and the least gap between the others. */
    private record Count(int repeats, int zeros, double leastGap) {
        /** Stops at a gap below {@code enough}, which then leaves the repeats uncounted. */
        static Count of(double[] x, double tolerance, double enough, boolean fromZero) {
            int zeros = 0;
            while (fromZero && zeros < x.length && x[zeros] <= tolerance) {
                zeros++;
            }
            int repeats = 0;
            double leastGap = Double.POSITIVE_INFINITY;
            for (int i = 1; i < x.length && leastGap >= enough; i++) {
                double gap = x[i] - x[i - 1];
                if (gap <= tolerance) {
                    repeats++;
                } else if (gap < leastGap) {
                    leastGap = gap;
                }
            }
            return new Count(repeats, zeros, leastGap);
        }

        boolean isFound() {
            return repeats > 0 || zeros > 0;
        }

        Ties with(double unit) {
            return new Ties(repeats, zeros, Double.isNaN(unit) ? null : new Rounding(unit, Rounding.Way.UNSTATED));
        }
    }

    /**
     * Examines values in increasing order.
     *
     * @param noise how far floating-point error is known to have moved a value, beyond its own last digits
     * @param fromZero whether the origin is 0; if not, only differences count
     */
    static Ties in(double[] x, double noise, boolean fromZero) {
        if (x.length == 0) {
            return NONE;
        }
        double tolerance = noise + RELATIVE_NOISE * Math.max(-x[0], x[x.length - 1]);
        Count sharp = Count.of(x, tolerance, 0, fromZero);
        double unit = sharp.isFound() ? commonUnit(x, sharp.leastGap, tolerance, fromZero) : Double.NaN;
        double mostBlur = MOST_BLUR * (x[x.length - 1] - (fromZero ? 0 : x[0]));
        // A unit no larger than the blur may be no more than the last digit of the readings.
        if (!(unit > mostBlur)) {
            double leastBlur = Math.max(tolerance, sharp.isFound() ? 0 : sharp.leastGap);
            for (double blur = mostBlur; blur > leastBlur && blur < Double.POSITIVE_INFINITY; blur /= 4) {
                Ties blurred = blurred(x, blur, fromZero);
                if (blurred != null) {
                    return blurred;
                }
            }
        }
        if (!sharp.isFound()) {
            return NONE;
        }
        // Near-equal values that share no unit are chance, as in any huge sample.
        return (Double.isNaN(unit) ? Count.of(x, 0, 0, fromZero) : sharp).with(unit);
    }

    private static @Nullable Ties blurred(double[] x, double blur, boolean fromZero) {
        Count count = Count.of(x, blur, UNIT_OVER_BLUR * blur, fromZero);
        if (!count.isFound() || count.leastGap < UNIT_OVER_BLUR * blur) {
            return null;
        }
        Ties ties = count.with(commonUnit(x, count.leastGap, blur, fromZero));
        Rounding grid = ties.likely;
        for (int i = 0; grid != null && i < x.length; i++) {
            grid = grid.isOnGrid(x[i] - (fromZero ? 0 : x[0])) ? grid : null;
        }
        return grid == null ? null : ties;
    }

    public boolean isFound() {
        return repeats > 0 || zeros > 0;
    }

    /** Returns whether the rows have far more ties than their rounding would make in exponential data. */
    public boolean areExcessiveIn(Rows rows, Origin origin) {
        if (likely == null || repeats <= FEW) {
            return false;
        }
        double unit = likely.unit();
        double start = origin == Origin.ZERO ? 0 : rows.firstFailure() / unit;
        double[] exposure = {0};
        rows.forEach((entry, lower, upper, count) -> exposure[0] += count * Math.max(0, lower / unit - start));
        double expected = expectedRepeats(rows.failures(), exposure[0] / rows.units());
        return repeats > 2 * expected + 4 * Math.sqrt(expected) + FEW;
    }

    /** Returns the greatest common divisor within the tolerance, or NaN. Each value in turn sharpens the estimate. */
    private static double commonUnit(double[] x, double leastGap, double tolerance, boolean fromZero) {
        double unit = leastGap;
        double error = tolerance;
        for (int i = 1; i < x.length + (fromZero ? 1 : 0) && Double.isFinite(unit); i++) {
            double value = i < x.length ? x[i] - x[0] : x[0];
            double multiple = value / unit;
            double doubt = (tolerance + multiple * error) / unit;
            int parts = 1;
            while (Math.abs(parts * multiple - Math.rint(parts * multiple)) > parts * doubt) {
                parts++;
                // Any number is within 1/parts² of some fraction, so a match there would mean nothing.
                if (parts > FINEST_SUBDIVISION || doubt * parts * parts > 0.01) {
                    return Double.NaN;
                }
            }
            double cells = Math.rint(parts * multiple);
            unit /= parts;
            error /= parts;
            if (doubt < 0.25 && tolerance < error * cells) {
                unit = value / cells;
                error = tolerance / cells;
            }
        }
        if (!(unit > 8 * tolerance && Double.isFinite(unit))) {
            return Double.NaN;
        }
        return error > 1e-7 * unit ? shortestDecimal(unit, error) : unit;
    }

    /** A unit near the values' last digit cannot be sharpened, and is most likely the roundest number in reach. */
    private static double shortestDecimal(double unit, double error) {
        for (int digits = 1; ; digits++) {
            double candidate =
                    new BigDecimal(unit).round(new MathContext(digits)).doubleValue();
            if (Math.abs(candidate - unit) <= error) {
                return candidate;
            }
        }
    }

    /** n exponential values with a mean of m cells fill about m·Ein(n/m) cells; Ein(c) ≈ ln(1 + c) + γc²/(c + 1)². */
    private static double expectedRepeats(int n, double mean) {
        double c = n / mean;
        double ein = c < 0.5 ? c - c * c / 4 + c * c * c / 18 : Math.log1p(c) + 0.5772 * Math.pow(c / (c + 1), 2);
        return Math.max(0, n - mean * ein);
    }
}
