package org.exponentiality.numerics.internal.convex;

import java.util.List;

/** The values of x between two cuts, one on each side of 1. */
record Range(double from, double to) {
    /** Stands in for 0, where h need not be finite. */
    static final double LEAST = 1e-300;

    /** Returns where g stays below a level. No value exceeds n, but a cut there would be a jump just where Σx = n. */
    static Range below(Summand g, double level) {
        return new Range(
                Summand.boundary(x -> g.at(x) < level, 1, LEAST),
                Summand.boundary(x -> g.at(x) < level, 1, 2.0 * g.n()));
    }

    /** Returns panels that cover the range. They meet at 1, where g may have a kink. */
    List<Panel> panels(Summand g) {
        double start = Math.log(from);
        double end = Math.log(to);
        return from < 1 && to > 1
                ? List.of(new Panel(g, start, 0), new Panel(g, 0, end))
                : List.of(new Panel(g, start, end));
    }

    Range upTo(double end) {
        return new Range(from, end);
    }

    /** Returns ln P(some value is out of range), by inclusion and exclusion of the large ones. It must not be near 1. */
    double logChanceOutside(int n) {
        double a = from > LEAST ? from : 0;
        double logSmall = Math.log(-Math.expm1((n - 1) * Math.log1p(-a)));
        double logFirst = Double.NEGATIVE_INFINITY;
        double logBinomial = 0;
        double sum = 0;
        for (int k = 1; k <= Math.min(n, 40) && a + k * (to - a) / n < 1; k++) {
            logBinomial += Math.log((n - k + 1.0) / k);
            double logTerm = logBinomial + (n - 1) * Math.log1p(-a - k * (to - a) / n);
            logFirst = k == 1 ? logTerm : logFirst;
            sum += (k % 2 == 1 ? 1 : -1) * Math.exp(logTerm - logFirst);
        }
        return LogOdds.logSum(logSmall, logFirst + Math.log(sum));
    }
}
