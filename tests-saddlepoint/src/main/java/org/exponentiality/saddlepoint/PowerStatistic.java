package org.exponentiality.saddlepoint;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Gamma;
import org.exponentiality.Alternative;
import org.exponentiality.Sample;
import org.exponentiality.TestMethod;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.MeanOfFunction;
import org.exponentiality.spi.Statistic;
import org.jspecify.annotations.Nullable;

/**
 * The test of T = mean of y^q, where y = x / mean. It is uniformly most powerful unbiased against densities
 * proportional to exp(−θ₁x − θ₂x^q), and detects the whole HNBUE class. Get one from {@link Saddlepoint}.
 */
public final class PowerStatistic implements TestMethod {
    private static final long serialVersionUID = 1;
    // This near q = 0 or 1, y^q is too nearly linear for its curvature to survive rounding.
    private static final double NEARLY_LINEAR = 1e-3;

    private final double q;
    private final boolean greenwood;

    PowerStatistic(double q, boolean greenwood) {
        this.q = q;
        this.greenwood = greenwood;
    }

    /** Returns q. */
    public double getExponent() {
        return q;
    }

    @Override
    public String getId() {
        return greenwood ? "greenwood" : "power:" + Numerals.exact(q);
    }

    @Override
    public String getName() {
        return greenwood ? "Greenwood test" : "Power test (q = " + Numerals.exact(q) + ")";
    }

    @Override
    public Detection getDetection() {
        return isConcave() ? Detection.largeUnder(Alternative.HNBUE) : Detection.smallUnder(Alternative.HNBUE);
    }

    @Override
    public int rank(Alternative alternative) {
        return q == 0.5 ? 50 : 0;
    }

    @Override
    public double getFineCellLimit() {
        return q >= 0.5 ? 1.5 : TestMethod.super.getFineCellLimit();
    }

    @Override
    public Statistic statistic(int n) {
        if (Math.abs(q) < NEARLY_LINEAR) {
            return plusOne(y -> Math.expm1(q * Math.log(y)));
        }
        if (Math.abs(q - 1) < NEARLY_LINEAR) {
            return plusOne(y -> y == 0 ? 0 : y * Math.expm1((q - 1) * Math.log(y)));
        }
        MeanOfFunction statistic = Statistic.meanOf(power());
        return hasVariance()
                ? statistic.withLimitLaw(() -> Law.normal(Gamma.value(q + 1), nullDeviation() / Math.sqrt(n)))
                : statistic;
    }

    /**
     * Returns the maximum-likelihood fit of the density proportional to exp(−θ₁x − θ₂x^q) to complete data.
     *
     * @throws IllegalArgumentException if a value is negative, or 0 with q below 0, or all values are equal
     */
    public PowerFit fit(double[] values) {
        return PowerFit.of(Sample.of(values), this);
    }

    /** Returns the fit, as {@link #fit(double[])} does. */
    public PowerFit fit(Iterable<? extends Number> values) {
        return PowerFit.of(Sample.of(values), this);
    }

    /**
     * Returns Φ(γσ − z), the limiting power of the one-sided test of θ₂ &gt; 0 against θ₂ = γθ₁^q / √n. The limit is
     * approached slowly.
     *
     * @param gamma the size γ of the departure, which is free of units
     * @param level the level of the test, whose upper normal point is z
     * @throws IllegalArgumentException if q ≤ −½, where T has no finite variance σ²
     */
    public double localPower(double gamma, double level) {
        checkArgument(hasVariance(), "With q = %s the statistic has no finite variance; simulate its power.", q);
        checkArgument(Double.isFinite(gamma), "The departure gamma is %s; give a finite one.", gamma);
        Law normal = Law.normal(0, 1);
        return normal.lowerTail(gamma * nullDeviation() + normal.quantile(level));
    }

    boolean isConcave() {
        return q > 0 && q < 1;
    }

    // Math.pow costs ten times as much as the usual exponents need.
    DoubleUnaryOperator power() {
        if (q == 2) {
            return y -> y * y;
        }
        if (q == 3) {
            return y -> y * y * y;
        }
        if (q == 0.5) {
            return Math::sqrt;
        }
        return q == -0.5 ? y -> 1 / Math.sqrt(y) : y -> Math.pow(y, q);
    }

    private static Statistic plusOne(DoubleUnaryOperator h) {
        return Statistic.meanOf(h).reportedAs(mean -> 1 + mean, t -> t - 1);
    }

    private boolean hasVariance() {
        return q > -0.5 && Double.isFinite(nullDeviation());
    }

    /** σ² = Γ(2q+1) − (q²+1)Γ(q+1)². */
    private double nullDeviation() {
        double mean = Gamma.value(q + 1);
        return Math.sqrt(Math.max(0, Gamma.value(2 * q + 1) - (q * q + 1) * mean * mean));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PowerStatistic that && q == that.q && greenwood == that.greenwood;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(q) + Boolean.hashCode(greenwood);
    }

    @Override
    public String toString() {
        return getId();
    }
}
