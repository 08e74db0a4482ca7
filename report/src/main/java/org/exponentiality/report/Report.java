package org.exponentiality.report;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.exponentiality.BatteryResult;
import org.exponentiality.Notice;
import org.exponentiality.Remedy;
import org.exponentiality.Sample;
import org.exponentiality.ScreeningResult;
import org.exponentiality.TestResult;
import org.exponentiality.events.EventLog;
import org.exponentiality.events.RateResult;
import org.exponentiality.numerics.internal.Unboxed;
import org.exponentiality.power.Power;
import org.exponentiality.sequential.FixedDurationPlan;
import org.exponentiality.sequential.MtbfPlan;
import org.exponentiality.sequential.Sprt;

/**
 * One HTML page on a result: its verdict and notices, its charts and its figures. The page has no script, refers to no
 * other file, prints on A4 and reads on a phone. A report is immutable, and a caller's text stays text.
 *
 * <pre>{@code
 * Report.of(sample, Exponentiality.of(sample).usingAll()).withTitle("Pump seals").writeTo(Path.of("seals.html"));
 * }</pre>
 */
public final class Report {
    private final Findings findings;
    private final Settings settings;

    private Report(Findings findings) {
        this(findings, new Settings(findings.verdict().question()));
    }

    private Report(Findings findings, Settings settings) {
        this.findings = findings;
        this.settings = settings;
    }

    /**
     * Returns the report of one test, with all the {@link SampleCharts}.
     *
     * @throws IllegalArgumentException if the result counts other failures or survivors than the sample has
     */
    public static Report of(Sample sample, TestResult result) {
        return new Report(new SampleFindings(sample, result, List.of(result)));
    }

    /**
     * Returns the report of a battery of tests.
     *
     * @throws IllegalArgumentException if the result counts other failures or survivors than the sample has
     */
    public static Report of(Sample sample, BatteryResult result) {
        return new Report(new SampleFindings(sample, result, result.getResults()));
    }

    /**
     * Returns the report of an event log's tests.
     *
     * @throws IllegalArgumentException if the result counts other events than the log has
     */
    public static Report of(EventLog log, RateResult result) {
        return new Report(new LogFindings(log, result));
    }

    /** Returns the report of a fleet: its first 100 groups by p-value, and its discoveries at a rate such as 0.05. */
    public static Report of(ScreeningResult<?> fleet, double falseDiscoveryRate) {
        return new Report(new FleetFindings(fleet, falseDiscoveryRate));
    }

    /** Returns the report of a demonstration so far. It takes what {@link MtbfCharts#path(double[], double)} takes. */
    public static Report of(MtbfPlan plan, double[] failureTimes, double totalTime) {
        return new Report(new MtbfFindings(plan, failureTimes, totalTime));
    }

    /** As {@link #of(MtbfPlan, double[], double)}. */
    public static Report of(MtbfPlan plan, Iterable<? extends Number> failureTimes, double totalTime) {
        return of(plan, Unboxed.doubles(failureTimes), totalTime);
    }

    /** As {@link #of(MtbfPlan, double[], double)}, for a demonstration of fixed length. */
    public static Report of(FixedDurationPlan plan, double[] failureTimes, double totalTime) {
        return new Report(new FixedFindings(plan, failureTimes, totalTime));
    }

    /** As {@link #of(FixedDurationPlan, double[], double)}. */
    public static Report of(FixedDurationPlan plan, Iterable<? extends Number> failureTimes, double totalTime) {
        return of(plan, Unboxed.doubles(failureTimes), totalTime);
    }

    /** Returns the report of a sequential test so far. It takes what {@link SprtCharts#path(double[])} takes. */
    public static Report of(Sprt plan, double[] lifetimes) {
        return new Report(new SprtFindings(plan, lifetimes));
    }

    /** As {@link #of(Sprt, double[])}. */
    public static Report of(Sprt plan, Iterable<? extends Number> lifetimes) {
        return of(plan, Unboxed.doubles(lifetimes));
    }

    /** Returns the report of one or more simulated powers, with a curve over the sample sizes of each test. */
    public static Report ofPowers(List<Power> powers) {
        return new Report(new PowerFindings(powers));
    }

    /** Returns this report with another title. */
    public Report withTitle(String text) {
        return with(copy -> copy.title = Markup.plain(text));
    }

    /** Returns this report with one more line under the title, such as the source of the data and how it was read. */
    public Report withNote(String text) {
        return with(copy -> copy.notes.add(Markup.plain(text)));
    }

    /** Returns this report with more notices beside the verdict, such as those of reading a file. Each shows once. */
    public Report withNotices(List<Notice> more) {
        return with(copy -> copy.notices.addAll(List.copyOf(more)));
    }

    /** Returns this report with a name for its time axes, as in "Seal life (hours)". */
    public Report withTimeLabel(String text) {
        return with(copy -> copy.timeLabel = Markup.plain(text));
    }

    /** Returns this report with the seed of the result's simulations stated at its foot. It changes no figure. */
    public Report withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Returns this report with the remedies in its notices named as your own interface names them, and not as Java. */
    public Report withRemedyWording(Function<Remedy, String> wording) {
        return with(copy -> copy.wording = Objects.requireNonNull(wording, "wording"));
    }

    /** Returns this report with another one-sided confidence than 0.9 for the limits on a demonstration's MTBF. */
    public Report withConfidence(double confidence) {
        checkArgument(
                confidence > 0 && confidence < 1,
                "The confidence is %s; give one between 0 and 1, such as 0.9.",
                confidence);
        return with(copy -> copy.confidence = confidence);
    }

    private Report with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new Report(findings, copy);
    }

    /** Draws the charts and returns the page. If a sample is too small to draw, the page says so. */
    public String toHtml() {
        return Page.of(findings, settings);
    }

    /**
     * Writes {@link #toHtml()} in UTF-8, replacing any file of that name.
     *
     * @throws java.io.UncheckedIOException if the file cannot be written
     */
    public void writeTo(Path file) {
        Markup.write(file, toHtml());
    }

    @Override
    public String toString() {
        return settings.title + "\n" + findings.verdict().conclusion();
    }
}
