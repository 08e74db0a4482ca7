package org.exponentiality.io;

import com.google.common.collect.BoundType;
import com.google.common.collect.ImmutableSortedMultiset;
import com.google.common.math.PairedStatsAccumulator;
import com.google.common.math.Stats;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells whether the times differ by a column's labels, as they do by a status in any language. */
final class Contrast {
    /** Two-sided, at 0.1%. */
    private static final double BAR = 3.29;

    private Contrast() {}

    /** Compares each label with the rest by Wilcoxon's test, whose z is √(n − 1) times a correlation with the ranks. */
    static boolean isClear(Column labels, Column time, List<Row> data) {
        List<Row> rows =
                data.stream().filter(row -> DecimalMark.isNumber(time.in(row))).toList();
        List<Double> times =
                rows.stream().map(row -> DecimalMark.roughly(time.in(row))).toList();
        ImmutableSortedMultiset<Double> sorted = ImmutableSortedMultiset.copyOf(times);
        double[] ranks = times.stream()
                .mapToDouble(value -> sorted.headMultiset(value, BoundType.OPEN).size() + sorted.count(value) / 2.0)
                .toArray();
        List<String> names = rows.stream().map(labels::in).distinct().toList();
        if (names.size() < 2 || sorted.elementSet().size() < 2) {
            return false;
        }
        double bar = Math.sqrt(BAR * BAR + 2 * Math.log(names.size() - 1));
        return names.stream().anyMatch(name -> {
            PairedStatsAccumulator pairs = new PairedStatsAccumulator();
            for (int i = 0; i < ranks.length; i++) {
                pairs.add(labels.in(rows.get(i)).equals(name) ? 1 : 0, ranks[i]);
            }
            return Math.abs(pairs.pearsonsCorrelationCoefficient()) * Math.sqrt(ranks.length - 1) > bar;
        });
    }

    /** Returns whether the moments of some labels, and not of all, keep to a schedule. */
    static boolean hasSchedule(Column labels, Column time, List<Row> data) {
        ToDoubleFunction<String> moment = time.mostly(Timestamps::isTimestamp)
                ? new Timestamps(time.cells(), null)::roughly
                : DecimalMark::roughly;
        return data.stream().collect(Collectors.groupingBy(labels::in)).values().stream()
                        .map(rows -> areRegular(rows.stream()
                                .map(time::in)
                                .mapToDouble(moment)
                                .filter(Double::isFinite)
                                .sorted()
                                .toArray()))
                        .distinct()
                        .count()
                > 1;
    }

    /** The coefficient of variation of n exponential gaps is about 1 ± 1/√n, and seldom far below. */
    private static boolean areRegular(double[] moments) {
        Stats gaps = Stats.of(IntStream.range(1, moments.length).mapToDouble(i -> moments[i] - moments[i - 1]));
        return gaps.count() > 4
                && gaps.sampleStandardDeviation()
                        < gaps.mean() * Math.min(0.5, 1 - 2 / Math.sqrt((double) gaps.count()));
    }
}
