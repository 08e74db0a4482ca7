package org.exponentiality.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cell taken apart into its numeral or duration, and its unit ("12 h"). */
record Quantity(String numeral, String unit) {
    private static final Pattern PARTS = Pattern.compile("([-+]?[\\d.,eE+ '’-]{0,40}\\d)\\s?(\\p{L}+)");

    static Quantity of(String cell) {
        if (!cell.isEmpty() && Character.isLetter(cell.charAt(cell.length() - 1))) {
            Matcher parts = PARTS.matcher(cell);
            if (parts.matches()
                    && (Vocabulary.isUnit(parts.group(2)) || parts.group(2).equals("m"))) {
                return new Quantity(parts.group(1), Cells.lower(parts.group(2)));
            }
        }
        return new Quantity(cell, "");
    }

    /** Returns whether the cell is a number or a duration, marked as a survivor or not. */
    static boolean isQuantity(String cell) {
        String bare = Span.unmarked(cell);
        return DecimalMark.isNumber(of(bare).numeral()) || Durations.isDuration(bare);
    }
}
