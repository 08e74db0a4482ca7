package org.exponentiality.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Runs the real loops on simulated lifetimes, and compares them with the exact figures. */
final class Simulation {
    private static final double STANDARD_ERRORS = 4;

    private Simulation() {}

    static void check(Sprt plan, LifeDistribution truth, OperatingPoint exact, int runs) {
        DoubleSupplier lifetimes =
                truth.sampler(new SplittableRandom(runs + truth.toString().hashCode()));
        SummaryStatistics sizes = new SummaryStatistics();
        int accepted = 0;
        for (int i = 0; i < runs; i++) {
            SprtRun run = finished(plan, lifetimes);
            accepted += run.getDecision() == Decision.ACCEPT_NULL ? 1 : 0;
            sizes.addValue((double) run.getSampleSize());
        }
        checkShare(plan + " under " + truth, accepted, runs, exact.getAcceptanceProbability());
        checkMean(plan + " under " + truth, sizes, exact.getExpectedSampleSize());
    }

    static void check(MtbfPlan plan, double mtbf, int runs) {
        SplittableRandom random = new SplittableRandom(runs);
        SummaryStatistics times = new SummaryStatistics();
        SummaryStatistics failures = new SummaryStatistics();
        int accepted = 0;
        for (int i = 0; i < runs; i++) {
            MtbfRun run = finished(plan, mtbf, random);
            accepted += run.getDecision() == Decision.ACCEPT_NULL ? 1 : 0;
            times.addValue(run.getTotalTime());
            failures.addValue((double) run.getFailures());
        }
        String what = plan + " at " + mtbf;
        checkShare(what, accepted, runs, plan.performance().acceptanceProbability(mtbf));
        checkMean(what, times, plan.performance().expectedTime(mtbf));
        checkMean(what, failures, plan.performance().expectedFailures(mtbf));
    }

    static SprtRun finished(Sprt plan, DoubleSupplier lifetimes) {
        SprtRun run = plan.start();
        while (run.getDecision() == Decision.CONTINUE) {
            run = run.observe(lifetimes.getAsDouble());
        }
        return run;
    }

    static MtbfRun finished(MtbfPlan plan, double mtbf, SplittableRandom random) {
        MtbfRun run = plan.start();
        while (run.getDecision() == Decision.CONTINUE) {
            run = run.failureAt(run.getTotalTime() + mtbf * random.nextExponential());
        }
        return run;
    }

    /** The allowance of a run or two is for counts too small to be normal. */
    private static void checkShare(String what, int count, int runs, double p) {
        assertThat((double) count)
                .as(what)
                .isCloseTo(runs * p, within(STANDARD_ERRORS * Math.sqrt(runs * p * (1 - p)) + 2));
    }

    private static void checkMean(String what, SummaryStatistics values, double mean) {
        double runs = (double) values.getN();
        assertThat(values.getMean())
                .as(what)
                .isCloseTo(mean, within(STANDARD_ERRORS * Math.sqrt(values.getVariance() / runs) + 2 / runs));
    }
}
