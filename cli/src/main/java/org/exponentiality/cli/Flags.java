package org.exponentiality.cli;

import com.google.common.base.CaseFormat;
import com.google.common.base.CharMatcher;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.exponentiality.Notice;
import org.exponentiality.Remedy;
import org.exponentiality.numerics.internal.Numerals;

/** Words the calls that the library's notices advise as the flags that make them. */
final class Flags {
    private static final Map<String, String> OTHERWISE_NAMED = Map.ofEntries(
            Map.entry("Sprt.truncatedAt", "--truncate-at"),
            Map.entry("MtbfPlan.truncatedAtFailures", "--truncate-at"),
            Map.entry("MtbfPlan.truncatedAtTime", "--truncate-at-time"),
            Map.entry("DataFile.withGroups", "--by"),
            Map.entry("DataFile.readEventLog", "'exponentiality events'"),
            Map.entry("EventLog.observedFrom", "--from"),
            Map.entry("PowerStudy.stoppedAtTime", "--stop-at-time"),
            Map.entry("PowerStudy.stoppedAtFailure", "--stop-at-failure"),
            Map.entry("Sample.outOf", "--units-on-test"),
            Map.entry("Exponentiality.usingRecommended", "--using recommended"),
            Map.entry("Exponentiality.usingAll", "--using all"));
    private static final CharMatcher SHELL_WORD =
            CharMatcher.forPredicate(Character::isLetterOrDigit).or(CharMatcher.anyOf("+-_.,:/"));

    private Flags() {}

    /** Returns the notice's message, with each remedy as a flag. */
    static String worded(Notice notice) {
        return notice.messageWith(Flags::of);
    }

    /** Returns a result's text, with the remedies of its notices as flags. */
    static String worded(String text, List<Notice> notices) {
        String worded = text;
        for (Notice notice : notices) {
            worded = worded.replace(notice.getMessage(), worded(notice));
        }
        return worded;
    }

    /** A flag is its method's name: withUnknownLocation is --unknown-location. */
    static String of(Remedy remedy) {
        String call = remedy.getCall();
        String name = CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_HYPHEN, call.substring(call.indexOf('.') + 1));
        String argument = argument(remedy);
        if (call.startsWith("Calibration.")) {
            return "--calibration " + name + (argument.isEmpty() ? "" : ":" + argument);
        }
        String flag = OTHERWISE_NAMED.getOrDefault(call, "--" + (name.startsWith("with-") ? name.substring(5) : name));
        return argument.isEmpty() ? flag : flag + " " + argument;
    }

    private static String argument(Remedy remedy) {
        String placeholder = remedy.getPlaceholder();
        Object value = remedy.getValue();
        if (value == null) {
            return placeholder == null ? "" : placeholder.toUpperCase(Locale.ROOT);
        }
        if (value instanceof Enum<?> constant && remedy.getCall().startsWith("DataFile.")) {
            return value instanceof ChronoUnit unit
                    ? Arguments.nameOf(unit)
                    : constant.name().toLowerCase(Locale.ROOT);
        }
        String text = value instanceof Double number ? Numerals.exact(number) : value.toString();
        return !text.isEmpty() && SHELL_WORD.matchesAllOf(text) ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
