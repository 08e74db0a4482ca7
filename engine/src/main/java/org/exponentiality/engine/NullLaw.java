package org.exponentiality.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to calibrate a statistic. It returns null to let the next law try: where it does not exist and, under the
 * automatic calibration, where it is not accurate enough.
 */
public interface NullLaw {
    /** Returns the calibrations by which a caller may ask for this law. */
    List<Basis> bases();

    /** Returns where t stands in this law. */
    @Nullable
    Tails at(double t, Effort effort);

    /** Returns the p-quantile. A law that is fitted to one sample has none. */
    default @Nullable Double quantile(double p, Effort effort) {
        return null;
    }
}
