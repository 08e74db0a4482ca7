package org.exponentiality.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Runs one of this package's scripts with {@code python3}, or with the interpreter that PYTHON names. */
final class Python {
    private Python() {}

    /** Gives the script one sample a line, and returns the words that it prints. */
    static String[] run(String script, List<double[]> samples, String... arguments)
            throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(Objects.requireNonNullElse(System.getenv("PYTHON"), "python3"), "-c"));
        try (InputStream in = Objects.requireNonNull(Python.class.getResourceAsStream(script))) {
            command.add(new String(in.readAllBytes(), UTF_8));
        }
        command.addAll(List.of(arguments));
        Process python = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (Writer input = python.outputWriter(UTF_8)) {
            for (double[] sample : samples) {
                input.write(
                        Arrays.stream(sample).mapToObj(Double::toString).collect(Collectors.joining(" ", "", "\n")));
            }
        }
        String output = new String(python.getInputStream().readAllBytes(), UTF_8);
        if (python.waitFor() != 0) {
            throw new IllegalStateException(script + " failed; see above for the package that it needs.");
        }
        return output.strip().split(" ", -1);
    }
}
