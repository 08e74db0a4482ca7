package org.exponentiality.cli;

import static org.exponentiality.numerics.internal.Numerals.significant;

import java.util.List;
import org.exponentiality.Interval;
import org.exponentiality.Observation;
import org.exponentiality.Sample;
import org.exponentiality.SampleSummary;
import org.exponentiality.sequential.MtbfEstimate;

/**
 * The failures and the total time of a test, and the MTBF that they show.
 *
 * @param exact false if failures are known only to intervals, so that the total time is itself an estimate
 */
record Exposure(long failures, double totalTime, boolean endedAtFailure, boolean exact, Claim claim) {
    static Exposure of(long failures, double totalTime, boolean endedAtFailure, double confidence) {
        MtbfEstimate estimate = MtbfEstimate.ofFailures(failures).inTime(totalTime);
        Claim claim = Claim.of(endedAtFailure ? estimate.endedAtFailure() : estimate, confidence);
        return new Exposure(failures, totalTime, endedAtFailure, true, claim);
    }

    /** A test ended at a failure if the user says so, or if no unit ran on after the last. */
    static Exposure of(Sample sample, double confidence) {
        List<Observation> rows = sample.getObservations();
        rows.forEach(TimeOnTest::checkAge);
        List<Observation> failed =
                rows.stream().filter(row -> !row.isSurvivor()).toList();
        long failures = failed.stream().mapToLong(Observation::getCount).sum();
        double last = failed.stream().mapToDouble(Observation::getLower).max().orElse(-1);
        boolean atFailure = sample.isEndedAtFailure() || rows.stream().allMatch(row -> row.getLower() <= last);
        if (failures == 0
                || (sample.getRoundingUnit() == null
                        && failed.stream().allMatch(row -> row.getLower() == row.getUpper()))) {
            double total = rows.stream()
                    .mapToDouble(row -> (double) row.getCount() * (row.getLower() - row.getEntry()))
                    .sum();
            return of(failures, total, atFailure, confidence);
        }
        SampleSummary summary = sample.summarize();
        Interval bounds = summary.meanInterval(Math.max(Double.MIN_NORMAL, 2 * confidence - 1));
        Claim claim = new Claim(summary.getMean(), bounds.lower(), bounds.upper(), confidence);
        return new Exposure(failures, (double) failures * summary.getMean(), atFailure, false, claim);
    }

    Json json() {
        return claim.json()
                .with("failures", failures)
                .with("totalTime", totalTime)
                .with("endedAtFailure", endedAtFailure)
                .with("exact", exact);
    }

    @Override
    public String toString() {
        return PlanView.counted(failures) + " in a total time of " + (exact ? "" : "about ")
                + significant(totalTime, 6)
                + (exact
                        ? "; the test ended at " + (endedAtFailure ? "a failure." : "a set time.")
                        : "; some are known only to an interval, so the bounds are approximate.")
                + "\n" + claim;
    }
}
