package org.exponentiality;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Tests whether lifetimes, or gaps between events, are exponential.
 *
 * <pre>{@code Exponentiality.of(weeks).against(IFR).using(Saddlepoint.power(3))}</pre>
 *
 * <p>Instances are immutable and thread-safe; each step returns a copy, and the {@code using} steps run the test. The
 * same call always gives the same answer. Bad input raises {@link IllegalArgumentException}. Interrupting a long
 * simulation raises {@link java.util.concurrent.CancellationException}, and leaves the thread's flag set.
 *
 * <p>Samples, methods and results are serializable for transport within one version, not for storage.
 */
public final class Exponentiality implements Serializable {
    private static final long serialVersionUID = 1;

    private final Sample sample;
    private final Analysis analysis;

    private Exponentiality(Sample sample, Analysis analysis) {
        this.sample = sample;
        this.analysis = analysis;
    }

    /** Starts a test of complete data. The values are copied. */
    public static Exponentiality of(double[] values) {
        return of(Sample.of(values));
    }

    /** Starts a test of complete data. The values are copied. */
    public static Exponentiality of(int[] values) {
        return of(Sample.of(values));
    }

    /** Starts a test of complete data. The values are copied. */
    public static Exponentiality of(long[] values) {
        return of(Sample.of(values));
    }

    /** Starts a test of complete data. The values are copied. */
    public static Exponentiality of(Iterable<? extends Number> values) {
        return of(Sample.of(values));
    }

    /** Starts a test of a sample, which may be censored, entered late, inspected, rounded or shifted. */
    public static Exponentiality of(Sample sample) {
        return new Exponentiality(Values.present(sample), Analysis.DEFAULT);
    }

    /** Starts a test of each group of a fleet. The map is copied. */
    public static <K> Screening<K> ofGroups(Map<K, Sample> groups) {
        return Screening.of(groups, sample -> sample);
    }

    /**
     * Starts a test of each group of a fleet, whose data become samples as they are tested, as by {@code Sample::of}.
     * The function must be thread-safe. A group whose data it refuses does not stop the rest.
     */
    public static <K, V> Screening<K> ofGroups(Map<K, V> groups, Function<? super V, Sample> toSample) {
        return Screening.of(groups, toSample);
    }

    /** Sets what to look for. The default is {@link Alternative#ANY}, which makes a directional method two-sided. */
    public Exponentiality against(Alternative alternative) {
        return new Exponentiality(sample, analysis.against(alternative));
    }

    /** Sets how the statistic becomes a p-value. The default is {@link Calibration#automatic()}. */
    public Exponentiality calibratedBy(Calibration calibration) {
        return new Exponentiality(sample, analysis.calibratedBy(calibration));
    }

    /** Sets the seed of any simulation. The default seed is fixed. */
    public Exponentiality withSeed(long seed) {
        return new Exponentiality(sample, analysis.withSeed(seed));
    }

    /** Limits a simulation to so many threads; 1 keeps it on the caller's. The answer stays the same. */
    public Exponentiality withParallelism(int threads) {
        return new Exponentiality(sample, analysis.withParallelism(threads));
    }

    /** Runs the method on the data as stated. If they look rounded and were not stated to be, the result warns. */
    public TestResult using(TestMethod method) {
        return analysis.using(sample, method);
    }

    /**
     * Runs the installed method that ranks itself highest for the alternative; it is never chosen by its p-value. If
     * the data have ties or zeros, their rounding is inferred and allowed for, and the result says so. If its statistic
     * is undefined on the data, the next in rank runs instead, with a notice. Intervals that overlap get the Weibull
     * likelihood ratio.
     */
    public TestResult usingRecommended() {
        return analysis.usingRecommended(sample);
    }

    /** Runs the installed methods that recommend themselves for the alternative, inferring any rounding. */
    public BatteryResult usingAll() {
        return analysis.usingAll(sample);
    }

    /** Runs the given methods, each of which must serve the alternative, inferring any rounding. */
    public BatteryResult usingAll(List<? extends TestMethod> methods) {
        return analysis.usingAll(sample, Analysis.listed(methods));
    }
}
