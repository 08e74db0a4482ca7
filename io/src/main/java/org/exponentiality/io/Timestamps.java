package org.exponentiality.io;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exponentiality.RefusalException;
import org.jspecify.annotations.Nullable;

/** Reads dates and timestamps. Without an offset or a zone, a day has 24 hours. */
final class Timestamps {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    static final String MONTH = "(?:" + String.join("|", MONTHS) + ")[a-z]{0,6}";

    private static final Map<String, Integer> ZONE_HOURS = zoneHours("UTC 0,GMT 0,Z 0,WET 0,WEST 1,BST 1,CET 1,CEST 2,"
            + "EET 2,EEST 3,JST 9,AEST 10,AEDT 11,EST -5,EDT -4,CST -6,CDT -5,MST -7,MDT -6,PST -8,PDT -7");
    private static final String REGION = "[a-z]+(?:/[\\w+-]+){1,2}";
    private static final String TIME =
            "(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?"
                    + " ?(?<half>[AP]M)? ?(?<zone>" + String.join("|", ZONE_HOURS.keySet()) + ")?"
                    + " ?(?<offset>[-+]\\d\\d?(?::?\\d\\d)?)?(?: [A-Z]{3,4})?(?: ?\\[?(?<region>" + REGION
                    + "|UTC)]?)?";
    private static final Pattern TIME_OF_DAY = Pattern.compile("(?i)" + TIME);
    private static final Pattern STAMP = Pattern.compile("(?i)(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? )?"
            + "(?<a>\\d{4}|\\d\\d?|" + MONTH + ")(?<mark>[-/. ])(?<b>\\d\\d?|" + MONTH
            + "),?\\k<mark>(?<c>\\d{4}|\\d\\d?)"
            + "(?:(?:[T:_]|,? +)" + TIME + ")?");

    /** Other spellings, and how to make the usual one of each: a month alone, ISO's basic form, and 31Jan2024. */
    private static final Map<Pattern, String> RESPELLINGS = Map.of(
            Pattern.compile("((?:19|20)\\d\\d)[-/](0[1-9]|1[0-2])"), "$1-$2-01",
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)[T ](\\d\\d):?(\\d\\d):?(\\d\\d.*)"), "$1-$2-$3T$4:$5:$6",
            Pattern.compile("(?i)(\\d\\d?)(" + MONTH + ")(\\d{4}.*)"), "$1 $2 $3");

    private static final int FEWEST_DAYS = 8;
    private static final String USUAL = "0000-00-00T00:00:00.000000000";
    private static final String USE_ISO = "write it as in 2024-01-31 or 2024-01-31T08:30:00Z";

    private final @Nullable DateOrder order;
    /** Whether the user or the cells say which end of 09-07-23 is the year. */
    private final boolean yearPlaced;

    private final boolean yearGuessed;
    /** That of the first moment; null before it, or if it has none. */
    private @Nullable ZoneId firstZone;

    private boolean started;

    /** The order of day and month in 01/02/2024 is taken from a date such as 31/01/2024 among the cells. */
    Timestamps(List<String> cells, @Nullable DateOrder stated) {
        List<Matcher> dates =
                cells.stream().map(Timestamps::match).filter(Objects::nonNull).toList();
        List<Matcher> yearLast = dates.stream()
                .filter(date -> date.group("a").length() <= 2 && date.group("b").length() <= 2)
                .toList();
        boolean dayFirst = yearLast.stream()
                .anyMatch(date -> number(date, "a") > 12 || date.group("mark").equals("."));
        boolean monthFirst = yearLast.stream().anyMatch(date -> number(date, "b") > 12);
        order = stated != null ? stated : dayFirst == monthFirst ? null : dayFirst ? DateOrder.DMY : DateOrder.MDY;
        boolean certain = stated != null || order == DateOrder.MDY;
        yearGuessed = !certain && endInYears(dates);
        yearPlaced = certain || yearGuessed;
    }

    /** Days roam over the month while years stay close. A last part that is always 01 is the first of the month. */
    private static boolean endInYears(List<Matcher> dates) {
        List<Matcher> twoDigits = dates.stream()
                .filter(date -> date.group("a").length() <= 2 && date.group("c").length() == 2)
                .toList();
        int[] first = parts(twoDigits, "a");
        int[] last = parts(twoDigits, "c");
        return first.length >= FEWEST_DAYS
                && last[last.length - 1] > 1
                && (last[0] > 31 || 2 * (last[last.length - 1] - last[0]) < first[first.length - 1] - first[0]);
    }

    private static int[] parts(List<Matcher> dates, String part) {
        return dates.stream()
                .mapToInt(date -> number(date, part))
                .distinct()
                .sorted()
                .toArray();
    }

    void explain(Account account) {
        if (yearGuessed) {
            account.say("The last two digits of each date are taken for its year.");
        }
    }

    private static Map<String, Integer> zoneHours(String table) {
        return Map.copyOf(
                Maps.transformValues(Splitter.on(',').withKeyValueSeparator(' ').split(table), Integer::valueOf));
    }

    static boolean isTimestamp(String cell) {
        return match(cell) != null;
    }

    static boolean isDateAlone(String cell) {
        Matcher stamp = match(cell);
        return stamp != null && stamp.group("hour") == null;
    }

    static boolean isTimeOfDay(String cell) {
        Matcher time = TIME_OF_DAY.matcher(cell);
        return time.matches() && number(time, "hour") <= 24;
    }

    private static @Nullable Matcher match(String cell) {
        if (cell.length() < 6 || DecimalMark.isPlain(cell)) {
            return null;
        }
        Matcher stamp = STAMP.matcher(cell);
        if (stamp.matches()) {
            // Three numbers with spaces between them are three numbers.
            return !stamp.group("mark").equals(" ") || isName(stamp.group("a")) || isName(stamp.group("b"))
                    ? stamp
                    : null;
        }
        if (cell.charAt(5) == ' ' && DateNumbers.isSerial(DecimalMark.POINT.parse(cell.substring(0, 5)))) {
            // A spreadsheet's date, joined to a time of day.
            LocalDate date = DateNumbers.SERIAL_ZERO.plusDays((long) DecimalMark.POINT.parse(cell.substring(0, 5)));
            return stamp.reset(date + cell.substring(5)).matches() ? stamp : null;
        }
        for (Map.Entry<Pattern, String> spelling : RESPELLINGS.entrySet()) {
            Matcher other = spelling.getKey().matcher(cell);
            if (other.matches()
                    && stamp.reset(other.replaceFirst(spelling.getValue())).matches()) {
                return stamp;
            }
        }
        return null;
    }

    /** Reads a cell, and holds it to those before: all have a zone, or none has. */
    Instant parse(String cell) {
        LocalDateTime usual = usual(cell);
        if (usual != null) {
            return held(usual.toInstant(ZoneOffset.UTC), cell.endsWith("Z") ? ZoneOffset.UTC : null, cell);
        }
        Matcher stamp = require(cell);
        ZoneId zone = inCalendar(cell, () -> zone(stamp));
        return held(moment(stamp, cell, zone), zone, cell);
    }

    /** Returns the seconds since 1970, or NaN if the cell is no clear date: good enough to judge a column's role by. */
    double roughly(String cell) {
        Matcher stamp = match(cell);
        try {
            return stamp == null ? Double.NaN : moment(stamp, cell, null).getEpochSecond();
        } catch (BadCell | RefusalException unclear) {
            return Double.NaN;
        }
    }

    /** Reads 2024-01-31T08:30:00.25Z or a start of it, as most large logs have, several times faster than the pattern. */
    private static @Nullable LocalDateTime usual(String cell) {
        int length = cell.length() - (cell.length() > 16 && cell.endsWith("Z") ? 1 : 0);
        if (length != 10 && length != 16 && length != 19 && (length < 21 || length > USUAL.length())) {
            return null;
        }
        int[] fields = new int[7];
        for (int i = 0, field = 0; i < (length > 19 ? USUAL.length() : length); i++) {
            char c = i < length ? cell.charAt(i) : '0';
            if (USUAL.charAt(i) == '0' && c >= '0' && c <= '9') {
                fields[field] = 10 * fields[field] + (c - '0');
            } else if (c == USUAL.charAt(i) || (i == 10 && c == ' ')) {
                field++;
            } else {
                return null;
            }
        }
        try {
            return LocalDateTime.of(fields[0], fields[1], fields[2], fields[3], fields[4], fields[5], fields[6]);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private Instant held(Instant moment, @Nullable ZoneId zone, String cell) {
        if (started && (zone == null) != (firstZone == null)) {
            throw Faults.ambiguous(Cells.quote(cell) + (zone == null ? " has no" : " has a")
                    + " time zone, unlike the rows above; give every timestamp an offset, or none");
        }
        firstZone = started ? firstZone : zone;
        started = true;
        return moment;
    }

    /** Reads the value of an option, which is in the file's zone unless it has its own. */
    Instant parseStated(String text) {
        Matcher stamp = require(text);
        ZoneId zone = inCalendar(text, () -> zone(stamp));
        return moment(stamp, text, zone != null ? zone : firstZone);
    }

    private static Matcher require(String cell) {
        Matcher stamp = match(cell);
        if (stamp == null) {
            throw new BadCell(cell, "is not a date; " + USE_ISO);
        }
        return stamp;
    }

    static <T extends @Nullable Object> T inCalendar(String cell, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (DateTimeException e) {
            throw new BadCell(cell, "is not a moment in the calendar");
        }
    }

    private Instant moment(Matcher stamp, String cell, @Nullable ZoneId zone) {
        return inCalendar(cell, () -> {
            LocalDateTime local = date(stamp, cell).atStartOfDay().plusNanos(nanoOfDay(stamp));
            if (zone != null && zone.getRules().getValidOffsets(local).isEmpty()) {
                throw new DateTimeException("The clocks skipped it.");
            }
            return local.atZone(zone == null ? ZoneOffset.UTC : zone).toInstant();
        });
    }

    private static @Nullable ZoneId zone(Matcher stamp) {
        String offset = stamp.group("offset");
        String name = stamp.group("zone");
        if (offset != null) {
            return ZoneOffset.of(offset.replaceFirst("^([-+])(\\d:?\\d\\d)$", "$10$2"));
        }
        if (name != null) {
            return ZoneOffset.ofHours(ZONE_HOURS.getOrDefault(name.toUpperCase(Locale.ROOT), 0));
        }
        return stamp.group("region") == null ? null : ZoneId.of(stamp.group("region"));
    }

    private LocalDate date(Matcher stamp, String cell) {
        String a = stamp.group("a");
        if ((a.length() == 4 && !isName(a)) || order == DateOrder.YMD) {
            return LocalDate.of(year(stamp, "a"), number(stamp, "b"), number(stamp, "c"));
        }
        boolean named = isName(a) || isName(stamp.group("b"));
        boolean shortYear = stamp.group("c").length() < 4 && !yearPlaced && !isName(a);
        if (shortYear || (!named && order == null)) {
            throw Faults.ambiguous(
                    Cells.quote(cell)
                            + (shortYear
                                    ? " does not show which part is the year"
                                    : " may have the day or the month first")
                            + "; add ",
                    Faults.call("withDateOrder", DateOrder.DMY),
                    " or ",
                    Faults.call("withDateOrder", DateOrder.MDY),
                    shortYear ? List.of(" or ", Faults.call("withDateOrder", DateOrder.YMD)) : "");
        }
        return (named ? isName(a) : order == DateOrder.MDY)
                ? LocalDate.of(year(stamp, "c"), number(stamp, "a"), number(stamp, "b"))
                : LocalDate.of(year(stamp, "c"), number(stamp, "b"), number(stamp, "a"));
    }

    /** Two digits are a year from 1969 to 2068, as in POSIX. */
    private static int year(Matcher stamp, String part) {
        int year = number(stamp, part);
        return stamp.group(part).length() == 4 ? year : year + (year < 69 ? 2000 : 1900);
    }

    /** 24:00:00 ends a day, and a leap second counts as the first of the next minute. */
    private static long nanoOfDay(Matcher stamp) {
        int hour = number(stamp, "hour");
        int minute = number(stamp, "minute");
        int second = number(stamp, "second");
        String half = stamp.group("half");
        String fraction = stamp.group("fraction");
        int nanos = fraction == null ? 0 : Integer.parseInt((fraction + "00000000").substring(0, 9));
        boolean pastMidnight = hour == 24 && minute + second + nanos > 0;
        if (hour > (half == null ? 24 : 12) || pastMidnight || minute > 59 || second > (minute % 15 == 14 ? 60 : 59)) {
            throw new DateTimeException("No clock shows it.");
        }
        if (half != null) {
            hour = hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
        }
        return (3600L * hour + 60L * minute + second) * 1_000_000_000 + nanos;
    }

    private static int number(Matcher stamp, String part) {
        String text = stamp.group(part);
        return text == null ? 0 : numberOrMonth(text);
    }

    static int numberOrMonth(String text) {
        return isName(text) ? 1 + MONTHS.indexOf(Cells.lower(text.substring(0, 3))) : Integer.parseInt(text);
    }

    private static boolean isName(String part) {
        return Character.isLetter(part.charAt(0));
    }
}
