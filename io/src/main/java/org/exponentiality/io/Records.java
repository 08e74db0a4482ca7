package org.exponentiality.io;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.exponentiality.io.Status.Kind;

/** The rows that were read, column by column. A column that a layout does not use costs no memory. */
@SuppressWarnings("EnumOrdinal") // a kind is held as a number, which never leaves this class
final class Records {
    private static final Kind[] KINDS = Kind.values();

    /** A raw value on the table's {@link TimeScale}; of an interval, its upper end. */
    final Series time = new Series(0);
    /** NaN unless the row is an interval. */
    final Series lower = new Series(Double.NaN);

    final Series entry = new Series(0);
    final Series count = new Series(1);
    final Labels groups = new Labels();
    final Labels systems = new Labels();

    private final Series kind = new Series(0);
    private final Series line = new Series(0);
    private final long limit = Limits.rows();
    private final int[] kinds = new int[KINDS.length];
    private int size;

    /** Adds a row, and returns its index. */
    int add(long fileLine, Kind rowKind, double rowTime, double rowCount) {
        if (size == limit) {
            throw Limits.tooManyRows();
        }
        line.set(size, (double) fileLine);
        kind.set(size, rowKind.ordinal());
        time.set(size, rowTime);
        count.set(size, rowCount);
        kinds[rowKind.ordinal()]++;
        return size++;
    }

    int size() {
        return size;
    }

    double units() {
        return IntStream.range(0, size).mapToDouble(count::get).sum();
    }

    int rowsOf(Kind wanted) {
        return kinds[wanted.ordinal()];
    }

    Kind kind(int row) {
        return KINDS[(int) kind.get(row)];
    }

    long line(int row) {
        return (long) line.get(row);
    }

    /** Returns the rows of each key from 0 up, in the file's order. It takes linear time, and no object for a key. */
    List<int[]> split(int keys, IntUnaryOperator keyOfRow) {
        int[] ends = new int[keys + 1];
        for (int row = 0; row < size; row++) {
            ends[keyOfRow.applyAsInt(row) + 1]++;
        }
        for (int key = 0; key < keys; key++) {
            ends[key + 1] += ends[key];
        }
        int[] next = ends.clone();
        int[] order = new int[size];
        for (int row = 0; row < size; row++) {
            order[next[keyOfRow.applyAsInt(row)]++] = row;
        }
        return new AbstractList<>() {
            @Override
            public int[] get(int key) {
                return Arrays.copyOfRange(order, ends[key], ends[key + 1]);
            }

            @Override
            public int size() {
                return keys;
            }
        };
    }

    List<int[]> split(Labels labels) {
        return split(Math.max(1, labels.names().size()), labels::of);
    }

    /** Numbers by row, in blocks that exist only once they hold something unusual, and are never copied. */
    static final class Series {
        private static final int BLOCK = 1 << 12;

        private final double usual;
        private double[][] blocks = new double[1][];

        Series(double usual) {
            this.usual = usual;
        }

        void set(int row, double value) {
            if (Double.compare(value, get(row)) == 0) {
                return;
            }
            if (row / BLOCK >= blocks.length) {
                blocks = Arrays.copyOf(blocks, 2 * (row / BLOCK));
            }
            if (blocks[row / BLOCK] == null) {
                blocks[row / BLOCK] = new double[BLOCK];
                Arrays.fill(blocks[row / BLOCK], usual);
            }
            blocks[row / BLOCK][row % BLOCK] = value;
        }

        double get(int row) {
            return row / BLOCK >= blocks.length || blocks[row / BLOCK] == null
                    ? usual
                    : blocks[row / BLOCK][row % BLOCK];
        }
    }
}
