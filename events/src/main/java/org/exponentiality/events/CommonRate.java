package org.exponentiality.events;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.exponentiality.Calibration;
import org.exponentiality.events.internal.Track;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.simulation.Simulation;
import org.exponentiality.numerics.internal.simulation.Variates;

/** The test that the systems share one rate: G = 2Σ n ln(n/e), with the expected e in proportion to the windows. */
final class CommonRate implements Serializable {
    private static final long serialVersionUID = 1;

    private final Simulation simulation;
    private final double statistic;
    /** The expected events of the systems that were watched for a set time, and how many they had together. */
    private final double[] timed;

    private final long timedEvents;
    /** The events of the systems that were watched until their last. */
    private final double[] stopped;

    CommonRate(List<Track> tracks, Simulation simulation) {
        this.simulation = simulation;
        double time = tracks.stream().mapToDouble(Track::length).sum();
        double events =
                tracks.stream().mapToDouble(track -> (double) track.events()).sum();
        statistic = tracks.stream()
                .mapToDouble(track -> deviance((double) track.events(), track.length() / time * events))
                .sum();
        List<Track> others = tracks.stream().filter(track -> !track.stopped()).toList();
        timed = others.stream()
                .mapToDouble(track -> track.length() / time * events)
                .toArray();
        timedEvents = others.stream().mapToLong(Track::events).sum();
        stopped = tracks.stream()
                .filter(Track::stopped)
                .mapToDouble(track -> (double) track.events())
                .toArray();
    }

    /** The terms e − n sum to 0, and keep a large count's term from cancelling. */
    private static double deviance(double n, double e) {
        return 2 * (n == 0 ? e : n * Math.log(n / e) + e - n);
    }

    boolean isTestable() {
        return timed.length + stopped.length > 1 && timedEvents + stopped.length > 0;
    }

    Score score() {
        Trend test = Trend.commonRate();
        Score.require(isTestable(), test, "2 systems, and an event");
        double[] sizes = Arrays.copyOf(timed, timed.length + stopped.length);
        System.arraycopy(stopped, 0, sizes, timed.length, stopped.length);
        if (Arrays.stream(sizes).allMatch(size -> size >= Multinomial.LARGE)) {
            // Bartlett's correction scales G to the mean of its χ² law.
            int degrees = sizes.length - 1;
            double excess = (Arrays.stream(sizes).map(size -> 1 / size).sum()
                            - 1 / Arrays.stream(sizes).sum())
                    / 6;
            double corrected = statistic / (1 + excess / degrees);
            return Score.of(test, Departure.ANY, corrected, Law.chiSquared(degrees), Calibration.asymptotic())
                    .withStatistic(statistic);
        }
        Multinomial counts = new Multinomial(timedEvents, timed);
        return Simulated.score(
                test,
                Departure.ANY,
                statistic,
                simulation,
                sizes.length,
                variates ->
                        (timedEvents == 0 ? 0 : counts.drawSum(variates, CommonRate::deviance)) + between(variates));
    }

    /**
     * G splits into a part within the timed systems and a part between them, as one, and the stopped ones. At the
     * fitted rate, a stopped system's window is a gamma variate, and the timed systems' total count is Poisson.
     */
    private double between(Variates variates) {
        if (stopped.length == 0) {
            return 0;
        }
        double time = Arrays.stream(timed).sum();
        double events = (double) Multinomial.binomial(variates, 1L << 50, time * 0x1p-50);
        double sum = events == 0 ? 0 : events * Math.log(events / time);
        for (double n : stopped) {
            double window = Multinomial.gamma(variates, n);
            sum += n * Math.log(n / window);
            events += n;
            time += window;
        }
        return 2 * (sum - events * Math.log(events / time));
    }
}
