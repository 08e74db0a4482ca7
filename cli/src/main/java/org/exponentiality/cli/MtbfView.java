package org.exponentiality.cli;

import static org.exponentiality.numerics.internal.Numerals.significant;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.exponentiality.report.Report;
import org.exponentiality.sequential.Decision;
import org.exponentiality.sequential.MtbfPerformance;
import org.exponentiality.sequential.MtbfPlan;
import org.exponentiality.sequential.MtbfRow;
import org.exponentiality.sequential.MtbfRun;
import org.jspecify.annotations.Nullable;

/**
 * A demonstration that watches the total time on test.
 *
 * @param confidence of the bounds after a run, if the user wants them
 */
record MtbfView(MtbfPlan plan, @Nullable Double confidence) implements PlanView {
    /** How many failures the table of a plan with no end shows. */
    private static final int USUAL_ROWS = 15;

    private static final int MOST_ROWS = 1000;

    @Override
    public Json json() {
        return new Json()
                .with("upperMtbf", plan.getUpperMtbf())
                .with("lowerMtbf", plan.getLowerMtbf())
                .with("alpha", plan.getAlpha())
                .with("beta", plan.getBeta())
                .with("calibrated", plan.isCalibrated())
                .with("maximumFailures", plan.getMaximumFailures())
                .with("maximumTime", plan.getMaximumTime());
    }

    @Override
    public Answer describe(List<Double> trueValues) {
        MtbfPerformance performance = plan.performance();
        List<Double> values = new ArrayList<>(List.of(plan.getUpperMtbf(), plan.getLowerMtbf()));
        values.addAll(trueValues);
        TextTable table = new TextTable("true MTBF", "P(accept)", "mean time", "mean failures");
        List<Json> points = new ArrayList<>();
        for (double mtbf : values) {
            double acceptance = performance.acceptanceProbability(mtbf);
            double time = performance.expectedTime(mtbf);
            double failures = performance.expectedFailures(mtbf);
            table.add(
                    significant(mtbf, 15), significant(acceptance, 3), significant(time, 5), significant(failures, 4));
            points.add(new Json()
                    .with("trueValue", mtbf)
                    .with("acceptanceProbability", acceptance)
                    .with("expectedTime", time)
                    .with("expectedFailures", failures));
        }
        int rows = Math.min(MOST_ROWS, Objects.requireNonNullElse(plan.getMaximumFailures(), USUAL_ROWS));
        double alpha = performance.trueAlpha();
        double beta = performance.trueBeta();
        return new Answer(
                plan + "\n" + PlanView.risks(alpha, beta) + " A test of fixed length needs a total time of "
                        + significant(plan.fixedDuration().getDuration(), 5) + ".\n\n" + table + "\n\n"
                        + plan.formatTable(rows),
                new Json()
                        .with("trueAlpha", alpha)
                        .with("trueBeta", beta)
                        .with("fixedTestTime", plan.fixedTestTime())
                        .with("points", points)
                        .with(
                                "table",
                                plan.table(rows).stream().map(MtbfView::json).toList()));
    }

    private static Json json(MtbfRow row) {
        return new Json()
                .with("failures", row.getFailures())
                .with("rejectionTime", row.getRejectionTime())
                .with("acceptanceTime", row.getAcceptanceTime());
    }

    @Override
    public Report report(History history) {
        return Report.of(plan, history.totals, history.end);
    }

    @Override
    public Answer judge(History history) {
        MtbfRun run = plan.start();
        for (int i = 0; i < history.totals.length && run.getDecision() == Decision.CONTINUE; i++) {
            run = run.failureAt(history.totals[i]);
        }
        if (run.getDecision() == Decision.CONTINUE) {
            run = run.advanceTo(history.end);
        }
        long unused = history.totals.length - run.getFailures();
        String text = plan + "\n" + run + PlanView.unused(unused);
        Json json =
                state(run.getDecision(), run.getFailures(), run.getTotalTime(), run.getTimeUntilAcceptance(), unused);
        if (confidence == null) {
            return new Answer(text, json);
        }
        Claim claim = Claim.of(run.estimate(), confidence);
        return new Answer(
                text + "\n" + claim + "\nThe bounds allow for the plan's stopping rule.", json.withAll(claim.json()));
    }

    static Json state(Decision decision, long failures, double totalTime, double timeUntilAcceptance, long unused) {
        return new Json()
                .with("decision", decision)
                .with("failures", failures)
                .with("totalTime", totalTime)
                .with("timeUntilAcceptance", timeUntilAcceptance)
                .with("unusedFailures", unused);
    }
}
