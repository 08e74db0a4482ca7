package org.exponentiality.cli;

import static org.exponentiality.numerics.internal.Numerals.significant;

import java.util.List;
import org.exponentiality.report.Report;

/** What the command line asks of every kind of plan. */
interface PlanView {
    Json json();

    /** Gives the true risks, and the behaviour at the two hypotheses and at the further true values. */
    Answer describe(List<Double> trueValues);

    /** Runs the plan over the failures until it decides. */
    Answer judge(History history);

    /** Makes the page of the plan, with the run so far. */
    Report report(History history);

    static String risks(double alpha, double beta) {
        return "True risks: alpha " + significant(alpha, 3) + ", beta " + significant(beta, 3) + ".";
    }

    static String counted(long failures) {
        return failures + (failures == 1 ? " failure" : " failures");
    }

    static String unused(long failures) {
        return failures == 0
                ? ""
                : "\nThe test had ended before the last " + (failures == 1 ? "failure" : failures + " failures")
                        + " in the file.";
    }
}
