package org.exponentiality.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Decodes UTF-8, and takes each byte that is not valid UTF-8 as Windows-1252. Deciding byte by byte needs no second
 * pass, so it works on a pipe. Under another code page labels are misspelt, but stay distinct, and numbers are right.
 */
final class Utf8OrWindowsReader extends Reader {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int CAPACITY = 1 << 16;

    private final InputStream source;
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(CAPACITY);
    private final CharBuffer chars = CharBuffer.allocate(CAPACITY).flip();
    private boolean ended;
    private boolean fellBack;

    Utf8OrWindowsReader(InputStream source) {
        this.source = source;
    }

    boolean fellBack() {
        return fellBack;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            refill();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    /** A byte never yields more than one char, so the chars cannot overflow. */
    private void refill() throws IOException {
        int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        chars.clear();
        for (CoderResult step = utf8.decode(bytes, chars, ended);
                step.isError();
                step = utf8.decode(bytes, chars, ended)) {
            byte stray = bytes.get();
            char letter = new String(new byte[] {stray}, WINDOWS).charAt(0);
            chars.put(letter == '\ufffd' ? (char) (stray & 0xff) : letter);
            fellBack = true;
        }
        bytes.compact();
        chars.flip();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
