package org.exponentiality.io;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Warns where a log's clock is a poor measure of its time at risk. */
record ClockDoubts(Records records, Roles roles, Options options, Nature nature, TimeScale scale, Account account) {
    /** Four dates share a day of the month by chance once in 28,000 times. */
    private static final int FEWEST_MONTHS = 4;

    void raise() {
        Column time = roles.get(Role.TIME);
        Column counts = roles.has(Role.PERIOD_COUNT) ? roles.get(Role.PERIOD_COUNT) : roles.get(Role.COUNT);
        if (nature.shape == Nature.Shape.PERIOD_COUNTS && counts != null && !isOnUse(time)) {
            account.doubt(
                    roles.unused(ClockDoubts::measuresUse),
                    "measures the use in each period, the counts follow it. For a rate per use, take its values, ",
                    column -> Faults.byExposure(counts));
        }
        if (time != null && nature.isLog && nature.shape == Nature.Shape.MOMENTS && !options.logWanted && isMonthly()) {
            account.warnOf(
                    time,
                    FileNotices.DOUBTFUL_VALUE,
                    "The dates give only the month, and gaps in days have ties that can cause a rejection. To allow"
                            + " for that, use ",
                    Faults.EVENT_LOG,
                    ".");
        }
    }

    private boolean isOnUse(@Nullable Column time) {
        return time != null && !time.isCalendar() && (measuresUse(time) || !nature.isEvenlySpaced());
    }

    private static boolean measuresUse(Column column) {
        return column.isNumeric()
                && !column.isCalendar()
                && !column.isRowNumber()
                && column.distinct() > 1
                && !Headings.namesPeriod(column.name())
                && !Headings.namesDowntime(column.name())
                && (TimeSearch.namesTime(column) || Headings.namesExposure(column.name()));
    }

    private boolean isMonthly() {
        if (!scale.isCalendar() || roles.has(Role.SINCE)) {
            return false;
        }
        List<LocalDate> dates = IntStream.range(0, Math.min(Tables.HEAD_ROWS, records.size()))
                .filter(row -> records.kind(row) == Status.Kind.FAILURE)
                .mapToObj(row -> scale.dateOf(records.time.get(row)))
                .distinct()
                .toList();
        return dates.size() >= FEWEST_MONTHS
                && IntStream.of(0, 1)
                        .anyMatch(shift -> dates.stream()
                                        .map(date -> date.plusDays(shift).getDayOfMonth())
                                        .distinct()
                                        .count()
                                == 1);
    }
}
