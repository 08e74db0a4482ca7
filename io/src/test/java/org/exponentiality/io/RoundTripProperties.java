package org.exponentiality.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.exponentiality.Observation;
import org.exponentiality.RefusalException;

/** Writes random samples in every layout and reads them back, whole and damaged. */
class RoundTripProperties {
    private static final LocalDate DAY = LocalDate.of(2024, 1, 13);
    private static final List<String> SCRAPS = List.of(
            "",
            ",",
            ";",
            "\n",
            "\"",
            " ",
            "0",
            "9",
            "-",
            "+",
            ":",
            "*",
            "e999",
            "#",
            "Inf",
            "end",
            "99999999999",
            "\u0000");

    /** A file under construction, and the rows that it must give. */
    private static final class Table {
        final SplittableRandom random;
        final StringBuilder text = new StringBuilder();
        final List<Observation> rows = new ArrayList<>();
        final List<String> steps = new ArrayList<>();

        Table(long seed) {
            random = new SplittableRandom(seed);
        }

        int upTo(int most) {
            return random.nextInt(1, most + 1);
        }

        void line(Object... cells) {
            text.append(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(",")))
                    .append('\n');
        }
    }

    /** Each form has its header, and its i-th row. Row 0 is a failure and row 1 a survivor, where there are any. */
    enum Form {
        STATUS("State F or S,Time to F or S,Number in State") {
            @Override
            void write(Table table, int i, int age, boolean failed) {
                int count = 5 + table.upTo(50);
                table.line(failed ? "F" : "S", age, count);
                table.rows.add(life(age, failed).times(count));
            }
        },
        ENTRY("entry,time,event") {
            @Override
            void write(Table table, int i, int age, boolean failed) {
                double entry = age * table.random.nextInt(4) / 4.0 + 0.125;
                table.line(entry, age, failed ? 1 : 0);
                table.rows.add(life(age, failed).enteredAt(entry));
            }
        },
        BOUNDS("Start,End") {
            @Override
            void write(Table table, int i, int age, boolean failed) {
                int lower = table.random.nextInt(age + 1);
                table.line(
                        !failed ? age : lower == 0 ? "*" : lower,
                        failed ? age : List.of("", "*", "Inf").get(i % 3));
                table.rows.add(failed ? Observation.failedBetween(lower, age) : life(age, false));
            }
        },
        CAUSE("hours,failure mode") {
            @Override
            void write(Table table, int i, int age, boolean failed) {
                table.line(age, failed ? "ABC".charAt(table.random.nextInt(3)) : "");
                table.rows.add(life(age, failed));
            }
        },
        TWO_COUNTS("hours,failed,suspended") {
            @Override
            void write(Table table, int i, int age, boolean failed) {
                int failures = table.random.nextInt(5);
                int survivors = table.random.nextInt(5);
                table.line(age, failures, survivors);
                table.rows.addAll(List.of(
                        life(age, true).times(failures), life(age, false).times(survivors)));
            }
        },
        DATES("installed,failure date") {
            @Override
            void write(Table table, int i, int age, boolean failed) {
                LocalDate end = failed ? DAY.minusDays(table.upTo(400)) : DAY;
                table.line(end.minusDays(age), failed ? end : "");
                table.rows.add(life(age, failed));
                table.steps.add("withAsOf=" + DAY);
            }
        },
        DURATIONS("duration,dead") {
            @Override
            void write(Table table, int i, int age, boolean failed) {
                Duration length = Duration.ofMinutes(age);
                String clock = "%02d:%02d:00".formatted(length.toHoursPart(), length.toMinutesPart());
                table.line(
                        List.of("0 days " + clock, clock, length, age * 60 + " s")
                                .get(i % 4),
                        failed);
                table.rows.add(life(60 * age, failed));
            }
        },
        DATE_AND_TIME("date,time") {
            @Override
            void write(Table table, int i, int age, boolean failed) {
                LocalDateTime at = moment(table, i, age, 0);
                table.line(at.toLocalDate(), at.toLocalTime());
            }
        },
        EPOCHS("timestamp") {
            @Override
            void write(Table table, int i, int age, boolean failed) {
                table.line(moment(table, i, age, 0).toInstant(ZoneOffset.UTC).toEpochMilli());
            }
        },
        OUTAGES("failed_at,restored_at") {
            @Override
            void write(Table table, int i, int age, boolean failed) {
                LocalDateTime at = moment(table, i, age, 90 * i);
                ZoneId zone = ZoneOffset.ofHours(table.random.nextInt(-5, 6));
                table.line(
                        at.toInstant(ZoneOffset.UTC).atZone(zone),
                        at.plusMinutes(90).toInstant(ZoneOffset.UTC));
            }
        },
        FLEET("machine,hours,event") {
            @Override
            void write(Table table, int i, int age, boolean failed) {
                int clock = 0;
                for (int k = failed ? table.upTo(3) + 1 : 0; k >= 0; k--) {
                    int gap = table.upTo(age);
                    clock += gap;
                    table.line("M" + i, clock, k > 0 ? "repair" : "end");
                    table.rows.add(life(gap, k > 0));
                }
                table.steps.add("withFrom=0");
            }
        },
        WARRANTY("Ship month,Shipped,"
                + IntStream.range(2, 13).mapToObj("2023-%02d"::formatted).collect(Collectors.joining(","))) {
            @Override
            void write(Table table, int i, int age, boolean failed) {
                int left = 100 + age;
                List<Object> cells = new ArrayList<>(List.of(YearMonth.of(2023, 1 + i), left));
                cells.addAll(Collections.nCopies(i, ""));
                for (int month = 1; month <= 11 - i; month++) {
                    int returned = table.random.nextInt(9);
                    cells.add(returned);
                    left -= returned;
                    table.rows.add(Observation.failedBetween(month - 1, month).times(returned));
                }
                table.line(cells.toArray());
                table.rows.add(life(11 - i, false).times(left));
            }
        };

        private final String header;

        Form(String header) {
            this.header = header;
        }

        abstract void write(Table table, int i, int age, boolean failed);

        Table table(long seed) {
            Table table = new Table(seed);
            table.line(header);
            for (int i = 0, n = 3 + table.upTo(8); i < n; i++) {
                write(table, i, 1 + table.upTo(900), i == 0 || (i > 1 && table.random.nextBoolean()));
            }
            return table;
        }

        private static Observation life(int age, boolean failed) {
            return failed ? Observation.failedAt(age) : Observation.survivedTo(age);
        }

        /** Adds a gap of so many minutes, and returns the moment at which it ends. */
        private static LocalDateTime moment(Table table, int i, int gap, int minutesDown) {
            if (i > 0) {
                table.rows.add(life(gap, true));
            }
            table.steps.add("withTimeUnit=MINUTES");
            return DAY.atStartOfDay()
                    .plusMinutes(minutesDown
                            + (long) table.rows.stream()
                                    .mapToDouble(Observation::getLower)
                                    .sum());
        }
    }

    /** Saves the table as one of the tools that people use would. */
    private static byte[] saved(Table table) {
        String text = table.text.toString();
        return switch (table.random.nextInt(6)) {
            case 0 -> Packing.workbook(text);
            case 1 -> Packing.gzip(text.getBytes(UTF_8));
            case 2 ->
                text.replace(',', ';').replace('.', ',').replace("\n", "\r\n").getBytes(UTF_8);
            case 3 -> text.replace(',', '\t').getBytes(StandardCharsets.UTF_16);
            case 4 -> ("Field data\n\n" + text).getBytes(UTF_8);
            default -> text.getBytes(UTF_8);
        };
    }

    @Property(tries = 200, seed = "3")
    void everyLayoutReadsBackItsSample(@ForAll Form form, @ForAll long seed) {
        Table table = form.table(seed);
        Reading reading =
                Inputs.file(saved(table), table.steps.toArray(String[]::new)).read();
        assertThat(reading.getObservations().stream().filter(row -> row.getCount() > 0))
                .as("%s", table.text)
                .containsExactlyElementsOf(
                        table.rows.stream().filter(row -> row.getCount() > 0).toList());
    }

    @Property(tries = 300, seed = "4")
    void aDamagedFileIsReadOrRefused(@ForAll Form form, @ForAll long seed) {
        Table table = form.table(seed);
        SplittableRandom random = table.random;
        for (int i = table.upTo(3); i > 0; i--) {
            int at = random.nextInt(table.text.length());
            table.text.replace(at, at + random.nextInt(4), SCRAPS.get(random.nextInt(SCRAPS.size())));
        }
        byte[] bytes = saved(table);
        switch (random.nextInt(6)) {
            case 0 -> bytes = Arrays.copyOf(bytes, random.nextInt(bytes.length));
            case 1 -> bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            default ->
                table.steps.add(
                        List.of("", "skipBadRows", "withGaps", "withGroups=1", "withPeriodCount=2", "withLifetimes")
                                .get(random.nextInt(6)));
        }
        DataFile file = Inputs.file(bytes, table.steps.toArray(String[]::new));
        try {
            Reading reading = random.nextInt(4) == 0 ? file.readAsLog() : file.read();
            assertThat(reading.getRows()).isPositive();
            assertThat(reading.isLog() ? reading.getEventLog() : reading.getObservations())
                    .isNotNull();
        } catch (RefusalException e) {
            assertThat(e.getMessage()).hasLineCount(1);
        }
    }
}
