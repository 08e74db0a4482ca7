package org.exponentiality.cli;

import static org.exponentiality.cli.UsageException.require;

import java.util.ArrayList;
import java.util.List;
import org.exponentiality.io.Reading;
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
            description = "Lifetimes in the order observed; '-' is standard input. Without it, the plan is described.")
    private @Nullable String file;

    @Mixin
    private PlanOptions options = new PlanOptions();

    @Option(
            names = "--total-time",
            paramLabel = "TIME",
            description = "With --mtbf: the total time on test so far. Without a file, nothing has failed.")
    private @Nullable Double totalTime;

    @Option(
            names = "--at",
            paramLabel = "VALUE",
            split = ",",
            description = "More true values at which to describe the plan.")
    private List<Double> trueValues = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Mixin
    private InputOptions input = new InputOptions();

    SequentialCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        boolean demonstration = options.isDemonstration();
        boolean judging = file != null || totalTime != null;
        require(totalTime == null || demonstration, "--total-time goes with --mtbf");
        require(!judging || trueValues.isEmpty(), "--at describes a plan; leave out the file and --total-time");
        PlanView plan = UsageException.blaming(
                () -> demonstration ? new MtbfView(options.demonstration(), totalTime) : new SprtView(options.sprt()));
        Reading reading = file == null ? null : input.open(file, terminal).read();
        History history = reading == null ? History.EMPTY : History.of(reading);
        Answer answer = judging ? plan.judge(history) : UsageException.blaming(() -> plan.describe(trueValues));

        if (json) {
            Json object = new Json().with("plan", plan.json()).withAll(answer.json());
            if (judging) {
                object.with("warnings", history.warnings())
                        .with("input", reading == null ? null : Readings.json(reading));
            }
            object.print(terminal.out());
            return;
        }
        if (reading != null) {
            Readings.lines(reading).forEach(terminal::sayLine);
            terminal.out().println();
        }
        terminal.say(answer.text());
        history.warnings().forEach(warning -> terminal.out().println("Warning: " + warning));
    }
}
