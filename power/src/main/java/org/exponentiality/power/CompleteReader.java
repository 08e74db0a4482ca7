package org.exponentiality.power;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.exponentiality.TestMethod;
import org.exponentiality.spi.Statistic;

/** Reads samples in which every unit fails. All have one size, so they share their evaluators and their arrays. */
final class CompleteReader implements Reading.Reader {
    private final List<TestMethod> methods;
    private final List<ToDoubleFunction<double[]>> evaluators;
    private final double[] fromZero;
    private final double[] fromLeast;

    CompleteReader(List<TestMethod> methods, List<Statistic> statistics, int n) {
        this.methods = methods;
        evaluators = statistics.stream().map(Statistic::newEvaluator).toList();
        fromZero = new double[methods.stream().allMatch(TestMethod::isLocationFree) ? 0 : n];
        fromLeast = new double[methods.stream().anyMatch(TestMethod::isLocationFree) ? n : 0];
    }

    @Override
    public int read(double[] x, Reading[] readings) {
        boolean zeroServes = scale(x, 0, fromZero);
        boolean leastServes = scale(x, x[0], fromLeast);
        for (int m = 0; m < readings.length; m++) {
            boolean free = methods.get(m).isLocationFree();
            readings[m] = (free ? leastServes : zeroServes)
                    ? Reading.of(evaluators.get(m).applyAsDouble(free ? fromLeast : fromZero), x.length)
                    : Reading.Settled.UNDEFINED;
        }
        return x.length;
    }

    /** Fills y with x less the origin, at mean 1; or returns false if nothing is left of x. */
    private static boolean scale(double[] x, double origin, double[] y) {
        // A power of 2 keeps the sum finite and changes no digit.
        double unit = Math.scalb(1.0, -Math.getExponent(Math.max(-x[0], x[x.length - 1])));
        double sum = 0;
        for (int i = 0; i < y.length; i++) {
            y[i] = x[i] * unit - origin * unit;
            sum += y[i];
        }
        double mean = sum / y.length;
        for (int i = 0; i < y.length; i++) {
            y[i] /= mean;
        }
        return sum > 0;
    }
}
