package org.exponentiality.io;

import com.google.common.collect.BoundType;
import com.google.common.collect.ImmutableSortedMultiset;
import com.google.common.math.PairedStatsAccumulator;
import java.util.List;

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
}
