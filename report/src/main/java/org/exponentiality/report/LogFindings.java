package org.exponentiality.report;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.exponentiality.events.ConstantRate;
import org.exponentiality.events.Departure;
import org.exponentiality.events.EventLog;
import org.exponentiality.events.RateResult;
import org.exponentiality.events.RateSummary;
import org.exponentiality.events.Trend;
import org.exponentiality.events.TrendResult;
import org.exponentiality.events.internal.Track;
import org.exponentiality.events.internal.Windows;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.report.Page.Figure;
import org.exponentiality.report.Page.Row;

/** What {@link ConstantRate} found in a log. */
record LogFindings(EventLog log, RateResult result) implements Findings {
    LogFindings {
        long events =
                new Windows(log, 0).recorded().stream().mapToLong(Track::events).sum();
        checkArgument(
                events == result.getSummary().getEvents(),
                "The result is of another log (%s, not %s); give the log that was tested.",
                Markup.count(result.getSummary().getEvents(), "event"),
                events);
    }

    @Override
    public Verdict verdict() {
        Departure sought = result.getAlternative();
        String against = " against "
                + (sought == Departure.ANY
                        ? "any departure"
                        : "a rate that is " + sought.name().toLowerCase(Locale.ROOT))
                + ".";
        long joined =
                result.getResults().stream().filter(test -> !isCommonRate(test)).count();
        String basis = result instanceof TrendResult one
                ? Markup.pStatement(one) + ": " + one.getMethod().getName() + against
                : joined == 0
                        ? ""
                        : "Joint " + Markup.pStatement(result) + ": " + Markup.count(joined, "test") + against;
        return new Verdict(
                "Do the events come at a constant rate?",
                result.getConclusion(),
                basis,
                result.rejectsAt(LEVEL),
                result.getNotices());
    }

    private static boolean isCommonRate(TrendResult test) {
        return test.getMethod().equals(Trend.commonRate());
    }

    @Override
    public void writeTo(Page page) {
        Chart chart = EventCharts.cumulativeEvents(log);
        String label = page.timeLabel("");
        page.charts(List.of(label.isEmpty() ? chart : chart.withXLabel(EventCharts.sinceStart(label))));
        summary(page, result.getSummary());
        List<Row> rows = result.getResults().stream().map(this::row).toList();
        if (!rows.isEmpty()) {
            page.heading(rows.size() > 1 ? "Tests" : "Test").table(List.of("Method", "Statistic", "p-value"), rows);
        }
        if (rows.size() > 1) {
            page.note("Each p-value here is its test's own. The joint one allows for having run several.");
        }
    }

    private Row row(TrendResult test) {
        boolean apart = isCommonRate(test) && !(result instanceof TrendResult);
        return new Row(
                test.getMethod().getName(),
                List.of(test.getMethod().getId(), test.getCalibration() + (apart ? "; not in the joint p" : "")),
                List.of(Numerals.significant(test.getStatistic(), 5), Markup.pValue(test)),
                test.rejectsAt(LEVEL) && (apart || result.rejectsAt(LEVEL)));
    }

    private static void summary(Page page, RateSummary summary) {
        String percent = Markup.percent(summary.getConfidence(), 12);
        List<Figure> figures = new ArrayList<>(List.of(
                new Figure(
                        "Events",
                        Markup.count(summary.getEvents()),
                        "of " + Markup.count(summary.getSystems(), "system")),
                new Figure("Total time", Numerals.significant(summary.getTotalTime(), 6), "")));
        figures.addAll(Figure.ofMtbf(
                summary.getMtbf(), summary.getLowerBound(), summary.getUpperBound(), summary.getConfidence()));
        Double shape = summary.getShape();
        if (shape != null) {
            figures.add(new Figure(
                    "Crow–AMSAA shape", Markup.number(shape), percent + " interval " + summary.getShapeInterval()));
        }
        Double present = summary.getPresentMtbf();
        if (present != null) {
            figures.add(new Figure("Present MTBF", Markup.number(present), "by that fit, at the end"));
        }
        page.timedHeading("Summary")
                .figures(figures)
                .note("The limits on the mean time between failures (MTBF) assume one constant rate."
                        + (shape == null ? "" : " A shape above 1 means a rising rate, and below 1 a falling one."));
    }
}
