package org.exponentiality;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;
import org.exponentiality.engine.BorrowedLaw;
import org.exponentiality.engine.Effort;
import org.exponentiality.engine.NullLaws;
import org.exponentiality.engine.Shape;
import org.exponentiality.engine.Tails;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.Quantiles;

/**
 * The distribution of a method's statistic on n exponential values. It replaces tables of critical values, and gives
 * the tails that a test of complete, unrounded data would. A simulated tail is (k+1)/(B+1), so never 0.
 */
public final class NullDistribution implements Law, Serializable {
    private static final long serialVersionUID = 1;

    private final TestMethod method;
    private final int n;
    private final Calibration calibration;
    private final Effort effort;

    private NullDistribution(TestMethod method, int n, Calibration calibration, Effort effort) {
        this.method = method;
        this.n = n;
        this.calibration = calibration;
        this.effort = effort;
    }

    /** Returns the distribution by the automatic calibration, which may use different laws in different regions. */
    public static NullDistribution of(TestMethod method, int n) {
        return of(method, n, Calibration.automatic());
    }

    /** Returns the distribution by the given calibration, if the method has it. */
    public static NullDistribution of(TestMethod method, int n, Calibration calibration) {
        new Plugged(method).checkSize(n, n, n);
        checkArgument(n <= 100_000_000, "The sample size is %s; the limit is 100000000.", n);
        NullDistribution distribution =
                new NullDistribution(method, n, calibration, calibration.applyTo(Effort.DEFAULT));
        distribution.laws().check(distribution.effort);
        return distribution;
    }

    /** Returns a copy that simulates from another seed. */
    public NullDistribution withSeed(long seed) {
        return new NullDistribution(method, n, calibration, effort.withSeed(seed));
    }

    /** Returns a copy that simulates on at most so many threads. The answers stay the same. */
    public NullDistribution withParallelism(int threads) {
        return new NullDistribution(method, n, calibration, effort.withParallelism(threads));
    }

    /**
     * Returns the law of T when {@code toStatistic}(T) has this distribution, both functions being increasing and each
     * the other's inverse. A method that states it as its limit law gets results that name the calibration really
     * used, with its standard error.
     */
    public Law transformed(DoubleUnaryOperator toStatistic, DoubleUnaryOperator fromStatistic) {
        return new BorrowedLaw(new Plugged(method), n, effort, toStatistic, fromStatistic);
    }

    /** Returns the calibration that serves the tails at t; never the automatic one. */
    public Calibration calibrationAt(double t) {
        Tails tails = at(t);
        return Calibration.of(tails.basis(), tails.draws());
    }

    @Override
    public double logLowerTail(double t) {
        return at(t).logLower().getAsDouble();
    }

    @Override
    public double logUpperTail(double t) {
        return at(t).logUpper().getAsDouble();
    }

    @Override
    public double quantile(double p) {
        Quantiles.checkProbability(p);
        return laws().quantile(p, effort);
    }

    private Tails at(double t) {
        checkArgument(!Double.isNaN(t), "The statistic is NaN; give a number.");
        return laws().at(t, effort);
    }

    private NullLaws laws() {
        return Shape.of(new Plugged(method), n).laws();
    }

    @Override
    public String toString() {
        return "Null distribution of " + method.getId() + " at n = " + n + " (" + calibration + ")";
    }
}
