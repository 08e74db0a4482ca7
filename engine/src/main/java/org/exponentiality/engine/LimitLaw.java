package org.exponentiality.engine;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.exponentiality.numerics.Law;
import org.jspecify.annotations.Nullable;

/** The law that a method states for large samples. It may be borrowed from another method, and then tells its basis. */
final class LimitLaw implements NullLaw {
    private final Supplier<@Nullable Law> law;
    private final boolean accurate;

    private LimitLaw(Supplier<@Nullable Law> law, boolean accurate) {
        this.law = Suppliers.memoize(law::get);
        this.accurate = accurate;
    }

    static LimitLaw accurate(Supplier<@Nullable Law> law) {
        return new LimitLaw(law, true);
    }

    static LimitLaw onRequest(Supplier<@Nullable Law> law) {
        return new LimitLaw(law, false);
    }

    @Override
    public List<Basis> bases() {
        return law.get() == null ? List.of() : List.of(Basis.ASYMPTOTIC);
    }

    @Override
    public @Nullable Tails at(double t, Effort effort) {
        Law found = find(effort);
        if (found instanceof BorrowedLaw borrowed) {
            return borrowed.at(t);
        }
        return found == null ? null : Tails.of(found, t, Basis.ASYMPTOTIC);
    }

    @Override
    public @Nullable Double quantile(double p, Effort effort) {
        Law found = find(effort);
        return found == null ? null : found.quantile(p);
    }

    private @Nullable Law find(Effort effort) {
        Law found = accurate || !effort.isAutomatic() ? law.get() : null;
        return found instanceof BorrowedLaw borrowed ? borrowed.on(effort.simulation()) : found;
    }
}
