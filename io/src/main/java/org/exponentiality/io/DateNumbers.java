package org.exponentiality.io;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The ways in which plain numbers stand for moments, each known by its range: about the years 1990 to 2050. */
enum DateNumbers {
    SERIAL("spreadsheet dates", ChronoUnit.DAYS, 32_874, 55_000),
    COMPACT("dates written as yyyymmdd", ChronoUnit.DAYS, 1900_01_01, 2100_12_31),
    EPOCH_SECONDS("seconds since 1970", ChronoUnit.SECONDS, 6e8, 2.6e9),
    EPOCH_MILLIS("milliseconds since 1970", ChronoUnit.MILLIS, 6e11, 2.6e12),
    EPOCH_MICROS("microseconds since 1970", ChronoUnit.MICROS, 6e14, 2.6e15),
    EPOCH_NANOS("nanoseconds since 1970", ChronoUnit.NANOS, 6e17, 2.6e18);

    static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    /** Lifetimes of a billion vary by more than this share of their size; three years of epoch times do not. */
    private static final double WIDEST_EPOCHS = 0.06;

    final String description;
    final ChronoUnit unit;
    private final double least;
    private final double most;

    DateNumbers(String description, ChronoUnit unit, double least, double most) {
        this.description = description;
        this.unit = unit;
        this.least = least;
        this.most = most;
    }

    /** Returns how a column's numbers stand for moments, or null if they do not. */
    static @Nullable DateNumbers of(Column column) {
        DateNumbers range = byRange(column);
        if (range == null || Headings.namesMoment(column.name())) {
            return range;
        }
        DoubleSummaryStatistics values = numbers(column).summaryStatistics();
        boolean epochs = range != SERIAL
                && range != COMPACT
                && values.getCount() > 2
                && values.getMax() - values.getMin() < WIDEST_EPOCHS * values.getMax()
                && (column.name().isEmpty()
                        || Vocabulary.words(column.name()).stream()
                                .anyMatch(word -> word.matches("t|ts|.*time|start|end|unix")));
        return epochs ? range : null;
    }

    /** Returns the way in whose range nine in ten of the numbers lie, whatever their heading. */
    static @Nullable DateNumbers byRange(Column column) {
        double[] values = numbers(column).toArray();
        if (values.length == 0 || 2 * values.length < column.cells().size()) {
            return null;
        }
        return Arrays.stream(values())
                .filter(way -> 10 * Arrays.stream(values).filter(way::holds).count() >= 9L * values.length)
                .findFirst()
                .orElse(null);
    }

    private static DoubleStream numbers(Column column) {
        return column.cells().stream().mapToDouble(DecimalMark::roughly).filter(Double::isFinite);
    }

    static boolean isSerial(double value) {
        return SERIAL.holds(value);
    }

    private boolean holds(double value) {
        return value >= least && value <= most;
    }

    Instant moment(BigDecimal number, String cell) {
        // A 0 or a −1 that stands for "unknown" would be one gap of decades.
        if (number.doubleValue() < least / 4 || number.doubleValue() > 2 * most) {
            throw new BadCell(cell, "is far outside the range of " + description);
        }
        if (this == COMPACT) {
            int digits = number.intValue();
            return Timestamps.inCalendar(
                    cell,
                    () -> LocalDate.of(digits / 10_000, digits / 100 % 100, digits % 100)
                            .atStartOfDay()
                            .toInstant(ZoneOffset.UTC));
        }
        if (this == SERIAL) {
            long millis = Math.round(Units.convert(number.doubleValue(), unit, ChronoUnit.MILLIS));
            return SERIAL_ZERO.atStartOfDay().toInstant(ZoneOffset.UTC).plusMillis(millis);
        }
        BigDecimal nanos = number.multiply(BigDecimal.valueOf(unit.getDuration().toNanos()));
        return Instant.EPOCH.plusNanos(nanos.longValue());
    }
}
