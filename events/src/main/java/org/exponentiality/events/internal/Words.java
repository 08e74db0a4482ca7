package org.exponentiality.events.internal;

import java.util.Locale;
import org.exponentiality.numerics.internal.Numerals;

/** Figures in sentences. */
public final class Words {
    private Words() {}

    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    public static String number(double x) {
        return Numerals.significant(x, 4);
    }
}
