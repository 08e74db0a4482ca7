package org.exponentiality.power;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import org.exponentiality.Alternative;
import org.exponentiality.Calibration;
import org.exponentiality.TestMethod;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.numerics.internal.Unboxed;
import org.jspecify.annotations.Nullable;

/**
 * Simulates how often a test rejects, and finds the sample size that it needs.
 *
 * <pre>{@code PowerStudy.of(Classical.gini()).against(IFR).under(Lifetimes.weibull(1.5)).sampleSizeFor(0.8)}</pre>
 *
 * <p>A simulated sample counts as rejected when {@code Exponentiality.of(sample).against(alternative).using(method)}
 * rejects it at the level. Samples are unrounded, and complete unless the life test is {@linkplain #stoppedAtTime
 * stopped at a time} or {@linkplain #stoppedAtFailure at a failure}.
 *
 * <p>Instances are immutable; each step returns a copy. The same call always gives the same answer, on any number of
 * threads. Bad input raises {@link IllegalArgumentException}. Interrupting a study raises
 * {@link java.util.concurrent.CancellationException}, and leaves the thread's flag set.
 */
public final class PowerStudy {
    private static final int DEFAULT_LARGEST_SIZE = 100_000;
    private static final int MOST_REPLICATES = 100_000_000;

    private final TestMethod method;
    private final @Nullable Lifetimes lifetimes;
    private final int largestSize;
    private final Plan plan;

    private PowerStudy(TestMethod method, @Nullable Lifetimes lifetimes, int largestSize, Plan plan) {
        this.method = method;
        this.lifetimes = lifetimes;
        this.largestSize = largestSize;
        this.plan = plan;
    }

    /** Starts a study of a test. */
    public static PowerStudy of(TestMethod method) {
        return new PowerStudy(Objects.requireNonNull(method, "method"), null, DEFAULT_LARGEST_SIZE, Plan.DEFAULT);
    }

    /**
     * Sets what the test looks for. The default is {@link Alternative#ANY}, which makes a directional one two-sided.
     */
    public PowerStudy against(Alternative alternative) {
        return with(
                Objects.requireNonNull(alternative, "alternative"),
                plan.level(),
                plan.calibration(),
                plan.replicates());
    }

    /** Sets the true distribution. Only a curve over a parameter can do without it. */
    public PowerStudy under(Lifetimes truth) {
        return new PowerStudy(method, Objects.requireNonNull(truth, "lifetimes"), largestSize, plan);
    }

    /**
     * Stops each life test at a time (type I censoring): all units start together, none is replaced, and those still
     * working are survivors. The study then needs {@linkplain #withScale the scale of the lifetimes}, in the same unit.
     * A sample with too few failures for the method counts as not rejected.
     *
     * <pre>{@code study.under(Lifetimes.weibull(1.5)).withScale(3000).stoppedAtTime(1000)}</pre>
     */
    public PowerStudy stoppedAtTime(double time) {
        checkPositive("stop time", time);
        return with(plan.withStopping(
                new Stopping(time, plan.stopping().scale(), plan.stopping().failure())));
    }

    /**
     * Multiplies the lifetimes by a scale, in the unit of {@linkplain #stoppedAtTime the stop time}; nothing else depends
     * on it. It is a Weibull's characteristic life, by which 63% fail, an exponential's mean and a log-normal's median.
     * Give 1 for a sampler that draws in that unit already.
     */
    public PowerStudy withScale(double scale) {
        checkPositive("scale", scale);
        return with(plan.withStopping(
                new Stopping(plan.stopping().time(), scale, plan.stopping().failure())));
    }

    /**
     * Stops each life test at the given failure, counted from 1 (type II censoring), as {@code Sample.outOf} records
     * it. With {@linkplain #stoppedAtTime a stop time} too, the test ends at whichever comes first.
     */
    public PowerStudy stoppedAtFailure(int failure) {
        checkArgument(failure >= 1, "The test is to stop at failure %s; give 1 or more.", failure);
        return with(plan.withStopping(
                new Stopping(plan.stopping().time(), plan.stopping().scale(), failure)));
    }

    /** Sets the level of the test. The default is 0.05. */
    public PowerStudy atLevel(double level) {
        checkArgument(level > 0 && level < 1, "The level is %s; give one between 0 and 1, such as 0.05.", level);
        return with(plan.alternative(), level, plan.calibration(), plan.replicates());
    }

    /** Sets how the test finds its p-value. The default is {@link Calibration#automatic()}. */
    public PowerStudy calibratedBy(Calibration calibration) {
        return with(
                plan.alternative(),
                plan.level(),
                Objects.requireNonNull(calibration, "calibration"),
                plan.replicates());
    }

    /**
     * Sets the number of simulated samples behind each figure. The default is 40,000 up to n = 500, for a standard
     * error of at most 0.0025; beyond that it is 20 million / n, but never below 1,000. A figure may take at most 10⁸
     * samples, and 10¹¹ lifetimes in all.
     */
    public PowerStudy withReplicates(int replicates) {
        checkArgument(
                replicates >= 1 && replicates <= MOST_REPLICATES,
                "The number of replicates is %s; give 1 to %s.",
                replicates,
                MOST_REPLICATES);
        return with(plan.alternative(), plan.level(), plan.calibration(), replicates);
    }

    /** Sets the seed of the simulated samples. The default is fixed. The test itself keeps its own default seed. */
    public PowerStudy withSeed(long seed) {
        return with(plan.withSimulation(plan.simulation().withSeed(seed)));
    }

    /** Limits the study to so many threads; 1 keeps it on the caller's. The answer stays the same. */
    public PowerStudy withParallelism(int threads) {
        return with(plan.withSimulation(plan.simulation().withParallelism(threads)));
    }

    /**
     * Sets a listener for the share of the work done. It is called on the caller's thread, with values that never fall
     * and end at 1; in a search for a sample size they are a guess. An exception that it throws ends the study.
     */
    public PowerStudy withProgress(DoubleConsumer listener) {
        return with(plan.withProgress(Objects.requireNonNull(listener, "listener")));
    }

    /** Sets the size at which {@link #sampleSizeFor} gives up. The default is 100,000. */
    public PowerStudy withLargestSize(int n) {
        checkArgument(
                n >= method.getMinimumSize(),
                "The largest size is %s; %s needs at least %s.",
                n,
                method.getId(),
                method.getMinimumSize());
        return new PowerStudy(method, lifetimes, n, plan);
    }

    /** Returns the power on samples of n lifetimes. */
    public Power powerAt(int n) {
        return alone().powerAt(n).get(0);
    }

    /** Returns the power over the given sample sizes. */
    public PowerCurve curveOverSizes(int[] sizes) {
        return alone().curvesOverSizes(sizes).get(0);
    }

    /** Does as {@link #curveOverSizes(int[])}, from any collection of numbers. */
    public PowerCurve curveOverSizes(Iterable<? extends Number> sizes) {
        return curveOverSizes(Unboxed.ints(sizes));
    }

    /** Returns the power on n lifetimes, over members of a family such as {@code Lifetimes::weibull}. */
    public PowerCurve curveOverParameter(int n, double[] parameters, DoubleFunction<Lifetimes> family) {
        return alone().curvesOverParameter(n, parameters, family).get(0);
    }

    /** Does as {@link #curveOverParameter(int, double[], DoubleFunction)}, from any collection of numbers. */
    public PowerCurve curveOverParameter(
            int n, Iterable<? extends Number> parameters, DoubleFunction<Lifetimes> family) {
        return curveOverParameter(n, Unboxed.doubles(parameters), family);
    }

    /**
     * Returns the smallest sample size whose simulated power is two standard errors above the wanted one, so that the
     * true power reaches it too. The search resolves 1 unit or 0.5%, whichever is more. It takes power to grow with n;
     * that of a discrete statistic grows in a sawtooth, and a slightly smaller size may then do as well.
     *
     * <p>If the test stops at a failure, more units may lower the power. The search then climbs from that many units in
     * steps of a quarter, until a size suffices.
     *
     * @throws IllegalArgumentException if the power is not reached up to {@linkplain #withLargestSize the largest size};
     *     the message gives the power there or, if the test stops at a failure, the greatest found
     */
    public int sampleSizeFor(double power) {
        return new SizeSearch(plan, method, alone().lifetimes(), power).upTo(largestSize);
    }

    /** Returns this study for its own method and then the others, all on the same samples. */
    public PowerComparison comparedWith(List<? extends TestMethod> others) {
        List<TestMethod> methods =
                ImmutableList.<TestMethod>builder().add(method).addAll(others).build();
        return new PowerComparison(plan, methods, lifetimes);
    }

    private static void checkPositive(String name, double value) {
        checkArgument(
                value > 0 && Double.isFinite(value),
                "The %s is %s; give a finite, positive number.",
                name,
                Numerals.exact(value));
    }

    private PowerComparison alone() {
        return comparedWith(List.of());
    }

    private PowerStudy with(Alternative alternative, double level, Calibration calibration, int replicates) {
        return with(new Plan(
                alternative, level, calibration, replicates, plan.stopping(), plan.simulation(), plan.progress()));
    }

    private PowerStudy with(Plan other) {
        return new PowerStudy(method, lifetimes, largestSize, other);
    }
}
