package org.exponentiality.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text, and turns away what is not text. */
final class Decoding {
    private static final int PEEK = 4096;
    private static final String GZIP = "\u001f\u008b";
    private static final String ZIP = "PK\u0003\u0004";

    /** UTF-32LE comes before UTF-16LE, whose mark is a prefix of its own. */
    private static final List<Charset> MARKED =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    private static final Map<String, String> SIGNATURES = Map.of(
            "\u00d0\u00cf\u0011\u00e0", "an Excel 97 workbook, or one with a password",
            "%PDF-", "a PDF document",
            "{\\rtf", "a rich-text document",
            "<?xml", "XML");

    private Decoding() {}

    /** Returns the bytes, buffered, and unpacked if they are gzip. */
    static InputStream unpacked(InputStream source) throws IOException {
        InputStream bytes = new BufferedInputStream(new FilterInputStream(source) {
            /** A file's stream answers by seeking, which a pipe refuses. */
            @Override
            public int available() {
                return 0;
            }
        });
        return peek(bytes).startsWith(GZIP) ? new BufferedInputStream(new Gunzip(bytes)) : bytes;
    }

    static boolean isZip(InputStream bytes) throws IOException {
        return peek(bytes).startsWith(ZIP);
    }

    static Reader text(InputStream bytes, @Nullable Charset declared) throws IOException {
        String start = peek(bytes);
        for (Charset charset : MARKED) {
            String mark = new String("\ufeff".getBytes(charset), ISO_8859_1);
            if (start.startsWith(mark)) {
                bytes.skipNBytes(mark.length());
                return charset.equals(UTF_8) ? new Utf8OrWindowsReader(bytes) : new InputStreamReader(bytes, charset);
            }
        }
        Charset charset = declared != null ? declared : unmarkedUtf16(start);
        if (charset != null) {
            return new InputStreamReader(bytes, charset);
        }
        requireText(start);
        return new Utf8OrWindowsReader(bytes);
    }

    /** Returns the first bytes, one to a char, without consuming them. */
    private static String peek(InputStream bytes) throws IOException {
        bytes.mark(PEEK);
        byte[] start = bytes.readNBytes(PEEK);
        bytes.reset();
        return new String(start, ISO_8859_1);
    }

    /** In UTF-16, every digit and delimiter has one zero byte, always on the same side. */
    private static @Nullable Charset unmarkedUtf16(String start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length(); i++) {
            zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (4 * most <= start.length() || 10 * Math.min(zeros[0], zeros[1]) > most) {
            return null;
        }
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }

    private static void requireText(String start) {
        SIGNATURES.forEach((signature, kind) -> {
            if (start.startsWith(signature)) {
                throw Faults.refusal(
                        FileNotices.UNREADABLE, "this is " + kind + ", not a table in plain text; save it as CSV");
            }
        });
        // Zeros are let through: fixed-width exports pad text with them.
        long controls = start.chars()
                .filter(c -> c > 0 && c < 26 && !Character.isWhitespace(c))
                .count();
        if (controls > 2 + start.length() / 50) {
            throw Faults.refusal(
                    FileNotices.UNREADABLE, "this is binary data, not a table in plain text; save it as CSV");
        }
    }
}
