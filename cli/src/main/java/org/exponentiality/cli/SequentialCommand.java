package org.exponentiality.cli;

import static org.exponentiality.cli.UsageException.require;

import java.util.ArrayList;
import java.util.List;
import org.exponentiality.Notice;
import org.exponentiality.RefusalException;
import org.exponentiality.Remedy;
import org.exponentiality.io.Reading;
import org.exponentiality.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sequential", description = "Designs a life test that stops early, or judges a file against it.")
final class SequentialCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description =
                    "Lifetimes in the order observed, or a log; '-' is standard input. Without it, the plan is described.")
    private @Nullable String file;

    @Mixin
    private PlanOptions options = new PlanOptions();

    @Option(
            names = "--total-time",
            paramLabel = "TIME",
            description = "With --mtbf: the total time on test so far. Without a file, nothing has failed.")
    private @Nullable Double totalTime;

    @Option(
            names = "--confidence",
            paramLabel = "C",
            description = "With --mtbf and data: also bound the MTBF, one-sided at this confidence.")
    private @Nullable Double confidence;

    @Option(
            names = "--at",
            paramLabel = "VALUE",
            split = ",",
            description = "More true values at which to describe the plan.")
    private List<Double> trueValues = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Mixin
    private ReportFile page = new ReportFile();

    @Mixin
    private InputOptions input = new InputOptions();

    SequentialCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        boolean judging = file != null || totalTime != null;
        require(totalTime == null || options.isDemonstration(), "--total-time goes with --mtbf");
        require(!judging || trueValues.isEmpty(), "--at describes a plan; leave out the file and --total-time");
        if (confidence != null) {
            require(judging && options.isDemonstration(), "--confidence goes with --mtbf, and a file or --total-time");
            Claim.checkConfidence(confidence);
        }
        page.check();
        PlanView plan = UsageException.blaming(() -> options.plan(confidence));
        Json object = new Json().with("plan", plan.json());
        if (!judging) {
            Answer answer = UsageException.blaming(() -> plan.describe(trueValues));
            page.write(() -> plan.report(History.EMPTY));
            if (json) {
                object.withAll(answer.json()).print(terminal.out());
            } else {
                answer.text().lines().forEach(terminal::sayLine);
                page.mention(terminal);
            }
            return;
        }
        Reading reading = file == null ? null : read(file);
        History history = reading == null ? History.EMPTY : History.of(reading);
        History soFar = totalTime == null ? history : history.until(totalTime);
        Answer answer = plan.judge(soFar);
        page.write(() -> described(plan.report(soFar), reading).withNotices(history.notices));
        new Answer(answer.text(), object.withAll(answer.json())).print(terminal, json, reading, history.notices);
        if (!json) {
            page.mention(terminal);
        }
    }

    private Report described(Report report, @Nullable Reading reading) {
        Report bounded = confidence == null ? report : report.withConfidence(confidence);
        return reading == null
                ? bounded
                : ReportFile.sourced(bounded, file, reading, List.of()).withNotices(reading.getNotices());
    }

    private Reading read(String name) {
        Reading reading = input.open(name, terminal).read();
        if (reading.isTimeUnitMixed() && !options.isScaleFree()) {
            throw new RefusalException(Notice.of(
                    "time-unit-unclear",
                    "The cells are written in different units, such as dates among timestamps, so the unit of the plan's"
                            + " figures is unclear. State it with ",
                    Remedy.asking("DataFile.withTimeUnit", "unit"),
                    "."));
        }
        return reading;
    }
}
