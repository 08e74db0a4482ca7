package org.exponentiality.report;

import java.util.List;
import org.exponentiality.report.Page.Figure;
import org.exponentiality.sequential.Decision;
import org.exponentiality.sequential.Sprt;
import org.exponentiality.sequential.SprtPerformance;
import org.exponentiality.sequential.SprtRun;

/** A sequential probability ratio test, as far as it has run. */
final class SprtFindings implements Findings {
    private final Sprt plan;
    private final SprtCharts charts;
    private final SprtRun run;
    private final Chart path;

    SprtFindings(Sprt plan, double[] lifetimes) {
        this.plan = plan;
        charts = SprtCharts.of(plan);
        run = SprtCharts.run(plan, lifetimes, ratio -> {});
        path = charts.path(lifetimes);
    }

    @Override
    public Verdict verdict() {
        return new Verdict(
                "Can the life test stop?",
                path.getDescription(),
                plan.toString(),
                run.getDecision() == Decision.REJECT_NULL,
                List.of());
    }

    @Override
    public void writeTo(Page page) {
        SprtPerformance performance = plan.performance();
        page.charts(List.of(path.withDescription(Progress.HOW_TO_READ), charts.operatingCharacteristic()))
                .heading(run.getDecision() == Decision.CONTINUE ? "So far" : "At the decision")
                .figures(List.of(
                        new Figure("Observations", Markup.count(run.getSampleSize()), ""),
                        new Figure("Log likelihood ratio", Markup.number(run.getLogLikelihoodRatio()), ""),
                        new Figure("Accepts at", Markup.number(plan.getAcceptanceBoundary()), "or below"),
                        new Figure("Rejects at", Markup.number(plan.getRejectionBoundary()), "or above")))
                .heading("The plan")
                .figures(List.of(
                        new Figure(
                                "True alpha",
                                Markup.percent(performance.trueAlpha(), 3),
                                "the risk of rejecting a true null"),
                        new Figure(
                                "True beta",
                                Markup.percent(performance.trueBeta(), 3),
                                "of accepting it at the alternative")))
                .charts(List.of(charts.expectedSampleSize()));
    }
}
