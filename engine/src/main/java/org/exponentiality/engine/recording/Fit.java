package org.exponentiality.engine.recording;

import com.google.common.base.Suppliers;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.exponentiality.numerics.internal.data.ExponentialFit;
import org.exponentiality.numerics.internal.data.Rows;
import org.exponentiality.numerics.internal.data.WeibullFit;
import org.jspecify.annotations.Nullable;

/** What a summary tells of a recording, from the likelihood of its rows. */
public final class Fit implements Serializable {
    private static final long serialVersionUID = 1;
    // A fleet seldom reads its groups' fits, which cost more than their tests. A large sample's rows are not kept.
    private static final int MOST_DEFERRED = 200;
    private static final double SIGNIFICANT = 1.96;

    /**
     * The fit of one reading, in the data's unit.
     *
     * @param information the number of timed failures that would tell as much about the mean
     * @param open whether there is time on test after the last failure, which no statement has explained
     * @param shape the Weibull shape, or NaN where the data cannot fix one
     * @param logShapeError the standard error of its logarithm
     */
    public record Estimate(double mean, double information, boolean open, double shape, double logShapeError)
            implements Serializable {}

    /**
     * The figures.
     *
     * @param location the first failure if the origin is unknown, else null
     * @param estimates that of the preferred reading, then those of the other ways in which times may have been rounded
     */
    public record Figures(
            int failures,
            int survivors,
            @Nullable Double roundingUnit,
            @Nullable Double location,
            List<Estimate> estimates)
            implements Serializable {}

    private final transient Supplier<Figures> figures;

    private Fit(Supplier<Figures> figures) {
        this.figures = figures;
    }

    /** Fits a recording that has enough failures, and refuses at once if they hold no information. */
    public static Fit of(Recording recording) {
        return new Fit(Suppliers.ofInstance(figures(recording, null)));
    }

    /** Fits a recording that has been tested, on ages that may save working them out again. */
    public static Fit of(Recording recording, Ages tested) {
        Rows rows = recording.rows();
        return new Fit(
                rows.failureRows() + rows.survivorRows() <= MOST_DEFERRED
                        ? Suppliers.memoize(() -> figures(recording, null))
                        : Suppliers.ofInstance(figures(recording, tested)));
    }

    /** Returns the ways to read a recording, the preferred one first. */
    static List<Ages> readings(Recording recording, @Nullable Ages tested) {
        Origin origin = recording.origin();
        List<Ages> readings = new ArrayList<>();
        double preferredRoot = 0;
        for (Recording reading : recording.readings(origin)) {
            Ages ages = tested != null
                            && tested.origin() == origin
                            && tested.recording().equals(reading)
                    ? tested
                    : Ages.of(reading, origin);
            // The nearest is preferred, unless it alone makes the data look other than exponential.
            double root = Math.abs(ages.checked().weibull().signedRoot());
            boolean preferred = readings.isEmpty() || (preferredRoot > SIGNIFICANT && root <= SIGNIFICANT);
            preferredRoot = preferred ? root : preferredRoot;
            readings.add(preferred ? 0 : readings.size(), ages);
        }
        return readings;
    }

    private static Figures figures(Recording recording, @Nullable Ages tested) {
        List<Estimate> estimates =
                readings(recording, tested).stream().map(Fit::estimate).toList();
        Rows rows = recording.rows();
        Rounding rounding = recording.rounding();
        return new Figures(
                rows.failures(),
                rows.survivors(),
                rounding == null ? null : rounding.unit(),
                recording.origin() == Origin.ZERO ? null : rows.firstFailure(),
                estimates);
    }

    private static Estimate estimate(Ages ages) {
        Recording recording = ages.recording();
        Rounding tick = recording.rounding();
        // However coarse the clock, the mean gap is the span over the number of gaps.
        ExponentialFit fit = tick != null && recording.clock() != null && ages.origin() == Origin.ZERO
                ? ExponentialFit.of(tick.ticks(recording.rows()))
                : ages.exponential().checked();
        WeibullFit weibull = ages.weibull();
        return new Estimate(
                fit.mean() * ages.unit(),
                fit.information(),
                recording.stop() != Stop.AT_FAILURE && ages.hasOpenGap(),
                weibull.shape(),
                weibull.logStandardError());
    }

    public Figures figures() {
        return figures.get();
    }

    private record Stored(Figures figures) implements Serializable {
        Object readResolve() {
            return new Fit(() -> figures);
        }
    }

    private Object writeReplace() {
        return new Stored(figures());
    }
}
