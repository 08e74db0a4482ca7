package org.exponentiality.io;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What kind of thing a cell holds, judged from its text alone. */
final class Cells {
    private static final CharMatcher PADDING = CharMatcher.whitespace()
            .or(CharMatcher.javaIsoControl())
            .or(CharMatcher.anyOf("\ufeff\u200b\u200e\u200f"))
            .precomputed();
    private static final Set<String> MISSING = Set.of(
            "", "*", "•", "nat", "na", "n/a", "#n/a", "n.a.", "<na>", "nan", "null", "\\n", "missing", "-", "--", "—",
            ".", "?");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[A-Z/0]+[!?]|#N/A|#NV|#{3,}|Err:\\d+");
    private static final Pattern DAMAGED_NUMBER =
            Pattern.compile("(?i)[-+]?(inf|infinity|∞)|[^\\p{L}\\d#]{0,2}\\d[\\d.,]*\\s?\\D?[\\d.,]*[^\\p{L}\\d]?");
    private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?(inf|infinity|∞)");
    private static final int LONGEST_QUOTATION = 40;
    private static final int LONGEST_KEPT = 500;
    private static final int MOST_LISTED = 12;

    private Cells() {}

    /** Trims a cell and gives look-alike characters one spelling. Not NFKC, which would turn 10² into 102. */
    static String clean(String raw) {
        String cell = PADDING.trimFrom(raw);
        if (CharMatcher.ascii().matchesAllOf(cell)) {
            return cell;
        }
        char[] letters = Normalizer.normalize(cell, Normalizer.Form.NFC).toCharArray();
        for (int i = 0; i < letters.length; i++) {
            char c = letters[i];
            if (c >= '\uff01' && c <= '\uff5e') {
                letters[i] = (char) (c - '\uff01' + '!');
            } else if (c == '\u2212' || c == '\u2013') {
                letters[i] = '-';
            } else if (Character.isSpaceChar(c)) {
                letters[i] = ' ';
            }
        }
        return new String(letters);
    }

    /** Returns whether the cell is a number or a moment, as opposed to a label. */
    static boolean isValue(String cell) {
        return Quantity.isQuantity(cell) || Timestamps.isTimestamp(cell) || Span.isSpan(cell);
    }

    /** Cuts a long remark short, so that no pattern spends long on it. */
    static String shortened(String cell) {
        return cell.length() > LONGEST_KEPT ? cell.substring(0, LONGEST_KEPT) + "..." : cell;
    }

    /** Returns whether the cell can stand for the open end of an interval. */
    static boolean isOpen(String cell) {
        return isMissing(cell)
                || (!startsWithDigit(cell) && INFINITE.matcher(cell).matches());
    }

    private static boolean startsWithDigit(String cell) {
        return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
    }

    static boolean isMissing(String cell) {
        return !startsWithDigit(cell) && MISSING.contains(lower(cell));
    }

    static boolean isSpreadsheetError(String cell) {
        return SPREADSHEET_ERROR.matcher(cell).matches();
    }

    /** Returns whether the cell stands where a number was meant, and so must not be taken for a heading. */
    static boolean isFailedValue(String cell) {
        return (!cell.isEmpty() && isMissing(cell))
                || isSpreadsheetError(cell)
                || DAMAGED_NUMBER.matcher(cell).matches();
    }

    static String lower(String cell) {
        return cell.toLowerCase(Locale.ROOT);
    }

    static String list(List<String> labels) {
        return String.join(", ", labels.subList(0, Math.min(labels.size(), MOST_LISTED)))
                + (labels.size() > MOST_LISTED ? " and " + (labels.size() - MOST_LISTED) + " more" : "");
    }

    /** Returns the cell as a message shows it: short, in quotes and on one line. */
    static String quote(String cell) {
        String shown = cell.length() > LONGEST_QUOTATION ? cell.substring(0, LONGEST_QUOTATION) + "..." : cell;
        return '"' + CharMatcher.javaIsoControl().replaceFrom(shown, ' ') + '"';
    }
}
