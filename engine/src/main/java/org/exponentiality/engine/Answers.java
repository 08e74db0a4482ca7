package org.exponentiality.engine;

import java.util.List;

/** The methods' answers on one reading of the data, with the findings of those that were left out. */
record Answers(List<Outcome> outcomes, List<PValue> adjusted, List<Finding> leftOut) {
    /** Returns the joint p-value. */
    PValue p() {
        return PValue.least(adjusted);
    }

    boolean rejects() {
        return p().rejectsAt(Verdict.LEVEL);
    }
}
