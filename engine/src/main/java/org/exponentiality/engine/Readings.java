package org.exponentiality.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.exponentiality.engine.Finding.Kind;
import org.exponentiality.engine.recording.Ages;
import org.exponentiality.engine.recording.Fit;
import org.exponentiality.engine.recording.Origin;
import org.exponentiality.engine.recording.Recording;
import org.exponentiality.engine.recording.Rounding;
import org.exponentiality.engine.recording.Rounding.Way;
import org.exponentiality.engine.recording.Stop;
import org.exponentiality.numerics.internal.data.Rows;

/** Data that can be read in more than one way. A rejection that rests on one reading says so. */
record Readings(Trial trial, Origin origin) {
    // Fewer ages of withdrawal than this are a test's plan, and were not rounded.
    private static final int PLANNED_WITHDRAWALS = 3;

    private record Reading(Ages ages, Scheme scheme, Answers answers) {
        Way way() {
            Rounding rounding = ages.recording().rounding();
            return rounding == null ? Way.NEAREST : rounding.way();
        }
    }

    /** Ties show a unit but seldom its direction, and a wrong guess rejects exponential data: the largest p is taken. */
    Verdict verdict(Diagnosis diagnosis) {
        Recording recording = diagnosis.recording();
        List<Reading> readings = new ArrayList<>(3);
        int best = 0;
        boolean anyRejects = false;
        for (Recording way : recording.readings(origin)) {
            Reading reading = read(way);
            readings.add(reading);
            anyRejects |= reading.answers.rejects();
            best = reading.answers.p().log() > readings.get(best).answers.p().log() ? readings.size() - 1 : best;
        }
        Reading chosen = readings.get(best);
        Answers answers = chosen.answers;
        List<Finding> doubts = answers.rejects() ? doubts(chosen) : anyRejects ? List.of(eachWay(readings)) : List.of();
        return new Verdict(
                answers.outcomes(),
                answers.adjusted(),
                Fit.of(recording, chosen.ages),
                Finding.both(diagnosis.findings(), Finding.both(doubts, answers.leftOut())));
    }

    private Reading read(Recording recording) {
        Ages ages = Ages.of(recording, origin).checked();
        Scheme scheme = Scheme.of(ages, trial.effort());
        return new Reading(ages, scheme, trial.answer(ages, scheme));
    }

    private static Finding eachWay(List<Reading> readings) {
        Finding finding = Finding.of(Kind.ROUNDING_DIRECTION)
                .with("unit", readings.get(0).ages.unit());
        for (Reading reading : readings) {
            String way = reading.way().name().toLowerCase(Locale.ROOT);
            PValue p = reading.answers.p();
            finding = finding.with(way, p.value()).with(way + "IsBound", p.bound());
        }
        return finding;
    }

    private List<Finding> doubts(Reading reading) {
        Recording recording = reading.ages.recording();
        Rows rows = recording.rows();
        List<Finding> doubts = new ArrayList<>(0);
        if (rows.hasIntervals() || recording.clock() != null || reading.scheme.isExact()) {
            return doubts;
        }
        // Units taken off together soon after a failure may have been taken off because of it.
        if (recording.stop() == Stop.UNSTATED
                && rows.lastSurvivor() >= rows.lastFailure()
                && rows.survivorsAt(rows.lastSurvivor()) > 1
                && reading.scheme.rebuilt().openShare() < 1) {
            weigh(Kind.STOPPING_RULE, recording.endedAtFailure(), doubts);
        }
        if (recording.rounding() != null && rows.survivorRows() > PLANNED_WITHDRAWALS) {
            weigh(Kind.ROUNDED_SURVIVORS, recording.withRoundedSurvivors(), doubts);
        }
        return doubts;
    }

    private void weigh(Kind doubt, Recording otherwise, List<Finding> doubts) {
        try {
            Answers other = read(otherwise).answers;
            if (!other.rejects()) {
                doubts.add(Finding.of(doubt).with("pValue", other.p().value()));
            }
        } catch (IllegalArgumentException nothingLeftToTest) {
            doubts.add(Finding.of(doubt).with("pValue", 1.0));
        }
    }
}
