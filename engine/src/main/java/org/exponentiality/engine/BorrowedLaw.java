package org.exponentiality.engine;

import java.util.function.DoubleUnaryOperator;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.simulation.Simulation;

/** The law of T when an increasing function of T is another method's statistic on n values. */
public record BorrowedLaw(
        Method lender, int n, Effort effort, DoubleUnaryOperator toStatistic, DoubleUnaryOperator fromStatistic)
        implements Law {
    /** Returns this law as another call's seed and threads would simulate it. */
    BorrowedLaw on(Simulation simulation) {
        return new BorrowedLaw(lender, n, effort.on(simulation), toStatistic, fromStatistic);
    }

    Tails at(double t) {
        return Shape.of(lender, n).laws().at(toStatistic.applyAsDouble(t), effort);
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
        return fromStatistic.applyAsDouble(Shape.of(lender, n).laws().quantile(p, effort));
    }
}
