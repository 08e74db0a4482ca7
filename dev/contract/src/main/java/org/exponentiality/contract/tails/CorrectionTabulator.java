package org.exponentiality.contract.tails;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.exponentiality.TestMethod;
import org.exponentiality.contract.tails.SimulatedTails.Point;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.limit.CorrectedLaws;
import org.exponentiality.numerics.internal.limit.EdfDistance;
import org.exponentiality.numerics.internal.limit.NormalLaw;

/** Writes the table behind a method's {@link CorrectedLaws}. The seeds are fixed. */
public final class CorrectionTabulator {
    private static final int[] SIZES = {CorrectedLaws.SMALLEST_SIZE, 6, 7, 8, 10, 12, 15, 20, 30, 50, 100, 200, 500};
    // Levels as normal scores. The tail is 3e-7 at −5, and 8e-24 at 10.
    private static final double[] LOW_SCORES = {-5, -4.5, -4};
    private static final double[] SCORES = DoubleStream.concat(
                    IntStream.rangeClosed(-14, 14).mapToDouble(i -> i / 4.0),
                    IntStream.rangeClosed(4, 10).asDoubleStream())
            .toArray();

    private final TestMethod method;
    private final CorrectedLaws.Scale scale;
    private final EdfDistance distance;

    private CorrectionTabulator(TestMethod method, CorrectedLaws laws) {
        this.method = method;
        this.scale = laws.scale();
        this.distance = laws.distance();
    }

    /** Writes {@code <id>.tsv} into the folder, in about a minute. */
    public static void write(TestMethod method, CorrectedLaws laws, Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve(method.getId() + ".tsv"), new CorrectionTabulator(method, laws).text());
    }

    private String text() {
        List<String> lines = new ArrayList<>();
        lines.add("# Quantiles of " + method.getId() + " over those of its limit law. Written by CorrectionTabulator.");
        lines.add("limit" + Arrays.stream(SIZES).mapToObj(n -> "\t" + n).collect(Collectors.joining()));
        lines.addAll(lines(LOW_SCORES, this::lowerPoints));
        lines.addAll(lines(SCORES, this::points));
        return String.join("\n", lines) + "\n";
    }

    private List<Point> lowerPoints(int n) {
        return SimulatedTails.reachingBelow(NormalLaw.logPhi(LOW_SCORES[0]), method, n, 50_000, 2000, -n);
    }

    private List<Point> points(int n) {
        int draws = 600_000_000 / (n + 100);
        return SimulatedTails.reaching(NormalLaw.logPhi(-SCORES[SCORES.length - 1]), method, n, draws, draws / 600, n);
    }

    private List<String> lines(double[] scores, IntFunction<List<Point>> simulation) {
        List<List<Point>> columns = Arrays.stream(SIZES).mapToObj(simulation).toList();
        List<String> lines = new ArrayList<>();
        for (double score : scores) {
            double logTail = NormalLaw.logPhi(-score);
            double limit = limitQuantile(logTail);
            StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "%.6f", limit));
            for (int i = 0; i < SIZES.length; i++) {
                line.append(String.format(Locale.ROOT, "\t%.4f", quantile(columns.get(i), SIZES[i], logTail) / limit));
            }
            lines.add(line.toString());
        }
        return lines;
    }

    /** Interpolates the simulated map from the limit's scale to the statistic's, and extends it past a last atom. */
    private double quantile(List<Point> points, int n, double logTail) {
        int above = 1;
        while (above < points.size() - 1 && points.get(above).logUpperTail() > logTail) {
            above++;
        }
        Point low = points.get(above - 1);
        Point high = points.get(above);
        // Square roots, in which the map of a supremum is nearly straight even between the atoms of a lattice.
        double from = Math.sqrt(limitQuantile(low.logUpperTail()));
        double share =
                (Math.sqrt(limitQuantile(logTail)) - from) / (Math.sqrt(limitQuantile(high.logUpperTail())) - from);
        double root = (1 - share) * Math.sqrt(scale.apply(low.t(), n)) + share * Math.sqrt(scale.apply(high.t(), n));
        return root * root;
    }

    /** Bisects, since these tails are too small to be given as 1 − p. */
    private double limitQuantile(double logUpperTail) {
        Law limit = distance.limitLaw();
        double x = 64;
        for (double step = x / 2; step > 1e-12; step /= 2) {
            x += limit.logUpperTail(x) > logUpperTail ? step : -step;
        }
        return distance.toQuadratic(x);
    }
}
