package org.exponentiality.io;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Predicate;

/**
 * One column, as the top of the file shows it.
 *
 * @param timeOfDay the index of a column of times of day that completes this one's dates, or −1
 * @param headings its name, then any other heading above or below that, such as a unit; empty if it has none
 * @param cells the cells that are neither missing nor infinite
 * @param gaps the number of the other cells
 */
record Column(int index, int timeOfDay, List<String> headings, List<String> cells, int gaps) {
    static Column of(int index, List<Row> headers, List<Row> data) {
        List<String> headings = headers.stream()
                .map(row -> row.cell(index))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return new Column(index, -1, headings, List.of(), 0).filledFrom(data);
    }

    /** Returns the column of the moments whose dates are here, and whose times of day are in the other. */
    Column joinedTo(Column times, List<Row> data) {
        List<String> name = headings.isEmpty() ? List.of() : List.of(key() + "+" + times.key());
        return new Column(index, times.index, name, List.of(), 0).filledFrom(data);
    }

    private Column filledFrom(List<Row> data) {
        List<String> filled =
                data.stream().map(this::in).filter(cell -> !Cells.isOpen(cell)).toList();
        return new Column(index, timeOfDay, headings, filled, data.size() - filled.size());
    }

    String in(Row row) {
        String cell = row.cell(index);
        if (timeOfDay < 0 || Cells.isMissing(cell)) {
            return cell;
        }
        // A date without its time must not pass for midnight.
        return cell + " " + (row.cell(timeOfDay).isEmpty() ? "?" : row.cell(timeOfDay));
    }

    boolean covers(Column other) {
        return index == other.index || timeOfDay == other.index;
    }

    String name() {
        return headings.isEmpty() ? "" : headings.get(0);
    }

    /** Returns the column as an option takes it. */
    String key() {
        return !headings.isEmpty() ? name() : (index + 1) + (timeOfDay < 0 ? "" : "+" + (timeOfDay + 1));
    }

    /** Returns the column as messages spell it. */
    String label() {
        return headings.isEmpty() ? key() : Cells.quote(name());
    }

    /** Returns whether the cells are numbers or durations. */
    boolean isNumeric() {
        return mostly(Quantity::isQuantity);
    }

    /** Returns whether the cells are dates or timestamps, in words or as numbers. */
    boolean isCalendar() {
        return mostly(Timestamps::isTimestamp) || DateNumbers.of(this) != null;
    }

    boolean holdsDatesAlone() {
        DateNumbers numbers = DateNumbers.of(this);
        return numbers == null ? mostly(Timestamps::isDateAlone) : numbers.unit == ChronoUnit.DAYS && isWhole();
    }

    boolean isWhole() {
        return mostly(Column::isWhole);
    }

    static boolean isWhole(String cell) {
        return !Double.isNaN(Numbers.count(cell));
    }

    boolean isBinary() {
        return !cells.isEmpty() && cells.stream().allMatch(Column::isZeroOrOne);
    }

    static boolean isZeroOrOne(String cell) {
        return cell.matches("[01]([.,]0+)?");
    }

    long distinct() {
        return cells.stream().distinct().count();
    }

    /** Returns whether the cells count up by one: from 0 or 1, or from anywhere if there are enough to rule out chance. */
    boolean isRowNumber() {
        if (cells.size() < 2) {
            return false;
        }
        double first = DecimalMark.POINT.parse(cells.get(0));
        for (int i = 0; i < cells.size(); i++) {
            if (DecimalMark.POINT.parse(cells.get(i)) != first + i) {
                return false;
            }
        }
        return first == 0 || first == 1 || cells.size() >= 5;
    }

    /** Returns whether the numbers never fall, as those of a running count do not. */
    boolean onlyRises() {
        Steps steps = Steps.of(Steps.whole(cells.size()), row -> DecimalMark.roughly(cells.get(row)));
        return steps.onlyRise() || (steps.falls() == 0 && Headings.namesRunningCount(name()));
    }

    /** Returns whether each row is another period: by the heading, or because its dates come at even steps. */
    boolean isSchedule() {
        if (cells.size() < Steps.FEWEST_PERIODS || distinct() < cells.size()) {
            return false;
        }
        double[] dates =
                cells.stream().mapToDouble(new Timestamps(cells, null)::roughly).toArray();
        return Headings.namesPeriod(name())
                || Steps.shareEven(Steps.whole(dates.length), row -> dates[row]) >= Steps.MOSTLY_EVEN;
    }

    boolean mostly(Predicate<String> kind) {
        return !cells.isEmpty() && 2 * cells.stream().filter(kind).count() >= cells.size();
    }
}
