package org.exponentiality;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.exponentiality.engine.Verdict;
import org.exponentiality.numerics.internal.Numerals;

/** The wording that results share. */
final class Prose {
    private Prose() {}

    static String number(double x) {
        return Numerals.significant(x, 4);
    }

    static String statistic(double t) {
        return Numerals.significant(t, 5);
    }

    static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    static String units(int failures, int survivors) {
        return count(failures, "failure") + (survivors == 0 ? "" : ", " + count(survivors, "survivor"));
    }

    static String against(Alternative alternative) {
        return alternative == Alternative.ANY
                ? "against " + alternative.getDescription()
                : "against " + alternative + " (" + alternative.getDescription() + ")";
    }

    static String conclusion(Significance result, Alternative alternative) {
        Direction found = result.getDirection();
        if (result.rejectsAt(Verdict.LEVEL)) {
            return "Exponentiality is rejected at the 5% level: "
                    + (found == Direction.UNCLEAR
                            ? "the failure rate is not constant."
                            : "the data point to " + trend(found) + ".");
        }
        String sought = alternative == Alternative.ANY
                ? "against a constant failure rate"
                : "of " + trend(alternative.isAgeing() ? Direction.RISING : Direction.FALLING);
        return "No clear evidence " + sought + " at the 5% level. "
                + (found == Direction.UNCLEAR
                        ? "That does not prove the data exponential."
                        : "The data point the other way, to " + trend(found) + ".");
    }

    private static String trend(Direction direction) {
        return direction == Direction.RISING
                ? "ageing (a rising failure rate)"
                : "anti-ageing (a falling failure rate)";
    }

    /** Returns the parts of "a, b or c". */
    static List<Object> either(List<?> choices) {
        List<Object> parts = new ArrayList<>();
        for (int i = 0; i < choices.size(); i++) {
            parts.add(i == 0 ? "" : i == choices.size() - 1 ? " or " : ", ");
            parts.add(choices.get(i));
        }
        return parts;
    }

    static String warnings(List<String> warnings) {
        return warnings.stream().map(warning -> "\nWarning: " + warning).collect(Collectors.joining());
    }
}
