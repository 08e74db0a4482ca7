package org.exponentiality.io;

import static org.exponentiality.io.DecimalMark.COMMA;
import static org.exponentiality.io.DecimalMark.POINT;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.exponentiality.RefusalException;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one column, holding them all to one decimal mark. */
final class Numbers {
    private static final Pattern NOT_ZERO = Pattern.compile("[^eE]*[1-9].*");

    private @Nullable DecimalMark mark;
    private boolean thousandsCommas;

    Numbers(Column column, Layout layout, @Nullable DecimalMark declared) {
        List<String> numerals = column.cells().stream()
                .map(cell -> Quantity.of(Span.unmarked(cell)).numeral())
                .toList();
        mark = declared != null ? declared : shownBy(numerals);
        if (mark == null && numerals.stream().anyMatch(Numbers::dependsOnMark)) {
            mark = settle(numerals, layout);
            thousandsCommas = mark == POINT && numerals.stream().anyMatch(text -> text.contains(","));
        }
    }

    /** Returns a count, or NaN if the text is none. A count has no decimals, so 1.200 and 1,200 are both 1200. */
    static double count(String text) {
        boolean thousands = dependsOnMark(text) && !text.contains("e") && !text.contains("E");
        double count = thousands ? Math.max(POINT.parse(text), COMMA.parse(text)) : DecimalMark.roughly(text);
        return count >= 0 && count == Math.rint(count) && Double.isFinite(count) ? count : Double.NaN;
    }

    /** Returns whether a comma was taken for a thousands separator, where it might have been a decimal mark. */
    boolean hasThousandsCommas() {
        return thousandsCommas;
    }

    boolean hasDecimalCommas() {
        return mark == COMMA;
    }

    double parse(String text) {
        if (mark == null && POINT.accepts(text) != COMMA.accepts(text)) {
            mark = POINT.accepts(text) ? POINT : COMMA;
        } else if (mark == null && dependsOnMark(text)) {
            if (text.contains(",")) {
                throw ambiguous(text);
            }
            mark = POINT;
        }
        double value = (mark == null ? POINT : mark).parse(text);
        if (Double.isNaN(value)) {
            throw refusal(text);
        }
        if (Double.isInfinite(value) || (value == 0 && NOT_ZERO.matcher(text).matches())) {
            throw new BadCell(text, "is beyond the range of a double");
        }
        return value;
    }

    BigDecimal parseExactly(String text) {
        return parse(text) == 0 ? BigDecimal.ZERO : new BigDecimal((mark == null ? POINT : mark).canonical(text));
    }

    private BadCell refusal(String text) {
        if (DecimalMark.isNumber(text)) {
            return new BadCell(text, "is not a number with a decimal " + (mark == COMMA ? "comma" : "point"));
        }
        return new BadCell(text, "is not a number");
    }

    /** Returns the mark of most numerals that can be read in only one way, or null if there are none. */
    private static @Nullable DecimalMark shownBy(List<String> numerals) {
        long points = numerals.stream()
                .filter(text -> POINT.accepts(text) && !COMMA.accepts(text))
                .count();
        long commas = numerals.stream()
                .filter(text -> COMMA.accepts(text) && !POINT.accepts(text))
                .count();
        return points + commas == 0 ? null : points >= commas ? POINT : COMMA;
    }

    /** Every marked numeral is like 1,234 or 1.234: three decimals, or thousands? */
    private static DecimalMark settle(List<String> numerals, Layout layout) {
        List<String> marked = numerals.stream().filter(Numbers::dependsOnMark).toList();
        List<String> whole = numerals.stream()
                .filter(text -> POINT.accepts(text) && !dependsOnMark(text))
                .toList();
        DecimalMark elsewhere = shownBy(layout.columns().stream()
                .filter(Column::isNumeric)
                .flatMap(column -> column.cells().stream())
                .toList());
        String withComma =
                marked.stream().filter(text -> text.contains(",")).findFirst().orElse(null);
        if (withComma != null) {
            if (elsewhere != null) {
                return elsewhere;
            }
            if (layout.delimiter() == Delimiter.SEMICOLON && whole.isEmpty()) {
                return COMMA;
            }
            // Between commas, 950 beside "1,234" and never a bare 1234 is how a spreadsheet saves thousands.
            double most = whole.stream().mapToDouble(POINT::parse).max().orElse(0);
            double asDecimals = marked.stream().mapToDouble(COMMA::parse).max().orElse(0);
            if (layout.delimiter() == Delimiter.COMMA && most > asDecimals && most < 1000) {
                return POINT;
            }
            throw ambiguous(withComma);
        }
        // 950 among 1.234 and 12.500 looks like thousands; 3 among them does not.
        double largest = marked.stream().mapToDouble(POINT::parse).max().orElse(0);
        boolean likeThousands = whole.stream().mapToDouble(POINT::parse).anyMatch(x -> x > largest && x < 1000);
        if (elsewhere == COMMA || (elsewhere == null && likeThousands && layout.delimiter() != Delimiter.COMMA)) {
            throw ambiguous(marked.get(0));
        }
        return POINT;
    }

    private static boolean dependsOnMark(String text) {
        return (text.contains(".") || text.contains(",")) && POINT.accepts(text) && COMMA.accepts(text);
    }

    private static RefusalException ambiguous(String text) {
        return Faults.ambiguous(
                "the mark in " + Cells.quote(text) + " may set off decimals or thousands; add ",
                Faults.call("withDecimal", POINT),
                " or ",
                Faults.call("withDecimal", COMMA));
    }
}
