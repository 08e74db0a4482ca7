package org.exponentiality.cli;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.exponentiality.Exponentiality;
import org.exponentiality.Notice;
import org.exponentiality.RefusalException;
import org.exponentiality.Remedy;
import org.exponentiality.Sample;
import org.exponentiality.Screening;
import org.exponentiality.TestMethod;
import org.exponentiality.io.DataFile;
import org.exponentiality.io.FileNotices;
import org.exponentiality.io.Reading;
import org.exponentiality.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "test", description = "Tests whether the lifetimes or event times in a file are exponential.")
final class TestCommand implements Callable<Integer> {
    private static final Notice TREND_ADVICE = Notice.of(
            FileNotices.TREND_IN_ORDER,
            "The log has a trend, which a test of its gaps cannot judge. Run ",
            Remedy.of("DataFile.readEventLog"),
            " on it.");

    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A table in plain text, or an Excel workbook. Default: standard input.")
    private @Nullable String file;

    @Mixin
    private TestOptions test = new TestOptions();

    @Option(
            names = "--by",
            paramLabel = "COLUMN",
            description = "Test each group in this column, and find those that stand out.")
    private @Nullable String by;

    @Mixin
    private GroupTests groups = new GroupTests();

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Mixin
    private ReportFile page = new ReportFile();

    @Mixin
    private SampleOptions recording = new SampleOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    TestCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        recording.check();
        groups.check(by != null);
        page.check();
        List<TestMethod> methods = test.isRecommended() || test.isAll() ? List.of() : test.namedMethods();
        DataFile source = input.open(file, terminal);
        Reading reading = (by == null ? source : source.withGroups(by)).read();
        List<Notice> notices = recording.stillOpen(reading.getNotices());
        if (by != null) {
            recording.check(reading.isLog());
            Screening<String> each =
                    Exponentiality.ofGroups(reading.getGroups(), sample -> recording.applyTo(sample, reading.isLog()));
            Screened fleet = groups.run(each, test, methods, terminal);
            page.write(() -> described(Report.of(fleet.result(), fleet.rate()), reading, notices));
            if (json) {
                fleet.json(reading, notices).print(terminal.out());
            } else {
                account(reading, notices).forEach(terminal::sayLine);
                new GroupsView(terminal, fleet).print();
                page.mention(terminal);
            }
            return fleet.exitCode(terminal);
        }
        Outcome outcome;
        try {
            outcome = run(methods, recording.applyTo(reading.getSample(), reading.isLog()));
        } catch (RefusalException e) {
            throw byLine(pointingToMtbf(e), notices);
        }
        boolean trend = reading.isLog()
                && outcome.notices().stream().map(Notice::getCode).anyMatch(Notice.TREND::equals);
        List<Notice> advised =
                trend ? Stream.concat(notices.stream(), Stream.of(TREND_ADVICE)).toList() : notices;
        page.write(() -> described(outcome.report().get(), reading, advised));
        if (json) {
            Readings.addTo(outcome.answer().json(), reading, advised).print(terminal.out());
        } else {
            account(reading, advised).forEach(terminal::sayLine);
            terminal.say("\n" + outcome.answer().text());
            page.mention(terminal);
        }
        return Main.DONE;
    }

    private Report described(Report report, Reading reading, List<Notice> notices) {
        Report sourced = ReportFile.sourced(ReportFile.seeded(report, test.seed), file, reading, recording.account())
                .withNotices(notices);
        return reading.isLog() ? sourced.withTimeLabel("Gap in " + ReportFile.timeLabel(reading)) : sourced;
    }

    /** Runs the named methods or, if there are none, those that the library chooses. */
    private Outcome run(List<TestMethod> methods, Sample sample) {
        Exponentiality request =
                Exponentiality.of(sample).against(test.alternative).calibratedBy(test.calibration);
        request = test.seed == null ? request : request.withSeed(test.seed);
        return switch (methods.size()) {
            case 0 ->
                test.isAll() ? Outcome.of(sample, request.usingAll()) : Outcome.of(sample, request.usingRecommended());
            case 1 -> Outcome.of(sample, request.using(methods.get(0)));
            default -> Outcome.of(sample, request.usingAll(methods));
        };
    }

    /** Too few failures for a test still bound the MTBF. */
    private static RefusalException pointingToMtbf(RefusalException refusal) {
        Notice reason = refusal.getNotice();
        return reason.getCode().equals(Notice.TOO_FEW_FAILURES)
                ? new RefusalException(Notice.of(
                        reason.getCode(), reason, " For the MTBF that these data support, run 'exponentiality mtbf'."))
                : refusal;
    }

    /** The library refuses a negative time by its row, and the reader knows its line. */
    private static RefusalException byLine(RefusalException refusal, List<Notice> notices) {
        return notices.stream()
                .filter(notice -> notice.getCode().equals(FileNotices.NEGATIVE_TIME)
                        && refusal.getNotice().getCode().equals(Notice.NEGATIVE_TIME))
                .map(RefusalException::new)
                .findFirst()
                .orElse(refusal);
    }

    private List<String> account(Reading reading, List<Notice> notices) {
        return Stream.concat(Readings.lines(reading, notices).stream(), recording.account().stream())
                .toList();
    }
}
