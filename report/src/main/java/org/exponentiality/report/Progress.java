package org.exponentiality.report;

import static org.exponentiality.report.MtbfCharts.shown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.exponentiality.report.Findings.Verdict;
import org.exponentiality.report.Page.Figure;
import org.exponentiality.sequential.Decision;
import org.exponentiality.sequential.MtbfEstimate;
import org.exponentiality.sequential.MtbfRun;

/**
 * Where a demonstration of MTBF stands, whether its plan is sequential or of fixed length.
 *
 * @param passesAt the total time that accepts if nothing else fails
 */
record Progress(Decision decision, int failures, double time, double passesAt) {
    static final String HOW_TO_READ = "The test ends when the path enters a shaded region.";

    static Progress of(MtbfRun run) {
        return new Progress(run.getDecision(), (int) run.getFailures(), run.getTotalTime(), run.getAcceptanceTime());
    }

    /** Draws the path over a plan's regions, and says how it ends. */
    Chart path(Sketch regions, double[] failureTimes) {
        double[] times = Arrays.copyOf(failureTimes, failures);
        double[] counts = Arrays.copyOfRange(Sketch.grid(0, failures, failures), 1, failures + 1);
        return regions.text(Layer.Kind.TEXT_FROM, "Reject", Pen.REJECT, 0.02, 0.97)
                .text(Layer.Kind.TEXT_UP_TO, "Accept", Pen.ACCEPT, 0.99, 0.05)
                .steps("", Pen.DATA, times, counts, time)
                .dotsIfFew(Pen.DATA, times, counts)
                .dot(Pen.of(decision), time, failures)
                .finish("MTBF demonstration", outcome(failureTimes.length - failures));
    }

    private String outcome(int unused) {
        String when = " at time " + shown(time) + ", with " + Markup.count(failures, "failure") + ".";
        return switch (decision) {
                    case CONTINUE ->
                        "No decision" + when + " If nothing else fails, the equipment passes at " + shown(passesAt)
                                + ".";
                    case ACCEPT_NULL -> "The equipment passes" + when;
                    case REJECT_NULL -> "The equipment is rejected" + when;
                }
                + (unused == 0 ? "" : " Not used: " + Markup.count(unused, "later failure") + ".");
    }

    Verdict verdict(Chart path, Object plan) {
        return new Verdict(
                "Does the equipment meet its MTBF?",
                path.getDescription(),
                plan.toString(),
                decision == Decision.REJECT_NULL,
                List.of());
    }

    /** Writes what a run that has begun shows of the MTBF. */
    void writeTo(Page page, MtbfEstimate estimate) {
        double confidence = page.confidence();
        List<Figure> figures = new ArrayList<>(List.of(
                new Figure("Failures", Markup.count(failures), ""), new Figure("Total time on test", shown(time), "")));
        figures.addAll(Figure.ofMtbf(
                estimate.getMtbf(), estimate.lowerBound(confidence), estimate.upperBound(confidence), confidence));
        page.timedHeading(decision == Decision.CONTINUE ? "So far" : "At the decision")
                .figures(figures)
                .note("The limits assume a constant failure rate, and allow for how the plan stops.");
    }

    /** Returns a chart whose horizontal axis is a time, with the page's unit on it. */
    static Chart inUnit(Page page, Chart chart) {
        String label = page.timeLabel("");
        return label.isEmpty() ? chart : chart.withXLabel(chart.x.label() + " (" + Timeline.unitIn(label) + ")");
    }

    static Figure producersRisk(double risk, double upperMtbf) {
        return new Figure("Producer's risk", Markup.percent(risk, 3), "of rejecting an MTBF of " + shown(upperMtbf));
    }

    static Figure consumersRisk(double risk, double lowerMtbf) {
        return new Figure("Consumer's risk", Markup.percent(risk, 3), "of passing an MTBF of " + shown(lowerMtbf));
    }
}
