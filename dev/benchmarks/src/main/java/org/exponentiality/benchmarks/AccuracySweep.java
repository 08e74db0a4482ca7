package org.exponentiality.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exponentiality.Alternative;
import org.exponentiality.NullDistribution;
import org.exponentiality.TestMethod;
import org.exponentiality.TestMethods;
import org.exponentiality.spi.GeneralStatistic;
import org.exponentiality.spi.Tail;

/**
 * Checks the automatic tails of every installed method against a simulation that shares nothing with the engine: the
 * JDK's generator, inversion and a sort. Each cell of the table is the worst error as a share of the promised one.
 *
 * <p>Arguments, all optional: the sample sizes and the methods' ids, each separated by commas, and the number of
 * reference values per size.
 */
public final class AccuracySweep {
    private static final double[] LEVELS = {0.001, 0.01, 0.05, 0.1, 0.5, 0.9};
    // Parameters at the ends of their ranges, beside the installed ones.
    private static final List<String> EXTREMES =
            List.of("power:-0.9", "power:0.9", "power:10", "mgf-m:0.45", "mgf-lm:0.001");
    private static final int MOST_DRAWS = 1_000_000;
    private static final int BATCH = 500;
    // A method may spend this multiple of the reference values, which cuts the draws of the quadratic ones.
    private static final double MOST_COST = 30;
    // The noise of a smaller reference would swamp the promise, so the allowance is widened to it, and starred.
    private static final int ENOUGH_DRAWS = 50_000;

    private final List<String> breaches = new ArrayList<>();

    private AccuracySweep() {}

    public static void main(String[] args) {
        int[] sizes = Arrays.stream((args.length > 0 ? args[0] : "5,10,30,100,1000,10000").split(","))
                .mapToInt(Integer::parseInt)
                .toArray();
        List<TestMethod> methods = args.length > 1 && !args[1].equals("all")
                ? Arrays.stream(args[1].split(",")).map(TestMethods::named).toList()
                : Stream.concat(
                                TestMethods.available().stream(),
                                EXTREMES.stream().map(TestMethods::named))
                        .distinct()
                        .toList();
        double values = args.length > 2 ? Double.parseDouble(args[2]) : 5e8;
        AccuracySweep sweep = new AccuracySweep();
        String[][] cells = new String[methods.size()][sizes.length];
        for (int column = 0; column < sizes.length; column++) {
            int n = sizes[column];
            List<TestMethod> fitting = methods.stream()
                    .filter(method -> method.getMinimumSize() <= n && n <= method.getMaximumSize())
                    .toList();
            double[][] reference = reference(fitting, n, values);
            for (int row = 0; row < methods.size(); row++) {
                int m = fitting.indexOf(methods.get(row));
                cells[row][column] = m < 0 ? "–" : sweep.cell(fitting.get(m), n, reference[m]);
            }
            System.err.println("n = " + n + " done");
        }
        System.out.println(
                Arrays.stream(sizes).mapToObj(n -> "n = " + n).collect(Collectors.joining(" | ", "| method | ", " |")));
        for (int row = 0; row < methods.size(); row++) {
            System.out.println("| `" + methods.get(row).getId() + "` | " + String.join(" | ", cells[row]) + " |");
        }
        sweep.breaches.forEach(System.out::println);
    }

    /** Returns each method's statistics, in order, on the same samples. */
    private static double[][] reference(List<TestMethod> methods, int n, double values) {
        int draws = (int) Math.min(MOST_DRAWS, values / n);
        double[][] statistics = methods.stream()
                .mapToDouble(method -> method.statistic(n) instanceof GeneralStatistic general ? general.getCost() : 1)
                .mapToObj(cost -> new double[(int) Math.min(draws, MOST_COST * values / (n * cost))])
                .toArray(double[][]::new);
        IntStream.range(0, (draws + BATCH - 1) / BATCH).parallel().forEach(batch -> {
            SplittableRandom random = new SplittableRandom(((long) n << 32) + batch).split();
            List<ToDoubleFunction<double[]>> functions = methods.stream()
                    .map(method -> method.statistic(n).newEvaluator())
                    .toList();
            double[] y = new double[n];
            for (int draw = batch * BATCH; draw < Math.min(draws, (batch + 1) * BATCH); draw++) {
                Arrays.setAll(y, i -> -Math.log1p(-random.nextDouble()));
                Arrays.sort(y);
                double mean = Arrays.stream(y).sum() / n;
                Arrays.setAll(y, i -> y[i] / mean);
                for (int m = 0; m < functions.size(); m++) {
                    if (draw < statistics[m].length) {
                        statistics[m][draw] = functions.get(m).applyAsDouble(y);
                    }
                }
            }
        });
        Arrays.stream(statistics).parallel().forEach(Arrays::sort);
        return statistics;
    }

    private String cell(TestMethod method, int n, double[] sorted) {
        NullDistribution law = NullDistribution.of(method, n);
        Tail used = method.getDetection().tailFor(Alternative.ANY);
        Set<String> kinds = new TreeSet<>();
        boolean rough = sorted.length < ENOUGH_DRAWS;
        double worst = 0;
        for (Tail side : used == Tail.BOTH ? List.of(Tail.LOWER, Tail.UPPER) : List.of(used)) {
            double sign = side == Tail.LOWER ? 1 : -1;
            for (double level : LEVELS) {
                int rank = (int) Math.max(1, level * sorted.length);
                double t = sorted[side == Tail.LOWER ? rank - 1 : sorted.length - rank];
                // A discrete statistic's tail includes the whole atom at t.
                double slack = 1e-12 * Math.abs(t);
                double p = (double) Arrays.stream(sorted)
                                .filter(value -> sign * (value - t) <= slack)
                                .count()
                        / sorted.length;
                double found = side == Tail.LOWER ? law.lowerTail(t) : law.upperTail(t);
                double share = Math.abs(found - p)
                        / (0.04 * p + 4 * Math.sqrt(p * (1 - p) / (rough ? sorted.length : 100_000)));
                worst = Math.max(worst, share);
                kinds.add(law.calibrationAt(t).getKind().name().substring(0, 1));
                if (share > 1) {
                    breaches.add(String.format(
                            Locale.ROOT,
                            "Beyond the promise: %s, n = %d, %s tail %.5f, reference %.5f with standard error %.5f",
                            method.getId(),
                            n,
                            side,
                            found,
                            p,
                            Math.sqrt(p * (1 - p) / sorted.length)));
                }
            }
        }
        return String.format(Locale.ROOT, "%.2f %s%s", worst, String.join("", kinds), rough ? "*" : "");
    }
}
