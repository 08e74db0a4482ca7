package org.exponentiality.io;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.exponentiality.RefusalException;

/**
 * Unpacks every member of a gzip stream, within the limit on expansion. The JDK's class stops at a member's end when a
 * pipe has no more bytes ready, and passes over a damaged member in silence.
 */
final class Gunzip extends InputStream {
    private final GzipCompressorInputStream members;
    private long unpacked;

    Gunzip(InputStream packed) {
        try {
            members = GzipCompressorInputStream.builder()
                    .setInputStream(packed)
                    .setDecompressConcatenated(true)
                    .get();
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        int count;
        try {
            count = members.read(target, offset, length);
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
        unpacked += Math.max(count, 0);
        Limits.checkExpansion(members.getCompressedCount(), unpacked);
        return count;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    private static RefusalException damaged() {
        return Faults.refusal(FileNotices.UNREADABLE, "the gzip data are cut short or damaged");
    }
}
