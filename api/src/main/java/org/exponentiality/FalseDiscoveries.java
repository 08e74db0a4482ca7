package org.exponentiality;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The adjustment of Benjamini and Hochberg ("Controlling the false discovery rate"), for p-values gathered anywhere.
 * Among independent tests whose adjusted p-value is at most q, the share of true nulls averages at most q.
 */
public final class FalseDiscoveries {
    private FalseDiscoveries() {}

    /** Returns the adjusted p-values, in the same order: for rank i of m, the least p₍ⱼ₎ m/j over j ≥ i. */
    public static double[] adjust(double[] pValues) {
        double[] p = Values.present(pValues).clone();
        for (int i = 0; i < p.length; i++) {
            if (!(p[i] >= 0 && p[i] <= 1)) {
                throw new IllegalArgumentException(
                        "The p-value at index " + i + " is " + p[i] + "; give one from 0 to 1, or leave its test out.");
            }
        }
        double[] ordered = p.clone();
        Arrays.sort(ordered);
        double[] byRank = new double[p.length];
        double least = 1;
        for (int j = p.length; j >= 1; j--) {
            least = Math.min(least, ordered[j - 1] * ((double) p.length / j));
            byRank[j - 1] = least;
        }
        // Equal p-values have equal adjusted ones, so any of their ranks serves.
        Arrays.setAll(p, i -> byRank[Arrays.binarySearch(ordered, p[i])]);
        return p;
    }

    /** Returns the adjusted p-values, in the same order. The list is unmodifiable. */
    public static List<Double> adjust(Iterable<? extends Number> pValues) {
        double[] p =
                Values.listOf(pValues).stream().mapToDouble(Number::doubleValue).toArray();
        return DoubleStream.of(adjust(p)).boxed().toList();
    }
}
