package org.exponentiality.power;

import java.util.List;
import org.exponentiality.Notice;
import org.exponentiality.RefusalException;
import org.exponentiality.TestMethod;
import org.exponentiality.engine.Reduction;
import org.exponentiality.engine.Trial;
import org.exponentiality.engine.recording.Recording;
import org.exponentiality.internal.Trials;
import org.exponentiality.power.Reading.Settled;

/** Cuts each sample off where the life test stops, and has the engine read it as it would a caller's. */
final class StoppedReader implements Reading.Reader {
    private final Plan plan;
    private final List<Trial> trials;

    StoppedReader(Plan plan, List<TestMethod> methods) {
        this.plan = plan;
        trials = methods.stream()
                .map(method -> Trials.of(method, plan.alternative(), plan.calibration()))
                .toList();
    }

    @Override
    public int read(double[] x, Reading[] readings) {
        Recording recording = plan.stopping().record(x);
        for (int m = 0; m < readings.length; m++) {
            readings[m] = read(trials.get(m), recording);
        }
        return recording.rows().failures();
    }

    private Reading read(Trial trial, Recording recording) {
        try {
            Reduction reduction = trial.reduce(recording);
            if (reduction.shared() != null || !Double.isFinite(reduction.statistic())) {
                return Reading.of(reduction.statistic(), reduction.size());
            }
            // A statistic of the rows as given has a law of its own.
            return trial.run(recording).outcomes().get(0).p().rejectsAt(plan.level())
                    ? Settled.REJECTED
                    : Settled.NOT_REJECTED;
        } catch (RefusalException refusal) {
            if (refusal.getNotice().getCode().equals(Notice.TOO_FEW_FAILURES)) {
                return Settled.TOO_FEW_FAILURES;
            }
            // The method or its calibration does not suit such a test at all.
            throw refusal;
        } catch (IllegalArgumentException nothingToTest) {
            return Settled.UNDEFINED;
        }
    }
}
