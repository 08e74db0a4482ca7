package org.exponentiality.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The published data sets and the tables of reference values, for tests that run in a module's folder. */
public final class Reference {
    private Reference() {}

    /** Returns the one column of a data set in examples/data. */
    public static double[] data(String name) {
        return rows(Path.of("..", "examples", "data", name + ".csv")).stream()
                .mapToDouble(row -> Double.parseDouble(row.get(0)))
                .toArray();
    }

    /** Returns the rows of a tab-separated test resource, without its comments and its header. */
    public static List<List<String>> table(String name) {
        return rows(Path.of("src", "test", "resources", name));
    }

    /** Returns the error that the accuracy promise allows at a true tail probability p. */
    public static double allowedError(double p) {
        return 0.04 * p + 4 * Math.sqrt(p * (1 - p) / 100_000);
    }

    private static List<List<String>> rows(Path file) {
        try {
            return Files.readAllLines(file, UTF_8).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .skip(1)
                    .map(line -> List.of(line.split("\t", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
