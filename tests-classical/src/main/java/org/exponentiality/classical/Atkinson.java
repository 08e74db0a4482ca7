package org.exponentiality.classical;

import static com.google.common.base.Preconditions.checkArgument;

import org.apache.commons.numbers.gamma.LogGamma;
import org.exponentiality.Alternative;
import org.exponentiality.TestMethod;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.MeanOfFunction;
import org.exponentiality.spi.Statistic;

/** Mimoto and Zitikis's √n [(mean of yᵖ)^(1/p) − Γ(1+p)^(1/p)]. */
record Atkinson(double p) implements TestMethod {
    private static final double GAP = 1e-5;

    Atkinson {
        checkArgument(p > -1 && p <= 30, "The power p is %s; give one above -1 and at most 30.", Numerals.exact(p));
        checkArgument(Math.abs(p) >= GAP, "The power p is %s; for p near 0 use the Moran test.", Numerals.exact(p));
        checkArgument(
                Math.abs(p - 1) >= GAP,
                "The power p is %s, where the statistic is constant; use 0.99.",
                Numerals.exact(p));
    }

    @Override
    public String getId() {
        return Parameters.id("atkinson", p);
    }

    @Override
    public String getName() {
        return Parameters.name("Atkinson test", "p", p);
    }

    @Override
    public Detection getDetection() {
        return p < 1
                ? Detection.largeUnder(Alternative.L_CLASS)
                : Detection.smallUnder(p < 2 ? Alternative.L_CLASS : Alternative.HNBUE);
    }

    @Override
    public int rank(Alternative alternative) {
        return alternative == Alternative.L_CLASS ? 70 : 0;
    }

    @Override
    public double getFineCellLimit() {
        return p >= 0.5 ? 1.5 : TestMethod.super.getFineCellLimit();
    }

    @Override
    public Statistic statistic(int n) {
        double root = Math.sqrt(n);
        double centre = Math.exp(LogGamma.value(1 + p) / p);
        double scale = p * Math.abs(p - 1);
        MeanOfFunction statistic = Statistic.meanOf(y -> aboveTangent(y) / scale)
                .reportedAs(
                        // A zero under a negative power leaves the statistic undefined.
                        mean -> Double.isInfinite(mean)
                                ? mean
                                : root * (Math.exp(Math.log1p(Math.max(-1, scale * mean)) / p) - centre),
                        t -> Math.expm1(p * Math.log(Math.max(0, t / root + centre))) / scale);
        if (p <= -0.5) {
            return statistic;
        }
        double relativeVariance = Math.expm1(LogGamma.value(1 + 2 * p) - 2 * LogGamma.value(1 + p));
        return statistic.withLimitLaw(() -> Law.normal(0, centre * Math.sqrt(relativeVariance / (p * p) - 1)));
    }

    /** Returns yᵖ − 1 − p(y−1). Its mean is that of yᵖ − 1, but it keeps its digits when p is near 0 or 1. */
    private double aboveTangent(double y) {
        if (p < 0.5 || y == 0) {
            return Math.expm1(p * Math.log(y)) - p * (y - 1);
        }
        return y * (Math.expm1((p - 1) * Math.log(y)) - (p - 1)) + (p - 1);
    }
}
