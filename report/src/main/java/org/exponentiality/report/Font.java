package org.exponentiality.report;

import java.util.ArrayList;
import java.util.List;

/**
 * Fits text without knowing the reader's fonts. It allows each character the width that it has in the widest of the
 * usual ones, DejaVu Sans and Verdana, or more.
 */
record Font(int size, boolean bold) {
    static final Font TEXT = new Font(13, false);
    static final Font TITLE = new Font(15, true);

    /** Returns the distance between lines. */
    int leading() {
        return size + 4;
    }

    double width(String text) {
        return text.codePoints().mapToDouble(Font::ems).sum() * size * (bold ? 1.16 : 1);
    }

    private static double ems(int character) {
        if (character > '~') {
            return character > 0x2fff ? 1.3 : 1.1;
        }
        if (" iljI.,:;'|".indexOf(character) >= 0) {
            return 0.35;
        }
        if ("frt()[]/\\-!".indexOf(character) >= 0) {
            return 0.44;
        }
        if ("mwMW@%".indexOf(character) >= 0) {
            return 1;
        }
        return Character.isLowerCase(character) || Character.isDigit(character) ? 0.64 : 0.84;
    }

    /** Breaks a text at spaces into lines of a width. What does not fit ends in an ellipsis. */
    List<String> wrap(String text, double width, int mostLines) {
        List<String> lines = new ArrayList<>();
        String rest = Markup.plain(text);
        while (!rest.isEmpty()) {
            int limit = fitting(rest, width);
            if (limit < rest.length() && lines.size() == mostLines - 1) {
                lines.add(rest.substring(0, fitting(rest, width - width("…"))) + "…");
                break;
            }
            int space = limit == rest.length() ? -1 : rest.lastIndexOf(' ', limit);
            lines.add(rest.substring(0, space > 0 ? space : limit));
            rest = rest.substring(space > 0 ? space + 1 : limit);
        }
        return lines;
    }

    /** Returns the length of the longest start of a text that fits, which holds at least one character. */
    private int fitting(String text, double width) {
        int end = text.offsetByCodePoints(0, 1);
        while (end < text.length() && width(text.substring(0, text.offsetByCodePoints(end, 1))) <= width) {
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }
}
