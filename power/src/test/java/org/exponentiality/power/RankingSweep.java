package org.exponentiality.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.exponentiality.Alternative.ANY;
import static org.exponentiality.Alternative.DFR;
import static org.exponentiality.Alternative.IFR;
import static org.exponentiality.power.DocTable.decimals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.exponentiality.Alternative;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.Sample;
import org.exponentiality.TestMethod;
import org.exponentiality.TestMethods;
import org.exponentiality.power.Departure.Hazard;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Measures every installed method and the default batteries, and rewrites the tables that justify the ranks. */
@Tag("sweep")
class RankingSweep {
    private static final String PAGE = "contributing/ranking.md";
    private static final String BATTERY = "**default battery**";
    private static final int REPLICATES = 4000;
    private static final int BATTERY_REPLICATES = 1000;

    private record Column(Alternative alternative, Hazard hazard) {}

    private static final List<Column> COLUMNS = List.of(
            new Column(ANY, Hazard.RISING),
            new Column(ANY, Hazard.FALLING),
            new Column(ANY, Hazard.HUMPED),
            new Column(ANY, Hazard.BATHTUB),
            new Column(IFR, Hazard.RISING),
            new Column(DFR, Hazard.FALLING));

    /** For one method: its powers in percent, column by column, and its worst shortfall against ANY. */
    private static final class Row {
        final Map<Column, List<Double>> powers = new LinkedHashMap<>();
        double shortfall;

        void add(Column column, double power, double best) {
            powers.computeIfAbsent(column, key -> new ArrayList<>()).add(100 * power);
            if (column.alternative() == ANY) {
                shortfall = Math.max(shortfall, 100 * (best - power));
            }
        }

        double mean(int column) {
            return powers.getOrDefault(COLUMNS.get(column), List.of()).stream()
                    .mapToDouble(Double::doubleValue)
                    .average()
                    .orElse(Double.NaN);
        }

        double overall() {
            return IntStream.range(0, 4).mapToDouble(this::mean).average().orElseThrow();
        }

        List<String> cells() {
            return Arrays.stream(
                            new double[] {mean(0), mean(1), mean(2), mean(3), overall(), shortfall, mean(4), mean(5)})
                    .mapToObj(value -> Double.isNaN(value) ? "" : decimals(value, 0))
                    .toList();
        }
    }

    @Test
    void theRecommendedTestsAreAllRounders() throws IOException {
        Map<String, Row> rows = new LinkedHashMap<>();
        for (int n : Departure.SIZES) {
            for (Column column : COLUMNS) {
                Departure.ALL.stream()
                        .filter(departure -> departure.hazard() == column.hazard())
                        .forEach(departure -> measure(rows, column, departure.at(n), n));
            }
        }
        DocTable table = new DocTable(
                "Method", List.of("Rising", "Falling", "Humped", "Bathtub", "Mean", "Worst gap", "IFR", "DFR"));
        rows.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().overall()))
                .forEach(entry -> table.add(entry.getKey(), entry.getValue().cells()));
        table.writeInto(PAGE, "survey");

        Row omnibus = rows.get(label(RankingTest.battery(ANY).get(0)));
        Row directional = rows.get(label(RankingTest.battery(IFR).get(0)));
        Row battery = rows.remove(BATTERY);
        assertThat(rows.values()).allMatch(row -> row.overall() <= omnibus.overall());
        assertThat(rows.values()).noneMatch(row -> row.mean(4) > directional.mean(4) + 4);
        assertThat(rows.values()).noneMatch(row -> row.mean(5) > directional.mean(5) + 4);
        assertThat(battery.shortfall).isLessThan(omnibus.shortfall);
    }

    private static void measure(Map<String, Row> rows, Column column, Lifetimes lifetimes, int n) {
        List<TestMethod> methods = TestMethods.available().stream()
                .filter(method -> method.getDetection().serves(column.alternative()))
                .toList();
        List<Power> powers = PowerStudy.of(methods.get(0))
                .against(column.alternative())
                .under(lifetimes)
                .withReplicates(REPLICATES)
                .comparedWith(methods.subList(1, methods.size()))
                .powerAt(n);
        double best = powers.stream().mapToDouble(Power::getValue).max().orElseThrow();
        for (Power power : powers) {
            rows.computeIfAbsent(label(power.getMethod()), key -> new Row()).add(column, power.getValue(), best);
        }
        double battery = rate(
                lifetimes,
                n,
                BATTERY_REPLICATES,
                x -> Exponentiality.of(x)
                        .against(column.alternative())
                        .usingAll()
                        .rejectsAt(0.05));
        rows.computeIfAbsent(BATTERY, key -> new Row()).add(column, battery, best);
    }

    /** The data are rounded to a quarter of their mean. A test that is not told may be cautious, but never eager. */
    @Test
    void theRecommendedTestsWithstandRounding() throws IOException {
        DocTable table =
                new DocTable("Against, lifetimes", List.of("Unrounded", "Rounded, stated", "Rounded, unstated"));
        for (String row : List.of(
                "ANY exponential",
                "ANY weibull:1.45",
                "ANY weibull:0.68",
                "ANY log-normal:0.75",
                "ANY dhillon:0.48",
                "IFR exponential",
                "IFR weibull:1.45",
                "DFR exponential",
                "DFR weibull:0.68")) {
            Alternative alternative = Alternative.valueOf(row.substring(0, 3));
            Lifetimes lifetimes = Lifetimes.named(row.substring(4));
            double unit = Arrays.stream(lifetimes.sample(100_000, 0)).average().orElseThrow() / 4;
            UnaryOperator<double[]> round =
                    x -> Arrays.stream(x).map(value -> Math.rint(value / unit)).toArray();
            Predicate<Sample> rejects = sample -> Exponentiality.of(sample)
                    .against(alternative)
                    .calibratedBy(Calibration.monteCarlo(399))
                    .withSeed(Arrays.hashCode(sample.getFailureTimes()))
                    .withParallelism(1)
                    .usingRecommended()
                    .rejectsAt(0.05);
            double plain = rate(
                    lifetimes,
                    30,
                    REPLICATES,
                    x -> Exponentiality.of(x)
                            .against(alternative)
                            .usingRecommended()
                            .rejectsAt(0.05));
            double stated = rate(
                    lifetimes,
                    30,
                    REPLICATES,
                    x -> rejects.test(Sample.of(round.apply(x)).roundedTo(1)));
            double unstated = rate(lifetimes, 30, REPLICATES, x -> rejects.test(Sample.of(round.apply(x))));
            table.add(
                    "`" + alternative + "`, `" + lifetimes + "`",
                    List.of(decimals(100 * plain, 1), decimals(100 * stated, 1), decimals(100 * unstated, 1)));
            if (lifetimes.equals(Lifetimes.exponential())) {
                assertThat(stated).isCloseTo(0.05, within(0.014));
                assertThat(unstated).isLessThan(0.064);
            }
        }
        table.writeInto(PAGE, "rounding");
    }

    private static double rate(Lifetimes lifetimes, int n, int replicates, Predicate<double[]> rejects) {
        // Each case has its own seeds, so that the errors average out over a column.
        long first = (long) lifetimes.hashCode() << 32;
        return IntStream.range(0, replicates)
                        .filter(i -> rejects.test(lifetimes.sample(n, first + i)))
                        .count()
                / (double) replicates;
    }

    private static String label(TestMethod method) {
        return "`" + method.getId() + "`";
    }
}
