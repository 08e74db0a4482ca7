package org.exponentiality.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.exponentiality.Observation;

/** Adds up the time that units run on one clock, as their failures come. */
final class TimeOnTest {
    private final NavigableMap<Double, Moment> moments = new TreeMap<>();

    private static final class Moment {
        long joining;
        long failures;
    }

    static void checkAge(Observation row) {
        checkArgument(row.getLower() >= 0, "a time on test cannot be negative, and a unit %s", row.times(1));
    }

    /** Adds units on the clock of their ages. */
    void add(Observation row) {
        watch(row.getEntry(), row.getLower(), row.getCount());
        fail(row.getLower(), row.isSurvivor() ? 0 : row.getCount());
    }

    void watch(double from, double until, long units) {
        at(from).joining += units;
        at(until).joining -= units;
    }

    void fail(double time, long units) {
        at(time).failures += units;
    }

    private Moment at(double time) {
        return moments.computeIfAbsent(time, unused -> new Moment());
    }

    /** Returns the total time on test at each failure, followed by the final total. */
    double[] totals() {
        DoubleStream.Builder totals = DoubleStream.builder();
        double total = 0;
        double before = 0;
        long running = 0;
        for (var moment : moments.entrySet()) {
            total += (double) running * (moment.getKey() - before);
            before = moment.getKey();
            running += moment.getValue().joining;
            for (long i = 0; i < moment.getValue().failures; i++) {
                totals.add(total);
            }
        }
        return totals.add(total).build().toArray();
    }
}
