package org.exponentiality.classical;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exponentiality.TestMethod;
import org.exponentiality.TestMethods;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.Numerals;

/** Prints {@code null-laws.tsv}. It takes about two minutes; the page on the classical tests gives the command. */
final class NullLawGenerator {
    private static final List<Tabulated> PLOTS = List.of(
            Tabulated.FROSINI,
            Tabulated.KIMBER_MICHAEL,
            Tabulated.HEGAZY_GREEN_1,
            Tabulated.HEGAZY_GREEN_2,
            Tabulated.FILLIBEN,
            Tabulated.ANGUS_KS);

    private NullLawGenerator() {}

    public static void main(String[] args) {
        System.out.println("# Written by NullLawGenerator. Each row is an id, a key and values.");
        System.out.println(
                "# Likelihood ratios: n, and the mean. Vasicek: the window, and what the ends add to three cumulants.");
        System.out.println("# The rest: n, and the standardized quantiles at the normal scores -3.5, -3.25, ..., 3.5.");
        plots();
        triples();
        likelihoodRatios();
        for (int window = 1; window <= VasicekEntropy.WIDEST_TABULATED; window++) {
            vasicek(window);
        }
    }

    private static void plots() {
        bruteForce(PLOTS, 100, 1_000_000);
        bruteForce(PLOTS, 400, 400_000);
        double[] angus1600 = bruteForce(PLOTS, 1600, 250_000)[PLOTS.size() - 1];
        double[] angus6400 = bruteForce(List.of(Tabulated.ANGUS_KS), 6400, 200_000)[0];
        // A supremum nears its limit by a shift of order 1/√n, so the rest of the way equals the last step.
        double shift = IntStream.range(6, Tabulated.SCORES - 6)
                .mapToDouble(k -> angus6400[k] - angus1600[k])
                .average()
                .orElseThrow();
        print(
                Tabulated.ANGUS_KS.id(),
                Double.POSITIVE_INFINITY,
                Arrays.stream(angus6400).map(q -> q + shift).toArray());
        for (int n : new int[] {6400, 50_000, 400_000, 3_000_000, 50_000_000, Integer.MAX_VALUE}) {
            double[][] values = Skeleton.simulate(n, 250_000, n);
            for (int k = 0; k < values.length; k++) {
                quantiles(Skeleton.STATISTICS.get(k), n, values[k]);
            }
        }
    }

    private static void triples() {
        List<Tabulated> triples =
                Stream.of(Tabulated.values()).filter(Tabulated::hasNormalLimit).toList();
        bruteForce(triples, 10, 4_000_000);
        bruteForce(triples, 30, 1_000_000);
        bruteForce(triples, Tabulated.LEAST_SIZE, 400_000);
        for (Tabulated statistic : triples) {
            print(statistic.id(), Double.POSITIVE_INFINITY, Weights.of(Tabulated.SCORES, k -> Tabulated.score(k - 1)));
        }
    }

    private static void likelihoodRatios() {
        List<TestMethod> methods = List.of(Classical.weibullLr(), Classical.gpdLr());
        double[][] values = Simulated.simulate(methods, Laws.BARTLETT_SIZE, 500_000, 1);
        for (int k = 0; k < values.length; k++) {
            print(
                    methods.get(k).getId(),
                    Laws.BARTLETT_SIZE,
                    Arrays.stream(values[k]).average().orElseThrow());
        }
    }

    private static void vasicek(int window) {
        int n = Math.max(100, 16 * window);
        double[] values = Arrays.stream(
                        Simulated.simulate(List.of(Classical.vasicekEntropy(window)), n, 150_000, window)[0])
                .map(t -> n * Math.log(t))
                .toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        double[] interior = VasicekEntropy.interiorCumulants(n, window);
        print(
                "vasicek-entropy",
                window,
                Weights.of(
                        3,
                        r -> (r == 1
                                        ? mean
                                        : Arrays.stream(values)
                                                .map(x -> Math.pow(x - mean, r))
                                                .average()
                                                .orElseThrow())
                                - interior[r - 1]));
    }

    private static double[][] bruteForce(List<Tabulated> statistics, int n, int draws) {
        List<TestMethod> methods =
                statistics.stream().map(NullLawGenerator::method).toList();
        double[][] values = Simulated.simulate(methods, n, draws, n);
        Arrays.setAll(values, k -> quantiles(statistics.get(k), n, values[k]));
        return values;
    }

    static TestMethod method(Tabulated statistic) {
        return TestMethods.named(statistic.id());
    }

    private static double[] quantiles(Tabulated statistic, int n, double[] values) {
        double[] sorted = Arrays.stream(values)
                .map(t -> statistic.standardize(t, n))
                .sorted()
                .toArray();
        double[] row = Weights.of(
                Tabulated.SCORES,
                k -> sorted[(int) (sorted.length * Law.normal(0, 1).lowerTail(Tabulated.score(k - 1)))]);
        print(statistic.id(), n, row);
        return row;
    }

    private static void print(String id, double key, double... values) {
        System.out.println(id + "\t" + Numerals.exact(key) + "\t"
                + Arrays.stream(values)
                        .mapToObj(value -> Numerals.significant(value, 5))
                        .collect(Collectors.joining("\t")));
    }
}
