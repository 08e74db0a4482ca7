package org.exponentiality;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.exponentiality.engine.Basis;
import org.exponentiality.engine.Finding;
import org.exponentiality.numerics.internal.Numerals;

/** Puts the engine's findings into words. */
final class Wording {
    private static final Remedy AUTOMATIC = Remedy.of("Calibration.automatic");
    private static final Remedy RECOMMENDED = Remedy.of("Exponentiality.usingRecommended");
    private static final Remedy ENDED_AT_FAILURE = Remedy.of("Sample.endedAtFailure");
    private static final String OTHER_METHODS =
            " Use a method that rebuilds a complete sample from the total time on test, such as mgf-m.";

    private Wording() {}

    /** Words a finding about the method with the given id. */
    static Notice of(Finding finding, String id) {
        Notice notice = Notice.of(codeOf(finding.kind()), parts(finding, id));
        for (Finding.Fact fact : finding.facts()) {
            notice = notice.withFact(fact.name(), fact.value());
        }
        return notice;
    }

    static String codeOf(Finding.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Turns a method's refusal into the notice that it was left out. */
    static Notice leftOut(Notice refusal) {
        return refusal.as(Notice.TEST_LEFT_OUT, "A test was left out. ");
    }

    private static List<Object> parts(Finding f, String id) {
        return switch (f.kind()) {
            case TIES ->
                List.of(
                        ties(f),
                        ", so they look rounded, which can make the p-value too small. State the rounding with ",
                        roundings(f),
                        ".");
            case ROUNDING_INFERRED ->
                List.of(
                        ties(f),
                        ", so they were taken as rounded to multiples of ",
                        unit(f),
                        ", and the p-value allows for that",
                        isTrue(f, "directionMatters")
                                ? ", whichever way it was done. If you know, say so with "
                                : ". If that is wrong, state the unit with ",
                        roundings(f),
                        ".");
            case ROUNDING_DIRECTION -> directions(f);
            case EXCESS_TIES ->
                List.of(
                        "There are far more ties than that unit explains, which alone can cause a rejection. If some times were"
                                + " rounded more coarsely, state the coarser unit. If failures were found at inspections, give"
                                + " the interval of each.");
            case PILE_AT_END ->
                List.of(f.fact("failures") + " failures share the largest time, "
                        + Numerals.significant(f.number("time"), 6)
                        + ". If the test stopped or timed out then, those units are survivors, and this verdict is"
                        + " wrong until they are marked so.");
            case OFF_GRID ->
                List.of("The data are stated to be rounded to multiples of " + unit(f) + ", but " + f.fact("failures")
                        + " of the failure times are not. They were rounded so for the test.");
            case TREND ->
                List.of("The events show a trend: they come "
                        + (f.number("z") > 0
                                ? "more often as time passes, so the system is worsening"
                                : "less often as time passes, so the system is improving")
                        + " (Laplace test, z = " + Numerals.significant(f.number("z"), 3) + ", "
                        + Numerals.pValueStatement(f.number("logPValue"), false)
                        + "). They are then no Poisson process of constant rate, however exponential the gaps look.");
            case COARSE_CELLS ->
                List.of(
                        "The failures fall in so few cells, or so many in one, that few different samples are possible. The p-value is rough.");
            case SPREAD_AT_RANDOM ->
                List.of("The rounded values were spread at random over their cells, since simulating their rounding is"
                        + " too slow or does not apply here. The p-value is valid, but depends on the seed.");
            case OVERLAPPING_INTERVALS ->
                List.of(
                        "The units' intervals overlap, so failure times were drawn at random within them. The p-value"
                                + " is valid, but depends on the seed, and the test loses power. ",
                        RECOMMENDED,
                        " reads the intervals as they are.");
            case LITTLE_INFORMATION ->
                List.of("The data say little about the shape, and the likelihood ratio's large-sample law then makes"
                        + " the p-value too small, by up to about half.");
            case OPEN_GAP_LEFT_OUT ->
                List.of(
                        "The test is stated to have ended at its last failure, so the time on test after it was left out."
                                + " That is " + Numerals.significant(f.number("meanGaps"), 2)
                                + " times the mean time between"
                                + " failures. If the test ran to a set time, leave out ",
                        ENDED_AT_FAILURE,
                        ".");
            case LAST_CELL_LEFT_OUT ->
                List.of(
                        "The test stopped at a failure somewhere in its last cell, so the " + f.fact("failures")
                                + " failures there count only as having lasted until that cell. If it ran to a set time, give the units left as survivors at that time.");
            case STOPPING_RULE ->
                List.of(
                        "The verdict depends on why the test stopped. If it stopped because of its last failure, "
                                + pValue(f, "pValue") + "; say so with ",
                        ENDED_AT_FAILURE,
                        ".");
            case ROUNDED_SURVIVORS ->
                List.of(
                        "The verdict depends on the survivors' ages, which were taken as exact. If they were rounded like"
                                + " the failures, " + pValue(f, "pValue")
                                + "; in that case give each at the middle of its cell.");
            case FEW_DRAWS ->
                List.of(
                        "This method has no accurate law for so large a sample, and only "
                                + Prose.count((long) f.number("draws"), "draw")
                                + " were affordable. Mind the standard error, or ask for more with ",
                        Calibration.remedy(Basis.MONTE_CARLO),
                        ".");
            case HIDDEN_TAIL ->
                List.of("About " + Math.round(100 * f.number("share")) + "% of lives outlast the longest time seen, and"
                        + " the statistic leaves them out. The p-value allows for them, but is approximate."
                        + OTHER_METHODS);
            case TEST_LEFT_OUT -> List.of(leftOut(of(f.as(Finding.Kind.UNDEFINED_STATISTIC), id)));
            case TOO_FEW_FAILURES ->
                List.of(id + " needs at least " + f.fact("needed") + " failures"
                        + (f.number("spent") > 0 ? " (" + f.fact("spent") + " to fix the location or the stop)" : "")
                        + ", and the sample has " + f.fact("failures")
                        + ". Collect more data; survivors do not count.");
            case TOO_MANY_FAILURES ->
                List.of(
                        id + " takes at most " + f.fact("most") + " failures, and the sample has " + f.fact("failures")
                                + (f.number("values") > f.number("failures")
                                        ? ", with the time on test after the last as one more"
                                        : "")
                                + ". Use another method, such as ",
                        RECOMMENDED,
                        ".");
            case UNDEFINED_STATISTIC ->
                List.of(
                        "The " + f.fact("method") + " statistic is "
                                + (isTrue(f, "infinite") ? "infinite" : "undefined")
                                + " on these data, as a zero, a tie or an extreme value can make it. If the data are rounded, say so with ",
                        roundings(f),
                        "; otherwise use another method.");
            case NO_SUCH_LAW -> List.of(id, " has no ", asked(f), " calibration. Use ", otherLaws(f), ".");
            case NO_LAW_FOR_THESE_DATA ->
                List.of(
                        "On data that are rounded, inspected, entered late or censored between failures, " + id
                                + " has no ",
                        asked(f),
                        " calibration. Use ",
                        otherLaws(f),
                        ".");
            case LAW_OUT_OF_REACH ->
                List.of(
                        id + " has no " + asked(f) + " law at the ",
                        f.has("statistic")
                                ? "statistic " + Prose.statistic(f.number("statistic"))
                                : f.fact("probability") + " quantile",
                        ", which is too far out in its tail. Use ",
                        otherLaws(f),
                        ".");
            case TOO_MANY_DRAWS ->
                List.of(
                        f.fact("draws") + " draws of this sample would take too long; ask for at most " + f.fact("most")
                                + ", or use ",
                        AUTOMATIC,
                        ".");
            case CENSORING_UNFIT -> List.of(id + unfit(f) + OTHER_METHODS);
        };
    }

    private static String unfit(Finding f) {
        if (f.has("units")) {
            return " bootstraps at most " + f.fact("most") + " censored units, and the sample has " + f.fact("units")
                    + ".";
        }
        return f.has("lateEntry")
                ? " has no meaning under late entry, which hides the left tail that it integrates over."
                : " needs random censoring, but here every survivor outlasts every failure (type I or type II).";
    }

    private static String ties(Finding f) {
        long repeats = (long) f.number("ties");
        return "The data have "
                + (repeats > 0 ? Prose.count(repeats, "tie") : Prose.count((long) f.number("zeros"), "zero"));
    }

    /** A zero cannot have been rounded up. */
    private static List<Object> roundings(Finding f) {
        List<String> calls = !isTrue(f, "directionMatters")
                ? List.of("roundedTo")
                : f.number("zeros") > 0
                        ? List.of("roundedTo", "roundedDownTo")
                        : List.of("roundedTo", "roundedUpTo", "roundedDownTo");
        return Prose.either(calls.stream().map(call -> rounding(call, f)).toList());
    }

    private static Remedy rounding(String call, Finding f) {
        return f.has("unit")
                ? Remedy.of("Sample." + call, Double.valueOf(Numerals.significant(f.number("unit"), 12)))
                : Remedy.asking("Sample." + call, "unit");
    }

    private static List<Object> directions(Finding f) {
        List<Object> parts = new ArrayList<>();
        parts.add("The verdict depends on which way the times were rounded, and the largest p-value was taken: ");
        parts.add(List.of(pValue(f, "nearest"), " if to the nearest, with ", rounding("roundedTo", f)));
        if (f.has("up")) {
            parts.add(List.of("; ", pValue(f, "up"), " if up, with ", rounding("roundedUpTo", f)));
        }
        parts.add(List.of("; ", pValue(f, "down"), " if down, with ", rounding("roundedDownTo", f), ". Say which."));
        return parts;
    }

    private static String unit(Finding f) {
        return Numerals.significant(f.number("unit"), 6);
    }

    private static String pValue(Finding f, String name) {
        return Numerals.pValueStatement(
                Math.log(f.number(name)), f.has(name + "IsBound") && isTrue(f, name + "IsBound"));
    }

    private static boolean isTrue(Finding f, String name) {
        return f.fact(name).equals(true);
    }

    private static Calibration asked(Finding f) {
        return Calibration.of(Basis.valueOf(f.fact("asked").toString()), 0);
    }

    private static List<Object> otherLaws(Finding f) {
        List<Remedy> laws = new ArrayList<>(List.of(AUTOMATIC));
        for (String name :
                Splitter.on(',').omitEmptyStrings().split(f.fact("others").toString())) {
            laws.add(Calibration.remedy(Basis.valueOf(name)));
        }
        return Prose.either(laws);
    }
}
