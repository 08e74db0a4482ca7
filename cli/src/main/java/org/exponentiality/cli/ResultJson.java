package org.exponentiality.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.exponentiality.BatteryResult;
import org.exponentiality.Calibration;
import org.exponentiality.Interval;
import org.exponentiality.Notice;
import org.exponentiality.SampleSummary;
import org.exponentiality.Significance;
import org.exponentiality.TestResult;
import org.jspecify.annotations.Nullable;

/** Results as JSON. The fields are named as the getters, and listed by hand since they are promised for good. */
final class ResultJson {
    private ResultJson() {}

    static Json of(TestResult result) {
        return ofMethod(result)
                .with("alternative", result.getAlternative())
                .with("conclusion", result.getConclusion())
                .with("summary", of(result.getSummary()))
                .withAll(verdict(result));
    }

    static Json of(BatteryResult battery) {
        List<Double> adjusted = battery.getAdjustedPValues();
        List<Json> results = IntStream.range(0, adjusted.size())
                .mapToObj(i -> ofMethod(battery.getResults().get(i)).with("adjustedPValue", adjusted.get(i)))
                .toList();
        return new Json()
                .with("results", results)
                .withAll(pValue(battery))
                .with("alternative", battery.getAlternative())
                .with("conclusion", battery.getConclusion())
                .with("summary", of(battery.getSummary()))
                .withAll(verdict(battery));
    }

    private static Json ofMethod(TestResult result) {
        return new Json()
                .with("method", result.getMethod().getId())
                .with("statistic", result.getStatistic())
                .withAll(pValue(result))
                .with("standardError", result.getStandardError())
                .with("calibration", of(result.getCalibration()));
    }

    static Json pValue(Significance result) {
        return new Json()
                .with("pValue", result.getPValue())
                .with("logPValue", result.getLogPValue())
                .with("pValueBound", result.isPValueBound());
    }

    static Json verdict(Significance result) {
        return new Json()
                .with("direction", result.getDirection())
                .with("warnings", messages(result.getNotices()))
                .with("notices", of(result.getNotices()));
    }

    static Json of(Calibration calibration) {
        return new Json().with("kind", calibration.getKind()).with("draws", calibration.getDraws());
    }

    private static Json of(SampleSummary summary) {
        return new Json()
                .with("failures", summary.getFailures())
                .with("survivors", summary.getSurvivors())
                .with("location", summary.getLocation())
                .with("mean", summary.getMean())
                .with("meanInterval", of(summary.getMeanInterval()))
                .with("rate", summary.getRate())
                .with("weibullShape", summary.getWeibullShape())
                .with("weibullShapeInterval", of(summary.getWeibullShapeInterval()));
    }

    static @Nullable Json of(@Nullable Interval interval) {
        return interval == null
                ? null
                : new Json().with("lower", interval.lower()).with("upper", interval.upper());
    }

    static List<Json> of(List<Notice> notices) {
        return notices.stream()
                .map(notice -> new Json().with("code", notice.getCode()).with("message", Flags.worded(notice)))
                .toList();
    }

    static List<String> messages(List<Notice> notices) {
        return notices.stream().map(Flags::worded).toList();
    }
}
