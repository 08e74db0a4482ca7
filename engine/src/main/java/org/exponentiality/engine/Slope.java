package org.exponentiality.engine;

import java.util.function.IntSupplier;
import org.exponentiality.engine.recording.Ages;

/** Which way the failure rate goes, once a test has found that it is not constant: 1 up, −1 down, or 0 if unclear. */
final class Slope {
    // One-sided points: 5% of the normal law, and 5% and 28% of the greatest rise of a Brownian bridge.
    private static final double CLEAR_ROOT = 1.645;
    private static final double CLEAR_BULGE = 1.224;
    private static final double CONTRARY_BULGE = 0.8;

    private Slope() {}

    /** {@code smaller} is the tail in which the statistic lies. Only the reading that is reported works it out. */
    static IntSupplier of(Question question, PValue p, Side smaller, Ages ages, Scheme scheme) {
        return () -> unlessAgainstTrend(find(question, p, smaller, ages, scheme), ages);
    }

    /** A log that worsens mixes long gaps with short ones, and so looks like a rate that falls. */
    private static int unlessAgainstTrend(int slope, Ages ages) {
        Finding trend = slope == 0 ? null : Diagnosis.trend(ages.recording());
        return trend != null && slope * trend.number("z") < 0 ? 0 : slope;
    }

    private static int find(Question question, PValue p, Side smaller, Ages ages, Scheme scheme) {
        Side underAgeing = question.underAgeing();
        boolean rejected = p.rejectsAt(Verdict.LEVEL);
        if (underAgeing != null && question.side() != Side.BOTH) {
            int sought = question.side() == underAgeing ? 1 : -1;
            // A two-sided test would have rejected the other way.
            boolean opposite =
                    p.value() > 1 - Verdict.LEVEL / 2 && unlessBothWays(shown(ages, scheme), scheme) == -sought;
            return rejected ? sought : opposite ? -sought : 0;
        }
        if (!rejected) {
            return 0;
        }
        return unlessBothWays(underAgeing == null ? shown(ages, scheme) : smaller == underAgeing ? 1 : -1, scheme);
    }

    /** Asks the Weibull shape or, where a failure at age 0 leaves none, the total time on test. */
    private static int shown(Ages ages, Scheme scheme) {
        double root = ages.weibull().signedRoot();
        if (Double.isNaN(root)) {
            return scheme.bulge(1) > CLEAR_BULGE ? 1 : scheme.bulge(-1) > CLEAR_BULGE ? -1 : 0;
        }
        return Math.abs(root) > CLEAR_ROOT ? (int) Math.signum(root) : 0;
    }

    /** A bathtub or a hump takes the total-time-on-test curve to both sides of its diagonal. */
    private static int unlessBothWays(int slope, Scheme scheme) {
        return slope != 0 && scheme.bulge(-slope) > CONTRARY_BULGE ? 0 : slope;
    }
}
