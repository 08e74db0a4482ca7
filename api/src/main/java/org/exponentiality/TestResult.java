package org.exponentiality;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.exponentiality.engine.Finding;
import org.exponentiality.engine.Outcome;
import org.exponentiality.engine.PValue;
import org.exponentiality.engine.Verdict;
import org.jspecify.annotations.Nullable;

/** The outcome of one test. It is immutable, and its {@link #toString()} is a short report in plain words. */
public final class TestResult implements Significance, Serializable {
    private static final long serialVersionUID = 1;

    final PValue p;

    private final TestMethod method;
    private final Alternative alternative;
    private final double statistic;
    private final Direction direction;
    private final Calibration calibration;
    private final SampleSummary summary;
    private final List<Notice> given;
    /** These are worded when they are asked for, which in a fleet is seldom. */
    private final List<Finding> findings;

    TestResult(TestMethod method, Alternative alternative, Outcome outcome, Verdict verdict, List<Notice> given) {
        this.method = method;
        this.alternative = alternative;
        this.given = List.copyOf(given);
        statistic = outcome.statistic();
        p = outcome.p();
        int slope = outcome.slope().getAsInt();
        direction = slope == 0 ? Direction.UNCLEAR : slope > 0 ? Direction.RISING : Direction.FALLING;
        calibration = Calibration.of(outcome.basis(), outcome.draws());
        summary = new SampleSummary(verdict.fit());
        findings = List.copyOf(Finding.both(verdict.findings(), outcome.findings()));
    }

    /** Makes a test stand for its whole battery. */
    TestResult(TestResult leading, PValue joint, BatteryResult battery) {
        method = leading.method;
        alternative = leading.alternative;
        statistic = leading.statistic;
        calibration = leading.calibration;
        summary = leading.summary;
        p = joint;
        direction = battery.getDirection();
        given = battery.getNotices();
        findings = List.of();
    }

    /** Returns the statistic, as the method defines it. */
    public double getStatistic() {
        return statistic;
    }

    /** Returns the p-value, in (0, 1]. A simulated one is (k+1)/(B+1), where ties count as extreme. */
    @Override
    public double getPValue() {
        return p.value();
    }

    /** Returns the natural logarithm of the p-value, which stays accurate where the p-value underflows. */
    @Override
    public double getLogPValue() {
        return p.log();
    }

    /** Returns whether the p-value is only an upper bound, as when no simulated sample was as extreme as the data. */
    @Override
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

    @Override
    public List<Notice> getNotices() {
        return Stream.concat(given.stream(), findings.stream().map(finding -> Wording.of(finding, method.getId())))
                .toList();
    }

    /** Returns the messages of the notices. The list is unmodifiable. */
    @Override
    public List<String> getWarnings() {
        return Significance.super.getWarnings();
    }

    @Override
    public boolean rejectsAt(double alpha) {
        return p.rejectsAt(alpha);
    }

    @Override
    public Direction getDirection() {
        return direction;
    }

    @Override
    public String getConclusion() {
        return Prose.conclusion(this, alternative);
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
                && given.equals(that.given)
                && findings.equals(that.findings);
    }

    @Override
    public int hashCode() {
        return Objects.hash(method, alternative, p);
    }

    @Override
    public String toString() {
        return method.getName() + " " + Prose.against(alternative) + "\n" + summary + "\nT = "
                + Prose.statistic(statistic) + ", " + p.statement() + " (" + calibration + ")\n" + getConclusion()
                + Prose.warnings(getWarnings());
    }
}
