package org.exponentiality.engine.recording;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.exponentiality.numerics.internal.data.RiskSet;
import org.exponentiality.numerics.internal.simulation.ShareBand;

/** The exposures between timed failures, which the null makes independent exponentials, and the plots made of them. */
public final class Gaps {
    private final RiskSet riskSet;
    /** Before each failure, and after the last. */
    private final double[] all;

    private final double[] counted;

    Gaps(RiskSet riskSet, Stop stop) {
        this.riskSet = riskSet;
        all = riskSet.gaps();
        counted = Arrays.copyOf(all, stop.gapsCounted(all));
    }

    /** Returns whether the exposure after the last failure counts as one more gap, as it does in the tests. */
    public boolean countsOpenGap() {
        return counted.length == all.length;
    }

    /** Returns whether every unit was watched from new until it failed. */
    public boolean isComplete() {
        return riskSet.isComplete();
    }

    /** Returns whether more than one failure in twenty is at the age of the one before. */
    public boolean hasManyTies() {
        long ages = IntStream.range(0, riskSet.steps())
                .filter(k -> riskSet.failed(k) > 0)
                .count();
        return 20 * (all.length - 1 - ages) > all.length - 1;
    }

    /** Returns the gaps from the shortest up. For complete data they are the normalized spacings. */
    public double[] sorted() {
        return Arrays.stream(counted).sorted().toArray();
    }

    /** Returns the complete sample with these gaps. */
    public double[] completeSample() {
        return RiskSet.completeSample(counted, counted.length);
    }

    /** Returns the share of the total time on test that is spent by the end of each gap. */
    public double[] scaledTotals() {
        double[] totals = new double[counted.length];
        Arrays.setAll(totals, i -> (i == 0 ? 0 : totals[i - 1]) + counted[i]);
        double total = totals[totals.length - 1];
        return Arrays.stream(totals).map(sum -> sum / total).toArray();
    }

    public HazardPlot hazardPlot() {
        return new HazardPlot();
    }

    /** The ages of failure against the Nelson–Aalen hazard, at the knots of a simultaneous 95% band. */
    public final class HazardPlot {
        /** The age from which units were watched. */
        public final double start = riskSet.firstAgeAtRisk();

        public final double mean = Arrays.stream(all).sum() / (all.length - 1);
        public final double[] hazards;
        public final double[] ages;
        public final double[] lower;
        public final double[] upper;

        private HazardPlot() {
            double[] failedAt = new double[all.length - 1];
            double[] atRisk = new double[failedAt.length];
            boolean late = riskSet.hasLateEntry();
            for (int k = 0, i = 0; k < riskSet.steps(); k++) {
                for (int tied = 0; tied < riskSet.failed(k); tied++, i++) {
                    failedAt[i] = riskSet.age(k);
                    // Entries can multiply the number at risk within one gap, so its mean over the gap serves.
                    atRisk[i] = late && all[i] > 0
                            ? all[i] / (failedAt[i] - (i == 0 ? start : failedAt[i - 1]))
                            : Math.max(1, riskSet.atRisk(k) - tied);
                }
            }
            double[] sums = new double[atRisk.length];
            Arrays.setAll(sums, i -> (i == 0 ? 0 : sums[i - 1]) + 1 / atRisk[i]);
            ShareBand band = ShareBand.ofFailureTimes(atRisk, all[atRisk.length] > 0);
            hazards = band.atKnots(sums);
            ages = band.atKnots(failedAt);
            lower = Arrays.stream(band.lower()).map(v -> start + v * mean).toArray();
            upper = Arrays.stream(band.upper()).map(v -> start + v * mean).toArray();
        }
    }
}
