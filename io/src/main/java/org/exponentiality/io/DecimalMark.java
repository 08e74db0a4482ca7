package org.exponentiality.io;

import com.google.common.base.CharMatcher;
import java.util.regex.Pattern;

/** The two ways to write a number: 1,234.5 and 1.234,5. */
public enum DecimalMark {
    /** As in 1,234.5. */
    POINT('.', ','),
    /** As in 1.234,5. */
    COMMA(',', '.');

    private final char mark;
    private final CharMatcher grouping;
    private final Pattern syntax;

    DecimalMark(char mark, char thousands) {
        this.mark = mark;
        String separators = thousands + " '’";
        grouping = CharMatcher.anyOf(separators);
        String whole = "(\\d+|[1-9]\\d{0,2}(?<gap>[" + separators + "])\\d{3}(\\k<gap>\\d{3}){0,5})";
        syntax = Pattern.compile("[-+]?(" + whole + "([" + mark + "]\\d*)?|[" + mark + "]\\d+)([eE][-+]?\\d+)?");
    }

    boolean accepts(String text) {
        return isPlainHere(text) || syntax.matcher(text).matches();
    }

    /** Returns the number, or NaN if the text is not one under this mark. */
    double parse(String text) {
        if (isPlainHere(text)) {
            return Double.parseDouble(text.replace(mark, '.'));
        }
        return accepts(text) ? Double.parseDouble(canonical(text)) : Double.NaN;
    }

    /** Returns a number that this mark accepts as Java writes it. */
    String canonical(String text) {
        return grouping.removeFrom(text).replace(mark, '.');
    }

    /** Digits with at most one mark: nearly every cell, and much faster to check than the full syntax. */
    private boolean isPlainHere(String text) {
        int marks = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == mark) {
                marks++;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        return marks <= 1 && text.length() > marks;
    }

    static boolean isPlain(String text) {
        return POINT.isPlainHere(text) || COMMA.isPlainHere(text);
    }

    /** Returns the number under whichever mark accepts it, or NaN: good enough to judge a column's role by. */
    static double roughly(String text) {
        return (POINT.accepts(text) ? POINT : COMMA).parse(text);
    }

    static boolean isNumber(String text) {
        return POINT.accepts(text) || COMMA.accepts(text);
    }
}
