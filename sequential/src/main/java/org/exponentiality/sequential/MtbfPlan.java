package org.exponentiality.sequential;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Strings;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.sequential.internal.Boundaries;
import org.exponentiality.sequential.internal.Exit;
import org.jspecify.annotations.Nullable;

/**
 * The plan of a sequential demonstration of a mean time between failures, for a constant failure rate. It watches the
 * total time on test, summed over all units, and so can accept between failures.
 *
 * <pre>{@code
 * MtbfPlan plan = MtbfPlan.testing(2000).against(1000).withAlpha(0.1).withBeta(0.1);
 * MtbfRun run = plan.start().failureAt(1250).advanceTo(3000);
 * }</pre>
 *
 * <p>The null hypothesis is the upper MTBF, so accepting it passes the equipment; alpha is the producer's risk and beta
 * the consumer's. A plan is immutable, and starts with Wald's lines and both risks at 0.05. It claims conformance to no
 * standard.
 */
public final class MtbfPlan implements Serializable {
    private static final long serialVersionUID = 1;

    private final double upperMtbf;
    private final double lowerMtbf;
    private final double alpha;
    private final double beta;
    private final MtbfRecipe recipe;
    private final MtbfSchedule schedule;
    private final MtbfLimits limits;
    private final long lastFailure;

    private MtbfPlan(
            double upperMtbf, double lowerMtbf, double alpha, double beta, MtbfRecipe recipe, MtbfSchedule schedule) {
        this.upperMtbf = upperMtbf;
        this.lowerMtbf = lowerMtbf;
        this.alpha = alpha;
        this.beta = beta;
        this.recipe = recipe;
        this.schedule = schedule;
        limits = recipe.truncation().limits(upperMtbf, lowerMtbf, alpha, beta);
        lastFailure = limits.lastFailure(schedule);
    }

    /** Begins a plan with the MTBF at which the equipment should pass. */
    public static UpperStage testing(double upperMtbf) {
        return new UpperStage(Checks.positive("upper MTBF", upperMtbf));
    }

    /** A plan that awaits its lower MTBF. */
    public static final class UpperStage {
        private final double upperMtbf;

        private UpperStage(double upperMtbf) {
            this.upperMtbf = upperMtbf;
        }

        /** States the MTBF at which the equipment should fail, and returns the plan. */
        public MtbfPlan against(double lowerMtbf) {
            Checks.distinct(upperMtbf, Checks.positive("lower MTBF", lowerMtbf));
            checkArgument(
                    lowerMtbf < upperMtbf,
                    "A demonstration tests the upper MTBF against the lower, but %s is below %s. Swap them.",
                    Numerals.exact(upperMtbf),
                    Numerals.exact(lowerMtbf));
            double ratio = upperMtbf / lowerMtbf;
            Checks.separable(upperMtbf, lowerMtbf, (ratio - 1) * (ratio - 1), ratio);
            double risk = Checks.DEFAULT_RISK;
            MtbfSchedule lines = new MtbfSchedule.Lines(upperMtbf, lowerMtbf, Boundaries.wald(risk, risk));
            return new MtbfPlan(upperMtbf, lowerMtbf, risk, risk, MtbfRecipe.WALD, lines);
        }
    }

    /** Returns this plan with another producer's risk: that of rejecting at the upper MTBF. */
    public MtbfPlan withAlpha(double newAlpha) {
        return redrawn(newAlpha, beta, recipe);
    }

    /** Returns this plan with another consumer's risk: that of accepting at the lower MTBF. */
    public MtbfPlan withBeta(double newBeta) {
        return redrawn(alpha, newBeta, recipe);
    }

    /**
     * Returns a plan for the same two MTBFs that follows a table, in place of any lines and truncation. The stated
     * risks are then only labels; {@link #performance()} gives the true ones.
     *
     * @param rows one for each number of failures from 0, with times in the unit of the MTBFs. A last row with no
     *     acceptance time always rejects; if there is none, the failure after the last row does.
     */
    public MtbfPlan withTable(List<MtbfRow> rows) {
        return new MtbfPlan(upperMtbf, lowerMtbf, alpha, beta, MtbfRecipe.WALD, MtbfSchedule.Table.of(rows));
    }

    /**
     * Returns this plan cut off at the failure that rejects in {@link #fixedDuration()}, and at
     * {@link #fixedTestTime()}. The true risks may then exceed the stated ones; to keep to those, truncate later and
     * call {@link #calibrated()}.
     */
    public MtbfPlan truncated() {
        return truncatedBy(MtbfRecipe.Truncation.AT_FIXED_TEST);
    }

    /** Returns this plan made to reject at the given number of failures. Any limit on time stays. */
    public MtbfPlan truncatedAtFailures(int failures) {
        checkArgument(failures >= 1, "A plan cannot be truncated at %s failures. Allow at least 1.", failures);
        return truncatedBy(recipe.truncation().atFailures(failures));
    }

    /** Returns this plan made to accept at the given total time. Any limit on failures stays. */
    public MtbfPlan truncatedAtTime(double totalTime) {
        return truncatedBy(recipe.truncation().atTime(Checks.positive("longest total time", totalTime)));
    }

    private MtbfPlan truncatedBy(MtbfRecipe.Truncation truncation) {
        return new MtbfPlan(
                upperMtbf, lowerMtbf, alpha, beta, new MtbfRecipe(truncation, recipe.calibratedFor()), schedule);
    }

    /**
     * Returns this plan with its two lines moved so that, with its present truncation, it spends exactly the stated
     * risks.
     *
     * @throws PlanRefusalException if no lines do, as when the truncation is no later than {@link #truncated()}'s
     * @throws IllegalStateException if the plan follows a table
     */
    public MtbfPlan calibrated() {
        checkState(schedule instanceof MtbfSchedule.Lines, "A table cannot be calibrated: it has no lines to move.");
        return redrawn(alpha, beta, new MtbfRecipe(recipe.truncation(), recipe.truncation()));
    }

    private MtbfPlan redrawn(double newAlpha, double newBeta, MtbfRecipe newRecipe) {
        Checks.risks(newAlpha, newBeta);
        MtbfSchedule drawn = schedule instanceof MtbfSchedule.Table
                ? schedule
                : newRecipe.lines(upperMtbf, lowerMtbf, newAlpha, newBeta);
        return new MtbfPlan(upperMtbf, lowerMtbf, newAlpha, newBeta, newRecipe, drawn);
    }

    /** Returns a run at time 0. */
    public MtbfRun start() {
        return MtbfRun.start(this);
    }

    /**
     * Returns the run that {@link MtbfRun#save()} wrote, in this or any earlier release.
     *
     * @throws IllegalArgumentException if the text is damaged or belongs to another plan
     */
    public MtbfRun resume(String saved) {
        return MtbfRun.resume(this, saved);
    }

    /** Returns the exact risks, operating characteristic and expected test time. */
    public MtbfPerformance performance() {
        return new MtbfPerformance(this);
    }

    /** Returns {@link #performance()}, as a property. */
    public MtbfPerformance getPerformance() {
        return performance();
    }

    /** Computes the shortest test of fixed duration that meets both stated risks. Truncation plays no part in it. */
    public FixedDurationPlan fixedDuration() {
        long failures =
                MtbfLimits.ofFixedTest(upperMtbf, lowerMtbf, alpha, beta).failures();
        return new FixedDurationPlan(upperMtbf, lowerMtbf, beta, failures - 1);
    }

    /** Returns {@link #fixedDuration()}, as a property. */
    public FixedDurationPlan getFixedDuration() {
        return fixedDuration();
    }

    /**
     * Computes the longest that a test with the acceptance number of {@link #fixedDuration()} can run and still meet
     * both stated risks. It spends all of alpha, and is where {@link #truncated()} cuts.
     */
    public double fixedTestTime() {
        return MtbfLimits.ofFixedTest(upperMtbf, lowerMtbf, alpha, beta).time();
    }

    /** Returns {@link #fixedTestTime()}, as a property. */
    public double getFixedTestTime() {
        return fixedTestTime();
    }

    /** Returns the rows for 0 up to the given number of failures, or to the plan's last if sooner; unmodifiable. */
    public List<MtbfRow> table(int upToFailures) {
        checkArgument(
                upToFailures >= 0 && Math.min(upToFailures, lastFailure) <= MtbfLimits.MOST_ROWS,
                "A table goes up to between 0 and %s failures, not %s.",
                MtbfLimits.MOST_ROWS,
                upToFailures);
        return IntStream.rangeClosed(0, (int) Math.min(upToFailures, lastFailure))
                .mapToObj(this::row)
                .toList();
    }

    private MtbfRow row(int failures) {
        if (failures == lastFailure) {
            return new MtbfRow(failures, acceptanceTime(failures - 1L), null);
        }
        double rejection = rejectionTime(failures);
        return new MtbfRow(failures, rejection < 0 ? null : rejection, acceptanceTime(failures));
    }

    /** Returns {@link #table} as aligned text, one row to a line. */
    public String formatTable(int upToFailures) {
        StringBuilder text = new StringBuilder("Failures  Reject up to   Accept from\n");
        for (MtbfRow row : table(upToFailures)) {
            text.append(Strings.padStart(Integer.toString(row.getFailures()), 8, ' '))
                    .append(Strings.padStart(MtbfRow.shown(row.getRejectionTime()), 14, ' '))
                    .append(Strings.padStart(MtbfRow.shown(row.getAcceptanceTime()), 14, ' '))
                    .append('\n');
        }
        return text.toString();
    }

    /** Returns the MTBF of the null hypothesis, at which the equipment should pass. */
    public double getUpperMtbf() {
        return upperMtbf;
    }

    /** Returns the MTBF of the alternative, at which the equipment should fail. */
    public double getLowerMtbf() {
        return lowerMtbf;
    }

    /** Returns the stated producer's risk. */
    public double getAlpha() {
        return alpha;
    }

    /** Returns the stated consumer's risk. */
    public double getBeta() {
        return beta;
    }

    /** Returns the number of failures that always rejects, or null if the plan is not truncated. */
    public @Nullable Integer getMaximumFailures() {
        return lastFailure == MtbfLimits.NO_COUNT ? null : (int) lastFailure;
    }

    /** Returns the total time by which the plan has always decided, or null if it is not truncated. */
    public @Nullable Double getMaximumTime() {
        return lastFailure == MtbfLimits.NO_COUNT ? null : acceptanceTime(lastFailure - 1);
    }

    /** Returns whether the lines were calibrated, and the plan not truncated since. */
    public boolean isCalibrated() {
        return recipe.truncation().equals(recipe.calibratedFor());
    }

    double rejectionTime(long failures) {
        return limits.rejectionTime(schedule, failures);
    }

    double acceptanceTime(long failures) {
        return limits.acceptanceTime(schedule, failures);
    }

    Exit exit(double mtbf) {
        return limits.exit(schedule, mtbf);
    }

    /** Returns how this plan would end if it also rejected at a count of failures, and accepted at a time. */
    Exit exitWithin(long failures, double totalTime, double mtbf) {
        return limits.within(failures, totalTime).exit(schedule, mtbf);
    }

    /** What the caller stated, and nothing computed from it: computed digits may differ between machines. */
    SavedState.Fields fields() {
        SavedState.Fields fields = new SavedState.Fields()
                .number("h0", upperMtbf)
                .number("h1", lowerMtbf)
                .number("alpha", alpha)
                .number("beta", beta);
        return recipe.describe(
                fields, schedule instanceof MtbfSchedule.Table table ? "table-" + table.fingerprint(lowerMtbf) : null);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MtbfPlan that
                && fields().toString().equals(that.fields().toString());
    }

    @Override
    public int hashCode() {
        return fields().toString().hashCode();
    }

    @Override
    public String toString() {
        String lines = recipe.calibratedFor() == null ? "Wald's lines" : "calibrated lines";
        return "Demonstration of MTBF " + Checks.shown(upperMtbf) + " against " + Checks.shown(lowerMtbf) + ", "
                + (schedule instanceof MtbfSchedule.Table
                        ? "by a table"
                        : "alpha " + Checks.shown(alpha) + ", beta " + Checks.shown(beta) + ", " + lines)
                + (lastFailure == MtbfLimits.NO_COUNT
                        ? ""
                        : ", truncated at failure " + lastFailure + " or time " + MtbfRow.shown(getMaximumTime()));
    }
}
