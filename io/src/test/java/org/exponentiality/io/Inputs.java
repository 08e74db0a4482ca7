package org.exponentiality.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import org.exponentiality.Observation;

/** Reads text through steps that are spelled as "withColumn=hours", so that tables of cases stay short. */
final class Inputs {
    private Inputs() {}

    static Reading read(String text, String... steps) {
        return file(text.getBytes(UTF_8), steps).read();
    }

    static Reading readLog(String text, String... steps) {
        return file(text.getBytes(UTF_8), steps).readAsLog();
    }

    /** In a table of cases, " / " ends a line of the file. */
    static String lines(String file) {
        return file.replace(" / ", "\n") + "\n";
    }

    /** In a table of cases, " & " separates steps. */
    static String[] steps(String steps) {
        return steps == null ? new String[0] : steps.split(" & ", -1);
    }

    static DataFile file(byte[] bytes, String... steps) {
        DataFile file = DataFile.of(new ByteArrayInputStream(bytes));
        for (String step : steps) {
            file = step.isEmpty() ? file : take(file, Splitter.on('=').limit(2).splitToList(step));
        }
        return file;
    }

    private static DataFile take(DataFile file, List<String> step) {
        String value = step.get(step.size() - 1);
        return switch (step.get(0)) {
            case "withFailed" -> file.withFailed(value.split(",", -1));
            case "withSurvived" -> file.withSurvived(value.split(",", -1));
            case "withDecimal" -> file.withDecimal(DecimalMark.valueOf(value));
            case "withDelimiter" -> file.withDelimiter(Delimiter.valueOf(value));
            case "withDateOrder" -> file.withDateOrder(DateOrder.valueOf(value));
            case "withTimeUnit" -> file.withTimeUnit(ChronoUnit.valueOf(value));
            case "withHeaderLine" -> file.withHeaderLine(Integer.parseInt(value));
            case "withEncoding" -> file.withEncoding(Charset.forName(value));
            default -> {
                try {
                    yield (DataFile)
                            (step.size() == 1
                                    ? DataFile.class.getMethod(value).invoke(file)
                                    : DataFile.class
                                            .getMethod(step.get(0), String.class)
                                            .invoke(file, value));
                } catch (ReflectiveOperationException e) {
                    throw new LinkageError(step.toString(), e);
                }
            }
        };
    }

    static double[] failures(String text, String... steps) {
        return read(text, steps).getObservations().stream()
                .filter(row -> !row.isSurvivor())
                .mapToDouble(Observation::getLower)
                .toArray();
    }

    /** Returns the rows as in "12 30+ 3..5 7x2 9@4": a failure, a survivor, an interval, a count and an entry. */
    static String rows(String text, String... steps) {
        return rows(read(text, steps));
    }

    static String rows(Reading reading) {
        return reading.getObservations().stream()
                .filter(row -> row.getCount() > 0)
                .map(row -> plain(row.getLower())
                        + (row.isSurvivor() ? "+" : row.getUpper() > row.getLower() ? ".." + plain(row.getUpper()) : "")
                        + (row.getCount() == 1 ? "" : "x" + row.getCount())
                        + (row.getEntry() == 0 ? "" : "@" + plain(row.getEntry())))
                .collect(Collectors.joining(" "));
    }

    static String plain(double value) {
        return new BigDecimal(value)
                .round(new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
    }

    static String notices(Reading reading) {
        return reading.getNotices().stream()
                .map(notice -> notice.getCode() + ": " + notice.getMessage())
                .collect(Collectors.joining("\n"));
    }
}
