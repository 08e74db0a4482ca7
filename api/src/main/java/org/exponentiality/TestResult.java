package org.exponentiality;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.exponentiality.engine.PValue;
import org.jspecify.annotations.Nullable;

/** The outcome of one test. It is immutable, and its {@link #toString()} is a short report in plain words. */
public final class TestResult implements Serializable {
    private static final long serialVersionUID = 1;

    final PValue p;
    /** IFR or DFR if the test is two-sided and tells the direction, else ANY. */
    final Alternative pointsTo;

    private final TestMethod method;
    private final Alternative alternative;
    private final double statistic;
    private final Calibration calibration;
    private final SampleSummary summary;
    private final List<String> warnings;

    TestResult(
            TestMethod method,
            Alternative alternative,
            double statistic,
            PValue p,
            Alternative pointsTo,
            Calibration calibration,
            SampleSummary summary,
            List<String> warnings) {
        this.method = method;
        this.alternative = alternative;
        this.statistic = statistic;
        this.p = p;
        this.pointsTo = pointsTo;
        this.calibration = calibration;
        this.summary = summary;
        this.warnings = List.copyOf(warnings);
    }

    TestResult withWarnings(List<String> more) {
        List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
        return new TestResult(method, alternative, statistic, p, pointsTo, calibration, summary, all);
    }

    /** Returns the statistic, as the method defines it. */
    public double getStatistic() {
        return statistic;
    }

    /** Returns the p-value, in (0, 1]. A simulated one is (k+1)/(B+1), where ties count as extreme. */
    public double getPValue() {
        return p.value();
    }

    /** Returns the natural logarithm of the p-value, which stays accurate where the p-value underflows. */
    public double getLogPValue() {
        return p.log();
    }

    /** Returns whether the p-value is only an upper bound, as when no simulated sample was as extreme as the data. */
    public boolean isPValueBound() {
        return p.bound();
    }

    /** Returns the standard error of a simulated p-value, else 0. */
    public double getStandardError() {
        return p.standardError();
    }

    /** Returns the calibration that was used; never the automatic one. */
    public Calibration getCalibration() {
        return calibration;
    }

    /** Returns the method. */
    public TestMethod getMethod() {
        return method;
    }

    /** Returns the alternative that was tested against. */
    public Alternative getAlternative() {
        return alternative;
    }

    /** Returns the counts, the mean and the Weibull shape of the sample. */
    public SampleSummary getSummary() {
        return summary;
    }

    /** Returns what a reader should know before trusting the p-value. The list is unmodifiable. */
    public List<String> getWarnings() {
        return warnings;
    }

    /** Returns whether the p-value is at most {@code alpha}, a level in (0, 1). */
    public boolean rejectsAt(double alpha) {
        return p.rejectsAt(alpha);
    }

    /** Returns the conclusion at the 5% level, in plain words. */
    public String getConclusion() {
        return Prose.conclusion(rejectsAt(Prose.LEVEL), alternative, pointsTo);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TestResult that
                && method.equals(that.method)
                && alternative == that.alternative
                && statistic == that.statistic
                && p.equals(that.p)
                && calibration.equals(that.calibration)
                && summary.equals(that.summary)
                && warnings.equals(that.warnings);
    }

    @Override
    public int hashCode() {
        return Objects.hash(method, alternative, p);
    }

    @Override
    public String toString() {
        return method.getName() + " " + Prose.against(alternative) + "\n" + summary + "\nT = "
                + Prose.statistic(statistic) + ", " + p.statement() + " (" + calibration + ")\n" + getConclusion()
                + Prose.warnings(warnings);
    }
}
