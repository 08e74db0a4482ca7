package org.exponentiality.numerics.internal.data;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Turnbull's estimate of survival from intervals that overlap, with Frydman's correction for late entry. The hazard can
 * lie only in the innermost intervals: those that open where a unit was last seen working, and close at the next age by
 * which a unit had failed or at which one entered.
 *
 * <p>Ages are put on a grid of at most 500 of their own quantiles, which bounds the cost of the fit. Place 2i is the
 * grid's i-th age, and place 2i + 1 the time between it and the next.
 */
public final class Turnbull {
    private static final int MOST_AGES = 500;

    private final double[] grid;
    /** For each place, the number of innermost intervals that close before it. */
    private final int[] stepsBefore;

    private final double[] lower;
    private final double[] upper;

    private Turnbull(Rows rows) {
        grid = grid(rows);
        int places = 2 * grid.length;
        boolean[] opens = new boolean[places];
        boolean[] closes = new boolean[places];
        rows.forEach((entry, low, high, count) -> {
            opens[firstPlace(low, high)] = true;
            closes[place(entry)] |= entry > 0;
            if (high < Rows.NEVER) {
                closes[place(high)] = true;
            }
        });
        stepsBefore = new int[places + 1];
        lower = new double[grid.length];
        upper = new double[grid.length];
        for (int place = 0, opened = -1, steps = 0; place < places; stepsBefore[++place] = steps) {
            opened = opens[place] ? place : opened;
            if (closes[place] && opened >= 0) {
                lower[steps] = grid[opened / 2];
                upper[steps++] = grid[place / 2];
                opened = -1;
            }
        }
    }

    /** Takes rows with a failure, and no negative age. */
    public static SurvivalCurve of(Rows rows) {
        return new Turnbull(rows).fit(rows);
    }

    private static double[] grid(Rows rows) {
        DoubleStream.Builder all = DoubleStream.builder();
        rows.forEach((entry, low, high, count) -> all.add(entry).add(low).add(high < Rows.NEVER ? high : low));
        double[] sorted = all.build().sorted().toArray();
        int[] distinct = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
                .toArray();
        int size = Math.min(MOST_AGES, distinct.length);
        return IntStream.range(0, size)
                .mapToDouble(i -> sorted[distinct[(int) (i * (distinct.length - 1L) / Math.max(1, size - 1))]])
                .toArray();
    }

    private int place(double age) {
        int found = Arrays.binarySearch(grid, age);
        return 2 * (found >= 0 ? found : -found - 1);
    }

    /** Returns the first place in which a row's units may have failed. */
    private int firstPlace(double low, double high) {
        return high < Rows.NEVER && place(low) == place(high) ? place(low) : place(low) + 1;
    }

    private SurvivalCurve fit(Rows rows) {
        int steps = stepsBefore[stepsBefore.length - 1];
        int[][] failedWithin = new int[steps][steps + 1];
        double[] survived = new double[steps + 1];
        rows.forEach((entry, low, high, count) -> {
            int first = stepsBefore[firstPlace(low, high)];
            survived[entry == 0 ? 0 : Math.min(first, stepsBefore[place(entry) + 1])] += count;
            survived[first] -= count;
            if (high < Rows.NEVER) {
                failedWithin[first][stepsBefore[place(high) + 1]] += count;
            }
        });
        Arrays.setAll(survived, k -> survived[k] + (k == 0 ? 0 : survived[k - 1]));
        HazardJumps fit = new HazardJumps(survived, failedWithin);
        double[] jumps = fit.jumps();
        int[] kept = IntStream.range(0, steps).filter(k -> jumps[k] > 0).toArray();
        return new SurvivalCurve(
                rows, pick(lower, kept), pick(upper, kept), pick(jumps, kept), pick(fit.addedVariances(), kept));
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(k -> values[k]).toArray();
    }
}
