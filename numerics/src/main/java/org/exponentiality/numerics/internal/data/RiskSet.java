package org.exponentiality.numerics.internal.data;

import java.util.stream.IntStream;

/**
 * The number of units at risk, as a step function of age. Its integral is the exposure: the total time on test. At one
 * age, failures come before withdrawals and entries. A unit that failed within an interval is at risk to its end.
 */
public final class RiskSet {
    private static final Rows NO_ENTRIES = Rows.ofFailures(new double[0]);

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
        // Four ordered lists are merged. Each has its next age at hand, which is infinite once it is used up.
        int plain = 0;
        int other = 0;
        int survivor = rows.firstSurvivor;
        int entry = 0;
        double plainAge = next(rows.plain, plain);
        double otherAge = next(rows.upper, other);
        double survivorAge = next(rows.lower, survivor);
        double entryAge = next(entries.lower, entry);
        int k = 0;
        for (double age; (age = least(least(plainAge, otherAge), least(survivorAge, entryAge))) < Rows.NEVER; k++) {
            ages[k] = age;
            atRisk[k] = running;
            int failing = 0;
            for (; plainAge == age; plainAge = next(rows.plain, ++plain)) {
                failing++;
            }
            for (; otherAge == age; otherAge = next(rows.upper, ++other)) {
                failing += rows.count[other];
            }
            failed[k] = failing;
            running -= failing;
            for (; survivorAge == age; survivorAge = next(rows.lower, ++survivor)) {
                running -= rows.count[survivor];
            }
            for (; entryAge == age; entryAge = next(entries.lower, ++entry)) {
                running += entries.count[entry];
            }
        }
        steps = k;
    }

    /** Takes rows with no negative age. */
    public static RiskSet of(Rows rows) {
        if (!rows.hasEntries()) {
            return new RiskSet(rows, NO_ENTRIES);
        }
        RowsBuilder entries = new RowsBuilder(0);
        for (int j = 0; j < rows.count.length; j++) {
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

    /** Returns the age from which some unit is at risk. */
    public double firstAgeAtRisk() {
        return ageAtExposure(0);
    }

    /** Returns the last age by which no more than this exposure has passed. */
    public double ageAtExposure(double exposure) {
        double left = exposure;
        double age = 0;
        for (int k = 0; k < steps; age = ages[k++]) {
            if (atRisk[k] * (ages[k] - age) > left) {
                return age + left / atRisk[k];
            }
            left -= atRisk[k] * (ages[k] - age);
        }
        return age;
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
