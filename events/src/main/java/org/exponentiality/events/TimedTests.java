package org.exponentiality.events;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exponentiality.Calibration;
import org.exponentiality.engine.PValue;
import org.exponentiality.events.Trend.Kind;
import org.exponentiality.events.internal.Track;
import org.exponentiality.events.internal.Windows;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.limit.IrwinHallLaw;
import org.exponentiality.numerics.internal.limit.StudentLaw;
import org.exponentiality.numerics.internal.limit.WeightedChiSquaredLaw;
import org.exponentiality.numerics.internal.simulation.Simulation;

/** The tests of event times. Those of trend pool the m places u of the events in their windows. */
final class TimedTests implements LogTests {
    private static final int WEIGHTS = 40;
    // A² tends to Σ χ²₁/(j(j + 1)).
    private static final Law ANDERSON_DARLING = WeightedChiSquaredLaw.withRemainder(
            IntStream.rangeClosed(1, WEIGHTS)
                    .mapToDouble(j -> 1.0 / (j * (j + 1)))
                    .toArray(),
            1.0 / (WEIGHTS + 1),
            1 / (3 * Math.pow(WEIGHTS + 1, 3)));
    private static final int EVENTS_FOR_LIMIT_LAW = 5;

    private final List<Track> tracks;
    private final Simulation simulation;
    private final GapTests gaps;
    private final int m;
    private final double sum;

    TimedTests(Windows windows, Simulation simulation) {
        tracks = windows.forTrend();
        this.simulation = simulation;
        gaps = new GapTests(windows, simulation);
        m = tracks.stream().mapToInt(track -> track.ages().length).sum();
        sum = tracks.stream().mapToDouble(Track::sumOfPlaces).sum();
    }

    /** Returns −2Σ ln u, which is χ² with 2m degrees of freedom. */
    static double logSum(List<Track> tracks) {
        double sum = 0;
        for (Track track : tracks) {
            // Eight places multiply without underflow.
            for (int i = 0, n = track.ages().length; i < n; ) {
                double product = 1;
                for (int end = Math.min(n, i + 8); i < end; i++) {
                    product *= track.place(i);
                }
                sum -= 2 * Math.log(product);
            }
        }
        return sum;
    }

    @Override
    public List<Kind> kinds() {
        return List.of(
                Kind.LAPLACE, Kind.MIL_HDBK_189, Kind.ANDERSON_DARLING, Kind.LEWIS_ROBINSON, Kind.GAPS, Kind.SERIAL);
    }

    @Override
    public Score score(Trend test, Departure against) {
        Score.require(m > 0, test, "an event inside a window");
        return switch (test.kind) {
            case LAPLACE -> laplace(test, against);
            case MIL_HDBK_189 -> Score.of(test, against, logSum(tracks), Law.chiSquared(2.0 * m), Calibration.exact());
            case ANDERSON_DARLING -> andersonDarling(test);
            case LEWIS_ROBINSON -> lewisRobinson(test, against);
            case GAPS -> gaps.exponentiality(test, against);
            default -> gaps.serial(test, against);
        };
    }

    private Score laplace(Trend test, Departure against) {
        IrwinHallLaw law = new IrwinHallLaw(m);
        return Score.of(test, against, sum, law, law.isExact() ? Calibration.exact() : Calibration.saddlepoint())
                .withStatistic(standardized(m / 12.0));
    }

    private double standardized(double variance) {
        return (sum - m / 2.0) / Math.sqrt(variance);
    }

    private Score lewisRobinson(Trend test, Departure against) {
        double variance = Renewal.variance(tracks);
        Score.require(m >= Renewal.FEWEST_EVENTS && variance > 0, test, "3 events, at uneven gaps");
        return Score.of(test, against, standardized(variance), Law.normal(0, 1), Calibration.asymptotic());
    }

    private Score andersonDarling(Trend test) {
        double[] u = new double[m];
        int filled = 0;
        for (Track track : tracks) {
            for (int i = 0; i < track.ages().length; i++) {
                u[filled++] = track.place(i);
            }
        }
        double a2 = distanceFromUniform(u);
        if (m >= EVENTS_FOR_LIMIT_LAW) {
            return Score.of(test, Departure.ANY, a2, ANDERSON_DARLING, Calibration.asymptotic());
        }
        return Simulated.score(test, Departure.ANY, a2, simulation, m, variates -> {
            double[] drawn = new double[m];
            Arrays.setAll(drawn, i -> variates.uniform());
            return distanceFromUniform(drawn);
        });
    }

    /** A² = −Σ (1 + 2w ln u + 2(1 − w) ln(1 − u)), where w = (i − ½)/m for the i-th least u. It sorts them. */
    private static double distanceFromUniform(double[] u) {
        Arrays.sort(u);
        double a2 = 0;
        for (int i = 0; i < u.length; i++) {
            double w = (i + 0.5) / u.length;
            a2 -= 1 + 2 * (w * Math.log(u[i]) + (1 - w) * Math.log(1 - u[i]));
        }
        return a2;
    }

    @Override
    public Score forJoint(Score score, Departure against) {
        return score.test().kind == Kind.SERIAL ? gaps.serialForJoint(score.test(), against) : score;
    }

    /** The three tests agree so often that they count as two. */
    @Override
    public PValue ofTrend(Map<Kind, Score> scores) {
        List<PValue> chances = Stream.of(Kind.LAPLACE, Kind.MIL_HDBK_189, Kind.ANDERSON_DARLING)
                .map(scores::get)
                .filter(Objects::nonNull)
                .map(Score::p)
                .toList();
        return Joint.ofLeast(chances, 2);
    }

    @Override
    public boolean outlastsBursts(Departure trend, double tail) {
        double z = standardized(Renewal.longRunVariance(tracks, gaps));
        double towards = trend == Departure.WORSENING ? z : -z;
        return m >= Renewal.FEWEST_EVENTS && towards > 0 && new StudentLaw(m - 1).upperTail(towards) <= tail;
    }
}
