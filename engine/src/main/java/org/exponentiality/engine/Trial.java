package org.exponentiality.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.exponentiality.engine.Finding.Kind;
import org.exponentiality.engine.recording.Ages;
import org.exponentiality.engine.recording.Origin;
import org.exponentiality.engine.recording.Recording;

/** The way of one call: recording, scheme, statistic and laws, the first law that answers, verdict. */
public record Trial(List<Question> questions, Leeway leeway, Effort effort) {
    /** What the engine may decide for the caller. */
    public enum Leeway {
        /** The data are taken as stated. */
        NONE,
        /** Rounding is inferred from ties. */
        INFER_ROUNDING,
        /** So it is, and a method whose statistic is undefined is left out while another remains. */
        INFER_AND_SKIP
    }

    public Trial {
        effort = effort.sharedAmong(questions.size());
    }

    /** Takes a recording that allows the origin which {@link #origin} gives. */
    public Verdict run(Recording given) {
        Origin origin = checkedOrigin(given);
        Diagnosis diagnosis = Diagnosis.of(given, origin, leeway != Leeway.NONE && effort.allowsSimulation());
        return new Readings(this, origin).verdict(diagnosis);
    }

    /** Takes the first question as far as its statistic, on data as they are stated. A power study needs no more. */
    public Reduction reduce(Recording given) {
        Ages ages = Ages.of(given, checkedOrigin(given)).checked();
        return reduce(questions.get(0), ages, Scheme.of(ages, effort));
    }

    private Reduction reduce(Question question, Ages ages, Scheme scheme) {
        return LikelihoodRatio.serves(question, ages, scheme, effort)
                ? LikelihoodRatio.reduce(question, ages)
                : scheme.reduce(question, effort);
    }

    private Origin checkedOrigin(Recording given) {
        Origin origin = origin(given);
        int failures = given.rows().failures();
        for (Question question : questions) {
            Method method = question.method();
            int usable = origin == Origin.ZERO || method.isLocationFree() ? failures : failures - 1;
            method.checkSize(failures, usable, usable);
        }
        return origin;
    }

    /** Returns where ages count from. Location-free methods need no origin, and start from the first failure too. */
    public Origin origin(Recording given) {
        boolean free = true;
        for (Question question : questions) {
            free &= question.method().isLocationFree();
        }
        return given.isLocationUnknown() || (free && given.allowsUnknownLocation())
                ? Origin.FIRST_FAILURE
                : Origin.ZERO;
    }

    /** Answers the questions on one reading of the data. */
    Answers answer(Ages ages, Scheme scheme) {
        List<Outcome> outcomes = new ArrayList<>(questions.size());
        List<JointLaw.Member> members = new ArrayList<>(questions.size());
        List<Finding> skipped = new ArrayList<>(0);
        for (int i = 0; i < questions.size(); i++) {
            Question question = questions.get(i);
            Reduction reduction = reduce(question, ages, scheme);
            if (Double.isFinite(reduction.statistic())) {
                Outcome outcome = calibrate(i, reduction, ages, scheme);
                outcomes.add(outcome);
                members.add(new JointLaw.Member(question, reduction.shared(), outcome.p()));
            } else if (leeway == Leeway.INFER_AND_SKIP && skipped.size() < questions.size() - 1) {
                skipped.add(undefined(question, reduction, ages).as(Kind.TEST_LEFT_OUT));
            } else {
                throw question.method().refusal(undefined(question, reduction, ages));
            }
        }
        return new Answers(outcomes, JointLaw.adjust(members, ages.origin(), effort), skipped);
    }

    private Outcome calibrate(int index, Reduction reduction, Ages ages, Scheme scheme) {
        Question question = questions.get(index);
        int n = reduction.size();
        Tails tails = reduction.laws().at(reduction.statistic(), effort);
        Side smaller = question.side() == Side.BOTH ? Side.LOWER : question.side();
        PValue p = tails.tail(smaller, n);
        if (question.side() == Side.BOTH) {
            PValue upper = p.value() < 0.5 ? p : tails.tail(Side.UPPER, n);
            smaller = upper.log() < p.log() ? Side.UPPER : Side.LOWER;
            p = (smaller == Side.UPPER ? upper : p).times(2);
        }
        Basis basis = tails.basis() == Basis.EXACT && !scheme.isExact() ? Basis.ASYMPTOTIC : tails.basis();
        List<Finding> findings = reduction.findings();
        if (effort.isAutomatic()
                && tails.draws() > 0
                && tails.draws() < Budget.FULL_DRAWS
                && !reduction.laws().isFitted()) {
            findings = Finding.both(findings, List.of(Finding.of(Kind.FEW_DRAWS).with("draws", tails.draws())));
        }
        IntSupplier slope = Slope.of(question, p, smaller, ages, scheme);
        return new Outcome(index, reduction.statistic(), p, slope, basis, tails.draws(), findings);
    }

    private static Finding undefined(Question question, Reduction reduction, Ages ages) {
        Finding finding = Finding.of(Kind.UNDEFINED_STATISTIC)
                .with("method", question.method().id())
                .with("infinite", !Double.isNaN(reduction.statistic()));
        return Diagnosis.describe(finding, ages.recording().ties(ages.origin()), ages.recording(), ages.origin());
    }
}
