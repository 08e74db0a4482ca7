package org.exponentiality.events;

import com.google.common.base.Supplier;
import com.google.common.base.Suppliers;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.exponentiality.Notice;
import org.exponentiality.numerics.internal.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of all tests of a log. Its one p-value is for "each system has a constant rate", and allows for having
 * run several tests. Whether the systems share one rate is no part of it.
 */
public final class JointResult extends RateResult {
    private static final long serialVersionUID = 1;

    private final List<Score> scores;
    /** Its simulation can cost a thousand times the rest, so it waits until it is asked for. */
    private final @Nullable Supplier<Score> commonRate;

    JointResult(Joint joint, Departure against, CommonRate common, RateSummary summary, List<Notice> notices) {
        super(joint.p, against, joint.finding, summary, notices);
        scores = List.copyOf(joint.scores.values());
        commonRate = common.isTestable() ? Suppliers.memoize((Supplier<Score> & Serializable) common::score) : null;
    }

    /** Returns each test's own result, with {@link #getCommonRate()} last. The list is unmodifiable. */
    @Override
    public List<TrendResult> getResults() {
        return Stream.concat(
                        scores.stream().map(score -> new TrendResult(score, getAlternative(), getSummary(), List.of())),
                        Stream.ofNullable(getCommonRate()))
                .toList();
    }

    /** Returns the test that the systems share one rate, or null unless the log has several systems and an event. */
    public @Nullable TrendResult getCommonRate() {
        Score score = commonRate == null ? null : commonRate.get();
        return score == null ? null : new TrendResult(score, Departure.ANY, getSummary(), List.of());
    }

    @Override
    public String getConclusion() {
        if (scores.isEmpty()) {
            return "There are too few events to tell whether the rate is constant.";
        }
        TrendResult common = getCommonRate();
        // The test of a common rate takes each system's own as constant; bursts alone would make it reject.
        return super.getConclusion() + (common == null || getDeparture() != null ? "" : "\n" + common.getConclusion());
    }

    @Override
    List<Score> scores() {
        return getResults().stream().flatMap(result -> result.scores().stream()).toList();
    }

    @Override
    public String toString() {
        StringBuilder table = new StringBuilder(scores.isEmpty() ? "" : row("Test", "Statistic", "p", "Law"));
        for (Score score : scores()) {
            String note = score.test().kind == Trend.Kind.COMMON_RATE ? "; not in the joint p" : "";
            String statistic = Numerals.significant(score.statistic(), 5);
            table.append(row(score.test().getId(), statistic, score.p().toString(), score.calibration() + note));
        }
        return report("All tests", table + "Joint " + p.statement());
    }

    private static String row(String test, String statistic, String p, String law) {
        return String.format(Locale.ROOT, "  %-22s  %-10s  %-9s  %s\n", test, statistic, p, law);
    }
}
