package org.exponentiality.report;

import com.google.common.html.HtmlEscapers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.exponentiality.Significance;
import org.exponentiality.numerics.internal.Numerals;

/** Text and numbers on their way into SVG or HTML. */
final class Markup {
    private static final Pattern BREAKS = Pattern.compile("\\s+");
    private static final Pattern ILLEGAL = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private Markup() {}

    /** Returns the text on one line, with U+FFFD for each character that XML or UTF-8 cannot hold. */
    static String plain(String text) {
        return ILLEGAL.matcher(BREAKS.matcher(text).replaceAll(" "))
                .replaceAll("\uFFFD")
                .strip();
    }

    /** Returns the text so that it stays text, in an element or an attribute. */
    static String escape(String text) {
        return HtmlEscapers.htmlEscaper().escape(plain(text));
    }

    static String number(double x) {
        return Numerals.significant(x, 4);
    }

    static String percent(double share, int digits) {
        return Numerals.significant(100 * share, digits) + "%";
    }

    static String pValue(Significance result) {
        return Numerals.pValue(result.getLogPValue(), result.isPValueBound());
    }

    static String pStatement(Significance result) {
        return Numerals.pValueStatement(result.getLogPValue(), result.isPValueBound());
    }

    /** Spells an adjusted p-value, which is a bound if the one that it came from is, or if it underflows. */
    static String adjusted(double p, Significance source) {
        return Numerals.pValue(Math.log(p), source.isPValueBound() || p < Double.MIN_NORMAL);
    }

    static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    static void write(Path file, String markup) {
        try {
            Files.writeString(file, markup);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file + ".", e);
        }
    }
}
