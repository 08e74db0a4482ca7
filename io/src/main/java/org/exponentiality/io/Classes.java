package org.exponentiality.io;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.exponentiality.io.Status.Kind;

/** Closes the holes in a table whose classes are labelled 1–5, 6–10 or 0–9, 10–19, where no unit could have failed. */
final class Classes {
    private static final int MOST_CLASSES = 10_000;

    private Classes() {}

    static void join(Records records, Account account) {
        TreeMap<Double, Double> classes = new TreeMap<>();
        for (int row = 0; row < records.size() && classes.size() <= MOST_CLASSES; row++) {
            double lower = records.lower.get(row);
            Double other = Double.isNaN(lower) ? null : classes.put(lower, records.time.get(row));
            if (other != null && other != records.time.get(row)) {
                return;
            }
        }
        boolean table = classes.size() > 2 || records.units() > 2 * records.size();
        if (classes.size() < 2 || classes.size() > MOST_CLASSES || !table) {
            return;
        }
        double[] lowers = Doubles.toArray(classes.keySet());
        double[] uppers = Doubles.toArray(classes.values());
        double[] holes = IntStream.range(1, lowers.length)
                .mapToDouble(i -> lowers[i] - uppers[i - 1])
                .sorted()
                .toArray();
        // The hole is one unit of the last digit. An empty class may be left out, and leaves a wider one.
        double hole = Math.pow(10, Math.rint(Math.log10(holes[0])));
        if (!(hole > 0 && hole <= 1 && near(holes[0], hole) && near(holes[(holes.length - 1) / 2], hole))) {
            return;
        }
        // 10–19 runs up to 20, and 6–10 from 5: the rounder end is the true one.
        int last = lowers.length - 1;
        double width = uppers[last] - lowers[last] + hole;
        boolean roundedDown = near(Math.rint(lowers[last] / width) * width, lowers[last]);
        for (int row = 0; row < records.size(); row++) {
            double lower = records.lower.get(row);
            double time = records.time.get(row);
            boolean survivor = records.kind(row) == Kind.SURVIVOR;
            if (roundedDown && (!Double.isNaN(lower) || (survivor && Arrays.binarySearch(uppers, time) >= 0))) {
                records.time.set(row, tidy(time + hole));
            } else if (!roundedDown && lower > 0) {
                records.lower.set(row, Math.max(records.entry.get(row), tidy(lower - hole)));
            } else if (!roundedDown && survivor && near(time, uppers[last] + hole)) {
                records.time.set(row, uppers[last]);
            }
        }
        account.say("The classes are taken to meet: each "
                + (roundedDown ? "ends where the next begins." : "begins where the last ended."));
    }

    private static boolean near(double value, double target) {
        return Math.abs(value - target) <= 1e-6 * target;
    }

    /** 9.9 + 0.1 must be the very 10 at which the next class begins. */
    private static double tidy(double sum) {
        return new BigDecimal(sum).round(new MathContext(12)).doubleValue();
    }
}
