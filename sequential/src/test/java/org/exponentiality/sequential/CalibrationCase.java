package org.exponentiality.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * A request for a calibrated plan, and two checks of the answer: by the exact figures, and by importance sampling through
 * the real loop, which shares no code with them and works at a risk of 1e-12.
 *
 * @param room the truncation over the fixed test's size, or 0 for none
 */
record CalibrationCase(
        Kind kind, double alpha, double beta, double ratio, double shape, double unit, boolean rising, double room) {
    /** Longer plans are not truncated or simulated, to save time. */
    private static final long SHORT = 300;

    enum Kind {
        MTBF,
        SCALE,
        SHAPE,
        SHAPE_ALONE
    }

    static Arbitrary<CalibrationCase> any() {
        Arbitrary<Double> risks = logUniform(1e-12, 0.4);
        return Combinators.combine(
                        Arbitraries.of(Kind.class),
                        risks,
                        risks,
                        logUniform(Math.log(1.02), Math.log(1000)).map(Math::exp),
                        logUniform(0.05, 3000),
                        logUniform(1e-9, 1e12),
                        Arbitraries.of(true, false),
                        Arbitraries.of(0.0, 0.0, 0.0, 1.3))
                .as(CalibrationCase::new);
    }

    private static Arbitrary<Double> logUniform(double least, double greatest) {
        return Arbitraries.integers()
                .between(0, 10_000)
                .withDistribution(RandomDistribution.uniform())
                .map(i -> least * Math.pow(greatest / least, i / 1e4));
    }

    /** Returns what became of the request, having checked the plan with about the given number of simulated failures. */
    String check(long budget) {
        try {
            return kind == Kind.MTBF ? checkDemonstration(budget) : checkSprt(budget);
        } catch (PlanRefusalException refusal) {
            assertThat(refusal.getFacts()).isNotEmpty();
            return refusal.getCode();
        }
    }

    private String checkDemonstration(long budget) {
        double upper = unit * ratio;
        MtbfPlan open = MtbfPlan.testing(upper).against(unit).withAlpha(alpha).withBeta(beta);
        long size = open.fixedDuration().getAcceptanceNumber() + 1;
        MtbfPlan plan = (room == 0 || size > SHORT
                        ? open
                        : open.truncatedAtFailures((int) Math.ceil(room * (double) size))
                                .truncatedAtTime(room * open.fixedTestTime()))
                .calibrated();
        MtbfPerformance exact = plan.performance();
        SplittableRandom random = new SplittableRandom(1);
        for (int sign = -1; sign <= 1 && size <= SHORT; sign += 2) {
            Decision error = sign < 0 ? Decision.REJECT_NULL : Decision.ACCEPT_NULL;
            SummaryStatistics weights = new SummaryStatistics();
            while (weights.getN() < budget / size) {
                MtbfRun run = Simulation.finished(plan, sign < 0 ? unit : upper, random);
                double log = (double) run.getFailures() * Math.log(ratio) - run.getTotalTime() * (1 / unit - 1 / upper);
                weights.addValue(run.getDecision() == error ? Math.exp(sign * log) : 0);
            }
            assertMean(weights, sign < 0 ? exact.getTrueAlpha() : exact.getTrueBeta());
        }
        return spent(exact.getTrueAlpha(), exact.getTrueBeta(), size == 1);
    }

    private String checkSprt(long budget) {
        Sprt open = hypotheses().withAlpha(alpha).withBeta(beta);
        long size = open.fixedSampleSize();
        Sprt plan = (room == 0 || size > SHORT ? open : open.truncatedAt((int) Math.ceil(room * (double) size)))
                .calibrated();
        double trueAlpha = plan.performance().getTrueAlpha();
        double trueBeta = plan.performance().getTrueBeta();
        boolean single = size == (kind == Kind.SHAPE_ALONE ? 2 : 1);
        for (int sign = -1; sign <= 1 && size <= SHORT && !single; sign += 2) {
            Decision error = sign < 0 ? Decision.REJECT_NULL : Decision.ACCEPT_NULL;
            double truth = sign < 0 ? plan.getAlternativeValue() : plan.getNullValue();
            DoubleSupplier lifetimes = (kind == Kind.SCALE
                            ? LifeModel.gamma(shape).withScale(truth)
                            : LifeModel.gamma(truth).withScale(unit))
                    .sampler(new SplittableRandom(1));
            SummaryStatistics weights = new SummaryStatistics();
            while (weights.getN() < budget / size) {
                SprtRun run = Simulation.finished(plan, lifetimes);
                weights.addValue(run.getDecision() == error ? Math.exp(sign * run.getLogLikelihoodRatio()) : 0);
            }
            assertMean(weights, sign < 0 ? trueAlpha : trueBeta);
        }
        return spent(trueAlpha, trueBeta, single);
    }

    private Sprt hypotheses() {
        if (kind == Kind.SCALE) {
            return Sprt.forScale(LifeModel.gamma(shape)).testing(unit).against(rising ? unit * ratio : unit / ratio);
        }
        double low = Math.max(0.05, Math.min(shape, 3000 / ratio));
        Sprt.ShapeStage stage = Sprt.forShape(LifeTransform.identity());
        return (kind == Kind.SHAPE ? stage.withKnownScale(unit) : stage)
                .testing(rising ? low : low * ratio)
                .against(rising ? low * ratio : low);
    }

    /** Weights so uneven that a few runs hold their whole sum, as after a long overshoot, prove nothing. */
    private static void assertMean(SummaryStatistics weights, double risk) {
        if (weights.getSum() > 30 * weights.getMax()) {
            double error = Math.sqrt(weights.getVariance() / (double) weights.getN());
            assertThat(weights.getMean()).isCloseTo(risk, within(5 * error + 1e-3 * risk));
        }
    }

    private String spent(double trueAlpha, double trueBeta, boolean single) {
        double least = single ? 0 : 0.999;
        assertThat(trueAlpha / alpha).isBetween(least, 1.001);
        assertThat(trueBeta / beta).isBetween(least, 1.001);
        return single ? "one step suffices" : "within 0.1%";
    }
}
