package org.exponentiality.io;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The words by which headings and labels give away their meaning. */
final class Vocabulary {
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})");

    private static final Set<String> USAGE = setOf("km mi mile miles kilometers kilometres cycle cycles kilocycles"
            + " megacycles kilohours rev revs revolutions");
    private static final Set<String> TIMES = setOf("life lives lifespan lifelength duration durations survival ttf tbf"
            + " interval intervals gap gaps interarrival latency wait waiting mileage elapsed tenure"
            + " zeit dauer lebensdauer stunden temps durée heures tiempo duración horas tempo durata tijd");
    /** Units that more often head a calendar field or an indicator than a lifetime. */
    private static final Set<String> DOUBTFUL_UNITS =
            setOf("s d y us mo min year month day week hour minute second cycle");

    private static final Set<String> VALUES = setOf("value values x data observation observations");
    private static final Set<String> LABELS = setOf("id no nr num index idx row rank seq sequence serial sn obs unit"
            + " item subject patient specimen sample case group batch lot arm sex gender treatment year unnamed");
    private static final Set<String> COUNTS =
            setOf("count counts n freq frequency frequencies quantity qty units number anzahl");
    private static final Set<String> COUNT_FILLERS = setOf("of in state items f s or group");
    private static final Set<String> SUMMARIES =
            setOf("total totals subtotal grandtotal sum mean median stdev stddev summe gesamt mittelwert");
    private static final Set<String> DOUBTFUL_SUMMARIES =
            setOf("average avg min max minimum maximum count sd std variance standarddeviation mtbf mttf");
    private static final CharMatcher NOT_IN_LABELS = CharMatcher.anyOf(" .:");

    private Vocabulary() {}

    static Set<String> setOf(String words) {
        return Set.copyOf(Splitter.on(' ').splitToList(words));
    }

    /** Splits "timeToFailure (h)" into time, to, failure and h. */
    static List<String> words(String text) {
        return WORD_BREAK
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .map(Cells::lower)
                .toList();
    }

    static boolean isUnit(String text) {
        return USAGE.contains(Cells.lower(text)) || Units.named(Cells.lower(text)) != null;
    }

    /** Returns whether a cell under a heading only annotates it, as "h" or "[km]" does. */
    static boolean isAnnotation(String cell) {
        return cell.isEmpty()
                || isUnit(cell)
                || Cells.lower(cell).matches("[(\\[].*[)\\]]|-+|%|units?|text|in \\p{L}+");
    }

    static boolean namesTime(String heading) {
        List<String> words = words(heading);
        return words.equals(List.of("t"))
                || words.stream()
                        .anyMatch(word -> word.matches(".*times?\\d*")
                                || TIMES.contains(word)
                                || (isUnit(word) && !DOUBTFUL_UNITS.contains(word)));
    }

    /** Returns whether the heading is one like "value", which says only that this column is the point of the file. */
    static boolean namesValue(String heading) {
        return VALUES.contains(Cells.lower(heading));
    }

    /** Returns whether numbers under this heading identify or group rows, and measure nothing. */
    static boolean namesLabel(String heading) {
        return !namesTime(heading)
                && (heading.equals("#") || words(heading).stream().anyMatch(LABELS::contains));
    }

    static boolean namesCount(String heading) {
        List<String> words = words(heading.replaceFirst("(?i)^(#|no\\.?) ?(?=of |in |units)", "number "));
        return words.stream().anyMatch(COUNTS::contains)
                && words.stream().allMatch(word -> COUNTS.contains(word) || COUNT_FILLERS.contains(word));
    }

    /** Returns whether a label such as "Total" always marks a row that sums up others. */
    static boolean isSummary(String cell) {
        return isAmong(SUMMARIES, cell);
    }

    /** Returns whether a label such as "Max" or "Average" may mark such a row, or may be a name or a grade. */
    static boolean mayBeSummary(String cell) {
        return isAmong(DOUBTFUL_SUMMARIES, cell);
    }

    private static boolean isAmong(Set<String> labels, String cell) {
        return !cell.isEmpty()
                && cell.length() <= 20
                && Character.isLetter(cell.charAt(0))
                && labels.contains(NOT_IN_LABELS.removeFrom(Cells.lower(cell)));
    }
}
