package org.exponentiality.sequential;

import com.google.common.collect.ImmutableMap;
import java.io.Serializable;
import java.util.function.Function;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.sequential.internal.Boundaries;
import org.exponentiality.sequential.internal.Calibrator;
import org.jspecify.annotations.Nullable;

/**
 * The steps that a caller took to make a demonstration plan, kept so that they can be redone for other risks.
 *
 * @param truncation the present one
 * @param calibratedFor the truncation when the lines were calibrated, or null for Wald's lines
 */
record MtbfRecipe(Truncation truncation, @Nullable Truncation calibratedFor) implements Serializable {
    static final MtbfRecipe WALD = new MtbfRecipe(new Truncation(Truncation.NONE, Truncation.NONE), null);

    /** Each limit is a positive number, {@link #NONE}, or {@link #FIXED} for that of the fixed-length test. */
    record Truncation(double failures, double time) implements Serializable {
        private static final double NONE = Double.POSITIVE_INFINITY;
        private static final double FIXED = 0;

        static final Truncation AT_FIXED_TEST = new Truncation(FIXED, FIXED);

        Truncation atFailures(int count) {
            return new Truncation(count, time);
        }

        Truncation atTime(double totalTime) {
            return new Truncation(failures, totalTime);
        }

        MtbfLimits limits(double upperMtbf, double lowerMtbf, double alpha, double beta) {
            MtbfLimits fixed = failures == FIXED || time == FIXED
                    ? MtbfLimits.ofFixedTest(upperMtbf, lowerMtbf, alpha, beta)
                    : MtbfLimits.NONE;
            return new MtbfLimits(
                    failures == FIXED ? fixed.failures() : (long) failures, time == FIXED ? fixed.time() : time);
        }

        private void describe(SavedState.Fields fields, String prefix) {
            describe(fields, prefix + "r", failures);
            describe(fields, prefix + "t", time);
        }

        private static void describe(SavedState.Fields fields, String key, double limit) {
            if (limit == FIXED) {
                fields.text(key, "fixed");
            } else {
                fields.number(key, limit == NONE ? Double.NaN : limit);
            }
        }
    }

    MtbfSchedule lines(double upperMtbf, double lowerMtbf, double alpha, double beta) {
        Function<Boundaries, MtbfSchedule> lines = b -> new MtbfSchedule.Lines(upperMtbf, lowerMtbf, b);
        Boundaries wald = Boundaries.wald(alpha, beta);
        if (calibratedFor == null) {
            return lines.apply(wald);
        }
        MtbfLimits limits = calibratedFor.limits(upperMtbf, lowerMtbf, alpha, beta);
        MtbfLimits fixed = MtbfLimits.ofFixedTest(upperMtbf, lowerMtbf, alpha, beta);
        if (fixed.failures() == 1) {
            // Rejecting at the first failure already meets both risks: wait just long enough to spend beta.
            double lower = Math.log(beta) * (1 - lowerMtbf / upperMtbf);
            if (limits.time() >= -Math.log(beta) * lowerMtbf) {
                return lines.apply(wald.between(lower, lower));
            }
        }
        if (limits.failures() < fixed.failures() || limits.time() <= fixed.time()) {
            throw tooSoon(fixed);
        }
        Boundaries found = new Calibrator(
                        b -> limits.exit(lines.apply(b), upperMtbf),
                        b -> limits.exit(lines.apply(b), lowerMtbf),
                        alpha,
                        beta)
                .solve(wald);
        if (found == null) {
            boolean oneLimit = (limits.failures() == MtbfLimits.NO_COUNT) != Double.isInfinite(limits.time());
            throw oneLimit
                    ? tooSoon(fixed)
                    : PlanRefusalException.ofCalibration(alpha, beta, !limits.equals(MtbfLimits.NONE));
        }
        return lines.apply(found);
    }

    /** With both limits, a quarter more than the fixed test is room enough; with one, it can take over twice as much. */
    private static PlanRefusalException tooSoon(MtbfLimits fixed) {
        return new PlanRefusalException(
                PlanRefusalException.TRUNCATED_TOO_SOON,
                "Calibrated lines need more room beyond the fixed-length test, which ends at failure "
                        + fixed.failures() + " or time " + Checks.shown(fixed.time())
                        + ". Truncate later than that on both failures and time, as with %s.",
                ImmutableMap.of("fixedFailures", fixed.failures(), "fixedTestTime", fixed.time()),
                ImmutableMap.of(
                        "MtbfPlan.truncatedAtFailures",
                        (long) Math.ceil(1.25 * (double) fixed.failures()),
                        "MtbfPlan.truncatedAtTime",
                        Double.parseDouble(Numerals.significant(1.25 * fixed.time(), 2))));
    }

    SavedState.Fields describe(SavedState.Fields fields, @Nullable String table) {
        String lines = calibratedFor == null ? "wald" : "calibrated";
        fields.text("bounds", table != null ? table : lines);
        (calibratedFor != null ? calibratedFor : WALD.truncation()).describe(fields, "cal");
        truncation.describe(fields, "max");
        return fields;
    }
}
