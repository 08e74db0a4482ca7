package org.exponentiality.cli;

import static org.exponentiality.numerics.internal.Numerals.pValueStatement;
import static org.exponentiality.numerics.internal.Numerals.significant;

import java.util.ArrayList;
import java.util.List;
import org.exponentiality.Exponentiality;
import org.exponentiality.Notice;
import org.exponentiality.Remedy;
import org.exponentiality.Sample;
import org.exponentiality.Significance;
import org.exponentiality.TestResult;
import org.exponentiality.events.JointResult;
import org.exponentiality.events.TrendResult;
import org.jspecify.annotations.Nullable;

/**
 * Whether data bear out what an MTBF's bounds assume: one constant failure rate.
 *
 * @param test null if none could be made
 */
record RateCheck(@Nullable Significance test, List<Notice> notices) {
    static final RateCheck NO_DATA = new RateCheck(null, List.of());

    private static final String NOT_CONSTANT = "rate-not-constant";
    private static final String NOT_SHARED = "rate-not-shared";
    private static final String NOT_TESTED = "rate-not-tested";
    private static final String ROUNDING_MATTERS = "rounding-moves-mtbf";
    private static final String AVERAGE_ONLY = " This MTBF is only an average, and its bounds do not hold.";
    private static final Notice UNTESTED =
            Notice.of(NOT_TESTED, "The bounds assume a constant failure rate, which these data cannot test.");
    private static final double LEVEL = 0.05;

    static RateCheck of(JointResult result) {
        List<Notice> notices = new ArrayList<>(result.getNotices());
        TrendResult common = result.getCommonRate();
        if (result.getResults().size() == (common == null ? 0 : 1)) {
            notices.add(0, UNTESTED);
            return new RateCheck(null, notices);
        }
        // Bursts alone would make the systems seem to differ.
        if (common != null && common.rejectsAt(LEVEL) && !result.rejectsAt(LEVEL)) {
            notices.add(
                    0, Notice.of(NOT_SHARED, "The systems' rates differ (" + statement(common) + ")." + AVERAGE_ONLY));
        }
        return tested(result, notices);
    }

    static RateCheck of(Sample sample, Exposure asRecorded) {
        TestResult result;
        try {
            result = Exponentiality.of(sample).usingRecommended();
        } catch (IllegalArgumentException untestable) {
            return new RateCheck(null, List.of(UNTESTED));
        }
        List<Notice> notices = new ArrayList<>(result.getNotices());
        Double unit = result.getSummary().getRoundingUnit();
        Claim claim = asRecorded.claim();
        // Rounding up adds half a unit to each failure, which matters once it is a tenth of the claim's margin.
        if (unit != null && asRecorded.exact() && unit / 2 > (claim.mtbf() - claim.lowerBound()) / 10) {
            notices.add(
                    0,
                    Notice.of(
                            ROUNDING_MATTERS,
                            "The times were added up as they stand. If they were rounded up, as at inspections, the MTBF and its"
                                    + " bounds are too high by about " + significant(unit / 2, 3)
                                    + " or more: say so with ",
                            Remedy.of("Sample.roundedUpTo", unit),
                            "."));
        }
        return tested(result, notices);
    }

    private static RateCheck tested(Significance test, List<Notice> notices) {
        if (test.rejectsAt(LEVEL)) {
            String way = switch (test.getDirection()) {
                case RISING -> ": it rises.";
                case FALLING -> ": it falls.";
                case UNCLEAR -> ".";
            };
            notices.add(
                    0,
                    Notice.of(
                            NOT_CONSTANT,
                            "The data contradict a constant failure rate (" + statement(test) + ")" + way
                                    + AVERAGE_ONLY));
        }
        return new RateCheck(test, notices);
    }

    private static String statement(Significance test) {
        return pValueStatement(test.getLogPValue(), test.isPValueBound());
    }

    /** Returns a line for data that passed; those that did not have a notice. */
    String reassurance() {
        return test == null || test.rejectsAt(LEVEL)
                ? ""
                : "\nThe data do not contradict a constant failure rate (" + statement(test) + ").";
    }

    Json json() {
        return new Json()
                .with("pValue", test == null ? null : test.getPValue())
                .with("direction", test == null ? null : test.getDirection());
    }
}
