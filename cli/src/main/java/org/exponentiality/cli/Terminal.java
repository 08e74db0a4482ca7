package org.exponentiality.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/**
 * The three standard streams, so that tests can stand in for them.
 *
 * @param typedInput whether standard input is a keyboard, on which a command should not wait unasked
 * @param watched whether standard error is a screen, which can show a progress bar
 */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean typedInput, boolean watched) {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202a-\\u202e\\u2066-\\u2069]");

    static Terminal ofProcess() {
        // Java cannot ask about one stream, so the script lists those that are terminals.
        String terminals = System.getProperty("exponentiality.terminals", "");
        return new Terminal(
                System.in,
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                terminals.contains("0"),
                terminals.contains("2"));
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        OutputStream bytes = new FileOutputStream(descriptor) {
            @Override
            public void write(byte[] buffer, int offset, int length) throws IOException {
                try {
                    super.write(buffer, offset, length);
                } catch (IOException e) {
                    // A reader such as head may stop listening, and that is no fault.
                    if (!isPipe()) {
                        throw e;
                    }
                }
            }

            /** The exception's message is in the user's language, but only a pipe refuses to tell its position. */
            private boolean isPipe() {
                try {
                    getChannel().position();
                    return false;
                } catch (IOException e) {
                    return true;
                }
            }
        };
        return new PrintWriter(bytes, false, StandardCharsets.UTF_8);
    }

    /** Prints a text, line by line. */
    void say(String text) {
        text.lines().forEach(this::sayLine);
    }

    /** Prints one line as it is, but for its control characters. */
    void sayLine(String line) {
        out.println(printable(line));
    }

    /** Spells out the characters with which a name in a file could steer a terminal, as JSON would. */
    static String printable(String line) {
        return CONTROL.matcher(line)
                .replaceAll(found -> "\\\\u%04x".formatted((int) found.group().charAt(0)));
    }

    /** Prints an error on one line. */
    void complain(String message) {
        out.flush();
        err.println("exponentiality: " + printable(message.strip().replaceAll("\\s*\\R\\s*", " ")));
        err.flush();
    }
}
