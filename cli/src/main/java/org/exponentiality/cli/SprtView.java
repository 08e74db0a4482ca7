package org.exponentiality.cli;

import static org.exponentiality.numerics.internal.Numerals.significant;

import java.util.List;
import java.util.stream.Stream;
import org.exponentiality.report.Report;
import org.exponentiality.sequential.Decision;
import org.exponentiality.sequential.OperatingPoint;
import org.exponentiality.sequential.Sprt;
import org.exponentiality.sequential.SprtPerformance;
import org.exponentiality.sequential.SprtRun;

/** A plan that looks at one lifetime at a time. */
record SprtView(Sprt plan) implements PlanView {
    @Override
    public Json json() {
        return new Json()
                .with("parameter", plan.getParameter())
                .with("nullValue", plan.getNullValue())
                .with("alternativeValue", plan.getAlternativeValue())
                .with("alpha", plan.getAlpha())
                .with("beta", plan.getBeta())
                .with("calibrated", plan.isCalibrated())
                .with("acceptanceBoundary", plan.getAcceptanceBoundary())
                .with("rejectionBoundary", plan.getRejectionBoundary())
                .with("maximumSampleSize", plan.getMaximumSampleSize());
    }

    @Override
    public Answer describe(List<Double> trueValues) {
        SprtPerformance performance = plan.performance();
        List<OperatingPoint> points = Stream.concat(
                        Stream.of(plan.getNullValue(), plan.getAlternativeValue()), trueValues.stream())
                .map(performance::at)
                .toList();
        double alpha = points.get(0).getRejectionProbability();
        double beta = points.get(1).getAcceptanceProbability();
        long fixed = plan.fixedSampleSize();
        TextTable table = new TextTable("true value", "P(accept)", "mean failures");
        for (OperatingPoint point : points) {
            table.add(
                    significant(point.getTrueValue(), 15),
                    significant(point.getAcceptanceProbability(), 3),
                    significant(point.getExpectedSampleSize(), 4));
        }
        return new Answer(
                plan + "\n" + PlanView.risks(alpha, beta) + " A test of fixed size needs " + PlanView.counted(fixed)
                        + ".\n\n" + table,
                new Json()
                        .with("trueAlpha", alpha)
                        .with("trueBeta", beta)
                        .with("fixedSampleSize", fixed)
                        .with("points", points.stream().map(SprtView::json).toList()));
    }

    private static Json json(OperatingPoint point) {
        return new Json()
                .with("trueValue", point.getTrueValue())
                .with("acceptanceProbability", point.getAcceptanceProbability())
                .with("expectedSampleSize", point.getExpectedSampleSize());
    }

    @Override
    public Report report(History history) {
        return Report.of(plan, history.lifetimes());
    }

    @Override
    public Answer judge(History history) {
        double[] lifetimes = history.lifetimes();
        SprtRun run = plan.start();
        for (int i = 0; i < lifetimes.length && run.getDecision() == Decision.CONTINUE; i++) {
            run = run.observe(lifetimes[i]);
        }
        long unused = lifetimes.length - run.getSampleSize();
        return new Answer(
                plan + "\n" + run + PlanView.unused(unused),
                new Json()
                        .with("decision", run.getDecision())
                        .with("sampleSize", run.getSampleSize())
                        .with("logLikelihoodRatio", run.getLogLikelihoodRatio())
                        .with("unusedFailures", unused));
    }
}
