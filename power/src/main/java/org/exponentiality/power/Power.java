package org.exponentiality.power;

import java.io.Serializable;
import java.util.Locale;
import java.util.Objects;
import org.exponentiality.Alternative;
import org.exponentiality.TestMethod;
import org.exponentiality.numerics.internal.Numerals;
import org.jspecify.annotations.Nullable;

/** The simulated probability that a test rejects exponentiality. Instances are immutable values. */
public final class Power implements Serializable {
    private static final long serialVersionUID = 1;

    /** What was simulated. */
    record Case(TestMethod method, Alternative alternative, double level, Lifetimes lifetimes, int n, Stopping stopping)
            implements Serializable {}

    /** What came of it: numbers of samples, and the failures in all of them. */
    record Counts(int replicates, int rejections, int tooFewFailures, int undefined, long failures)
            implements Serializable {}

    private final Case studied;
    private final Counts counts;

    Power(Case studied, Counts counts) {
        this.studied = studied;
        this.counts = counts;
    }

    /** Returns the share of the simulated samples on which the test rejected. */
    public double getValue() {
        return (double) counts.rejections() / getReplicates();
    }

    /** Returns the binomial standard error of the value. It is 0 if the test rejected always or never. */
    public double getStandardError() {
        return Math.sqrt(getValue() * (1 - getValue()) / getReplicates());
    }

    /** Returns the number of simulated samples. */
    public int getReplicates() {
        return counts.replicates();
    }

    /**
     * Returns the number of simulated samples that the test would refuse, as when a zero makes its statistic infinite,
     * or too few units fail. They count as not rejected.
     */
    public int getRefusals() {
        return counts.tooFewFailures() + counts.undefined();
    }

    /** Returns how many of the {@linkplain #getRefusals refused samples} had too few failures when the test stopped. */
    public int getTooFewFailures() {
        return counts.tooFewFailures();
    }

    /** Returns the mean number of failures in a simulated sample. It is the sample size unless the test stops early. */
    public double getExpectedFailures() {
        return (double) counts.failures() / getReplicates();
    }

    /** Returns the test. */
    public TestMethod getMethod() {
        return studied.method();
    }

    /** Returns what the test looked for. */
    public Alternative getAlternative() {
        return studied.alternative();
    }

    /** Returns the level at which the test rejected. */
    public double getLevel() {
        return studied.level();
    }

    /** Returns the true distribution. */
    public Lifetimes getLifetimes() {
        return studied.lifetimes();
    }

    /** Returns the number of units in each sample, failed or not. */
    public int getSampleSize() {
        return studied.n();
    }

    /** Returns the time at which the life test stopped, or null if none was set. */
    public @Nullable Double getStopTime() {
        return studied.stopping().time();
    }

    /** Returns the scale of the lifetimes, in the unit of the stop time, or null if none was set. */
    public @Nullable Double getScale() {
        return studied.stopping().scale();
    }

    /** Returns the failure at which the life test stopped, or null if none was set. */
    public @Nullable Integer getStopFailure() {
        return studied.stopping().failure();
    }

    /** Returns when the life test stopped in words, such as "stopped at failure 10"; empty if it ran to the end. */
    public String getStopDescription() {
        return studied.stopping().inWords();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Power that && studied.equals(that.studied) && counts.equals(that.counts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(studied, counts);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s against %s at level %s has power %.3f (standard error %.3f) under %s with n = %d%s%s.",
                getMethod().getId(),
                getAlternative(),
                Numerals.exact(getLevel()),
                getValue(),
                getStandardError(),
                getLifetimes(),
                getSampleSize(),
                stop(),
                refusals());
    }

    private String stop() {
        String failures = getStopTime() == null
                ? ""
                : String.format(Locale.ROOT, " after %.1f failures on average", getExpectedFailures());
        return studied.stopping().isEarly() ? ", " + getStopDescription() + failures : "";
    }

    private String refusals() {
        return getRefusals() == 0
                ? ""
                : "; it refused " + getRefusals() + " of the " + getReplicates() + " samples"
                        + (getTooFewFailures() == 0 ? "" : ", " + getTooFewFailures() + " for too few failures");
    }
}
