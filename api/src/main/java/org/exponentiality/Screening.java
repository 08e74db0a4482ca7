package org.exponentiality;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.exponentiality.engine.Groups;
import org.exponentiality.numerics.internal.Interrupts;

/**
 * Tests each group of a fleet, and finds those that stand out at a false discovery rate.
 *
 * <pre>{@code Exponentiality.ofGroups(samplesByMachine).against(IFR).usingRecommended().discoveriesAt(0.05)}</pre>
 *
 * <p>The steps are those of {@link Exponentiality}, and each group gets the result that it would get alone. A group
 * that cannot be tested does not stop the rest. Interrupting the caller's thread raises {@link CancellationException}.
 * Instances are immutable.
 *
 * @param <K> what names a group
 */
public final class Screening<K> {
    private final List<K> names;
    private final IntFunction<Sample> samples;
    private final Analysis analysis;
    private final DoubleConsumer progress;

    private Screening(List<K> names, IntFunction<Sample> samples, Analysis analysis, DoubleConsumer progress) {
        this.names = names;
        this.samples = samples;
        this.analysis = analysis;
        this.progress = progress;
    }

    static <K, V> Screening<K> of(Map<K, V> groups, Function<? super V, Sample> toSample) {
        Objects.requireNonNull(toSample, "toSample");
        List<K> names = new ArrayList<>(Values.present(groups).size());
        List<V> data = new ArrayList<>(groups.size());
        groups.forEach((name, value) -> {
            names.add(name);
            data.add(value);
        });
        return new Screening<>(
                names, i -> Values.present(toSample.apply(Values.present(data.get(i)))), Analysis.DEFAULT, done -> {});
    }

    /** Sets what to look for. The default is {@link Alternative#ANY}. */
    public Screening<K> against(Alternative alternative) {
        return new Screening<>(names, samples, analysis.against(alternative), progress);
    }

    /** Sets how a statistic becomes a p-value. The default is {@link Calibration#automatic()}. */
    public Screening<K> calibratedBy(Calibration calibration) {
        return new Screening<>(names, samples, analysis.calibratedBy(calibration), progress);
    }

    /** Sets the seed of any simulation. The default seed is fixed. */
    public Screening<K> withSeed(long seed) {
        return new Screening<>(names, samples, analysis.withSeed(seed), progress);
    }

    /** Limits the work to so many threads; 1 keeps it on the caller's. The answer stays the same. */
    public Screening<K> withParallelism(int threads) {
        return new Screening<>(names, samples, analysis.withParallelism(threads), progress);
    }

    /** Tells a listener the share of groups done, which rises to 1. It is called on the caller's thread. */
    public Screening<K> withProgress(DoubleConsumer listener) {
        return new Screening<>(names, samples, analysis, Objects.requireNonNull(listener, "listener"));
    }

    /** Runs {@link Exponentiality#using} on each group. */
    public ScreeningResult<K> using(TestMethod method) {
        Fitness.checkAlternative(method, analysis.alternative());
        return screen((each, sample) -> each.using(sample, method));
    }

    /** Runs {@link Exponentiality#usingRecommended()} on each group. */
    public ScreeningResult<K> usingRecommended() {
        checkInstalled();
        return screen(Analysis::usingRecommended);
    }

    /** Runs {@link Exponentiality#usingAll()} on each group, and screens by the joint p-values. */
    public ScreeningResult<K> usingAll() {
        checkInstalled();
        return screen(Analysis::usingAll);
    }

    /** Runs {@link Exponentiality#usingAll(List)} on each group, and screens by the joint p-values. */
    public ScreeningResult<K> usingAll(List<? extends TestMethod> methods) {
        List<TestMethod> copy = Analysis.listed(methods);
        copy.forEach(method -> Fitness.checkAlternative(method, analysis.alternative()));
        return screen((each, sample) -> each.usingAll(sample, copy));
    }

    /** What would refuse every group is refused once, at the start. */
    private void checkInstalled() {
        Fitness.checkAlternative(Fitness.recommended(analysis.alternative()).get(0), analysis.alternative());
    }

    private ScreeningResult<K> screen(BiFunction<Analysis, Sample, Significance> test) {
        Object[] outcomes = new Object[names.size()];
        Groups.forEach(
                outcomes.length,
                analysis.effort(),
                (effort, i) -> {
                    try {
                        outcomes[i] = test.apply(new Analysis(analysis.alternative(), effort), samples.apply(i));
                    } catch (Exception fault) { // a function written in Kotlin may throw a checked one
                        outcomes[i] = reason(fault);
                    }
                },
                progress);
        return new ScreeningResult<>(analysis.alternative(), names, List.of(outcomes));
    }

    /** Words what went wrong with one group, unless it was an interrupt, which stops them all. */
    private static Notice reason(Exception fault) {
        if (fault instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        Interrupts.check();
        if (fault instanceof RefusalException refusal) {
            return refusal.getNotice();
        }
        String message = fault.getMessage();
        return Notice.of(
                Notice.NOT_TESTED, fault instanceof IllegalArgumentException && message != null ? message : fault);
    }
}
