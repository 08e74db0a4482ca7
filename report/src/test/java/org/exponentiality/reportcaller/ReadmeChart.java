package org.exponentiality.reportcaller;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.exponentiality.Sample;
import org.exponentiality.report.SampleCharts;

/** Prints the chart of the README. It is in a package of its own, so that it can run beside the named module. */
public final class ReadmeChart {
    private ReadmeChart() {}

    public static String svg() throws IOException {
        double[] megacycles = Files.readAllLines(Path.of("../examples/data/bearings.csv")).stream()
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
        return SampleCharts.of(Sample.of(megacycles))
                .withTimeLabel("Life (million revolutions)")
                .failureRate()
                .withTitle("Failure rate of 23 ball bearings")
                .withDescription("The rate climbs with age: they wear out.")
                .withYLabel("Failures per million revolutions")
                .toSvg();
    }

    public static void main(String[] arguments) throws IOException {
        System.out.write(svg().getBytes(UTF_8));
        System.out.flush();
    }
}
