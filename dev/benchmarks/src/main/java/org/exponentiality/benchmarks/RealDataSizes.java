package org.exponentiality.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exponentiality.Alternative;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.Interval;
import org.exponentiality.Notice;
import org.exponentiality.Sample;
import org.exponentiality.SampleSummary;
import org.exponentiality.TestMethod;
import org.exponentiality.TestMethods;
import org.exponentiality.TestResult;

/**
 * Measures how often exponential data of each {@link DataForm} are rejected at the 5% level, and how often the 95%
 * intervals cover. Arguments: the samples per cell; the draws per p-value where cells are simulated; the sizes; a
 * pattern for the fixed forms' labels, or the number of designs to draw at random; and optionally the methods, as id or
 * id/ALTERNATIVE. A star gives the percent that rejected without a notice of doubt, where that is fewer.
 */
public final class RealDataSizes {
    private static final String USUAL = "gini,greenwood,anderson-darling,spacings-cvm,gini/IFR,gini/DFR";
    private static final Set<String> DOUBTS =
            Set.of(Notice.COARSE_CELLS, Notice.STOPPING_RULE, Notice.ROUNDED_SURVIVORS, Notice.LITTLE_INFORMATION);
    private static final int LEAST_FAILURES = 3;

    private record Column(TestMethod method, Alternative alternative) {
        static Column of(String name) {
            int slash = name.indexOf('/');
            return slash < 0
                    ? new Column(TestMethods.named(name), Alternative.ANY)
                    : new Column(
                            TestMethods.named(name.substring(0, slash)),
                            Alternative.valueOf(name.substring(slash + 1)));
        }
    }

    private RealDataSizes() {}

    public static void main(String[] args) {
        int samples = Integer.parseInt(args[0]);
        int draws = Integer.parseInt(args[1]);
        List<Integer> sizes = Pattern.compile(",")
                .splitAsStream(args[2])
                .map(Integer::valueOf)
                .toList();
        List<DataForm> forms = args[3].matches("\\d+")
                ? IntStream.range(0, Integer.parseInt(args[3]))
                        .mapToObj(seed -> DataForm.random(new SplittableRandom(seed).split()))
                        .toList()
                : DataForm.fixed().stream()
                        .filter(form ->
                                Pattern.compile(args[3]).matcher(form.label()).find())
                        .toList();
        String names = args.length > 4 ? args[4] : USUAL;
        List<Column> columns =
                Pattern.compile(",").splitAsStream(names).map(Column::of).toList();
        System.out.println(
                "Percent rejected by " + names + "; percent covered for the mean and the shape; n = " + sizes);
        for (DataForm form : forms) {
            System.out.println(sizes.stream()
                    .map(n -> measure(form, n, samples, draws, columns))
                    .collect(Collectors.joining(" | ", "| " + form.label() + " | ", " |")));
        }
    }

    private static String measure(DataForm form, int n, int samples, int draws, List<Column> columns) {
        int k = columns.size();
        // For each column the rejections and the silent ones; then means covered, shapes covered, and shapes given.
        AtomicIntegerArray counts = new AtomicIntegerArray(2 * k + 3);
        IntStream.range(0, samples).parallel().forEach(replicate -> {
            SplittableRandom random =
                    new SplittableRandom(((long) form.label().hashCode() << 32) + 1_000_003L * n + replicate).split();
            List<TestResult> results = List.of();
            for (int tries = 0; results.isEmpty(); tries++) {
                try {
                    results = test(form.drawer().draw(n, random), draws, replicate, columns);
                } catch (IllegalArgumentException refused) {
                    if (tries > 1000) {
                        throw refused;
                    }
                }
            }
            for (int m = 0; m < k; m++) {
                TestResult result = results.get(m);
                if (result.rejectsAt(0.05)) {
                    counts.incrementAndGet(2 * m);
                    counts.addAndGet(
                            2 * m + 1,
                            result.getNotices().stream().map(Notice::getCode).anyMatch(DOUBTS::contains) ? 0 : 1);
                }
            }
            SampleSummary summary = results.get(0).getSummary();
            Interval shape = summary.getWeibullShapeInterval();
            counts.addAndGet(2 * k, summary.getMeanInterval().contains(1) ? 1 : 0);
            counts.addAndGet(2 * k + 1, shape != null && shape.contains(1) ? 1 : 0);
            counts.addAndGet(2 * k + 2, shape != null ? 1 : 0);
        });
        return IntStream.range(0, k)
                        .mapToObj(m -> percent(counts.get(2 * m), samples)
                                + (counts.get(2 * m) > 0.065 * samples && counts.get(2 * m + 1) < counts.get(2 * m)
                                        ? "*" + percent(counts.get(2 * m + 1), samples)
                                        : ""))
                        .collect(Collectors.joining(" "))
                + "; " + percent(counts.get(2 * k), samples) + " "
                + percent(counts.get(2 * k + 1), counts.get(2 * k + 2));
    }

    private static List<TestResult> test(Sample sample, int draws, int seed, List<Column> columns) {
        if (sample.summarize().getFailures() < LEAST_FAILURES) {
            return List.of();
        }
        Exponentiality test = Exponentiality.of(sample).withParallelism(1);
        // Laws that serve many samples are simulated once, at the default seed. With no draws given, all are defaults.
        boolean inCells = sample.getRoundingUnit() != null
                || sample.getObservations().stream()
                        .anyMatch(row -> !row.isSurvivor() && row.getLower() < row.getUpper());
        Exponentiality calibrated = inCells && draws > 0
                ? test.calibratedBy(Calibration.monteCarlo(draws)).withSeed(seed)
                : test;
        return columns.stream()
                .map(column -> calibrated.against(column.alternative).using(column.method))
                .toList();
    }

    private static String percent(int count, int of) {
        return String.format(Locale.ROOT, "%.1f", 100.0 * count / of);
    }
}
