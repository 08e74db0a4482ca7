package org.exponentiality.numerics.internal.data;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Collects {@link Rows} in any order. Rows that come in order are merged as they come, and need no sort. */
public final class RowsBuilder implements Rows.Visitor {
    private static final int MOST_ROWS_AT_FIRST = 1024;

    private final int expected;
    private double[] plain = Rows.NO_AGES;
    private int plainSize;
    private double[] entry = Rows.NO_AGES;
    private double[] lower = Rows.NO_AGES;
    private double[] upper = Rows.NO_AGES;
    private int[] count = Rows.NO_COUNTS;
    private int size;
    private boolean ordered = true;

    /** Makes room for about so many failures when the first row comes. */
    public RowsBuilder(int expected) {
        this.expected = expected;
    }

    @Override
    public void row(double from, double low, double high, int units) {
        if (units == 0) {
            return;
        }
        if (from == 0 && low == high) {
            if (units > plain.length - plainSize) {
                plain = Arrays.copyOf(plain, room(plain.length, plainSize + units, expected));
            }
            Arrays.fill(plain, plainSize, plainSize + units, low + 0.0); // −0 becomes 0
            plainSize += units;
            return;
        }
        if (size == count.length) {
            int room = room(size, size + 1, Math.min(expected, MOST_ROWS_AT_FIRST));
            entry = Arrays.copyOf(entry, room);
            lower = Arrays.copyOf(lower, room);
            upper = Arrays.copyOf(upper, room);
            count = Arrays.copyOf(count, room);
        }
        entry[size] = from + 0.0;
        lower[size] = low + 0.0;
        upper[size] = high + 0.0;
        count[size] = units;
        int order = size == 0 ? -1 : compare(size - 1, size);
        if (order == 0 && units <= Integer.MAX_VALUE - count[size - 1]) {
            count[size - 1] += units;
        } else {
            ordered &= order <= 0;
            size++;
        }
    }

    /** Returns the rows so far. More may be added afterwards. */
    public Rows build() {
        // A full array is shared, since the next row would replace it by a larger one.
        double[] times = plainSize == plain.length ? plain : Arrays.copyOf(plain, plainSize);
        Arrays.sort(times);
        RowsBuilder others = ordered ? this : inOrder();
        return new Rows(
                times,
                Arrays.copyOf(others.entry, others.size),
                Arrays.copyOf(others.lower, others.size),
                Arrays.copyOf(others.upper, others.size),
                Arrays.copyOf(others.count, others.size));
    }

    private RowsBuilder inOrder() {
        int[] order = IntStream.range(0, size).toArray();
        Ints.asList(order).sort(this::compare);
        RowsBuilder sorted = new RowsBuilder(size);
        for (int j : order) {
            sorted.row(entry[j], lower[j], upper[j], count[j]);
        }
        return sorted;
    }

    private int compare(int i, int j) {
        if (upper[i] != upper[j]) {
            return upper[i] < upper[j] ? -1 : 1;
        }
        return lower[i] != lower[j] ? Double.compare(lower[i], lower[j]) : Double.compare(entry[i], entry[j]);
    }

    private static int room(int length, int needed, int expected) {
        return Math.max(needed, Math.max(expected, length + length / 2 + 4));
    }
}
