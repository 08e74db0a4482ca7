package org.exponentiality.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.exponentiality.RefusalException;

/** Opens a path, a stream or a reader, and hands its rows to {@link Tables}. */
final class Sources {
    private static final int HEAD_CHARACTERS = 1 << 16;

    private Sources() {}

    static Reading read(Path path, Options options) {
        try {
            if (Files.isDirectory(path)) {
                throw Faults.refusal(FileNotices.UNREADABLE, "this is a folder; name a file in it");
            }
            requireFewEnoughLines(path);
            try (InputStream bytes = Files.newInputStream(path)) {
                return read(bytes, options);
            }
        } catch (RefusalException e) {
            throw new RefusalException(Faults.within(path.toString(), e.getNotice()));
        } catch (UncheckedIOException e) {
            throw failure(path + ": ", Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw failure(path + ": ", e);
        }
    }

    static Reading read(InputStream source, Options options) {
        try {
            InputStream bytes = Decoding.unpacked(source);
            if (Decoding.isZip(bytes)) {
                try (Workbook workbook = new Workbook(bytes, options.sheet)) {
                    // A workbook's numbers have decimal points, like those between commas.
                    return Tables.read(workbook.rows(), Delimiter.COMMA, options, workbook::explain);
                }
            }
            return read(Decoding.text(bytes, options.encoding), options);
        } catch (IOException e) {
            throw failure("", e);
        }
    }

    static Reading read(Reader decoded, Options options) {
        if (options.sheet != null) {
            throw Faults.mismatch(Faults.call("withSheet", options.sheet), " is for workbooks, and this is plain text");
        }
        try {
            Reader text = new BufferedReader(Limits.guarding(decoded));
            String head = peek(text);
            Delimiter delimiter = options.delimiter != null ? options.delimiter : DelimiterFit.choose(head, options);
            return Tables.read(Rows.of(text, delimiter), delimiter, options, account -> {
                if (decoded instanceof Utf8OrWindowsReader lenient && lenient.fellBack()) {
                    account.say("The text is not UTF-8, and was read as Windows-1252.");
                }
            });
        } catch (IOException e) {
            throw failure("", e);
        }
    }

    private static UncheckedIOException failure(String place, IOException e) {
        String reason = e instanceof NoSuchFileException
                ? "no such file"
                : e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
        return new UncheckedIOException(place + reason, e);
    }

    /** Returns the first whole lines, and consumes only a byte-order mark. */
    private static String peek(Reader text) throws IOException {
        text.mark(1);
        if (text.read() != '\ufeff') {
            text.reset();
        }
        text.mark(HEAD_CHARACTERS + 1);
        CharBuffer buffer = CharBuffer.allocate(HEAD_CHARACTERS);
        boolean ended = false;
        while (buffer.hasRemaining() && !ended) {
            ended = text.read(buffer) < 0;
        }
        text.reset();
        String head = buffer.flip().toString();
        int lastBreak = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
        return ended || lastBreak < HEAD_CHARACTERS / 2 ? head : head.substring(0, lastBreak);
    }

    /** Counting line ends is many times faster than parsing, so an oversized file is refused at once. */
    private static void requireFewEnoughLines(Path path) throws IOException {
        if (!Files.isRegularFile(path) || Files.size(path) < 2L * Limits.ROWS) {
            return;
        }
        try (InputStream bytes = Files.newInputStream(path)) {
            byte[] buffer = new byte[1 << 16];
            int lines = 0;
            for (int length = bytes.read(buffer); length >= 0; length = bytes.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    lines += buffer[i] == '\n' ? 1 : 0;
                }
                if (lines > Limits.LINES) {
                    throw Limits.tooManyRows();
                }
            }
        }
    }
}
