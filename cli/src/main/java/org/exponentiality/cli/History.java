package org.exponentiality.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.exponentiality.Observation;
import org.exponentiality.io.Reading;

/** The failures of a life test in the order in which they came, both as lifetimes and as a running total. */
final class History {
    static final History EMPTY = new History(new double[0], new double[0], Double.NaN);

    /** Eight values fall into order by chance once in 40,320 times. */
    private static final int TOO_LONG_TO_BE_SORTED = 8;

    final double[] lifetimes;
    final double[] totals;

    /** The total time at which the record ends, or NaN if it does not say. */
    final double end;

    private History(double[] lifetimes, double[] totals, double end) {
        this.lifetimes = lifetimes;
        this.totals = totals;
        this.end = end;
    }

    static History of(Reading reading) {
        List<Observation> rows = reading.getObservations();
        checkArgument(
                reading.isLog()
                        || rows.stream().allMatch(row -> row.getLower() == row.getUpper() && row.getEntry() == 0),
                "a sequential test takes failures only, and the file has survivors. With --mtbf, list the total time on"
                        + " test at each failure (--event-times), and the total so far (--total-time).");
        double[] lifetimes = rows.stream()
                .filter(row -> !row.isSurvivor())
                .flatMapToDouble(row -> DoubleStream.generate(row::getLower).limit(row.getCount()))
                .toArray();
        double[] totals = lifetimes.clone();
        for (int i = 1; i < totals.length; i++) {
            totals[i] += totals[i - 1];
        }
        boolean ends = rows.stream().anyMatch(Observation::isSurvivor);
        return new History(
                lifetimes,
                totals,
                ends ? rows.stream().mapToDouble(Observation::getLower).sum() : Double.NaN);
    }

    List<String> warnings() {
        int n = lifetimes.length;
        boolean sorted = n >= TOO_LONG_TO_BE_SORTED
                && lifetimes[0] != lifetimes[n - 1]
                && (IntStream.range(1, n).allMatch(i -> lifetimes[i - 1] <= lifetimes[i])
                        || IntStream.range(1, n).allMatch(i -> lifetimes[i - 1] >= lifetimes[i]));
        return sorted
                ? List.of("The lifetimes are sorted, but the plan's risks hold only for the order in which the units"
                        + " were put on test. If these are running totals, add --event-times.")
                : List.of();
    }
}
