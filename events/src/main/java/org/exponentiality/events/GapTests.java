package org.exponentiality.events;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.exponentiality.Alternative;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.TestMethod;
import org.exponentiality.TestResult;
import org.exponentiality.classical.Classical;
import org.exponentiality.engine.PValue;
import org.exponentiality.events.internal.Track;
import org.exponentiality.events.internal.Windows;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.limit.StudentLaw;
import org.exponentiality.numerics.internal.simulation.Simulation;

/**
 * The tests of the gaps' shape and order. Gaps that are scaled by each system's own mean are not exponential, but
 * eᵢ = i ln(uᵢ₊₁/uᵢ) are, and independent, whatever the rates. They are called the free gaps here.
 */
final class GapTests {
    private static final int FEWEST_FOR_SERIAL = 6;
    private static final double LEAST_FREE_GAP = 1e-12;
    // The standard deviation of the mean absolute deviation over the mean, times √n.
    private static final double DEVIATION_SPREAD = 2 * Math.sqrt(2 / Math.E - 5 / (Math.E * Math.E));

    private final List<Track> tracks;
    private final Simulation simulation;
    private final Supplier<double[]> free;
    private final Supplier<SerialRanks> freeRanks;

    GapTests(Windows windows, Simulation simulation) {
        tracks = windows.forTrend();
        this.simulation = simulation;
        free = Suppliers.memoize(() -> freeGaps(windows.forGaps()));
        freeRanks = Suppliers.memoize(() -> SerialRanks.of(free.get(), 0));
    }

    private static double[] freeGaps(List<Track> tracks) {
        double[] e = new double
                [tracks.stream().mapToInt(track -> track.ages().length).sum()];
        int filled = 0;
        for (Track track : tracks) {
            for (int i = 1; i <= track.ages().length; i++) {
                e[filled++] = Math.max(LEAST_FREE_GAP, i * Math.log1p(track.share(i) / track.place(i - 1)));
            }
        }
        return e;
    }

    Score exponentiality(Trend test, Departure against) {
        TestMethod usual = against == Departure.ANY ? Classical.andersonDarling() : Classical.gini();
        TestMethod method = test.ofGaps == null ? usual : test.ofGaps;
        double[] e = free.get();
        Score.require(e.length >= method.getMinimumSize(), test, method.getMinimumSize() + " events inside a window");
        Alternative alternative = switch (against) {
            case BURSTY -> Alternative.DFR;
            case REGULAR -> Alternative.IFR;
            default -> Alternative.ANY;
        };
        TestResult result = Exponentiality.of(e)
                .against(alternative)
                .withSeed(simulation.seed())
                .withParallelism(simulation.parallelism())
                .using(method);
        PValue p = new PValue(
                result.getPValue(), result.getLogPValue(), result.getStandardError(), result.isPValueBound());
        Departure lean = against != Departure.ANY ? against : excessSpread() > 0 ? Departure.BURSTY : Departure.REGULAR;
        return new Score(Trend.gaps(method), result.getStatistic(), p, result.getCalibration(), lean);
    }

    /** Returns the mean absolute deviation, in standard errors above that of exponential values. */
    private double excessSpread() {
        double[] e = free.get();
        double mean = Arrays.stream(e).average().orElseThrow();
        double deviation =
                Arrays.stream(e).map(x -> Math.abs(x / mean - 1)).average().orElseThrow();
        return (deviation - 2 * Math.pow(1 - 1.0 / e.length, e.length)) * Math.sqrt(e.length) / DEVIATION_SPREAD;
    }

    /** Returns whether spread and order together lean towards bursts, as in one Poisson log in five. */
    boolean hintAtBursts() {
        return (excessSpread() + freeRanks.get().z()) / Math.sqrt(2)
                > Law.normal(0, 1).quantile(0.8);
    }

    /** One system's own gaps are tested, as other tools do; a fleet's free gaps. */
    Score serial(Trend test, Departure against) {
        Score.require(free.get().length >= FEWEST_FOR_SERIAL, test, FEWEST_FOR_SERIAL + " events inside a window");
        SerialRanks ranks = tracks.size() > 1 ? freeRanks.get() : ranksOfOwnGaps(tracks.get(0));
        Score.require(Double.isFinite(ranks.z()), test, "uneven gaps");
        return Score.of(test, against, ranks.z(), Law.normal(0, 1), Calibration.asymptotic())
                .withStatistic(ranks.correlation());
    }

    private static SerialRanks ranksOfOwnGaps(Track track) {
        double[] gaps = new double[(int) track.events()];
        Arrays.setAll(gaps, track::share);
        return SerialRanks.of(gaps, track.noise() / track.length());
    }

    /**
     * A trend orders the gaps themselves, so the joint p-value takes the free ones. It also needs a far tail, where
     * the normal law is too heavy for a short log; that of a correlation with n + 2 degrees of freedom fits.
     */
    Score serialForJoint(Trend test, Departure against) {
        double z = freeRanks.get().z();
        double degrees = free.get().length + 2.0;
        double t = Double.isFinite(z) ? z * Math.sqrt(degrees / Math.max(1, degrees + 1 - z * z)) : 0;
        return Score.of(test, against, t, new StudentLaw(degrees), Calibration.asymptotic());
    }
}
