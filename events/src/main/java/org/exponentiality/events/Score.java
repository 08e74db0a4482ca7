package org.exponentiality.events;

import java.io.Serializable;
import org.exponentiality.Calibration;
import org.exponentiality.Notice;
import org.exponentiality.RefusalException;
import org.exponentiality.engine.PValue;
import org.exponentiality.numerics.Law;

/**
 * What one test makes of a log.
 *
 * @param lean the departure that the statistic points to, however weakly
 */
record Score(Trend test, double statistic, PValue p, Calibration calibration, Departure lean) implements Serializable {
    /** The level at which conclusions are worded. */
    static final double LEVEL = 0.05;

    /** Takes the tail that points to the departure; two-sided, twice the smaller. */
    static Score of(Trend test, Departure against, double statistic, Law law, Calibration calibration) {
        Departure large = test.kind.large;
        PValue upper = tail(law.logUpperTail(statistic), calibration);
        if (against == large) {
            return new Score(test, statistic, upper, calibration, large);
        }
        PValue lower = tail(law.logLowerTail(statistic), calibration);
        if (against != Departure.ANY) {
            return new Score(test, statistic, lower, calibration, against);
        }
        // Too even counts seldom matter, so they get a twentieth of the level and Pearson's usual p-value stands.
        boolean lopsided = test.kind == Trend.Kind.DISPERSION;
        PValue high = upper.times(lopsided ? 1 : 2);
        PValue low = lower.times(lopsided ? 20 : 2);
        return high.log() <= low.log()
                ? new Score(test, statistic, high, calibration, large)
                : new Score(test, statistic, low, calibration, large.opposite());
    }

    private static PValue tail(double log, Calibration calibration) {
        int draws = calibration.getDraws();
        return draws == 0
                ? PValue.ofLog(log, 1)
                : PValue.simulated(Math.rint(Math.exp(log) * (draws + 1)) / (draws + 1), draws);
    }

    boolean rejects() {
        return p.rejectsAt(LEVEL);
    }

    Score withStatistic(double reported) {
        return new Score(test, reported, p, calibration, lean);
    }

    /** Refuses a test for which the log holds too little. A joint test then goes on without it. */
    static void require(boolean enough, Trend test, String needs) {
        if (!enough) {
            throw new RefusalException(Notice.of(ConstantRate.TOO_FEW_EVENTS, test.getId() + " needs " + needs + "."));
        }
    }
}
