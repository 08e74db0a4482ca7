package org.exponentiality.numerics.internal.data;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A survival function estimated without a model, as steps of the cumulative hazard H = −ln S, with a pointwise 95% band.
 * A step has a width where the data do not say when within it the units failed.
 *
 * <p>With late entry, every unit at risk may fail before others enter. Nothing links the ages on the two sides, so the
 * curve covers the stretch of most steps, and is that of units which reached its {@link #start()}.
 */
public final class SurvivalCurve {
    private static final double Z = 1.959963984540054;

    private final double[] from;
    private final double[] to;
    private final double[] hazard;
    private final double[] variance;
    private final double start;
    private final double end;

    /**
     * Takes steps in order of age.
     *
     * @param jumps of H; infinite where nobody is known to have survived the step
     * @param addedVariance what each step adds to the variance of H
     */
    SurvivalCurve(Rows rows, double[] lower, double[] upper, double[] jumps, double[] addedVariance) {
        int first = 0;
        int last = 0;
        for (int opened = 0, k = 0; k < jumps.length; k++) {
            if (k + 1 - opened >= last - first) {
                first = opened;
                last = k + 1;
            }
            opened = jumps[k] == Rows.NEVER ? k + 1 : opened;
        }
        from = Arrays.copyOfRange(lower, first, last);
        to = Arrays.copyOfRange(upper, first, last);
        hazard = sums(jumps, first, last);
        variance = sums(addedVariance, first, last);
        double broken = first == 0 ? 0 : upper[first - 1];
        double[] earliest = {last == 0 ? rows.extent() : from[0]};
        rows.forEach((entry, low, high, count) ->
                earliest[0] = entry >= broken ? Math.min(earliest[0], entry) : earliest[0]);
        start = earliest[0];
        end = last > 0 && jumps[last - 1] == Rows.NEVER ? upper[last - 1] : rows.extent();
    }

    private static double[] sums(double[] terms, int first, int last) {
        double[] sums = new double[last - first];
        Arrays.setAll(sums, k -> (k == 0 ? 0 : sums[k - 1]) + terms[first + k]);
        return sums;
    }

    /** Returns Kaplan and Meier's estimate from rows without intervals. */
    public static SurvivalCurve kaplanMeier(Rows rows) {
        RiskSet riskSet = RiskSet.of(rows);
        int[] steps = IntStream.range(0, riskSet.steps())
                .filter(k -> riskSet.failed(k) > 0 && riskSet.atRisk(k) > 0)
                .toArray();
        double[] ages = Arrays.stream(steps).mapToDouble(riskSet::age).toArray();
        return lifeTable(
                rows,
                ages,
                ages,
                Arrays.stream(steps).map(riskSet::failed).toArray(),
                Arrays.stream(steps).mapToDouble(riskSet::atRisk).toArray());
    }

    /** Returns the product of (1 − failed / at risk) over cells that do not overlap, with Greenwood's variance. */
    public static SurvivalCurve lifeTable(Rows rows, double[] lower, double[] upper, int[] failed, double[] atRisk) {
        double[] jumps = new double[failed.length];
        double[] variances = new double[failed.length];
        for (int k = 0; k < failed.length; k++) {
            double left = atRisk[k] - failed[k];
            boolean none = left < 1e-6; // a number at risk that came from an exposure has rounding errors
            jumps[k] = none ? Rows.NEVER : Math.log1p(failed[k] / left);
            variances[k] = none ? 0 : failed[k] / (atRisk[k] * left);
        }
        return new SurvivalCurve(rows, lower, upper, jumps, variances);
    }

    /** Returns the age from which units were watched. The curve is 1 there. */
    public double start() {
        return start;
    }

    /** Returns the last age of which the curve tells. */
    public double end() {
        return end;
    }

    /** Returns the age at which each step begins. */
    public double[] from() {
        return from;
    }

    /** Returns the age at which each step is complete. */
    public double[] to() {
        return to;
    }

    /** Returns the share surviving each step. */
    public double[] survival() {
        return Arrays.stream(hazard).map(h -> Math.exp(-h)).toArray();
    }

    /** Returns the share surviving an age, along a straight line within a step. */
    public double survivalAt(double age) {
        int found = Arrays.binarySearch(to, age);
        int next = found >= 0 ? found + 1 : -found - 1;
        double before = next == 0 ? 1 : Math.exp(-hazard[next - 1]);
        return next == to.length || age <= from[next]
                ? before
                : before + (Math.exp(-hazard[next]) - before) * (age - from[next]) / (to[next] - from[next]);
    }

    /**
     * Returns H at the end of each step, for a probability plot. A step without width is taken half way down, which for
     * complete data is Hazen's (i − ½)/n.
     */
    public double[] plottingPositions() {
        return IntStream.range(0, to.length)
                .mapToDouble(k -> from[k] < to[k]
                        ? hazard[k]
                        : -Math.log1p((Math.expm1(-hazard[k]) + (k == 0 ? 0 : Math.expm1(-hazard[k - 1]))) / 2))
                .toArray();
    }

    /** Returns the lower limit of the share surviving each step. */
    public double[] lower() {
        return IntStream.range(0, to.length)
                .mapToDouble(k -> hazard[k] == Rows.NEVER ? 0 : limit(k, Z))
                .toArray();
    }

    /** Returns the upper limit. Once all units have failed it stays where it was. */
    public double[] upper() {
        return IntStream.range(0, to.length)
                .mapToDouble(k -> hazard[k] < Rows.NEVER ? limit(k, -Z) : k == 0 ? 1 : limit(k - 1, -Z))
                .toArray();
    }

    /** ln H is taken as normal, which keeps the limits between 0 and 1. */
    private double limit(int k, double deviations) {
        return Math.exp(-hazard[k] * Math.exp(deviations * Math.sqrt(Math.max(0, variance[k])) / hazard[k]));
    }
}
