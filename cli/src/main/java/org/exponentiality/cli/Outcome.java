package org.exponentiality.cli;

import java.util.List;
import java.util.function.Supplier;
import org.exponentiality.BatteryResult;
import org.exponentiality.Notice;
import org.exponentiality.Sample;
import org.exponentiality.TestResult;
import org.exponentiality.report.Report;

/** The result of one test or of a battery, in each form that the user may ask for. */
record Outcome(Answer answer, List<Notice> notices, Supplier<Report> report) {
    static Outcome of(Sample sample, TestResult result) {
        return new Outcome(
                new Answer(Flags.worded(result.toString(), result.getNotices()), ResultJson.of(result)),
                result.getNotices(),
                () -> Report.of(sample, result));
    }

    static Outcome of(Sample sample, BatteryResult battery) {
        return new Outcome(
                new Answer(Flags.worded(battery.toString(), battery.getNotices()), ResultJson.of(battery)),
                battery.getNotices(),
                () -> Report.of(sample, battery));
    }
}
