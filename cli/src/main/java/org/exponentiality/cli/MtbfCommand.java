package org.exponentiality.cli;

import static org.exponentiality.cli.UsageException.require;
import static org.exponentiality.numerics.internal.Numerals.significant;

import java.util.Objects;
import org.exponentiality.Sample;
import org.exponentiality.events.ConstantRate;
import org.exponentiality.events.JointResult;
import org.exponentiality.events.RateSummary;
import org.exponentiality.io.FileNotices;
import org.exponentiality.io.Reading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "mtbf", description = "Gives the MTBF that a test has shown, with its confidence bounds.")
final class MtbfCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "Lifetimes or a log of events. Default: standard input.")
    private @Nullable String file;

    @Option(names = "--failures", paramLabel = "R", description = "In place of a file: the number of failures.")
    private @Nullable Long failures;

    @Option(names = "--total-time", paramLabel = "T", description = "With --failures: the time on test of all units.")
    private @Nullable Double totalTime;

    @Option(names = "--confidence", paramLabel = "C", description = "Of each bound, one-sided. Default: 0.9.")
    private double confidence = 0.9;

    @Option(names = "--mission-time", paramLabel = "TIME", description = "Also give the reliability over this time.")
    private @Nullable Double missionTime;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Mixin
    private SampleOptions recording = new SampleOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    MtbfCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Claim.checkConfidence(confidence);
        require((failures == null) == (totalTime == null), "--failures and --total-time go together");
        require(failures == null || file == null, "give a file, or --failures and --total-time, but not both");
        require(missionTime == null || missionTime > 0, "--mission-time must be positive");
        recording.check();
        if (failures != null) {
            long count = failures;
            double time = Objects.requireNonNull(totalTime);
            print(
                    UsageException.blaming(() -> Exposure.of(count, time, recording.endedAtFailure, confidence)),
                    RateCheck.NO_DATA,
                    null);
            return;
        }
        Reading reading = input.open(file, terminal).read();
        if (reading.isLog()) {
            require(
                    recording.isEmpty(),
                    "the options on rounding and units are for lifetimes, and these are event times");
            JointResult result = ConstantRate.of(reading.getEventLog()).usingAll();
            RateSummary log = result.getSummary();
            boolean atFailure = recording.endedAtFailure || log.isEndedAtEvent();
            print(
                    Exposure.of(log.getEvents(), log.getTotalTime(), atFailure, confidence),
                    RateCheck.of(result),
                    reading);
        } else {
            Sample sample = recording.applyTo(reading.getSample(), false);
            require(!sample.isLocationUnknown(), "an MTBF counts time from 0; leave out --unknown-location");
            Exposure exposure = Exposure.of(sample, confidence);
            print(exposure, RateCheck.of(sample, exposure), reading);
        }
    }

    private void print(Exposure exposure, RateCheck check, @Nullable Reading reading) {
        Claim claim = exposure.claim();
        String text = exposure.toString();
        Json object = exposure.json();
        if (missionTime != null) {
            double least = Math.exp(-missionTime / claim.lowerBound());
            text += "\nReliability over " + significant(missionTime, 12) + ": at least " + significant(least, 5)
                    + " at " + claim.level() + ".";
            object.with("missionTime", missionTime)
                    .with("reliability", Math.exp(-missionTime / claim.mtbf()))
                    .with("reliabilityLowerBound", least);
        }
        // A test of lifetimes does not see their order, and must not seem to overrule the reader, which does.
        boolean trend = reading != null
                && reading.getNotices().stream()
                        .anyMatch(notice -> notice.getCode().equals(FileNotices.TREND_IN_ORDER));
        new Answer(text + (trend ? "" : check.reassurance()), object.withAll(check.json()))
                .print(terminal, json, reading, check.notices());
    }
}
