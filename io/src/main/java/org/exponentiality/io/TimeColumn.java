package org.exponentiality.io;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one column of times to raw values on the table's {@link TimeScale}. */
final class TimeColumn {
    final Column column;

    private final TimeScale scale;
    private final Numbers numbers;
    private final @Nullable DateNumbers dateNumbers;
    private final @Nullable ChronoUnit headingUnit;
    private final boolean twoPartsAreHours;
    private final boolean twoPartsExplained;
    private @Nullable String doubtfulClock;

    TimeColumn(Column column, TimeScale scale, Layout layout, Options options) {
        this.column = column;
        this.scale = scale;
        numbers = new Numbers(column, layout, options.decimal);
        dateNumbers = scale.isCalendar() ? DateNumbers.byRange(column) : null;
        headingUnit = Units.inHeading(column);
        String heading = Cells.lower(String.join(" ", column.headings()));
        boolean minutes = heading.contains("m:s") && !heading.contains("h:m");
        boolean mixed = column.cells().stream().anyMatch(cell -> cell.matches("\\d+:\\d\\d[:.,].*"));
        twoPartsAreHours = !minutes && !mixed && (heading.contains("h:m") || headingUnit == ChronoUnit.HOURS);
        twoPartsExplained = minutes || twoPartsAreHours || headingUnit == ChronoUnit.MINUTES;
    }

    double parse(String cell) {
        if (!scale.isCalendar()) {
            return amount(cell);
        }
        return scale.ofCell(
                dateNumbers != null
                        ? moment(dateNumbers, cell)
                        : scale.timestamps().parse(cell));
    }

    /** Reads a length of time, which among timestamps needs a unit, in the cell or in the heading. */
    double parseLength(String cell) {
        if (!scale.isCalendar() || !DecimalMark.isNumber(cell)) {
            return amount(cell);
        }
        if (headingUnit == null) {
            throw Faults.ambiguous(
                    Cells.quote(cell) + " has no unit; put one in the heading, as in \"downtime (min)\"");
        }
        return scale.of(numbers.parse(cell), Units.name(headingUnit), cell);
    }

    /** Reads the value of an option, which is written as the cells are; a number's decimal mark is a point. */
    double parseStated(String step, String text) {
        try {
            if (scale.isCalendar()) {
                return scale.of(
                        dateNumbers != null && DecimalMark.POINT.accepts(text)
                                ? moment(dateNumbers, text)
                                : scale.timestamps().parseStated(text));
            }
            return DecimalMark.POINT.accepts(text) && !scale.hasUnit() ? DecimalMark.POINT.parse(text) : amount(text);
        } catch (BadCell e) {
            throw Faults.mismatch(
                    Faults.call(step, text), " must be written as column " + column.label() + " is: ", e.reason);
        }
    }

    private Instant moment(DateNumbers way, String cell) {
        return way.moment(numbers.parseExactly(cell), cell);
    }

    private double amount(String cell) {
        double seconds = Durations.seconds(cell, twoPartsAreHours);
        if (Double.isNaN(seconds)) {
            Quantity quantity = Quantity.of(cell);
            return scale.of(numbers.parse(quantity.numeral()), quantity.unit(), cell);
        }
        if (doubtfulClock == null
                && !twoPartsExplained
                && cell.indexOf(':') == cell.lastIndexOf(':')
                && Durations.hasTwoParts(cell)) {
            doubtfulClock = cell;
        }
        return scale.of(seconds, "s", cell);
    }

    boolean hasDecimalCommas() {
        return numbers.hasDecimalCommas();
    }

    void explain(Account account) {
        if (dateNumbers != null) {
            account.say("The numbers in column " + column.label() + " are taken for " + dateNumbers.description + ".");
        }
        if (numbers.hasThousandsCommas()) {
            account.say("The commas in column " + column.label() + " are taken for thousands separators.");
        }
        if (doubtfulClock != null) {
            account.warnOf(
                    column,
                    FileNotices.DOUBTFUL_VALUE,
                    Cells.quote(doubtfulClock) + " was read as minutes and seconds. If it is hours and minutes, put"
                            + " (h:mm) in the heading.");
        }
    }
}
