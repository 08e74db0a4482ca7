package org.exponentiality.numerics.internal;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Numbers as text, the same in every locale. */
public final class Numerals {
    private Numerals() {}

    /** Returns a short text that parses back to exactly x: 3 and 0.1, not 3.0. Ids spell their parameters so. */
    public static String exact(double x) {
        return Double.isFinite(x) ? spell(BigDecimal.valueOf(x).stripTrailingZeros()) : Double.toString(x);
    }

    /** Returns x to the given number of significant digits, with an exponent only when very small or large. */
    public static String significant(double x, int digits) {
        if (!Double.isFinite(x)) {
            return Double.toString(x);
        }
        return spell(new BigDecimal(x).round(new MathContext(digits)).stripTrailingZeros());
    }

    /** Spells a p-value from its logarithm, which holds it even where it underflows; a bound gets "&lt; " in front. */
    public static String pValue(double log, boolean bound) {
        double decades = log / Math.log(10);
        if (bound && decades < -300) {
            return "< 1e-300";
        }
        long exponent = (long) Math.floor(decades + 2e-3); // 9.96 would round to 10
        return (bound ? "< " : "")
                + (exponent >= -4
                        ? significant(Math.exp(log), 3)
                        : significant(Math.pow(10, decades - exponent), 2) + "e" + exponent);
    }

    /** Returns "p = 0.108" or "p &lt; 1e-5". */
    public static String pValueStatement(double log, boolean bound) {
        return (bound ? "p " : "p = ") + pValue(log, bound);
    }

    /** Returns the number that a user typed, or null. Java's own syntax would take "3f" for 3, and "0x1p3" for 8. */
    public static @Nullable Double tryParse(String text) {
        return text.matches("(?i).*([df]|x.*)") ? null : Doubles.tryParse(text);
    }

    private static String spell(BigDecimal x) {
        int exponent = x.precision() - x.scale() - 1;
        if (exponent >= -6 && exponent < 12) {
            return x.toPlainString();
        }
        return x.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
