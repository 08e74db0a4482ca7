package org.exponentiality.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.numbers.gamma.LogGamma;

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
        if (size <= SHORT) {
            simulate(upper, unit, exact.getTrueAlpha(), exact.getTrueBeta(), budget / size, (truth, random) -> {
                MtbfRun run = Simulation.finished(plan, truth, random);
                return new Path(
                        run.getDecision(),
                        mtbf -> -(double) run.getFailures() * Math.log(mtbf) - run.getTotalTime() / mtbf);
            });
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
        if (size <= SHORT && !single) {
            simulate(
                    plan.getNullValue(),
                    plan.getAlternativeValue(),
                    trueAlpha,
                    trueBeta,
                    budget / size,
                    (truth, random) -> path(plan, truth, random));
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

    /** How a run ended, and its log likelihood as a function of the parameter. */
    private record Path(Decision decision, DoubleUnaryOperator logLikelihood) {}

    private Path path(Sprt plan, double truth, SplittableRandom random) {
        DoubleSupplier lifetimes = (kind == Kind.SCALE
                        ? LifeModel.gamma(shape).withScale(truth)
                        : LifeModel.gamma(truth).withScale(unit))
                .sampler(random);
        double[] sums = new double[2];
        SprtRun run = Simulation.finished(plan, () -> {
            double lifetime = lifetimes.getAsDouble();
            sums[0] += lifetime / unit;
            sums[1] += Math.log(lifetime / unit);
            return lifetime;
        });
        double n = (double) run.getSampleSize();
        return new Path(run.getDecision(), x -> switch (kind) {
            case SHAPE -> x * sums[1] - n * LogGamma.value(x);
            case SHAPE_ALONE -> x * (sums[1] - n * Math.log(sums[0])) - n * LogGamma.value(x) + LogGamma.value(n * x);
            default -> -n * shape * Math.log(x / unit) - sums[0] * unit / x;
        });
    }

    /** Draws from a mixture of truths between the hypotheses, so that every way of erring is common under one. */
    private static void simulate(
            double from,
            double to,
            double trueAlpha,
            double trueBeta,
            long runs,
            BiFunction<Double, SplittableRandom, Path> draw) {
        double[] truths = IntStream.rangeClosed(0, 6)
                .mapToDouble(i -> from * Math.pow(to / from, i / 6.0))
                .toArray();
        SplittableRandom random = new SplittableRandom(1);
        SummaryStatistics rejections = new SummaryStatistics();
        SummaryStatistics acceptances = new SummaryStatistics();
        for (long i = 0; i < runs; i++) {
            Path path = draw.apply(truths[random.nextInt(truths.length)], random);
            boolean rejects = path.decision() == Decision.REJECT_NULL;
            double own = path.logLikelihood().applyAsDouble(rejects ? from : to);
            double weight = truths.length
                    / Arrays.stream(truths)
                            .map(x -> Math.exp(path.logLikelihood().applyAsDouble(x) - own))
                            .sum();
            rejections.addValue(rejects ? weight : 0);
            acceptances.addValue(rejects ? 0 : weight);
        }
        assertMean(rejections, trueAlpha);
        assertMean(acceptances, trueBeta);
    }

    /** Weights so uneven that a few runs hold their whole sum prove nothing, and are counted apart. */
    private static void assertMean(SummaryStatistics weights, double risk) {
        boolean even = weights.getSum() > 30 * weights.getMax();
        Statistics.label("simulated risks").collect(even ? "compared" : "too uneven");
        if (even) {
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
