package org.exponentiality.engine.recording;

import java.util.Arrays;
import org.exponentiality.numerics.internal.data.ExponentialFit;
import org.exponentiality.numerics.internal.data.Rows;
import org.exponentiality.numerics.internal.data.RowsBuilder;
import org.exponentiality.numerics.internal.simulation.Variates;

/** Gives each failure that was not timed a random time, where the null would have put it. */
public final class Spreading {
    // A stream that no simulation block uses.
    private static final long STREAM = -1;

    private Spreading() {}

    /** Draws each failure from the exponential within its interval. */
    public static Rows overIntervals(Rows rows, long seed) {
        Variates variates = new Variates(seed, STREAM);
        ExponentialFit fit = ExponentialFit.of(rows).checked();
        // Draws at the fitted rate itself would agree with it too well, and make a test conservative.
        double rate = fit.rate() * Math.exp(variates.normal() / Math.sqrt(Math.max(1, fit.information())));
        return rows.timedBy((lower, upper) ->
                lower - Math.log1p(Math.expm1(-rate * (upper - lower)) * variates.uniform()) / rate);
    }

    /** Spreads rounded failures evenly over cells across which the density does not change, and returns them in units. */
    static Rows overNarrowCells(Rows rows, double unit, double reach) {
        Variates variates = new Variates(0, STREAM);
        RowsBuilder timed = new RowsBuilder(rows.failures());
        rows.forEach((entry, lower, upper, count) -> {
            if (lower < upper) {
                timed.row(entry / unit, lower / unit, upper / unit, count);
                return;
            }
            double top = Math.max(Math.rint(lower / unit) + reach, entry / unit + 0.5);
            double width = Math.min(1, top - entry / unit);
            for (int i = 0; i < count; i++) {
                double time = top - width * variates.uniform();
                timed.row(entry / unit, time, time, 1);
            }
        });
        return timed.build();
    }

    /** Spreads events evenly over their ticks of the clock. Returns their gaps, and the rows' survivors, in ticks. */
    public static Rows overTicks(Rows rows, double[] clock, double tick, long seed) {
        Variates variates = new Variates(seed, STREAM);
        double[] spread = new double[clock.length];
        Arrays.setAll(spread, i -> Math.rint((clock[i] - clock[0]) / tick) + variates.uniform());
        Arrays.sort(spread);
        RowsBuilder gaps = new RowsBuilder(rows.failures());
        for (int i = 1; i < spread.length; i++) {
            double gap = Math.max(spread[i] - spread[i - 1], Math.ulp(spread[i]));
            gaps.row(0, gap, gap, 1);
        }
        rows.forEach((entry, lower, upper, count) -> gaps.row(0, lower / tick, upper, upper == Rows.NEVER ? count : 0));
        return gaps.build();
    }
}
