package org.exponentiality.guard;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.exponentiality.sequential.LifeModel;
import org.exponentiality.sequential.LifeTransform;
import org.exponentiality.sequential.MtbfPlan;
import org.exponentiality.sequential.MtbfRow;
import org.exponentiality.sequential.MtbfRun;
import org.exponentiality.sequential.Sprt;
import org.exponentiality.sequential.SprtRun;

/** Life tests that are saved midway and then go on. Add more at the end, but change none. */
final class SavedRuns {
    /** The text that this version saves, and where such a text leads when the test is resumed. */
    record Story(String saved, UnaryOperator<String> sequel) {}

    private SavedRuns() {}

    static List<Story> all() {
        Sprt scale = Sprt.forScale(LifeModel.gamma(3)).testing(25).against(30);
        MtbfPlan mtbf = MtbfPlan.testing(2000).against(1000).withAlpha(0.1).withBeta(0.2);
        return List.of(
                of(scale),
                of(scale.truncatedAt(60)),
                of(Sprt.forScale(LifeModel.weibull(2))
                        .testingMeanLife(70)
                        .against(100)
                        .calibrated()),
                of(Sprt.forShape(LifeTransform.identity()).testing(1).against(2)),
                of(mtbf),
                of(mtbf.truncated()),
                of(mtbf.calibrated()),
                of(mtbf.truncatedAtFailures(20).truncatedAtTime(30_000).calibrated()),
                of(mtbf.withTable(List.of(
                        MtbfRow.of(0).acceptingFrom(4400),
                        MtbfRow.of(1).acceptingFrom(5800),
                        MtbfRow.of(2).rejectingUpTo(700).acceptingFrom(7200),
                        MtbfRow.of(3).rejectingUpTo(7200)))));
    }

    private static Story of(Sprt plan) {
        return new Story(plan.start().observe(61.5).observe(104).save(), saved -> {
            SprtRun run = plan.resume(saved).observe(33);
            return state(run.getDecision(), run.getSampleSize(), run.getLogLikelihoodRatio());
        });
    }

    private static Story of(MtbfPlan plan) {
        return new Story(plan.start().failureAt(1250).advanceTo(2000).save(), saved -> {
            MtbfRun run = plan.resume(saved).failureAt(2600);
            return state(run.getDecision(), run.getFailures(), run.getAcceptanceTime());
        });
    }

    private static String state(Object decision, long failures, double measure) {
        return String.format(Locale.ROOT, "%s %d %.5g", decision, failures, measure);
    }
}
