package org.exponentiality.io;

import static org.exponentiality.io.Vocabulary.setOf;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.exponentiality.io.Status.Kind;
import org.jspecify.annotations.Nullable;

/** The words, headings and legends that say what a status means. */
final class StatusWords {
    private static final Set<String> FAILURES = setOf("f fail fails failed failure failures dead died death deceased"
            + " event broken broke relapse relapsed observed uncensored notcensored exact ausgefallen ausfall");
    private static final Set<String> SURVIVORS = setOf("s c censored rightcensored right suspended suspension susp"
            + " survived survivor surviving running stillrunning alive working operating inservice ok withdrawn"
            + " runout pass passed unfailed notfailed nofailure zensiert");
    /** What a log calls its events. */
    private static final Set<String> EVENTS =
            setOf("report repair repaired replacement incident breakdown outage down");

    private static final Set<String> STARTS = setOf("start begin started");
    private static final Set<String> ENDS = setOf("end ended retired retirement");
    private static final Set<String> RESTORATIONS = setOf("up restored recovered repaired resolved");
    private static final Set<String> NEUTRAL =
            setOf("status state outcome censor censoring cens cnsr censorship delta fustat");
    private static final Set<String> FILLERS = setOf("is has was flag indicator ind occurred");
    private static final Set<String> YES = setOf("1 true t yes y");
    private static final Set<String> NO = setOf("0 false no n");
    private static final Pattern LEGEND =
            Pattern.compile("(\\w+)\\s*[=:]\\s*(\\p{L}[\\p{L} -]*?)\\s*(?=[,;/)\\]]|\\w+\\s*[=:]|$)");
    private static final Pattern SURVIVAL = Pattern.compile("\\b((no|not|never|without)( yet)? (fail|fault|broke)"
            + "|still (run|work|operat|alive|in |on )|unfailed|censored|suspen(ded|sion$)|survived|run ?out\\b)");
    private static final Pattern JOINT = Pattern.compile("(?<=\\p{L})[-_ ]+(?=\\p{L})");

    private StatusWords() {}

    /** Returns the meaning of each {@linkplain #word word} in this column. */
    static Map<String, Kind> meanings(Column column) {
        Map<String, Kind> meanings = new HashMap<>();
        Set<String> present = Set.copyOf(words(column));
        SURVIVORS.forEach(word -> meanings.put(word, Kind.SURVIVOR));
        if (Headings.namesCause(column.name())) {
            // Causes are often lettered, and C is then a cause like A and B.
            meanings.keySet().removeIf(word -> word.length() == 1 || word.equals("right"));
            setOf("0 none").forEach(word -> meanings.put(word, Kind.SURVIVOR));
            return meanings;
        }
        FAILURES.forEach(word -> meanings.put(word, Kind.FAILURE));
        setOf("left leftcensored").forEach(word -> meanings.put(word, Kind.FAILED_BY));
        setOf("interval intervalcensored").forEach(word -> meanings.put(word, Kind.FAILED_BETWEEN));
        if (marksWindow(present)
                || present.stream().allMatch(word -> FAILURES.contains(word) || EVENTS.contains(word))) {
            EVENTS.forEach(word -> meanings.put(word, Kind.FAILURE));
            STARTS.forEach(word -> meanings.put(word, Kind.START));
            ENDS.forEach(word -> meanings.put(word, Kind.END));
        }
        if (marksOutages(column)) {
            EVENTS.forEach(word -> meanings.put(word, Kind.FAILURE));
            RESTORATIONS.forEach(word -> meanings.put(word, Kind.RESTORED));
        }
        if (isLetteredLog(present)) {
            meanings.putAll(Map.of("s", Kind.START, "e", Kind.END));
        }
        learnFromHeading(column, present.contains("t"), meanings);
        return meanings;
    }

    private static void learnFromHeading(Column column, boolean falseIsF, Map<String, Kind> meanings) {
        if (falseIsF) {
            meanings.remove("f");
        }
        Kind yes = meaningOfYes(column.name());
        if (yes != null) {
            YES.forEach(word -> meanings.put(word, yes));
            NO.forEach(word -> meanings.put(word, opposite(yes)));
            meanings.putIfAbsent("f", opposite(yes));
            if (!falseIsF) {
                meanings.remove("t");
            }
        }
        for (Matcher legend = LEGEND.matcher(String.join(" ", column.headings())); legend.find(); ) {
            Kind kind = meaningOf(word(legend.group(2)));
            String code = word(legend.group(1));
            if (kind != null) {
                meanings.put(code, kind);
                if (code.equals("0") || code.equals("1")) {
                    meanings.putIfAbsent(code.equals("0") ? "1" : "0", opposite(kind));
                }
            }
        }
    }

    static boolean namesStatus(String heading) {
        return meaningOfYes(heading) != null
                || Vocabulary.words(heading).stream()
                        .anyMatch(word -> NEUTRAL.contains(word) || word.equals("censored"))
                || LEGEND.matcher(heading).results().anyMatch(entry -> meaningOf(word(entry.group(2))) != null);
    }

    /** Returns whether the cells are status words. Single letters may be grades or sexes, so need more evidence. */
    static boolean isWorded(Column column) {
        List<String> words = words(column);
        Set<String> present = Set.copyOf(words);
        if (marksWindow(present) || marksOutages(column) || isLetteredLog(present)) {
            return true;
        }
        if (present.equals(Set.of("left", "right"))) {
            return false;
        }
        List<String> known = words.stream()
                .filter(word -> meaningOf(word) != null || word.matches("(left|interval)(censored)?"))
                .toList();
        if (known.stream().anyMatch(word -> word.length() > 2 && SURVIVORS.contains(word))) {
            return 2 * known.size() >= words.size();
        }
        return known.stream().anyMatch(word -> FAILURES.contains(word) || word.startsWith("interval"))
                && 5 * known.size() >= 4 * words.size();
    }

    /** Returns whether some cells are whole words that say a unit failed or survived, and some are not. */
    static boolean isPartlyWorded(Column column) {
        Set<String> present = Set.copyOf(words(column));
        return present.size() > 1
                && present.stream()
                        .anyMatch(word -> word.length() > 3
                                && meaningOf(word) != null
                                && !word.matches("right|exact|event|observed"));
    }

    /** Returns whether the words, or the heading, explain most of the cells. */
    static boolean isExplained(Column column) {
        Map<String, Kind> meanings = meanings(column);
        return isWorded(column) || column.mostly(cell -> meanings.containsKey(word(cell)));
    }

    static boolean marksSurvivors(Column column) {
        Map<String, Kind> meanings = meanings(column);
        return column.distinct() > 1
                && (isYesOrNo(column) || words(column).stream().anyMatch(word -> meanings.get(word) == Kind.SURVIVOR));
    }

    /** Returns whether a cell's free text says that its unit has not failed. */
    static boolean tellsOfSurvival(String cell) {
        return SURVIVAL.matcher(String.join(" ", Vocabulary.words(cell))).find();
    }

    static boolean isYesOrNo(Column column) {
        return !column.cells().isEmpty()
                && column.cells().stream()
                        .map(StatusWords::word)
                        .allMatch(word -> YES.contains(word) || NO.contains(word) || word.equals("f"));
    }

    private static boolean marksWindow(Set<String> present) {
        return present.stream().anyMatch(word -> STARTS.contains(word) || ENDS.contains(word))
                && (present.stream()
                                .anyMatch(
                                        word -> word.length() > 1 && (FAILURES.contains(word) || EVENTS.contains(word)))
                        || present.contains("f")
                        || present.equals(Set.of("start", "end")));
    }

    /** Returns whether about as many rows say that a system came up as say that it went down. */
    private static boolean marksOutages(Column column) {
        List<String> words = words(column);
        long ups = words.stream().filter(RESTORATIONS::contains).count();
        long downs = words.stream()
                .filter(word -> !RESTORATIONS.contains(word) && (FAILURES.contains(word) || EVENTS.contains(word)))
                .count();
        return 3 * Math.min(ups, downs) >= words.size()
                && ups > 0
                && (namesStatus(column.name()) || words.stream().noneMatch("up"::equals));
    }

    /** ReliaSoft's logs say S for the start, F for a failure and E for the end. */
    private static boolean isLetteredLog(Set<String> present) {
        return present.containsAll(Set.of("f", "e")) && Set.of("s", "f", "e").containsAll(present);
    }

    private static List<String> words(Column column) {
        Map<String, String> met = new HashMap<>();
        return column.cells().stream()
                .map(cell -> met.computeIfAbsent(cell, StatusWords::word))
                .toList();
    }

    private static @Nullable Kind meaningOfYes(String heading) {
        String word = Vocabulary.words(heading.replaceFirst("\\(\\w+/\\w+\\)", "")).stream()
                .filter(part -> !FILLERS.contains(part))
                .collect(Collectors.joining());
        if (word.equals("eventobserved")) {
            return Kind.FAILURE;
        }
        return word.length() > 2 && !word.equals("right") ? meaningOf(word) : null;
    }

    private static @Nullable Kind meaningOf(String word) {
        return FAILURES.contains(word) ? Kind.FAILURE : SURVIVORS.contains(word) ? Kind.SURVIVOR : null;
    }

    private static Kind opposite(Kind kind) {
        return kind == Kind.FAILURE ? Kind.SURVIVOR : Kind.FAILURE;
    }

    /** Returns a value as it is compared with a stated one: "Failed." is "Failed" and 1.0 is 1, but A+ is not A-. */
    static String code(String value) {
        String cell = Cells.clean(value);
        if (cell.matches("[-+]?\\d+([.,]0*)?([eE]\\+?0+)?")) {
            return new BigDecimal(cell.replace(',', '.')).toBigInteger().toString();
        }
        return cell.length() > 1 && cell.endsWith(".") ? cell.substring(0, cell.length() - 1) : cell;
    }

    /** Returns a value as it is compared with the known words: "Not-failed" is "notfailed". */
    static String word(String value) {
        return JOINT.matcher(Cells.lower(code(value))).replaceAll("");
    }
}
