package org.exponentiality.io;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import org.exponentiality.Notice;
import org.exponentiality.RefusalException;
import org.exponentiality.numerics.internal.Heap;

/** The limits on a file. Each is checked as the file streams by, so that a pipe is refused as soon as a file is. */
final class Limits {
    static final int ROWS = 20_000_000;
    /** Room for titles and headings. */
    static final int LINES = ROWS + 1000;

    static final long BYTES = 1L << 31;
    static final int LINE_LENGTH = 16_000_000;
    static final int CELL_LENGTH = 1_000_000;
    /** For one line of values. */
    static final int CELLS = 1_000_000;
    /** As in Excel. */
    static final int COLUMNS = 16_384;

    private static final int LABELS = 2_000_000;
    private static final long FREE_EXPANSION = 64L << 20;
    private static final int EXPANSION = 100;
    private static final int BYTES_PER_ROW = Heap.BYTES_PER_TESTED_VALUE + 2 * Double.BYTES;
    private static final int BYTES_PER_LABEL = 400;

    private Limits() {}

    static long rows() {
        return Math.min(ROWS, Heap.mostValues(BYTES_PER_ROW));
    }

    /** Returns the most groups, or systems. */
    static long labels() {
        return Math.min(LABELS, Heap.mostValues(BYTES_PER_LABEL));
    }

    /** Returns the most bytes of a workbook that may be held at once: its zip file, or its table of strings. */
    static long heldBytes() {
        return Heap.mostValues(12);
    }

    static RefusalException tooManyRows() {
        return past(ROWS, "rows" + (rows() < ROWS ? ", or of " + spell(rows()) + " in this heap" : ""));
    }

    static RefusalException past(long limit, String things) {
        return new RefusalException(
                Notice.of(FileNotices.LIMIT, "more than the limit of " + spell(limit) + " " + things)
                        .withFact("limit", limit));
    }

    static RefusalException past(long limit, String things, long line) {
        return new RefusalException(
                Faults.within("line " + line, past(limit, things).getNotice()).withFact("line", line));
    }

    static void checkExpansion(long packed, long unpacked) {
        if (unpacked > BYTES) {
            throw past(BYTES, "bytes");
        }
        if (unpacked > FREE_EXPANSION + EXPANSION * packed) {
            throw past(EXPANSION, "times its packed size, plus 64 MiB, once unpacked");
        }
    }

    private static String spell(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Returns the text, held to the limits on its size, its lines and their length. */
    static Reader guarding(Reader text) {
        return new Reader() {
            private long total;
            private long lineStart;
            private long line = 1;
            private char previous;

            @Override
            public int read(char[] target, int offset, int length) throws IOException {
                int count = text.read(target, offset, length);
                for (int i = 0; i < count; i++) {
                    char c = target[offset + i];
                    if (c == '\r' || c == '\n') {
                        line += c == '\n' && previous == '\r' ? 0 : 1;
                        lineStart = total + i + 1;
                    }
                    previous = c;
                }
                total += Math.max(count, 0);
                if (line > LINES) {
                    throw tooManyRows();
                }
                if (total - lineStart > LINE_LENGTH) {
                    throw past(LINE_LENGTH, "characters in a line", line);
                }
                if (total > BYTES) {
                    throw past(BYTES, "characters");
                }
                return count;
            }

            @Override
            public void close() {}
        };
    }
}
