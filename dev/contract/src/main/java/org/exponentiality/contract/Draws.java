package org.exponentiality.contract;

import java.util.SplittableRandom;

/** Test data from the JDK's generator, by inversion: independent of the simulation engine. */
public final class Draws {
    private Draws() {}

    /** Returns n Weibull values of unit scale, in no order. Shape 1 is the exponential. */
    public static double[] weibull(double shape, int n, long seed) {
        return new SplittableRandom(seed)
                .doubles(n)
                .map(u -> Math.pow(-Math.log1p(-u), 1 / shape))
                .toArray();
    }
}
