package org.exponentiality.cli;

import static org.exponentiality.numerics.internal.Numerals.significant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.exponentiality.report.Report;
import org.exponentiality.sequential.Decision;
import org.exponentiality.sequential.FixedDurationPlan;
import org.jspecify.annotations.Nullable;

/**
 * A demonstration that runs for a set total time.
 *
 * @param confidence of the bounds after a run, if the user wants them
 */
record FixedView(FixedDurationPlan plan, @Nullable Double confidence) implements PlanView {
    @Override
    public Json json() {
        return new Json()
                .with("upperMtbf", plan.getUpperMtbf())
                .with("lowerMtbf", plan.getLowerMtbf())
                .with("beta", plan.getTrueBeta());
    }

    private Json figures() {
        return new Json()
                .with("acceptanceNumber", plan.getAcceptanceNumber())
                .with("duration", plan.getDuration())
                .with("trueAlpha", plan.getTrueAlpha())
                .with("trueBeta", plan.getTrueBeta());
    }

    @Override
    public Answer describe(List<Double> trueValues) {
        TextTable table = new TextTable("true MTBF", "P(accept)");
        List<Json> points = new ArrayList<>();
        Stream.concat(
                        Stream.ofNullable(plan.getUpperMtbf()),
                        Stream.concat(Stream.of(plan.getLowerMtbf()), trueValues.stream()))
                .forEach(mtbf -> {
                    double acceptance = plan.acceptanceProbability(mtbf);
                    table.add(significant(mtbf, 15), significant(acceptance, 3));
                    points.add(new Json().with("trueValue", mtbf).with("acceptanceProbability", acceptance));
                });
        Double alpha = plan.getTrueAlpha();
        String risks = alpha == null
                ? "True risk: beta " + significant(plan.getTrueBeta(), 3) + "."
                : PlanView.risks(alpha, plan.getTrueBeta());
        return new Answer(plan + "\n" + risks + "\n\n" + table, figures().with("points", points));
    }

    @Override
    public Report report(History history) {
        return Report.of(plan, history.totals, history.end);
    }

    @Override
    public Answer judge(History history) {
        long failures = Arrays.stream(history.totals)
                .filter(total -> total < plan.getDuration())
                .limit(plan.getAcceptanceNumber() + 1)
                .count();
        boolean rejects = failures > plan.getAcceptanceNumber();
        double time = rejects ? history.totals[(int) failures - 1] : Math.min(history.end, plan.getDuration());
        double left = rejects ? Double.POSITIVE_INFINITY : plan.getDuration() - time;
        Decision decision = rejects ? Decision.REJECT_NULL : left == 0 ? Decision.ACCEPT_NULL : Decision.CONTINUE;
        String state = " at time " + significant(time, 6) + " with " + PlanView.counted(failures);
        String text = rejects
                ? "Reject" + state
                : left == 0 ? "Accept" + state : "Continue" + state + ": " + significant(left, 6) + " to go";
        long unused = history.totals.length - failures;
        Json json = figures().withAll(MtbfView.state(decision, failures, time, left, unused));
        text = plan + "\n" + text + PlanView.unused(unused);
        if (confidence == null) {
            return new Answer(text, json);
        }
        Claim claim = Exposure.of(failures, time, rejects, confidence).claim();
        return new Answer(text + "\n" + claim, json.withAll(claim.json()));
    }
}
