package org.exponentiality.io;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A cell that bounds a lifetime: 30+ or &gt;30, &lt;3, 3-5 or (3, 5]. An open end is empty. */
record Span(String lower, String upper) {
    private static final String NUMBER = "\\d[\\d.,]{0,30}";
    private static final Pattern BY = Pattern.compile("(?:<=?|≤) ?(\\d.*)");
    private static final Pattern RANGE =
            Pattern.compile("(#) ?(?:-|—|to|\\.\\.) ?(#)( ?\\p{L}+)?".replace("#", NUMBER));
    private static final Pattern BRACKETS =
            Pattern.compile("(?i)[(\\[](\\d[\\d.]{0,30})[,;] ?(\\d[\\d.]{0,30}|inf|∞)[)\\]]");

    /** Returns the bounds, or null if the cell gives none. */
    static @Nullable Span of(String cell) {
        if (cell.isEmpty() || DecimalMark.isPlain(cell)) {
            return null;
        }
        String bare = unmarked(cell);
        if (bare.length() < cell.length()) {
            return new Span(bare, "");
        }
        Matcher by = BY.matcher(cell);
        if (by.matches()) {
            return new Span("", by.group(1));
        }
        Matcher brackets = BRACKETS.matcher(cell);
        if (brackets.matches()) {
            return new Span(brackets.group(1), Cells.isOpen(brackets.group(2)) ? "" : brackets.group(2));
        }
        Matcher range = RANGE.matcher(cell);
        if (!range.matches() || !(DecimalMark.roughly(range.group(1)) < DecimalMark.roughly(range.group(2)))) {
            return null;
        }
        String unit = Objects.toString(range.group(3), "");
        return new Span(range.group(1) + unit, range.group(2) + unit);
    }

    static boolean isSpan(String cell) {
        Span span = of(cell);
        return span != null && Quantity.isQuantity(span.upper.isEmpty() ? span.lower : span.upper);
    }

    /** Returns the cell without the mark of a survivor. */
    static String unmarked(String cell) {
        if (cell.length() < 2) {
            return cell;
        }
        int start = cell.startsWith(">=") ? 2 : cell.charAt(0) == '>' || cell.charAt(0) == '≥' ? 1 : 0;
        int end = cell.length() - (cell.endsWith("+") ? 1 : 0);
        return end > start ? cell.substring(start, end).strip() : cell;
    }
}
