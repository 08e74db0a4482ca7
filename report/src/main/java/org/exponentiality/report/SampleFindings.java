package org.exponentiality.report;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import org.exponentiality.Alternative;
import org.exponentiality.BatteryResult;
import org.exponentiality.Sample;
import org.exponentiality.SampleSummary;
import org.exponentiality.Significance;
import org.exponentiality.TestResult;
import org.exponentiality.internal.Recordings;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.numerics.internal.data.Rows;
import org.exponentiality.report.Page.Figure;
import org.exponentiality.report.Page.Row;

/** One test of a sample, or a battery. */
final class SampleFindings implements Findings {
    private final Sample sample;
    private final Significance outcome;
    private final List<TestResult> results;
    private final SampleSummary summary;

    SampleFindings(Sample sample, Significance outcome, List<TestResult> results) {
        summary = results.get(0).getSummary();
        Rows rows = Recordings.of(sample).rows();
        checkArgument(
                summary.getFailures() == rows.failures() && summary.getSurvivors() == rows.survivors(),
                "The result is of another sample (%s and %s, not %s); give the sample that was tested.",
                Markup.count(summary.getFailures(), "failure"),
                Markup.count(summary.getSurvivors(), "survivor"),
                sample);
        this.sample = summary.getRoundingUnit() == null ? sample : sample.withInferredRounding();
        this.outcome = outcome;
        this.results = results;
    }

    @Override
    public Verdict verdict() {
        String basis = outcome instanceof BatteryResult
                ? "Joint " + Markup.pStatement(outcome) + ": " + Markup.count(results.size(), "test")
                : Markup.pStatement(outcome) + ": " + results.get(0).getMethod().getName();
        return new Verdict(
                "Is the failure rate constant?",
                outcome.getConclusion(),
                basis + against(results.get(0).getAlternative()) + ".",
                outcome.rejectsAt(LEVEL),
                outcome.getNotices());
    }

    static String against(Alternative alternative) {
        return " against " + alternative.getDescription()
                + (alternative == Alternative.ANY ? "" : " (" + alternative + ")");
    }

    @Override
    public void writeTo(Page page) {
        SampleCharts charts = null;
        try {
            charts = SampleCharts.of(sample).withTimeLabel(page.timeLabel(Timeline.USUAL_LABEL));
            page.charts(List.of(charts.failureRate(), charts.weibullPlot()));
        } catch (IllegalArgumentException tooLittle) {
            page.note(String.valueOf(tooLittle.getMessage()));
        }
        summary(page);
        tests(page);
        if (charts != null) {
            page.heading("More charts")
                    .charts(List.of(
                            charts.survival(),
                            charts.totalTimeOnTest(),
                            charts.probabilityPlot(),
                            charts.normalizedSpacings(),
                            charts.momentGeneratingFunction()));
        }
    }

    private void summary(Page page) {
        List<Figure> figures =
                new ArrayList<>(List.of(new Figure("Failures", Markup.count(summary.getFailures()), "")));
        if (summary.getSurvivors() > 0) {
            figures.add(new Figure("Survivors", Markup.count(summary.getSurvivors()), "still working when last seen"));
        }
        boolean shifted = summary.getLocation() != 0;
        if (shifted) {
            figures.add(new Figure("Location", Numerals.significant(summary.getLocation(), 12), "the first failure"));
        }
        figures.add(new Figure(
                shifted ? "Mean life beyond it" : "Mean life",
                Markup.number(summary.getMean()),
                "95% interval " + summary.getMeanInterval()));
        figures.add(new Figure("Failure rate", Markup.number(summary.getRate()), "per unit of time"));
        Double shape = summary.getWeibullShape();
        if (shape != null) {
            figures.add(new Figure(
                    "Weibull shape", Markup.number(shape), "95% interval " + summary.getWeibullShapeInterval()));
        }
        Double unit = sample.getRoundingUnit();
        if (unit != null) {
            figures.add(new Figure("Rounding unit", Numerals.significant(unit, 6), ""));
        }
        page.timedHeading("Summary")
                .figures(figures)
                .note("The mean's interval and the rate assume an exponential."
                        + (shape == null
                                ? ""
                                : " The Weibull shape measures the departure: 1 is exponential, more is ageing."));
    }

    private void tests(Page page) {
        List<Row> rows = new ArrayList<>();
        for (TestResult result : results) {
            List<String> numbers =
                    new ArrayList<>(List.of(Numerals.significant(result.getStatistic(), 5), Markup.pValue(result)));
            double decisive = result.getPValue();
            if (outcome instanceof BatteryResult battery) {
                decisive = battery.getAdjustedPValues().get(rows.size());
                // Only the joint p-value says whether it is a bound.
                numbers.add(Markup.adjusted(decisive, decisive == battery.getPValue() ? battery : result));
            }
            List<String> details =
                    List.of(result.getMethod().getId(), result.getCalibration().toString());
            rows.add(new Row(result.getMethod().getName(), details, numbers, decisive <= LEVEL));
        }
        if (outcome instanceof BatteryResult) {
            page.heading("Tests")
                    .table(List.of("Method", "Statistic", "p-value", "Adjusted p"), rows)
                    .note(
                            "An adjusted p-value allows for having run all these tests. The smallest is the joint p-value.");
        } else {
            page.heading("Test").table(List.of("Method", "Statistic", "p-value"), rows);
        }
    }
}
