package org.exponentiality.engine;

import java.util.function.DoubleUnaryOperator;
import org.exponentiality.numerics.Law;

/** The law of T when an increasing function of T has the base law. */
record TransformedLaw(Law base, DoubleUnaryOperator toBase, DoubleUnaryOperator fromBase) implements Law {
    @Override
    public double logLowerTail(double t) {
        return base.logLowerTail(toBase.applyAsDouble(t));
    }

    @Override
    public double logUpperTail(double t) {
        return base.logUpperTail(toBase.applyAsDouble(t));
    }

    @Override
    public double quantile(double p) {
        return fromBase.applyAsDouble(base.quantile(p));
    }
}
