package org.exponentiality.engine;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.exponentiality.engine.Finding.Kind;
import org.exponentiality.engine.recording.Ages;
import org.exponentiality.engine.recording.Origin;
import org.exponentiality.engine.recording.Stop;
import org.exponentiality.numerics.internal.data.RiskSet;

/** The complete sample whose normalized spacings are the gaps between failures on the exposure axis. */
final class Rebuilt {
    private final Ages ages;
    private final double[] x;
    private final int failures;
    private final double openShare;
    private final List<Finding> findings;

    private Rebuilt(Ages ages, double[] x, int failures, double openShare, List<Finding> findings) {
        this.ages = ages;
        this.x = x;
        this.failures = failures;
        this.openShare = openShare;
        this.findings = findings;
    }

    /** Complete data are their own. */
    static Rebuilt ofComplete(Ages ages, double[] times) {
        return new Rebuilt(ages, times, times.length, 0, List.of());
    }

    /** Takes r + 1 gaps, of which the stop decides whether the last counts. */
    static Rebuilt of(Ages ages, double[] gaps, Stop stop) {
        int closed = gaps.length - 1;
        int m = stop.gapsCounted(gaps);
        double openShare = Stop.openShare(gaps);
        boolean leftOut = m < Stop.UNSTATED.gapsCounted(gaps) && ages.hasOpenGap();
        return new Rebuilt(
                ages,
                RiskSet.completeSample(gaps, m),
                stop == Stop.AT_A_SET_AGE ? m : closed,
                openShare,
                leftOut ? List.of(Finding.of(Kind.OPEN_GAP_LEFT_OUT).with("meanGaps", openShare)) : List.of());
    }

    int size() {
        return x.length;
    }

    /** Returns the open gap over the mean closed one. */
    double openShare() {
        return openShare;
    }

    List<Finding> findings() {
        return findings;
    }

    /** Returns the method's statistic for this sample, or refuses its size. */
    Shape shapeOf(Method method) {
        int origin = restoresOrigin(ages.origin(), method) ? 1 : 0;
        method.checkSize(ages.recording().rows().failures(), failures + origin, x.length + origin);
        return Shape.of(method, x.length + origin);
    }

    double evaluate(Shape shape) {
        checkArgument(
                x[x.length - 1] > 0,
                ages.origin() == Origin.FIRST_FAILURE
                        ? "All failures are at one time, which leaves nothing to test once the location is removed."
                        : "All failures are at time 0, which leaves nothing to test. Record the times more finely.");
        double[] y = new double[shape.formula().n()];
        scale(x, y);
        return shape.formula().evaluators().get().applyAsDouble(y);
    }

    /**
     * Returns how far the total-time-on-test curve strays from its diagonal, times √m: above it for a slope of 1, as
     * ageing makes it, or below it for −1.
     */
    double bulge(int slope) {
        int m = x.length;
        double total = 0;
        for (double value : x) {
            total += value;
        }
        double most = 0;
        double failed = 0;
        for (int i = 0; i < m - 1; i++) {
            failed += x[i];
            most = Math.max(most, slope * ((failed + (m - 1 - i) * x[i]) / total - (i + 1.0) / m));
        }
        return most * Math.sqrt(m);
    }

    /** A location-free method gets the origin back, as its least value. */
    static boolean restoresOrigin(Origin origin, Method method) {
        return origin == Origin.FIRST_FAILURE && method.isLocationFree();
    }

    /** Returns the formula's evaluators for null samples of the given size, with a 0 in front if it takes one more. */
    static Supplier<ToDoubleFunction<double[]>> evaluators(Shape.Formula formula, int size) {
        if (formula.n() == size) {
            return formula.evaluators();
        }
        return () -> {
            ToDoubleFunction<double[]> function = formula.evaluators().get();
            double[] withOrigin = new double[size + 1];
            return y -> {
                scale(y, withOrigin);
                return function.applyAsDouble(withOrigin);
            };
        };
    }

    /** Scales x to mean 1 into the end of y, whose first value stays 0 if it is the longer by one. */
    private static void scale(double[] x, double[] y) {
        double sum = 0;
        for (double value : x) {
            sum += value;
        }
        double mean = sum / y.length;
        int offset = y.length - x.length;
        for (int i = 0; i < x.length; i++) {
            y[i + offset] = x[i] / mean;
        }
    }
}
