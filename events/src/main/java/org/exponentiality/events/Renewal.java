package org.exponentiality.events;

import java.util.List;
import org.exponentiality.events.internal.Track;

/** The variance of Σu when there is no trend, but the gaps need not be exponential. */
final class Renewal {
    static final int FEWEST_EVENTS = 3;

    private static final int GAPS_FOR_OWN_SPREAD = 10;
    private static final int BATCHES = 10;
    // Ten batches give about six degrees of freedom, at which t² exceeds z² by this share at the 5% level.
    private static final double ALLOWANCE_FOR_FEW_BATCHES = 0.55;
    private static final int FEW_SYSTEMS = 4;
    private static final int MANY_SYSTEMS = 10;

    private Renewal() {}

    /** Lewis and Robinson's variance, for independent gaps, summed over the systems. */
    static double variance(List<Track> tracks) {
        boolean alone = tracks.stream().filter(track -> track.ages().length > 0).count() == 1;
        return tracks.stream().mapToDouble(track -> variance(track, alone)).sum();
    }

    /**
     * The same, or more if neighbouring gaps are alike, as when one failure brings on the next. A fleet shows that
     * between its systems, and a long log between batches of its gaps. Batches cost much power, so they are heeded
     * only if the gaps hint at bursts.
     */
    static double longRunVariance(List<Track> all, GapTests gaps) {
        List<Track> tracks =
                all.stream().filter(track -> track.ages().length > 0).toList();
        double variance = Math.max(variance(tracks), tracks.size() < FEW_SYSTEMS ? 0 : betweenSystems(tracks));
        long batched = tracks.stream().filter(Renewal::isLong).count();
        if (batched == 0 || tracks.size() >= MANY_SYSTEMS || !gaps.hintAtBursts()) {
            return variance;
        }
        double widening = 1 + ALLOWANCE_FOR_FEW_BATCHES / batched;
        double within = tracks.stream()
                .mapToDouble(track -> isLong(track) ? widening * betweenBatches(track) : variance(track, false))
                .sum();
        return Math.max(variance, within);
    }

    private static boolean isLong(Track track) {
        return track.ages().length >= 2 * BATCHES;
    }

    /** Lawless and Nadeau's variance. About ½ it would keep z below √systems, so a few are taken about their mean. */
    private static double betweenSystems(List<Track> tracks) {
        double events =
                tracks.stream().mapToDouble(track -> track.ages().length).sum();
        double mean = tracks.size() >= MANY_SYSTEMS
                ? 0.5
                : tracks.stream().mapToDouble(Track::sumOfPlaces).sum() / events;
        double squares = tracks.stream()
                .mapToDouble(track -> Math.pow(track.sumOfPlaces() - mean * track.ages().length, 2))
                .sum();
        return squares * tracks.size() / (tracks.size() - 1);
    }

    private static double variance(Track track, boolean alone) {
        double k = track.ages().length;
        int finished = (int) track.events();
        if (finished >= (alone ? 2 : GAPS_FOR_OWN_SPREAD)) {
            double mean = mean(track, finished);
            return k / 12 * squares(track, finished, mean) / ((finished - 1) * mean * mean);
        }
        // A few gaps understate their own spread, and a fleet would add up that bias. This is the variance over every
        // order of all k + 1 gaps.
        return squares(track, (int) k + 1, 1 / (k + 1)) * (k + 1) * (k + 2) / 12;
    }

    private static double mean(Track track, int gaps) {
        return (gaps > track.ages().length ? 1 : track.place(gaps - 1)) / gaps;
    }

    private static double squares(Track track, int gaps, double mean) {
        double sum = 0;
        for (int i = 0; i < gaps; i++) {
            double deviation = track.share(i) - mean;
            sum += Math.abs(deviation) > track.noise() / track.length() ? deviation * deviation : 0;
        }
        return sum;
    }

    /** Takes the spread from differences between successive batches of gaps, which a smooth trend hardly raises. */
    private static double betweenBatches(Track track) {
        int k = track.ages().length;
        int size = k / BATCHES;
        int batches = k / size;
        double squares = 0;
        for (int b = 1; b < batches; b++) {
            double before = b == 1 ? 0 : track.place((b - 1) * size - 1);
            squares += Math.pow(track.place((b + 1) * size - 1) - 2 * track.place(b * size - 1) + before, 2);
        }
        double mean = mean(track, k);
        return k / 12.0 * squares / (2.0 * (batches - 1) * size * mean * mean);
    }
}
