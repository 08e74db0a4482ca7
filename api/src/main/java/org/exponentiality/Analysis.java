package org.exponentiality;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.exponentiality.engine.Effort;
import org.exponentiality.engine.Outcome;
import org.exponentiality.engine.Question;
import org.exponentiality.engine.Trial;
import org.exponentiality.engine.Trial.Leeway;
import org.exponentiality.engine.Verdict;

/** The settings of a call, and its {@code using} steps, for one sample or for each of many. */
record Analysis(Alternative alternative, Effort effort) implements Serializable {
    static final Analysis DEFAULT = new Analysis(Alternative.ANY, Effort.DEFAULT);

    Analysis {
        Objects.requireNonNull(alternative, "alternative");
    }

    Analysis against(Alternative other) {
        return new Analysis(other, effort);
    }

    Analysis calibratedBy(Calibration calibration) {
        return new Analysis(
                alternative, Objects.requireNonNull(calibration, "calibration").applyTo(effort));
    }

    Analysis withSeed(long seed) {
        return new Analysis(alternative, effort.withSeed(seed));
    }

    Analysis withParallelism(int threads) {
        return new Analysis(alternative, effort.withParallelism(threads));
    }

    TestResult using(Sample sample, TestMethod method) {
        return single(sample, method, Leeway.NONE, sample.getNotices());
    }

    TestResult usingRecommended(Sample sample) {
        if (sample.recording.hasOverlappingIntervals() && WeibullRatio.serves(alternative)) {
            return single(sample, WeibullRatio.against(alternative), Leeway.INFER_ROUNDING, sample.getNotices());
        }
        List<Notice> notices = new ArrayList<>(sample.getNotices());
        List<TestMethod> methods = Fitness.recommended(alternative, sample, notices);
        for (int i = 0; i < methods.size() - 1; i++) {
            try {
                return single(sample, methods.get(i), Leeway.INFER_ROUNDING, notices);
            } catch (RefusalException refusal) {
                if (!refusal.getNotice().getCode().equals(Notice.UNDEFINED_STATISTIC)) {
                    throw refusal;
                }
                notices.add(Wording.leftOut(refusal.getNotice()));
            }
        }
        return single(sample, methods.get(methods.size() - 1), Leeway.INFER_ROUNDING, notices);
    }

    BatteryResult usingAll(Sample sample) {
        List<Notice> notices = new ArrayList<>(sample.getNotices());
        return battery(sample, Fitness.recommended(alternative, sample, notices), Leeway.INFER_AND_SKIP, notices);
    }

    BatteryResult usingAll(Sample sample, List<TestMethod> methods) {
        return battery(sample, methods, Leeway.INFER_ROUNDING, sample.getNotices());
    }

    static List<TestMethod> listed(List<? extends TestMethod> methods) {
        checkArgument(
                !methods.isEmpty(),
                "The list of methods is empty; give at least one, or name none for the usual ones.");
        return List.copyOf(methods);
    }

    private TestResult single(Sample sample, TestMethod method, Leeway leeway, List<Notice> notices) {
        Verdict verdict = run(sample, List.of(method), leeway);
        return new TestResult(method, alternative, verdict.outcomes().get(0), verdict, notices);
    }

    private BatteryResult battery(Sample sample, List<TestMethod> methods, Leeway leeway, List<Notice> notices) {
        Verdict verdict = run(sample, methods, leeway);
        List<TestResult> results = new ArrayList<>();
        for (Outcome outcome : verdict.outcomes()) {
            results.add(new TestResult(methods.get(outcome.index()), alternative, outcome, verdict, notices));
        }
        return new BatteryResult(results, verdict.adjusted());
    }

    private Verdict run(Sample sample, List<TestMethod> methods, Leeway leeway) {
        Trial trial = trial(methods, leeway);
        sample.checkOrigin(trial.origin(sample.recording));
        return trial.run(sample.recording);
    }

    /** Returns the trial that {@link #using} runs. */
    static Trial trial(TestMethod method, Alternative alternative, Calibration calibration) {
        return DEFAULT.against(alternative).calibratedBy(calibration).trial(List.of(method), Leeway.NONE);
    }

    private Trial trial(List<TestMethod> methods, Leeway leeway) {
        List<Question> questions = new ArrayList<>(methods.size());
        for (TestMethod method : methods) {
            Fitness.checkAlternative(method, alternative);
            questions.add(new Plugged(method).against(alternative));
        }
        return new Trial(questions, leeway, effort);
    }
}
