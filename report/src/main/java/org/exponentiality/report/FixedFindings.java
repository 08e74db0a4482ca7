package org.exponentiality.report;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.exponentiality.report.Page.Figure;
import org.exponentiality.sequential.Decision;
import org.exponentiality.sequential.FixedDurationPlan;
import org.exponentiality.sequential.MtbfEstimate;

/** A demonstration of fixed length, as far as it has run. */
final class FixedFindings implements Findings {
    private final FixedDurationPlan plan;
    private final Progress progress;
    private final Chart path;

    FixedFindings(FixedDurationPlan plan, double[] failureTimes, double totalTime) {
        double[] clock = Doubles.concat(new double[] {0}, failureTimes, new double[] {totalTime});
        for (int i = 1; i < clock.length; i++) {
            checkArgument(
                    clock[i] >= clock[i - 1] && Double.isFinite(clock[i]),
                    "The total time %s follows %s; give finite times from 0 up, in order.",
                    clock[i],
                    clock[i - 1]);
        }
        this.plan = plan;
        double duration = plan.getDuration();
        long fatal = plan.getAcceptanceNumber() + 1;
        int failures = (int) Math.min(
                fatal,
                Arrays.stream(failureTimes).filter(time -> time < duration).count());
        progress = failures == fatal
                ? new Progress(Decision.REJECT_NULL, failures, failureTimes[failures - 1], duration)
                : new Progress(
                        totalTime < duration ? Decision.CONTINUE : Decision.ACCEPT_NULL,
                        failures,
                        Math.min(totalTime, duration),
                        duration);
        path = progress.path(regions(duration, (double) fatal), failureTimes);
    }

    private static Sketch regions(double duration, double fatal) {
        double right = 1.25 * duration;
        double top = 1.12 * fatal;
        return MtbfCharts.panel(right, top)
                .region(Pen.REJECT, pair(0, right), pair(fatal, fatal), pair(right, 0), pair(top, top))
                .region(Pen.ACCEPT, pair(duration, duration), pair(0, fatal), pair(right, right), pair(fatal, 0));
    }

    private static double[] pair(double first, double second) {
        return new double[] {first, second};
    }

    @Override
    public Verdict verdict() {
        return progress.verdict(path, plan);
    }

    @Override
    public void writeTo(Page page) {
        page.charts(List.of(
                Progress.inUnit(page, path.withDescription(Progress.HOW_TO_READ)),
                Progress.inUnit(page, operatingCharacteristic())));
        if (progress.time() > 0) {
            MtbfEstimate estimate = MtbfEstimate.ofFailures(progress.failures()).inTime(progress.time());
            progress.writeTo(page, progress.decision() == Decision.REJECT_NULL ? estimate.endedAtFailure() : estimate);
        }
        List<Figure> risks = new ArrayList<>(List.of(Progress.consumersRisk(plan.getTrueBeta(), plan.getLowerMtbf())));
        Double upper = plan.getUpperMtbf();
        if (upper != null) {
            risks.add(0, Progress.producersRisk(Objects.requireNonNull(plan.getTrueAlpha()), upper));
        }
        page.heading("The plan").figures(risks);
    }

    private Chart operatingCharacteristic() {
        double lower = plan.getLowerMtbf();
        Double upper = plan.getUpperMtbf();
        double[] stated = upper == null ? new double[] {lower} : pair(lower, upper);
        // At this MTBF the test expects half as many failures as reject it.
        double good = 2 * plan.getDuration() / (plan.getAcceptanceNumber() + 1.0);
        Axis x = Axis.of("True MTBF", lower / 2, 1.5 * Math.max(good, Doubles.max(stated)))
                .logarithmicIfWide();
        double[] values = Sketch.map(Sketch.grid(0, 1, 200), x::at);
        return new Sketch(x, Axis.of("Probability of passing", 0, 1))
                .line("", Pen.DATA, values, Sketch.map(values, plan::acceptanceProbability))
                .dots("", Pen.MODEL, stated, Sketch.map(stated, plan::acceptanceProbability))
                .finish("Operating characteristic", "A dot marks an MTBF that the plan was made for.");
    }
}
