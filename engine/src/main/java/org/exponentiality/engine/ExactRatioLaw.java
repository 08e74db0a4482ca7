package org.exponentiality.engine;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.LinearRatioLaw;

/** The exact law of a ratio of linear forms, which always answers. */
final class ExactRatioLaw implements NullLaw {
    private final Supplier<Law> law;

    ExactRatioLaw(Supplier<double[]> numerator, Supplier<double[]> denominator) {
        law = Suppliers.memoize(() -> LinearRatioLaw.ofSpacings(numerator.get(), denominator.get()));
    }

    @Override
    public List<Basis> bases() {
        return List.of(Basis.EXACT);
    }

    @Override
    public Tails at(double t, Effort effort) {
        return Tails.of(law.get(), t, Basis.EXACT);
    }

    @Override
    public Double quantile(double p, Effort effort) {
        return law.get().quantile(p);
    }
}
