package org.exponentiality.engine;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.exponentiality.engine.Finding.Kind;
import org.exponentiality.engine.recording.Ages;
import org.exponentiality.engine.recording.Stop;
import org.exponentiality.numerics.internal.data.RiskSet;
import org.exponentiality.numerics.internal.data.Rows;
import org.exponentiality.numerics.internal.simulation.ExponentialSamples;

/**
 * Timed failures, with any survivors and late entries. Under the null they fall along the exposure axis as a Poisson
 * process, so the sample rebuilt from their gaps takes the laws of complete data.
 */
final class ExactTimes implements Scheme {
    private final Rows rows;
    private final Rebuilt rebuilt;
    private final boolean exact;
    private final List<Finding> findings;

    private ExactTimes(Ages ages, Rows rows, Stop stop, List<Finding> made) {
        this.rows = rows;
        RiskSet riskSet = rows.isComplete() ? null : RiskSet.of(rows);
        rebuilt = riskSet == null
                ? Rebuilt.ofComplete(ages, rows.timedFailures())
                : Rebuilt.of(ages, riskSet.gaps(), stop);
        exact = made.isEmpty()
                && !ages.recording().rows().hasIntervals()
                && (riskSet == null || riskSet.changesAtFailuresOnly());
        findings = Finding.both(made, rebuilt.findings());
    }

    static ExactTimes recorded(Ages ages) {
        return new ExactTimes(ages, ages.rows(), ages.recording().stop(), List.of());
    }

    /** For rows whose times were drawn at random within their cells. */
    static ExactTimes spread(Ages ages, Rows drawn, Stop stop) {
        return new ExactTimes(ages, drawn, stop, List.of(Finding.of(Kind.SPREAD_AT_RANDOM)));
    }

    /** For rows whose times were drawn at random within intervals that overlap. */
    static ExactTimes imputed(Ages ages, Rows drawn) {
        return new ExactTimes(ages, drawn, ages.recording().stop(), List.of(Finding.of(Kind.OVERLAPPING_INTERVALS)));
    }

    @Override
    public Reduction reduce(Question question, Effort effort) {
        Shape shape = rebuilt.shapeOf(question.method());
        ToDoubleBiFunction<double[], boolean[]> censoredForm = shape.formula().censoredForm();
        if (censoredForm != null && !rows.isComplete()) {
            RiskSet riskSet = RiskSet.of(rows);
            if (!riskSet.isComplete()) {
                return CensoredBootstrap.reduce(question, riskSet, censoredForm, findings);
            }
        }
        shape.laws().check(effort);
        if (effort.basis() == Basis.EXACT && !exact) {
            throw shape.laws().refusal(Finding.of(Kind.NO_LAW_FOR_THESE_DATA), effort);
        }
        return new Reduction(
                rebuilt.evaluate(shape),
                shape.formula().n(),
                shape.laws(),
                new ExponentialSamples(rebuilt.size()),
                findings);
    }

    @Override
    public Rebuilt rebuilt() {
        return rebuilt;
    }

    @Override
    public boolean isExact() {
        return exact;
    }
}
