package org.exponentiality.report;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.exponentiality.numerics.internal.Interrupts;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.numerics.internal.Unboxed;
import org.exponentiality.sequential.Decision;
import org.exponentiality.sequential.MtbfPerformance;
import org.exponentiality.sequential.MtbfPlan;
import org.exponentiality.sequential.MtbfRow;
import org.exponentiality.sequential.MtbfRun;

/** Pictures of a demonstration of mean time between failures. Instances are immutable; each step returns a copy. */
public final class MtbfCharts {
    private static final int MOST_CORNERS = 400;

    private final MtbfPlan plan;
    private final Comparison<MtbfPerformance> comparison;

    private MtbfCharts(MtbfPlan plan, Comparison<MtbfPerformance> comparison) {
        this.plan = plan;
        this.comparison = comparison;
    }

    /** Returns the charts of a plan, with its exact performance as the one curve. */
    public static MtbfCharts of(MtbfPlan plan) {
        return new MtbfCharts(
                plan, Comparison.of(plan.performance(), "True MTBF", plan.getUpperMtbf(), plan.getLowerMtbf()));
    }

    /**
     * Adds another plan's curve to the operating characteristic and the expected time.
     *
     * @throws IllegalArgumentException if the label is blank, or there are 8 curves already
     */
    public MtbfCharts comparedWith(String label, MtbfPerformance performance) {
        return new MtbfCharts(plan, comparison.plus(label, performance));
    }

    /** Sets the range of true MTBFs. By default it reaches somewhat beyond the lower and the upper one. */
    public MtbfCharts between(double low, double high) {
        return new MtbfCharts(plan, comparison.between(low, high));
    }

    /** Returns the probability that the equipment passes, against its true MTBF. */
    public Chart operatingCharacteristic() {
        double[] stated = {1 - plan.getAlpha(), plan.getBeta()};
        return comparison
                .acceptance("Probability of passing", p -> p::acceptanceProbability, hypotheses(), stated)
                .finish("Operating characteristic", describe() + " Dots are the stated risks.");
    }

    /** Returns the mean total time on test against the true MTBF, beside that of the fixed-length test. */
    public Chart expectedTime() {
        double fixed = plan.fixedTestTime();
        return comparison
                .length("Expected total time on test", p -> p::expectedTime, hypotheses(), fixed)
                .finish(
                        "Expected test time",
                        describe() + " A fixed test with the same risks takes " + shown(fixed) + ".");
    }

    /**
     * Returns the failures against the total time on test, between the rejection and acceptance lines. The path ends at
     * the decision; the chart counts any failures after it as unused.
     *
     * @param failureTimes the total time on test at each failure, in order; may be empty
     * @param totalTime the total time on test so far, no less than at the last failure
     * @throws IllegalArgumentException if a time before the decision is not finite, or earlier than the one before
     */
    public Chart path(double[] failureTimes, double totalTime) {
        return path(Progress.of(run(plan, failureTimes, totalTime)), failureTimes);
    }

    /** Runs a plan until it decides. */
    static MtbfRun run(MtbfPlan plan, double[] failureTimes, double totalTime) {
        MtbfRun run = plan.start();
        for (int i = 0; i < failureTimes.length && run.getDecision() == Decision.CONTINUE; i++) {
            Interrupts.check();
            run = run.failureAt(failureTimes[i]);
        }
        return run.getDecision() == Decision.CONTINUE ? run.advanceTo(totalTime) : run;
    }

    Chart path(Progress progress, double[] failureTimes) {
        return progress.path(regions(rows(progress.failures())), failureTimes);
    }

    /** Does as {@link #path(double[], double)}, from any collection of numbers. */
    public Chart path(Iterable<? extends Number> failureTimes, double totalTime) {
        return path(Unboxed.doubles(failureTimes), totalTime);
    }

    /** Returns the rows that hold the path and most of those that a test is likely to reach. */
    private List<MtbfRow> rows(int failures) {
        double likely = plan.performance().expectedFailures(plan.getLowerMtbf());
        int wanted = (int) Math.ceil(Math.max(1.1 * failures + 1, Math.max(4, 1.3 * likely)));
        Integer most = plan.getMaximumFailures();
        return plan.table(most != null && most <= 3L * wanted ? most : wanted);
    }

    private Sketch regions(List<MtbfRow> rows) {
        int last = rows.size() - 1;
        boolean closed = rows.get(last).getAcceptanceTime() == null;
        double latest = acceptanceTime(rows, last);
        double right = closed ? 1.08 * latest : latest;
        double top = closed ? 1.12 * last : last;
        // Only whole counts matter, so each line joins the times at which they decide.
        DoubleStream.Builder counts = DoubleStream.builder();
        for (int r = 0; r < last; r += 1 + last / MOST_CORNERS) {
            counts.add(r);
        }
        double[] y = counts.add(Math.max(0, last - 1)).add(last).build().toArray();
        double[] accept = Sketch.map(y, r -> acceptanceTime(rows, (int) r));
        double[] reject = Sketch.map(y, r -> rejectionTime(rows, (int) r));
        Sketch sketch = panel(right, top);

        int first = Math.max(
                0, (int) Arrays.stream(reject).filter(time -> time <= 0).count() - 1);
        double[] rejectX = Arrays.copyOfRange(reject, first, y.length);
        double[] rejectY = Arrays.copyOfRange(y, first, y.length);
        if (rejectX.length > 2 && rejectX[2] > rejectX[1]) {
            // Carry the line straight on to time 0, short of the count that never rejects.
            double slope = (rejectY[2] - rejectY[1]) / (rejectX[2] - rejectX[1]);
            rejectY[0] = Math.max(rejectY[0], rejectY[1] - slope * rejectX[1]);
        }
        if (closed && last >= 2 && rejectionTime(rows, last - 2) > 0) {
            // Likewise up to the last count, from where the line runs level to the end of the test.
            double corner = Math.min(latest, 2 * rejectionTime(rows, last - 1) - rejectionTime(rows, last - 2));
            rejectX[rejectX.length - 1] = corner;
            rejectX = Doubles.concat(rejectX, new double[] {latest});
            rejectY = Doubles.concat(rejectY, new double[] {last});
        }
        return sketch.region(
                        Pen.REJECT, rejectX, rejectY, new double[] {right, right, 0}, new double[] {last, top, top})
                .region(Pen.ACCEPT, accept, y, new double[] {right, right}, new double[] {last, 0});
    }

    /** The last row of a truncated plan has no acceptance time; the line goes straight up to it. */
    private static double acceptanceTime(List<MtbfRow> rows, int failures) {
        Double time = rows.get(failures).getAcceptanceTime();
        return time != null ? time : acceptanceTime(rows, failures - 1);
    }

    private static double rejectionTime(List<MtbfRow> rows, int failures) {
        Double time = rows.get(failures).getRejectionTime();
        return time != null ? time : 0;
    }

    static Sketch panel(double right, double top) {
        return new Sketch(Axis.of("Total time on test", 0, right), Axis.ofCounts("Failures", 0, top));
    }

    private double[] hypotheses() {
        return new double[] {plan.getUpperMtbf(), plan.getLowerMtbf()};
    }

    private String describe() {
        return "An MTBF of " + shown(plan.getUpperMtbf()) + " should pass, and one of " + shown(plan.getLowerMtbf())
                + " should not (dotted lines).";
    }

    static String shown(double time) {
        return Numerals.significant(time, 6);
    }
}
