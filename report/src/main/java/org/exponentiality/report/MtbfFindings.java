package org.exponentiality.report;

import static org.exponentiality.report.MtbfCharts.shown;

import java.util.List;
import java.util.Objects;
import org.exponentiality.report.Page.Row;
import org.exponentiality.sequential.MtbfPlan;
import org.exponentiality.sequential.MtbfRun;
import org.jspecify.annotations.Nullable;

/** A demonstration of mean time between failures, as far as it has run. */
final class MtbfFindings implements Findings {
    private static final int USUAL_ROWS = 15;
    private static final int MOST_ROWS = 50;

    private final MtbfPlan plan;
    private final MtbfRun run;
    private final Progress progress;
    private final Chart path;

    MtbfFindings(MtbfPlan plan, double[] failureTimes, double totalTime) {
        this.plan = plan;
        run = MtbfCharts.run(plan, failureTimes, totalTime);
        progress = Progress.of(run);
        path = MtbfCharts.of(plan).path(progress, failureTimes);
    }

    @Override
    public Verdict verdict() {
        return progress.verdict(path, plan);
    }

    @Override
    public void writeTo(Page page) {
        MtbfCharts charts = MtbfCharts.of(plan);
        page.charts(List.of(
                Progress.inUnit(page, path.withDescription(Progress.HOW_TO_READ)),
                Progress.inUnit(page, charts.operatingCharacteristic())));
        if (run.getTotalTime() > 0) {
            progress.writeTo(page, run.estimate());
        }
        page.heading("The plan")
                .figures(List.of(
                        Progress.producersRisk(plan.performance().trueAlpha(), plan.getUpperMtbf()),
                        Progress.consumersRisk(plan.performance().trueBeta(), plan.getLowerMtbf())))
                .charts(List.of(Progress.inUnit(page, charts.expectedTime())));
        limits(page);
    }

    private void limits(Page page) {
        int last = Objects.requireNonNullElse(plan.getMaximumFailures(), Integer.MAX_VALUE);
        int wanted = (int) Math.max(last <= MOST_ROWS ? last : USUAL_ROWS, run.getFailures() + 3);
        List<Row> rows = plan.table(wanted).stream()
                .skip(Math.max(0, wanted - MOST_ROWS))
                .map(row -> new Row(
                        Markup.count(row.getFailures()),
                        run.getTotalTime() > 0 && row.getFailures() == run.getFailures()
                                ? List.of("this test")
                                : List.of(),
                        List.of(limit(row.getRejectionTime()), limit(row.getAcceptanceTime())),
                        false))
                .toList();
        page.heading("Limits on the total time")
                .table(List.of("Failures", "Reject up to", "Accept from"), rows)
                .note(wanted < last ? "The plan goes on beyond these rows." : "");
    }

    private static String limit(@Nullable Double time) {
        return time == null ? "–" : shown(time);
    }
}
