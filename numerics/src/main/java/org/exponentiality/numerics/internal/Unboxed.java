package org.exponentiality.numerics.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.stream.DoubleStream;

/** Turns a caller's collection into the array that a method's twin takes. That method checks the values. */
public final class Unboxed {
    private Unboxed() {}

    /** Copies numbers, none of which may be null. */
    public static double[] doubles(Iterable<? extends Number> values) {
        DoubleStream.Builder copy = DoubleStream.builder();
        int index = 0;
        for (Number value : values) {
            checkArgument(value != null, "The value at index %s is null. Remove it or correct it.", index++);
            copy.add(value.doubleValue());
        }
        return copy.build().toArray();
    }

    /** Copies numbers that must be whole. */
    public static int[] ints(Iterable<? extends Number> values) {
        double[] copy = doubles(values);
        int[] whole = new int[copy.length];
        for (int i = 0; i < copy.length; i++) {
            whole[i] = (int) copy[i];
            if (whole[i] != copy[i]) {
                throw new IllegalArgumentException(
                        "The value at index " + i + " is " + copy[i] + "; give a whole number below 2^31.");
            }
        }
        return whole;
    }
}
