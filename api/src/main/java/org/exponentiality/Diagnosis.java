package org.exponentiality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.exponentiality.engine.PValue;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.numerics.internal.data.LaplaceTrend;
import org.exponentiality.numerics.internal.data.Rounding;
import org.exponentiality.numerics.internal.data.Ties;

/**
 * What a sample shows beyond what its caller stated: rounding, and a trend.
 *
 * @param sample the sample, with the inferred rounding if that was asked for
 */
record Diagnosis(Sample sample, List<String> warnings) {
    static Diagnosis of(Sample given, boolean fromZero, boolean inferRounding) {
        List<String> warnings = new ArrayList<>();
        Sample sample = given;
        Rounding stated = given.rounding;
        if (stated == null) {
            sample = checkTies(given, fromZero, inferRounding, warnings);
        } else {
            double origin = fromZero ? 0 : given.data.failures()[0];
            long off = Arrays.stream(given.data.failures())
                    .filter(x -> !stated.isOnGrid(x - origin))
                    .count();
            if (off > 0) {
                warnings.add("The data are stated to be " + stated + ", but " + off + " of the failure times are not."
                        + " They were rounded so for the test.");
            }
        }
        if (given.eventTimes != null) {
            checkTrend(given.eventTimes, warnings);
        }
        return new Diagnosis(sample, List.copyOf(warnings));
    }

    /** Returns how to state the rounding, as advice for a statistic that ties or zeros have made undefined. */
    static String remedy(Sample sample, boolean fromZero) {
        Rounding likely = ties(sample, fromZero).likely();
        return "If the data are rounded, say so with " + (likely == null ? "Sample.roundedTo(unit)" : advice(likely));
    }

    private static Sample checkTies(Sample sample, boolean fromZero, boolean infer, List<String> warnings) {
        Ties ties = ties(sample, fromZero);
        if (!ties.isFound()) {
            return sample;
        }
        String found = "The data have "
                + (ties.repeats() > 0 ? Prose.count(ties.repeats(), "tie") : Prose.count(ties.zeros(), "zero"));
        Rounding likely = ties.likely();
        if (likely == null || !infer) {
            warnings.add(
                    found + ", so they look rounded, which can make the p-value too small. State the rounding with "
                            + (likely == null ? "Sample.roundedTo(unit)" : advice(likely)) + ".");
            return sample;
        }
        Sample rounded = sample.rounded(likely);
        warnings.add(found + ", so they were taken as " + rounded.rounding + ", and the p-value allows for that."
                + " If that is wrong, state the rounding with Sample.roundedTo, roundedUpTo or roundedDownTo.");
        if (ties.excessive()) {
            warnings.add("There are far more ties than that unit explains. Either the times cluster, or some were"
                    + " rounded more coarsely; in that case state the coarser unit.");
        }
        return rounded;
    }

    private static Ties ties(Sample sample, boolean fromZero) {
        double[] times = sample.eventTimes;
        // A gap inherits the floating-point error of two clock readings.
        double noise = times == null ? 0 : 2 * Math.ulp(Math.max(-times[0], times[times.length - 1]));
        return Ties.in(sample.data, noise, fromZero, times == null);
    }

    private static String advice(Rounding likely) {
        String unit = Numerals.significant(likely.unit(), 6);
        String nearest = "Sample.roundedTo(" + unit + ")";
        return switch (likely.direction()) {
            case NEAREST -> nearest;
            case UP -> nearest + " or, as seems likelier, roundedUpTo(" + unit + ")";
            case DOWN -> nearest + " or, as seems likelier, roundedDownTo(" + unit + ")";
        };
    }

    private static void checkTrend(double[] times, List<String> warnings) {
        double z = LaplaceTrend.of(times);
        PValue p = PValue.ofLog(Law.normal(0, 1).logUpperTail(Math.abs(z)), times.length)
                .times(2);
        if (p.rejectsAt(Prose.LEVEL)) {
            warnings.add("The events show a trend: they come " + (z > 0 ? "more" : "less")
                    + " often as time passes (Laplace test, z = " + Numerals.significant(z, 3) + ", " + p.statement()
                    + "). They are then no Poisson process of constant rate, however exponential the gaps look.");
        }
    }
}
