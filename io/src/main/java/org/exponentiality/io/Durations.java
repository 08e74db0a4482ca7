package org.exponentiality.io;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Durations in several parts: 1:24:49, 4 days 06:05:11, 1h30m and PT1H30M. */
final class Durations {
    private static final String NUMBER = "\\d+(?:[.,]\\d+)?";
    private static final Pattern CLOCK = Pattern.compile(
            "(?:(\\d+)(?:[-.:]| ?(?i:d|days?),? ?)(?=\\d\\d?:\\d\\d:))?(\\d+):([0-5]\\d)(?::([0-5]\\d))?([.,]\\d+)?");
    private static final Pattern PART = Pattern.compile("\\G(" + NUMBER + ") ?(\\p{L}+),? ?");
    private static final Pattern ISO = Pattern.compile(
            "P(?=.*\\d)(?:(#)Y)?(?:(#)M)?(?:(#)W)?(?:(#)D)?(?:T(?:(#)H)?(?:(#)M)?(?:(#)S)?)?".replace("#", NUMBER));
    private static final List<ChronoUnit> ISO_UNITS = List.of(
            ChronoUnit.YEARS,
            ChronoUnit.MONTHS,
            ChronoUnit.WEEKS,
            ChronoUnit.DAYS,
            ChronoUnit.HOURS,
            ChronoUnit.MINUTES,
            ChronoUnit.SECONDS);

    private Durations() {}

    static boolean isDuration(String cell) {
        return !Double.isNaN(seconds(cell, false));
    }

    /** Returns whether the cell is like 1:30, which may be hours and minutes, or minutes and seconds. */
    static boolean hasTwoParts(String cell) {
        return cell.matches("\\d+:\\d\\d");
    }

    /** Returns the duration in seconds, or NaN if the cell is none. */
    static double seconds(String cell, boolean twoPartsAreHours) {
        if (cell.indexOf(':') > 0) {
            return ofClock(cell, twoPartsAreHours);
        }
        if (cell.isEmpty() || !Character.isLetter(cell.charAt(cell.length() - 1))) {
            return Double.NaN;
        }
        return cell.charAt(0) == 'P' ? ofIso(cell) : ofParts(cell);
    }

    private static double ofClock(String cell, boolean twoPartsAreHours) {
        Matcher clock = CLOCK.matcher(cell);
        if (!clock.matches()) {
            return Double.NaN;
        }
        double whole = 60 * number(clock.group(2)) + number(clock.group(3));
        if (clock.group(4) != null || (twoPartsAreHours && clock.group(5) == null)) {
            whole = 60 * whole + number(clock.group(4));
        }
        return 86_400 * number(clock.group(1)) + whole + number(clock.group(5));
    }

    private static double ofIso(String cell) {
        Matcher iso = ISO.matcher(cell);
        return iso.matches()
                ? IntStream.range(0, ISO_UNITS.size())
                        .mapToDouble(i -> Units.convert(number(iso.group(i + 1)), ISO_UNITS.get(i), ChronoUnit.SECONDS))
                        .sum()
                : Double.NaN;
    }

    /** At least two parts, in falling units. */
    private static double ofParts(String cell) {
        double seconds = 0;
        int parts = 0;
        int end = 0;
        ChronoUnit previous = ChronoUnit.FOREVER;
        for (Matcher part = PART.matcher(cell); part.find(); parts++) {
            ChronoUnit unit = Units.amongOthers(Cells.lower(part.group(2)));
            if (unit == null || unit.compareTo(previous) >= 0) {
                return Double.NaN;
            }
            // In 2y 3m, the m is months.
            unit = previous == ChronoUnit.YEARS && part.group(2).equalsIgnoreCase("m") ? ChronoUnit.MONTHS : unit;
            seconds += Units.convert(number(part.group(1)), unit, ChronoUnit.SECONDS);
            previous = unit;
            end = part.end();
        }
        return parts > 1 && end == cell.length() ? seconds : Double.NaN;
    }

    private static double number(@Nullable String text) {
        return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
    }
}
