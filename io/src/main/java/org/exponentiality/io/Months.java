package org.exponentiality.io;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Months as the headings of a warranty table name them: 2024-02, 02/2024, Feb-24, February, or a date in them. */
final class Months {
    private static final String MARK = "[-/. ']{0,2}";
    private static final List<Pattern> SPELLINGS = Stream.of(
                    "(?<year>\\d{4})[-/.M ](?<month>\\d\\d?|" + Timestamps.MONTH + ")([-/]\\d\\d?([T ]00:00.*)?)?",
                    "(?<month>\\d\\d?)[-/.](?<year>\\d{4})",
                    "(?:0?1[-/. ]?)?(?<month>" + Timestamps.MONTH + ")" + MARK + "(?<year>\\d{4}|\\d\\d)?",
                    "(?<year>\\d\\d)-(?<month>" + Timestamps.MONTH + ")",
                    "0?1[-/.](?<month>\\d\\d?)[-/.](?<year>\\d{4})",
                    "(?<month>\\d\\d?)[-/]0?1[-/](?<year>\\d{4})")
            .map(spelling -> Pattern.compile("(?i)" + spelling))
            .toList();

    private Months() {}

    /** Returns 12 × the year + the month from 0, with year 0 if the cell has none; or −1 if it is no month. */
    static int index(String cell) {
        for (Pattern spelling : SPELLINGS) {
            Matcher matcher = spelling.matcher(cell);
            if (matcher.matches()) {
                int month = Timestamps.numberOrMonth(matcher.group("month"));
                int year = matcher.group("year") == null ? 0 : Integer.parseInt(matcher.group("year"));
                return month < 1 || month > 12 ? -1 : 12 * (year > 0 && year < 100 ? 2000 + year : year) + month - 1;
            }
        }
        return -1;
    }

    /** Returns whether the cells are two or more months in a row. */
    static boolean follow(List<String> cells) {
        return cells.size() > 1
                && cells.stream().allMatch(cell -> index(cell) >= 0)
                && IntStream.range(1, cells.size()).allMatch(i -> between(cells.get(i - 1), cells.get(i), 1) == 1);
    }

    /** Returns the months from one to another; where a year is missing, the number nearest to that expected. */
    static int between(String earlier, String later, int expected) {
        int months = index(later) - index(earlier);
        return index(earlier) >= 12 && index(later) >= 12
                ? months
                : expected + Math.floorMod(months - expected + 6, 12) - 6;
    }
}
