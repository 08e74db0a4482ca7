package org.exponentiality.events.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One system in its settled window, with times as ages since the window opened. Nobody changes the arrays.
 *
 * @param ages in order: the events, or with counts the ends of the periods. An event that opens or closes the window
 *     is not among them, since it is not free to fall anywhere.
 * @param stopped whether an event closes the window
 * @param noise how far floating-point error may have moved an age
 */
@SuppressWarnings("ArrayRecordComponent")
public record Track(double[] ages, long @Nullable [] counts, double length, boolean stopped, double noise) {
    /** Returns the track of ordered times in a window, of which the first may open it and the last close it. */
    static Track of(double[] times, double start, double end, boolean opened, boolean stopped, double noise) {
        int from = opened ? 1 : 0;
        int to = times.length - (stopped ? 1 : 0);
        double[] ages = times;
        if (start != 0 || to - from < times.length) {
            ages = new double[to - from];
            Arrays.setAll(ages, i -> times[from + i] - start);
        }
        return new Track(ages, null, end - start, stopped, noise);
    }

    /** Returns the number of events, with the one that closes the window. */
    public long events() {
        return counts == null
                ? ages.length + (stopped ? 1 : 0)
                : Arrays.stream(counts).sum();
    }

    /** Returns where in the window the i-th age lies, strictly between 0 and 1. */
    public double place(int i) {
        return Math.min(Math.max(ages[i] / length, 0x1p-100), 1 - 0x1p-53);
    }

    public double sumOfPlaces() {
        return IntStream.range(0, ages.length).mapToDouble(this::place).sum();
    }

    /** Returns the i-th gap or period as a share of the window. The one after the last age runs to the window's end. */
    public double share(int i) {
        return ((i < ages.length ? ages[i] : length) - (i == 0 ? 0 : ages[i - 1])) / length;
    }
}
