package org.exponentiality.engine;

import java.util.List;
import org.exponentiality.engine.Finding.Kind;
import org.exponentiality.engine.recording.Ages;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.data.Rows;
import org.exponentiality.numerics.internal.data.WeibullFit;

/** The likelihood ratio of Weibull against exponential: the one test that is defined on rows of every kind. */
public final class LikelihoodRatio {
    /** The id of the method, whether it reports the ratio or its signed root. */
    public static final String ID = "weibull-lr";

    // The standard errors of ln shape beyond which the limit laws were measured to reject too often. The root's mean
    // is about 1.5 of them, which a one-sided test feels far sooner.
    private static final double ROUGH = 0.2;
    private static final double ROUGH_ON_ONE_SIDE = 0.1;

    private LikelihoodRatio() {}

    /** Returns the signed root for a complete sample. */
    public static double signedRoot(double[] y) {
        return WeibullFit.of(Rows.ofFailures(y.clone())).signedRoot();
    }

    /** Returns whether the question is to be answered from the rows. A rebuilt sample is better where it is exact. */
    static boolean serves(Question question, Ages ages, Scheme scheme, Effort effort) {
        if (!question.method().id().equals(ID) || !(effort.isAutomatic() || effort.basis() == Basis.ASYMPTOTIC)) {
            return false;
        }
        // Tied failures leave gaps of 0, for which the exact law of a censored sample does not allow.
        return !scheme.isExact()
                || (ages.rows().survivors() > 0
                        && ages.recording().ties(ages.origin()).repeats() > 0);
    }

    static Reduction reduce(Question question, Ages ages) {
        ages.exponential().checked();
        WeibullFit fit = ages.weibull();
        boolean signed = question.underAgeing() != null;
        double root = fit.signedRoot();
        NullLaw law = LimitLaw.accurate(() -> signed ? Law.normal(0, 1) : Law.chiSquared(1));
        double limit = signed && question.side() == Side.UPPER ? ROUGH_ON_ONE_SIDE : ROUGH;
        return new Reduction(
                signed ? root : root * root,
                ages.rows().failures(),
                new NullLaws(question.method(), List.of(law)),
                null,
                fit.logStandardError() <= limit ? List.of() : List.of(Finding.of(Kind.LITTLE_INFORMATION)));
    }
}
