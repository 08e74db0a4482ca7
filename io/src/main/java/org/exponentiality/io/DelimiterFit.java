package org.exponentiality.io;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exponentiality.RefusalException;

/** How well one delimiter turns the top of a file into a table of values. */
final class DelimiterFit {
    private static final int ROWS = 300;
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?\\R");

    private final Delimiter delimiter;
    private final List<Row> data = new ArrayList<>();
    private final Multiset<Integer> widths = HashMultiset.create();
    private final Multiset<Integer> headingWidths = HashMultiset.create();

    private boolean cutShort;

    private DelimiterFit(String head, Delimiter delimiter) {
        this.delimiter = delimiter;
        Iterator<Row> rows = Rows.of(new StringReader(head), delimiter);
        try {
            for (int i = 0; i < ROWS && rows.hasNext(); i++) {
                add(rows.next());
            }
        } catch (RefusalException e) {
            // The delimiter is judged on the rows above the faulty quote; reading the file will report it.
            cutShort = true;
        }
    }

    private void add(Row row) {
        if (row.hasValue()) {
            data.add(row);
            widths.add(row.width());
        } else if (!row.isBlank() && !row.comment()) {
            headingWidths.add(row.width());
        }
    }

    static Delimiter choose(String head, Options options) {
        Matcher hint = EXCEL_HINT.matcher(head);
        boolean hinted = hint.lookingAt();
        DelimiterFit single = new DelimiterFit(head, Delimiter.NONE);
        DelimiterFit best = null;
        for (Delimiter delimiter : Delimiter.values()) {
            if (hinted && hint.group(1).charAt(0) == delimiter.symbol()) {
                return delimiter;
            }
            if (head.indexOf(delimiter.symbol()) >= 0) {
                DelimiterFit fit = new DelimiterFit(head, delimiter);
                if (fit.endsEveryRowOf(head) && (best == null || fit.score() > best.score())) {
                    return delimiter;
                }
                if (fit.splits() && (best == null || fit.score() > best.score())) {
                    best = fit;
                }
            }
        }
        if (best == null) {
            // A header so long that no row was seen below it is known by its thousands of delimiters.
            return Arrays.stream(Delimiter.values())
                    .filter(delimiter -> single.data.isEmpty()
                            && head.lines().count() == 1
                            && CharMatcher.is(delimiter.symbol()).countIn(head) > ROWS)
                    .findFirst()
                    .orElse(Delimiter.NONE);
        }
        // Where nearly every line is also one value as it stands, the comma or the space may lie within the values.
        return !single.data.isEmpty() && 5 * single.data.size() >= 4 * best.data.size()
                ? best.orNone(single, options)
                : best.delimiter;
    }

    /** One column, saved with an empty one beside it. */
    private boolean endsEveryRowOf(String head) {
        String symbol = String.valueOf(delimiter.symbol());
        return delimiter != Delimiter.SPACE
                && delimiter != Delimiter.TAB
                && usualWidth() == 1
                && head.lines()
                                .filter(line -> line.stripTrailing().endsWith(symbol))
                                .count()
                        >= data.size() - 1L
                && data.size() > 1;
    }

    private int usualWidth() {
        return widths.elementSet().stream()
                .max(Comparator.<Integer>comparingInt(widths::count).thenComparing(Comparator.naturalOrder()))
                .orElse(0);
    }

    /** A table whose last column is mostly empty still shows its delimiter in the header. */
    private boolean splits() {
        return usualWidth() > 1 || (delimiter != Delimiter.SPACE && hasHeader() && (cutShort || !data.isEmpty()));
    }

    private boolean hasHeader() {
        return headingWidths.elementSet().stream()
                .anyMatch(width ->
                        width > 1 && (delimiter == Delimiter.SPACE ? width == usualWidth() : width >= usualWidth()));
    }

    /** Rows with a value count once, and again if they line up. Spaces cannot mark an empty cell, so must line up. */
    private int score() {
        int aligned = delimiter == Delimiter.SPACE || !hasHeader() ? widths.count(usualWidth()) : data.size();
        boolean cutsValues = data.stream().flatMap(row -> row.cells().stream()).anyMatch(DelimiterFit::isFragment);
        return 2 * (data.size() + aligned + (hasHeader() ? 1 : 0)) + (cutsValues && !hasHeader() ? 0 : 1);
    }

    /** Such as "5 F", which a comma cuts from "12,5 F". */
    private static boolean isFragment(String cell) {
        return cell.matches("\\d+ .*") && !Cells.isValue(cell);
    }

    /** Decides whether 12,5 is one value or two. */
    private Delimiter orNone(DelimiterFit single, Options options) {
        if (delimiter != Delimiter.COMMA && delimiter != Delimiter.SPACE) {
            return delimiter;
        }
        List<String> lines = single.data.stream().map(row -> row.cell(0)).toList();
        boolean headed = headingWidths.contains(usualWidth()) && usualWidth() > 1;
        // 1:24:49,1 is a time with a fraction, unless the header or a column of 0 and 1 shows a second cell.
        boolean twoCells = delimiter == Delimiter.COMMA && (headed || column(1).isBinary());
        boolean whole = lines.stream()
                .allMatch(line -> !Quantity.of(Span.unmarked(line)).unit().isEmpty()
                        || (!twoCells && (Timestamps.isTimestamp(line) || Durations.isDuration(Span.unmarked(line)))));
        if (twoCells && headed && !whole && lines.stream().noneMatch(DecimalMark::isNumber)) {
            return delimiter;
        }
        if (!twoCells
                && lines.stream()
                        .allMatch(line ->
                                Span.isSpan(line) && (delimiter == Delimiter.SPACE || line.matches("[(\\[].*")))) {
            return Delimiter.NONE;
        }
        if (whole || (delimiter == Delimiter.COMMA && options.decimal == DecimalMark.COMMA)) {
            return Delimiter.NONE;
        }
        boolean coded = options.hasCodes();
        boolean ragged = widths.elementSet().size() > 1;
        if (delimiter == Delimiter.SPACE) {
            return ragged || (!headed && headingWidths.contains(1) && !isNumbered()) ? Delimiter.NONE : delimiter;
        }
        if (data.size() == 1 || headed || (widths.contains(2) && headingWidths.contains(2))) {
            return delimiter;
        }
        if (ragged
                || usualWidth() == 1
                || data.stream().anyMatch(row -> row.cell(1).matches("0\\d.*"))) {
            return Delimiter.NONE;
        }
        if (isNumbered() || coded) {
            return delimiter;
        }
        if (headingWidths.contains(1) && !column(1).isBinary() && !column(0).isRowNumber()) {
            return Delimiter.NONE;
        }
        if (options.decimal == DecimalMark.POINT && headingWidths.isEmpty()) {
            return delimiter;
        }
        throw Faults.at(
                single.data.get(0).line(),
                FileNotices.AMBIGUOUS,
                Cells.quote(lines.get(0)) + " may be one number or two cells; add ",
                Faults.call("withDecimal", DecimalMark.COMMA),
                " or ",
                Faults.call("withDelimiter", Delimiter.COMMA));
    }

    private boolean isNumbered() {
        return data.size() >= 5 && column(0).isRowNumber();
    }

    private Column column(int index) {
        return Column.of(index, List.of(), data);
    }
}
