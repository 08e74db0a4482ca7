package org.exponentiality.numerics.internal.data;

import java.util.stream.IntStream;

/**
 * The number of units at risk, as a step function of age. Its integral is the exposure: the total time on test. At one
 * age, failures come before withdrawals and entries. A unit that failed within an interval is at risk to its end.
 */
public final class RiskSet {
    private final double[] ages;
    private final int[] atRisk;
    private final int[] failed;
    private final int steps;
    private final int failures;

    private RiskSet(Rows rows, Rows entries) {
        int most = rows.plain.length + rows.count.length + entries.count.length;
        ages = new double[most];
        atRisk = new int[most + 1];
        failed = new int[most];
        failures = rows.failures();
        int running = rows.units() - entries.units();
        int k = 0;
        for (int plain = 0, other = 0, survivor = rows.firstSurvivor, entry = 0; ; k++) {
            double age = least(
                    least(next(rows.plain, plain), next(rows.upper, other)),
                    least(next(rows.lower, survivor), next(entries.lower, entry)));
            if (age == Rows.NEVER) {
                break;
            }
            ages[k] = age;
            atRisk[k] = running;
            for (; next(rows.plain, plain) == age; plain++) {
                failed[k]++;
            }
            for (; next(rows.upper, other) == age; other++) {
                failed[k] += rows.count[other];
            }
            running -= failed[k];
            for (; next(rows.lower, survivor) == age; survivor++) {
                running -= rows.count[survivor];
            }
            for (; next(entries.lower, entry) == age; entry++) {
                running += entries.count[entry];
            }
        }
        steps = k;
    }

    /** Takes rows with no negative age. */
    public static RiskSet of(Rows rows) {
        RowsBuilder entries = new RowsBuilder(0);
        for (int j = 0; rows.hasEntries() && j < rows.count.length; j++) {
            entries.row(0, rows.entry[j], Rows.NEVER, rows.entry[j] > 0 ? rows.count[j] : 0);
        }
        return new RiskSet(rows, entries.build());
    }

    private static double next(double[] ordered, int index) {
        return index < ordered.length ? ordered[index] : Rows.NEVER;
    }

    private static double least(double a, double b) {
        return a < b ? a : b;
    }

    /** Returns the number of ages at which something happens. */
    public int steps() {
        return steps;
    }

    public double age(int step) {
        return ages[step];
    }

    /** Returns the number at risk from the step before up to this one. */
    public int atRisk(int step) {
        return atRisk[step];
    }

    public int failed(int step) {
        return failed[step];
    }

    /** Returns the withdrawals less the entries: a unit that leaves as another enters changes nothing. */
    public int withdrawn(int step) {
        return atRisk[step] - failed[step] - atRisk[step + 1];
    }

    public int mostAtRisk() {
        int most = 0;
        for (int k = 0; k < steps; k++) {
            most = Math.max(most, atRisk[k]);
        }
        return most;
    }

    /** Returns whether units leave by failing alone, and none enters late. */
    public boolean isComplete() {
        return IntStream.range(0, steps).allMatch(k -> withdrawn(k) == 0);
    }

    public boolean hasLateEntry() {
        return IntStream.range(0, steps).anyMatch(k -> withdrawn(k) < 0);
    }

    /** Returns whether units only left, and only at failures or at age 0, as in type II and progressive censoring. */
    public boolean changesAtFailuresOnly() {
        for (int k = 0; k < steps; k++) {
            if (withdrawn(k) < 0 || (withdrawn(k) > 0 && failed[k] == 0 && ages[k] > 0)) {
                return false;
            }
        }
        return true;
    }

    /** Returns r + 1 exposures: that before each of the r failures, and the open gap after the last. */
    public double[] gaps() {
        double[] gaps = new double[failures + 1];
        for (int k = 0, i = 0; k < steps; i += failed[k++]) {
            gaps[i] += atRisk[k] * (ages[k] - (k == 0 ? 0 : ages[k - 1]));
        }
        return gaps;
    }

    /** Returns the Kaplan–Meier estimate just after each step. */
    public double[] survival() {
        double[] survival = new double[steps];
        double level = 1;
        for (int k = 0; k < steps; k++) {
            // A unit that failed at the very age of its entry is not counted as at risk.
            level *= atRisk[k] == 0 ? 1 : Math.max(0, atRisk[k] - failed[k]) / (double) atRisk[k];
            survival[k] = level;
        }
        return survival;
    }

    /** Returns x₍ᵢ₎ = Σ_{k≤i} gₖ/(m−k+1), the complete sample whose normalized spacings are the first m gaps. */
    public static double[] completeSample(double[] gaps, int m) {
        double[] x = new double[m];
        double sum = 0;
        for (int k = 0; k < m; k++) {
            sum += gaps[k] / (m - k);
            x[k] = sum;
        }
        return x;
    }

    /** Starts a walk from age 0. */
    public Walk walk() {
        return new Walk();
    }

    /** Measures the exposure along rising ages. */
    public final class Walk {
        private int step;
        private double age;

        private Walk() {}

        /** Moves on to an age, and returns the exposure passed. */
        public double to(double later) {
            double exposure = 0;
            for (; step < steps && ages[step] <= later; step++) {
                exposure += atRisk[step] * (ages[step] - age);
                age = ages[step];
            }
            if (step < steps && later > age) {
                exposure += atRisk[step] * (later - age);
                age = later;
            }
            return exposure;
        }
    }
}
