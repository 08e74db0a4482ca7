package org.exponentiality.numerics.internal.limit;

import static com.google.common.base.Preconditions.checkArgument;

import org.exponentiality.numerics.Law;
import org.exponentiality.numerics.internal.GammaLaw;

/** The chi-squared law, with tails that never underflow. */
public record ChiSquaredLaw(double degreesOfFreedom) implements Law {
    public ChiSquaredLaw {
        checkArgument(
                degreesOfFreedom > 0 && Double.isFinite(degreesOfFreedom),
                "The degrees of freedom are %s; give a positive, finite number.",
                degreesOfFreedom);
    }

    @Override
    public double logLowerTail(double t) {
        return half().logLowerTail(t / 2);
    }

    @Override
    public double logUpperTail(double t) {
        return half().logUpperTail(t / 2);
    }

    @Override
    public double quantile(double p) {
        return 2 * half().quantile(p);
    }

    private GammaLaw half() {
        return new GammaLaw(degreesOfFreedom / 2);
    }
}
