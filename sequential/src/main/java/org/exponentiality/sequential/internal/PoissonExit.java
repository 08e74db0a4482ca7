package org.exponentiality.sequential.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.exponentiality.numerics.internal.GammaLaw;
import org.exponentiality.numerics.internal.Interrupts;

/** How a test that watches a Poisson process of failures ends. */
public final class PoissonExit {
    private static final double NEGLIGIBLE = 1e-30;

    private PoissonExit() {}

    /**
     * Solves a plan of two parallel lines. It accepts between two failures just when the log likelihood ratio after the
     * second would be at most one failure's worth above the lower boundary; so it is the scale test on the gaps, with
     * that boundary raised and the last failure of an accepted test left uncounted.
     */
    public static Exit ofLines(double upperMtbf, double lowerMtbf, Boundaries boundaries, double mtbf) {
        LikelihoodRatio.ForScale gaps = new LikelihoodRatio.ForScale(1, upperMtbf, lowerMtbf);
        double lower = boundaries.lower() + gaps.step(0);
        Boundaries raised = boundaries.between(lower, Math.max(lower, boundaries.upper()));
        Exit exit = ExactExit.of(gaps.walk(1, mtbf), raised);
        double firstAcceptance = -boundaries.lower() / (1 / lowerMtbf - 1 / upperMtbf) / mtbf;
        // When failures are very rare the difference loses its digits; the first term of its series has them all.
        double failures = firstAcceptance < 1e-7 ? firstAcceptance : exit.count() - exit.acceptance();
        return new Exit(exit.acceptance(), exit.rejection(), failures);
    }

    /** Solves a test that rejects at a count of failures, and accepts at a time given in true MTBFs. No count is given. */
    public static Exit ofFixed(long failures, double time) {
        GammaLaw lastFailure = new GammaLaw((double) failures);
        return Exit.of(lastFailure.upperTail(time), lastFailure.lowerTail(time), Double.NaN);
    }

    /**
     * Solves a table, by carrying the law of the failure count from each boundary time to the next.
     *
     * @param reject by failure count from 0, never falling: a failure at or before this time rejects; negative for
     *     none; the failure after the last entry always rejects
     * @param accept by failure count, never falling: the test accepts at this time
     * @param mtbf the true mean time between failures
     */
    public static Exit ofTable(double[] reject, double[] accept, double mtbf) {
        double[] times = DoubleStream.concat(Arrays.stream(reject), Arrays.stream(accept))
                .filter(time -> time > 0)
                .sorted()
                .distinct()
                .toArray();
        double[] running = new double[accept.length];
        running[0] = 1;
        int least = 0;
        int rejecting = 1;
        double accepted = 0;
        double rejected = 0;
        double failures = 0;
        for (int i = 0; i < times.length; i++) {
            Interrupts.check();
            while (rejecting < reject.length && reject[rejecting] < times[i]) {
                rejecting++;
            }
            double mean = Math.min(1e300, (times[i] - (i == 0 ? 0 : times[i - 1])) / mtbf);
            double lost = addFailures(running, least, rejecting, mean);
            rejected += lost;
            failures += lost * rejecting;
            for (; least < rejecting && accept[least] <= times[i]; least++) {
                accepted += running[least];
                failures += running[least] * least;
            }
        }
        return Exit.of(accepted, rejected, failures);
    }

    /** Convolves the counts in [from, to) with a Poisson law, and returns the mass that reaches the end. */
    private static double addFailures(double[] running, int from, int to, double mean) {
        int width = to - from;
        if (width == 0 || mean == 0) {
            return 0;
        }
        double[] chance = new double[width];
        int terms = 0;
        while (terms < width && (terms <= mean + 1 || chance[terms - 1] > NEGLIGIBLE)) {
            chance[terms] = Math.exp(terms * Math.log(mean) - mean - LogGamma.value(terms + 1.0));
            terms++;
        }
        double lost = 0;
        double tail = RegularizedGamma.P.value(terms, mean);
        for (int k = terms; k > 0; k--) {
            lost += running[to - k] * tail;
            tail += chance[k - 1];
        }
        for (int count = to - 1; count >= from; count--) {
            double sum = 0;
            for (int k = Math.min(terms - 1, count - from); k >= 0; k--) {
                sum += running[count - k] * chance[k];
            }
            running[count] = sum < Double.MIN_NORMAL ? 0 : sum;
        }
        return lost;
    }
}
