package org.exponentiality.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.exponentiality.events.ConstantRate;
import org.exponentiality.events.Departure;
import org.exponentiality.events.EventLog;
import org.exponentiality.events.RateResult;
import org.exponentiality.events.RateSummary;
import org.exponentiality.events.Trend;
import org.exponentiality.events.TrendResult;
import org.exponentiality.io.Reading;
import org.exponentiality.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "events", description = "Tests whether the failures or arrivals in a log come at a constant rate.")
final class EventsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "The log, with a row for each event or period. Default: standard input.")
    private @Nullable String file;

    @Option(
            names = "--against",
            paramLabel = "DEPARTURE",
            description = "What to look for: any (the default), worsening, improving, bursty or regular.")
    private Departure departure = Departure.ANY;

    @Option(
            names = "--using",
            paramLabel = "TEST",
            description =
                    "'all' (the default), or one of laplace, mil-hdbk-189, anderson-darling-trend, lewis-robinson,"
                            + " gaps, serial, dispersion and common-rate. gaps:ID takes an id from 'exponentiality methods'.")
    private String using = "all";

    @Option(
            names = "--confidence",
            paramLabel = "C",
            description = "Of each one-sided bound on the MTBF, and of the shape's interval. Default: 0.9.")
    private @Nullable Double confidence;

    @Option(
            names = "--tick",
            paramLabel = "UNIT",
            description = "The clock shows only multiples of this. Default: inferred from the times.")
    private @Nullable Double tick;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of any simulation, and of the places within ticks. The default is fixed.")
    private @Nullable Long seed;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Mixin
    private ReportFile page = new ReportFile();

    @Mixin
    private InputOptions input = new InputOptions();

    EventsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Trend test = using.equalsIgnoreCase("all") ? null : UsageException.blaming(() -> Trend.named(using));
        UsageException.blaming(() -> request(EventLog.of(new double[0]))); // before a long file is read
        page.check();
        Reading reading = input.open(file, terminal).readAsLog();
        ConstantRate request = request(reading.getEventLog());
        RateResult result = test == null ? request.usingAll() : request.using(test);
        page.write(() -> ReportFile.sourced(
                        ReportFile.seeded(Report.of(reading.getEventLog(), result), seed), file, reading, List.of())
                .withNotices(reading.getNotices()));
        if (json) {
            Readings.addTo(json(result), reading, reading.getNotices()).print(terminal.out());
        } else {
            Readings.lines(reading).forEach(terminal::sayLine);
            ("\n" + Flags.worded(result.toString(), result.getNotices()))
                    .lines()
                    .forEach(terminal::sayLine);
            page.mention(terminal);
        }
        return Main.DONE;
    }

    private ConstantRate request(EventLog log) {
        ConstantRate request =
                ConstantRate.of(tick == null ? log : log.withTick(tick)).against(departure);
        request = confidence == null ? request : request.withConfidence(confidence);
        return seed == null ? request : request.withSeed(seed);
    }

    private static Json json(RateResult result) {
        RateSummary summary = result.getSummary();
        return ResultJson.pValue(result)
                .with("alternative", result.getAlternative())
                .with("departure", result.getDeparture())
                .with("conclusion", result.getConclusion())
                .with("systems", summary.getSystems())
                .with("events", summary.getEvents())
                .with("totalTime", summary.getTotalTime())
                .with("mtbf", summary.getMtbf())
                .with("confidence", summary.getConfidence())
                .with("lowerBound", summary.getLowerBound())
                .with("upperBound", summary.getUpperBound())
                .with("shape", summary.getShape())
                .with("unbiasedShape", summary.getUnbiasedShape())
                .with("shapeInterval", ResultJson.of(summary.getShapeInterval()))
                .with("presentMtbf", summary.getPresentMtbf())
                .with(
                        "results",
                        result.getResults().stream().map(EventsCommand::row).toList())
                .withAll(ResultJson.verdict(result));
    }

    private static Json row(TrendResult result) {
        return new Json()
                .with("method", result.getMethod().getId())
                .with("statistic", result.getStatistic())
                .withAll(ResultJson.pValue(result))
                .with("calibration", ResultJson.of(result.getCalibration()));
    }
}
