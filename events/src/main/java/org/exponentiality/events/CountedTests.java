package org.exponentiality.events;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.exponentiality.Calibration;
import org.exponentiality.engine.PValue;
import org.exponentiality.events.Trend.Kind;
import org.exponentiality.events.internal.Track;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.limit.StudentLaw;
import org.exponentiality.numerics.internal.simulation.Simulation;

/** The tests of counts per period. Given its total, a system's counts are multinomial, whatever its rate. */
final class CountedTests implements LogTests {
    private final Simulation simulation;
    private final List<Multinomial> systems;
    private final int degrees;
    /** Laplace's statistic, with each event at the middle of its period. */
    private final double z;

    private final double pearson;

    CountedTests(List<Track> tracks, Simulation simulation) {
        this.simulation = simulation;
        List<Track> eventful =
                tracks.stream().filter(track -> track.events() > 0).toList();
        systems = eventful.stream().map(CountedTests::lawOf).toList();
        degrees = eventful.stream().mapToInt(track -> track.ages().length - 1).sum();
        double moment = 0;
        double variance = 0;
        double squares = 0;
        for (Track track : eventful) {
            long[] counts = Objects.requireNonNull(track.counts());
            double events = (double) track.events();
            for (int j = 0; j < counts.length; j++) {
                double middle = track.ages()[j] / track.length() - track.share(j) / 2 - 0.5;
                double expected = events * track.share(j);
                moment += (counts[j] - expected) * middle;
                variance += expected * middle * middle;
                squares += pearsonTerm((double) counts[j], expected);
            }
        }
        z = moment / Math.sqrt(variance);
        pearson = squares;
    }

    private static Multinomial lawOf(Track track) {
        double[] shares = new double[track.ages().length];
        Arrays.setAll(shares, track::share);
        return new Multinomial(track.events(), shares);
    }

    private static double pearsonTerm(double count, double expected) {
        return (count - expected) * (count - expected) / expected;
    }

    @Override
    public List<Kind> kinds() {
        return List.of(Kind.LAPLACE, Kind.LEWIS_ROBINSON, Kind.DISPERSION);
    }

    @Override
    public Score score(Trend test, Departure against) {
        Score.require(degrees > 0, test, "an event, and 2 periods");
        if (test.kind == Kind.LAPLACE) {
            return Score.of(test, against, z, Law.normal(0, 1), Calibration.asymptotic());
        }
        if (test.kind == Kind.LEWIS_ROBINSON) {
            Score.require(degrees > 1 && Double.isFinite(studentized()), test, "3 periods, with scatter in the counts");
            return Score.of(test, against, studentized(), new StudentLaw(degrees - 1), Calibration.asymptotic());
        }
        if (systems.stream().allMatch(Multinomial::isLarge)) {
            return Score.of(test, against, pearson, Law.chiSquared(degrees), Calibration.asymptotic());
        }
        return Simulated.score(test, against, pearson, simulation, degrees + systems.size(), variates -> {
            double sum = 0;
            for (Multinomial system : systems) {
                sum += system.drawSum(variates, CountedTests::pearsonTerm);
            }
            return sum;
        });
    }

    /** Returns z over the scatter that is left about a straight line. */
    private double studentized() {
        double rest = pearson - z * z;
        return z / Math.sqrt(rest > 1e-12 * Math.max(1, pearson) ? rest / (degrees - 1) : 0);
    }

    @Override
    public PValue ofTrend(Map<Kind, Score> scores) {
        return Objects.requireNonNull(scores.get(Kind.LAPLACE)).p();
    }

    @Override
    public boolean outlastsBursts(Departure trend, double tail) {
        double t = trend == Departure.WORSENING ? studentized() : -studentized();
        return degrees > 1 && t > 0 && new StudentLaw(degrees - 1).upperTail(t) <= tail;
    }
}
