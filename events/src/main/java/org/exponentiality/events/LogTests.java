package org.exponentiality.events;

import java.util.List;
import java.util.Map;
import org.exponentiality.engine.PValue;
import org.exponentiality.events.Trend.Kind;

/** The tests of one way of recording events, on one log. */
interface LogTests {
    /** Returns the tests that this kind of log has, in the order of a report. */
    List<Kind> kinds();

    /** Runs one of {@link #kinds()}, or refuses as {@link Score#require} does. */
    Score score(Trend test, Departure against);

    /** Returns the score with which a test enters the joint p-value. */
    default Score forJoint(Score score, Departure against) {
        return score;
    }

    /** Returns one p-value for the tests of trend together. */
    PValue ofTrend(Map<Kind, Score> scores);

    /** Returns whether a trend stands out, in the given direction, even if the events come in bursts. */
    boolean outlastsBursts(Departure trend, double tail);
}
