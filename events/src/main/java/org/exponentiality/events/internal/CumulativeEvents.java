package org.exponentiality.events.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.exponentiality.events.EventLog;
import org.exponentiality.numerics.Law;

/**
 * The events so far against the time since a window opened; for a fleet, Nelson's mean cumulative function, in which
 * each event counts one over the systems then watched. Beside it is what the tests take as the null: each system has
 * its own constant rate, and the events that it had. That is a straight line unless both rates and windows differ.
 */
public final class CumulativeEvents {
    private static final double Z = Law.normal(0, 1).quantile(0.975);

    /**
     * The curve at one time.
     *
     * @param lower with {@code upper}, the pointwise 95% band about {@code expected}, by the normal approximation
     * @param systems how many systems were watched at this time
     */
    public record Point(double time, double observed, double expected, double lower, double upper, int systems) {}

    private final List<Track> tracks;
    /** The windows' lengths in order, and the integrals of 1/Y and 1/Y² up to each, Y being the systems watched. */
    private final double[] lengths;

    private final double[][] integrals;

    private CumulativeEvents(List<Track> tracks) {
        this.tracks = tracks;
        lengths = tracks.stream().mapToDouble(Track::length).sorted().toArray();
        integrals = new double[2][lengths.length];
        for (int power = 1; power <= 2; power++) {
            double sum = 0;
            for (int j = 0; j < lengths.length; j++) {
                sum += (lengths[j] - (j == 0 ? 0 : lengths[j - 1])) / Math.pow(lengths.length - j, power);
                integrals[power - 1][j] = sum;
            }
        }
    }

    /**
     * Returns the curve from time 0 to the end of the longest window: at every event or period's end if there are no
     * more than {@code mostPoints}, and else on an even grid. Event times make steps, and counts a broken line.
     */
    public static List<Point> of(EventLog log, int mostPoints) {
        checkArgument(mostPoints >= 2, "A curve needs 2 points or more, not %s.", mostPoints);
        CumulativeEvents curve = new CumulativeEvents(new Windows(log, 0).recorded());
        return curve.at(curve.grid(mostPoints));
    }

    private double[] grid(int mostPoints) {
        double[] distinct = tracks.stream()
                .flatMapToDouble(
                        track -> DoubleStream.concat(DoubleStream.of(0, track.length()), Arrays.stream(track.ages())))
                .filter(time -> time >= 0)
                .distinct()
                .limit(mostPoints + 1L)
                .sorted()
                .toArray();
        double longest = lengths[lengths.length - 1];
        return distinct.length <= mostPoints
                ? distinct
                : IntStream.range(0, mostPoints)
                        .mapToDouble(i -> i / (mostPoints - 1.0) * longest)
                        .toArray();
    }

    private List<Point> at(double[] grid) {
        double[] observed = new double[grid.length];
        double[] expected = new double[grid.length];
        double[] variance = new double[grid.length];
        for (Track track : tracks) {
            addObserved(track, grid, observed);
            // The event that closes a window is spread like the others in the line, but adds no variance.
            long free = track.events() - (track.stopped() ? 1 : 0);
            for (int g = 0; g < grid.length; g++) {
                double time = Math.min(grid[g], track.length());
                double mean = integral(1, time) / track.length();
                expected[g] += track.events() * mean;
                variance[g] += free * (integral(2, time) / track.length() - mean * mean);
            }
        }
        return IntStream.range(0, grid.length)
                .mapToObj(g -> {
                    double reach = Z * Math.sqrt(Math.max(0, variance[g]));
                    double lower = Math.max(0, expected[g] - reach);
                    return new Point(grid[g], observed[g], expected[g], lower, expected[g] + reach, watched(grid[g]));
                })
                .toList();
    }

    private void addObserved(Track track, double[] grid, double[] observed) {
        double[] ages = track.ages();
        long[] counts = track.counts();
        double sum = 0;
        for (int g = 0, i = 0; g < grid.length; g++) {
            for (; i < ages.length && ages[i] <= grid[g]; i++) {
                sum += counts == null ? 1.0 / watched(ages[i]) : counts[i] * weightOfPeriod(ages, i, ages[i]);
            }
            observed[g] += sum;
            if (counts != null && i < ages.length) {
                observed[g] += counts[i] * weightOfPeriod(ages, i, grid[g]);
            } else if (track.stopped() && track.length() <= grid[g]) {
                observed[g] += 1.0 / watched(track.length());
            }
        }
    }

    /** Returns what one event of the i-th period adds by the given time, if it is spread evenly over the period. */
    private double weightOfPeriod(double[] ends, int i, double time) {
        double start = i == 0 ? 0 : ends[i - 1];
        return (integral(1, time) - integral(1, start)) / (ends[i] - start);
    }

    private double integral(int power, double time) {
        int watched = watched(time);
        int next = lengths.length - watched;
        return integrals[power - 1][next]
                - (lengths[next] - time) / (power == 1 ? watched : (double) watched * watched);
    }

    private int watched(double time) {
        int low = 0;
        for (int high = lengths.length - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (lengths[middle] < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return lengths.length - low;
    }
}
