package org.exponentiality.engine;

import org.exponentiality.engine.recording.Ages;
import org.exponentiality.engine.recording.Origin;
import org.exponentiality.engine.recording.Recording;
import org.exponentiality.engine.recording.Rounding;
import org.exponentiality.engine.recording.Spreading;

/** A way of recording, and its way from rows to a statistic with its laws. */
interface Scheme {
    /** Beyond this many events to the tick, successive gaps share too much of a clock's error to be rounded apart. */
    double COARSE_CLOCK = 0.25;

    /** The only switch on the kind of data. */
    static Scheme of(Ages ages, Effort effort) {
        Recording recording = ages.recording();
        Rounding tick = recording.rounding();
        double[] clock = recording.clock();
        if (clock != null
                && tick != null
                && ages.origin() == Origin.ZERO
                && clock[clock.length - 1] - clock[0] >= tick.unit() / 2
                && Ages.eventsPerTick(recording) > COARSE_CLOCK) {
            return ExactTimes.spread(
                    ages, Spreading.overTicks(recording.rows(), clock, tick.unit(), effort.seed()), recording.stop());
        }
        if (!ages.rows().hasIntervals()) {
            return tick == null ? ExactTimes.recorded(ages) : ExactTimes.spread(ages, ages.rows(), recording.stop());
        }
        Scheme cells = SharedCells.of(ages);
        return cells != null ? cells : new OverlappingIntervals(ages, effort.seed());
    }

    Reduction reduce(Question question, Effort effort);

    /** Returns the complete sample that stands for the rows. */
    Rebuilt rebuilt();

    /** Returns how far the total time on test strays to the side of a slope, as {@link Rebuilt#bulge} defines it. */
    default double bulge(int slope) {
        return rebuilt().bulge(slope);
    }

    /** Returns whether the laws of complete samples hold exactly. */
    default boolean isExact() {
        return false;
    }
}
