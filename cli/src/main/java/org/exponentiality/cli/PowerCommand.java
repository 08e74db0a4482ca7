package org.exponentiality.cli;

import static org.exponentiality.cli.UsageException.require;
import static org.exponentiality.numerics.internal.Numerals.significant;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.exponentiality.TestMethod;
import org.exponentiality.TestMethods;
import org.exponentiality.power.Lifetimes;
import org.exponentiality.power.Power;
import org.exponentiality.power.PowerStudy;
import org.exponentiality.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "power", description = "Simulates how often a test rejects, or finds the sample size that it needs.")
final class PowerCommand implements Runnable {
    static final class LifetimeFamilies implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Lifetimes.families().iterator();
        }
    }

    private final Terminal terminal;

    @Option(
            names = "--under",
            paramLabel = "LIFETIMES",
            required = true,
            completionCandidates = LifetimeFamilies.class,
            description = "The true distribution: ${COMPLETION-CANDIDATES}.")
    private String under = "";

    @Option(names = "--sample-size", paramLabel = "N", split = ",", description = "Give the power at these sizes.")
    private List<Integer> sizes = new ArrayList<>();

    @Option(names = "--power", paramLabel = "POWER", description = "Find the sample size that has this power.")
    private @Nullable Double wanted;

    @Option(
            names = "--stop-at-time",
            paramLabel = "TIME",
            description = "The life test ends at this time, in the unit of --scale.")
    private @Nullable Double stopTime;

    @Option(
            names = "--scale",
            paramLabel = "SCALE",
            description = "With --stop-at-time: what multiplies the lifetimes. It is a Weibull's characteristic life,"
                    + " an exponential's mean and a log-normal's median.")
    private @Nullable Double scale;

    @Option(
            names = "--stop-at-failure",
            paramLabel = "R",
            description = "The life test ends at this failure, unless --stop-at-time comes first.")
    private @Nullable Integer stopFailure;

    @Mixin
    private TestOptions test = new TestOptions();

    @Option(names = "--level", paramLabel = "ALPHA", description = "The level of the test. Default: 0.05.")
    private double level = 0.05;

    @Option(names = "--replicates", paramLabel = "N", description = "The simulated samples behind each figure.")
    private @Nullable Integer replicates;

    @Option(names = "--largest-size", paramLabel = "N", description = "With --power: the size at which to give up.")
    private @Nullable Integer largestSize;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Mixin
    private ReportFile page = new ReportFile();

    PowerCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        require(sizes.isEmpty() == (wanted != null), "give either --sample-size N or --power POWER");
        require(wanted == null || (wanted > 0 && wanted < 1), "--power must lie between 0 and 1, as 0.8 does");
        require(largestSize == null || wanted != null, "--largest-size goes with --power");
        require(scale == null || stopTime != null, "--scale goes with --stop-at-time; nothing else depends on it");
        require(
                stopTime == null || scale != null,
                "--stop-at-time needs --scale, the scale of the lifetimes in the same unit, such as a Weibull's"
                        + " characteristic life");
        page.check();
        List<TestMethod> methods = methods();
        List<PowerStudy> studies =
                UsageException.blaming(() -> methods.stream().map(this::study).toList());
        List<Power> powers;
        try (ProgressBar bar = new ProgressBar(terminal)) {
            powers = wanted == null
                    ? UsageException.blaming(() -> atSizes(studies.get(0).withProgress(bar::show), methods))
                    : atNeededSizes(studies, wanted, bar::show);
        }
        page.write(() -> ReportFile.seeded(Report.ofPowers(powers), test.seed));
        if (json) {
            json(powers).print(terminal.out());
        } else {
            terminal.say(text(powers));
            page.mention(terminal);
        }
    }

    /** A battery's joint power is not simulated: "all" compares its members. */
    private List<TestMethod> methods() {
        if (!test.isRecommended() && !test.isAll()) {
            return test.namedMethods();
        }
        List<TestMethod> recommended = TestMethods.recommended(test.alternative);
        return test.isAll() ? recommended : recommended.subList(0, 1);
    }

    private PowerStudy study(TestMethod method) {
        PowerStudy study = PowerStudy.of(method)
                .against(test.alternative)
                .under(Lifetimes.named(under))
                .atLevel(level)
                .calibratedBy(test.calibration);
        study = test.seed == null ? study : study.withSeed(test.seed);
        study = replicates == null ? study : study.withReplicates(replicates);
        study = stopTime == null ? study : study.stoppedAtTime(stopTime);
        study = scale == null ? study : study.withScale(scale);
        study = stopFailure == null ? study : study.stoppedAtFailure(stopFailure);
        return largestSize == null ? study : study.withLargestSize(largestSize);
    }

    private List<Power> atSizes(PowerStudy first, List<TestMethod> methods) {
        return first
                .comparedWith(methods.subList(1, methods.size()))
                .curvesOverSizes(sizes.stream().mapToInt(Integer::intValue).toArray())
                .stream()
                .flatMap(curve -> curve.getPowers().stream())
                .toList();
    }

    private static List<Power> atNeededSizes(List<PowerStudy> studies, double wanted, DoubleConsumer progress) {
        List<Power> powers = new ArrayList<>();
        for (PowerStudy study : studies) {
            int done = powers.size();
            int size = study.withProgress(share -> progress.accept((done + share) / studies.size()))
                    .sampleSizeFor(wanted);
            powers.add(study.powerAt(size));
        }
        return powers;
    }

    private String text(List<Power> powers) {
        TextTable table = new TextTable(
                "method", "n", "power", "standard error", stopTime == null ? "" : "expected failures", "");
        for (Power power : powers) {
            table.add(
                    power.getMethod().getId(),
                    Integer.toString(power.getSampleSize()),
                    String.format(Locale.ROOT, "%.3f", power.getValue()),
                    String.format(Locale.ROOT, "%.3f", power.getStandardError()),
                    stopTime == null
                            ? refusals(power)
                            : String.format(Locale.ROOT, "%.1f", power.getExpectedFailures()),
                    stopTime == null ? "" : refusals(power));
        }
        String stop = powers.get(0).getStopDescription();
        return (wanted == null ? "Power" : "Sample size for power " + significant(wanted, 15)) + " against "
                + test.alternative + " at level " + significant(level, 15) + ", under "
                + powers.get(0).getLifetimes().getId() + (stop.isEmpty() ? "" : ", " + stop) + "\n\n" + table;
    }

    private static String refusals(Power power) {
        return power.getRefusals() == 0
                ? ""
                : "refused " + power.getRefusals() + " of " + power.getReplicates() + " samples"
                        + (power.getTooFewFailures() == 0
                                ? ""
                                : ", " + power.getTooFewFailures() + " for too few failures");
    }

    private Json json(List<Power> powers) {
        List<Json> results = powers.stream()
                .map(power -> new Json()
                        .with("method", power.getMethod().getId())
                        .with("sampleSize", power.getSampleSize())
                        .with("value", power.getValue())
                        .with("standardError", power.getStandardError())
                        .with("replicates", power.getReplicates())
                        .with("refusals", power.getRefusals())
                        .with("tooFewFailures", power.getTooFewFailures())
                        .with("expectedFailures", power.getExpectedFailures()))
                .toList();
        return new Json()
                .with("alternative", test.alternative)
                .with("level", level)
                .with("lifetimes", powers.get(0).getLifetimes().getId())
                .with("scale", scale)
                .with("stopTime", stopTime)
                .with("stopFailure", stopFailure)
                .with("wantedPower", wanted)
                .with("results", results);
    }
}
