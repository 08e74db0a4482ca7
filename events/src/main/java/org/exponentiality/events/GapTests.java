package org.exponentiality.events;

import org.exponentiality.engine.PValue;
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
import org.exponentiality.events.internal.Track;
import org.exponentiality.events.internal.Windows;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.simulation.Simulation;

/**
 * The tests of the gaps' shape and order. Gaps that are scaled by each system's own mean are not exponential, but
 * eᵢ = i ln(uᵢ₊₁/uᵢ) are, and independent, whatever the rates. They are called the free gaps here.
 */
final class GapTests {
    private static final int FEWEST_FOR_SERIAL = 5;
    private static final double LEAST_FREE_GAP = 1e-12;

    private final List<Track> tracks;
    private final Simulation simulation;
    private final Supplier<double[]> free;

    GapTests(Windows windows, Simulation simulation) {
        tracks = windows.forTrend();
        this.simulation = simulation;
        free = Suppliers.memoize(() -> freeGaps(windows.forGaps()));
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
        PValue p = new PValue(result.getPValue(), result.getLogPValue(), result.getStandardError(), result.isPValueBound());
        Departure lean = against == Departure.ANY ? lean(e) : against;
        return new Score(Trend.gaps(method), result.getStatistic(), p, result.getCalibration(), lean);
    }

    /** Compares the mean absolute deviation with that of exponential values. */
    private static Departure lean(double[] e) {
        double mean = Arrays.stream(e).average().orElseThrow();
        double deviation =
                Arrays.stream(e).map(x -> Math.abs(x / mean - 1)).average().orElseThrow();
        return deviation > 2 * Math.pow(1 - 1.0 / e.length, e.length) ? Departure.BURSTY : Departure.REGULAR;
    }

    /** One system's own gaps are tested, as other tools do; a fleet's free gaps. */
    Score serial(Trend test, Departure against) {
        Score.require(free.get().length >= FEWEST_FOR_SERIAL, test, FEWEST_FOR_SERIAL + " events inside a window");
        if (tracks.size() > 1) {
            return serial(test, against, free.get(), 0);
        }
        Track track = tracks.get(0);
        double[] gaps = new double[(int) track.events()];
        Arrays.setAll(gaps, track::share);
        return serial(test, against, gaps, track.noise() / track.length());
    }

    /** A trend orders the gaps themselves; the joint p-value needs a test that is independent of the trend's. */
    Score serialForJoint(Score reported, Departure against) {
        return tracks.size() > 1 ? reported : serial(reported.test(), against, free.get(), 0);
    }

    /** r = Σdᵢdᵢ₊₁/Σd² for the centred midranks d, with its mean and variance over every order of the gaps. */
    private static Score serial(Trend test, Departure against, double[] gaps, double noise) {
        int[] d = doubledCentredRanks(gaps, noise);
        double n = d.length;
        double products = 0;
        double squares = 0;
        double fourths = 0;
        for (int i = 0; i < d.length; i++) {
            double square = (double) d[i] * d[i];
            products += i == 0 ? 0 : (double) d[i] * d[i - 1];
            squares += square;
            fourths += square * square;
        }
        double variance = (n * n - n + 1 - n * (n + 1) * fourths / (squares * squares)) / (n * n * (n - 1));
        Score.require(variance > 0, test, "uneven gaps");
        Law law = Law.normal(-1 / n, Math.sqrt(variance));
        return Score.of(test, against, products / squares, law, Calibration.asymptotic());
    }

    /** Each value's index replaces its last bits, so that one sort of primitives ranks them. */
    private static int[] doubledCentredRanks(double[] values, double noise) {
        int n = values.length;
        long indexBits = -1L >>> Long.numberOfLeadingZeros(n);
        long[] keys = new long[n];
        Arrays.setAll(keys, i -> (Double.doubleToRawLongBits(values[i]) & ~indexBits) | i);
        Arrays.sort(keys);
        int[] ranks = new int[n];
        for (int first = 0, end = 0; first < n; first = end) {
            double reach = Double.longBitsToDouble(keys[first] | indexBits) + noise;
            while (end < n && Double.longBitsToDouble(keys[end] & ~indexBits) <= reach) {
                end++;
            }
            for (int i = first; i < end; i++) {
                ranks[(int) (keys[i] & indexBits)] = first - n + end;
            }
        }
        return ranks;
    }
}
