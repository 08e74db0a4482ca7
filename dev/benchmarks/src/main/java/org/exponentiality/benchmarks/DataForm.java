package org.exponentiality.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.exponentiality.Sample;
import org.exponentiality.SampleBuilder;

/** Ways in which n exponential lifetimes of mean 1 reach an analyst. */
enum DataForm {
    RANDOM_CENSORING("random censoring, 33%"),
    HEAVY_CENSORING("random censoring, 80%"),
    TYPE_I("type I, 37% censored"),
    TYPE_II("type II, 50% censored"),
    PROGRESSIVE("progressive, 50% censored"),
    SHIFTED("unknown location"),
    EVENT_TIMES("event times"),
    NEAREST("to nearest 0.1"),
    UP("up to 0.1"),
    DOWN("down to 0.1"),
    NEAREST_COARSE("to nearest 0.5"),
    UP_COARSE("up to 0.5"),
    NEAREST_VERY_COARSE("to nearest 2"),
    COARSE_RANDOM("to nearest 0.5, random censoring"),
    COARSE_TYPE_I("up to 0.25, type I"),
    ROUNDED_HEAVY("to nearest 0.1, 80% censored"),
    ROUNDED_RANDOM("to nearest 0.1, random censoring"),
    ROUNDED_TYPE_I("up to 0.1, type I"),
    ROUNDED_TYPE_II("to nearest 0.1, type II"),
    ROUNDED_SHIFTED("to nearest 0.1, unknown location"),
    FINE_CLOCK("event times, clock tick 0.1"),
    COARSE_CLOCK("event times, clock tick 2");

    final String label;

    DataForm(String label) {
        this.label = label;
    }

    Sample draw(int n, SplittableRandom random) {
        double[] x = new double[n];
        Arrays.setAll(x, i -> random.nextExponential());
        DoubleUnaryOperator exact = DoubleUnaryOperator.identity();
        return switch (this) {
            case RANDOM_CENSORING -> censored(x, life -> 2 * random.nextExponential(), exact);
            case HEAVY_CENSORING -> censored(x, life -> random.nextExponential() / 4, exact);
            case TYPE_I -> censored(x, life -> 1, exact);
            case TYPE_II -> firstHalf(x, exact);
            case PROGRESSIVE -> progressive(n, random);
            case SHIFTED -> recorded(x, life -> life - 3).withUnknownLocation();
            case EVENT_TIMES -> events(x, exact);
            case NEAREST -> recorded(x, nearest(0.1)).roundedTo(0.1);
            case UP -> recorded(x, up(0.1)).roundedUpTo(0.1);
            case DOWN -> recorded(x, down(0.1)).roundedDownTo(0.1);
            case NEAREST_COARSE -> recorded(x, nearest(0.5)).roundedTo(0.5);
            case UP_COARSE -> recorded(x, up(0.5)).roundedUpTo(0.5);
            case NEAREST_VERY_COARSE -> recorded(x, nearest(2)).roundedTo(2);
            case COARSE_RANDOM ->
                censored(x, life -> 2 * random.nextExponential(), nearest(0.5)).roundedTo(0.5);
            case COARSE_TYPE_I -> censored(x, life -> 1, up(0.25)).roundedUpTo(0.25);
            case ROUNDED_HEAVY ->
                censored(x, life -> random.nextExponential() / 4, nearest(0.1)).roundedTo(0.1);
            case ROUNDED_RANDOM ->
                censored(x, life -> 2 * random.nextExponential(), nearest(0.1)).roundedTo(0.1);
            case ROUNDED_TYPE_I -> censored(x, life -> 1, up(0.1)).roundedUpTo(0.1);
            case ROUNDED_TYPE_II -> firstHalf(x, nearest(0.1)).roundedTo(0.1);
            case ROUNDED_SHIFTED ->
                recorded(x, nearest(0.1).compose(life -> life + 7.03))
                        .roundedTo(0.1)
                        .withUnknownLocation();
            case FINE_CLOCK -> events(x, down(0.1)).roundedDownTo(0.1);
            case COARSE_CLOCK -> events(x, down(2)).roundedDownTo(2);
        };
    }

    private static DoubleUnaryOperator nearest(double unit) {
        return t -> unit * Math.rint(t / unit);
    }

    private static DoubleUnaryOperator up(double unit) {
        return t -> unit * Math.ceil(t / unit);
    }

    private static DoubleUnaryOperator down(double unit) {
        return t -> unit * Math.floor(t / unit);
    }

    private static Sample recorded(double[] x, DoubleUnaryOperator clock) {
        return Sample.of(Arrays.stream(x).map(clock).toArray());
    }

    private static Sample censored(double[] x, DoubleUnaryOperator withdrawal, DoubleUnaryOperator clock) {
        SampleBuilder sample = Sample.builder();
        for (double life : x) {
            double limit = withdrawal.applyAsDouble(life);
            if (life <= limit) {
                sample.addFailure(clock.applyAsDouble(life));
            } else {
                sample.addSurvivor(clock.applyAsDouble(limit));
            }
        }
        return sample.build();
    }

    private static Sample firstHalf(double[] x, DoubleUnaryOperator clock) {
        Arrays.sort(x);
        return recorded(Arrays.copyOf(x, x.length / 2), clock).outOf(x.length);
    }

    /** One working unit is withdrawn at each failure. */
    private static Sample progressive(int n, SplittableRandom random) {
        SampleBuilder sample = Sample.builder();
        double time = 0;
        for (int running = n; running > 1; running -= 2) {
            time += random.nextExponential() / running;
            sample.addFailure(time).addSurvivor(time);
        }
        return sample.build();
    }

    private static Sample events(double[] gaps, DoubleUnaryOperator clock) {
        double[] times = new double[gaps.length + 1];
        times[0] = 1000 * gaps[0];
        for (int i = 0; i < gaps.length; i++) {
            times[i + 1] = times[i] + gaps[i];
        }
        return Sample.ofEventTimes(Arrays.stream(times).map(clock).toArray());
    }
}
