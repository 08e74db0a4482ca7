package org.exponentiality.numerics.internal.convex;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Where one value alone takes T to a level. The others add at least what they would if they were equal, and in a large
 * sample they all but surely add a surplus.
 */
record Cuts(Summand g, double surplusIfSmall, double surplusIfLarge, double leastEnd) {
    // The others fall short of the surplus with a chance of exp(−DEPTH).
    private static final double DEPTH = 16;
    private static final int LEAST_SIZE_FOR_SURPLUS = 64;

    /** Returns cuts that hold from the given level upwards. */
    static Cuts from(Summand g, double level) {
        if (g.n() < LEAST_SIZE_FOR_SURPLUS) {
            return new Cuts(g, 0, 0, 1);
        }
        List<Panel> panels = Range.below(g, level).panels(g);
        return new Cuts(
                g,
                surplus(g, panels, surplus -> cut(g, level - surplus, Range.LEAST)),
                surplus(g, panels, surplus -> cut(g, level - surplus, g.n())),
                1);
    }

    /** Returns cuts that leave large values in range up to the given end. */
    Cuts reaching(double end) {
        return new Cuts(g, surplusIfSmall, surplusIfSmall, end);
    }

    double surplus() {
        return Math.max(surplusIfSmall, surplusIfLarge);
    }

    Range at(double level) {
        return new Range(
                cut(g, level - surplusIfSmall, Range.LEAST), Math.max(leastEnd, cut(g, level - surplusIfLarge, g.n())));
    }

    private static double cut(Summand g, double level, double end) {
        return Summand.boundary(x -> g.leastSumWith(x) < level, 1, end);
    }

    /** The surplus depends on what the cut leaves to the others, and the cut on the surplus, so this iterates. */
    private static double surplus(Summand g, List<Panel> panels, DoubleUnaryOperator cut) {
        int others = g.n() - 1;
        double surplus = 0;
        double rate = DEPTH / 4;
        for (int step = 0; step < 12; step++) {
            double mean = (g.n() - cut.applyAsDouble(surplus)) / others;
            double previous = surplus;
            surplus = chernoff(g, panels, mean, rate);
            for (double next; rate < 1e15 && (next = chernoff(g, panels, mean, 2 * rate)) > surplus; rate *= 2) {
                surplus = next;
            }
            if (Math.abs(surplus - previous) * rate < 1) {
                return Math.max(0, Math.min(surplus, previous));
            }
            rate /= 2;
        }
        return 0;
    }

    /** Returns the surplus that Chernoff's bound at the given rate assures, for exponentials of the given mean. */
    private static double chernoff(Summand g, List<Panel> panels, double mean, double rate) {
        // Taking away a line near the tangent changes nothing given the sum, and most of the variance otherwise.
        double slope = (g.at(1.5 * mean) - g.at(0.5 * mean)) / mean;
        double s = rate * slope - 1 / mean;
        double logTransform =
                new Nodes(panels, g.n(), s, -rate, 0, 0).logMass / g.n() + s * (1 - mean) - 1 - Math.log(mean);
        return -((g.n() - 1) * (logTransform + rate * g.at(mean)) + DEPTH) / rate;
    }
}
