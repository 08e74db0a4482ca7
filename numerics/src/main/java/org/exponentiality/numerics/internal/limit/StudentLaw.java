package org.exponentiality.numerics.internal.limit;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.exponentiality.numerics.Law;

/** Student's t law. */
public record StudentLaw(double degreesOfFreedom) implements Law {
    private static final double UNDERFLOW = 1e-290;

    @Override
    public double logLowerTail(double t) {
        double a = degreesOfFreedom / 2;
        double x = degreesOfFreedom / (degreesOfFreedom + t * t);
        double tail = RegularizedBeta.value(x, a, 0.5) / 2;
        if (t > 0) {
            return Math.log1p(-tail);
        }
        // Far out, the incomplete beta function is its series' geometric bound to within 1/t².
        return tail > UNDERFLOW
                ? Math.log(tail)
                : a * Math.log(x) - Math.log1p(-x) / 2 - Math.log(2 * a) - LogBeta.value(a, 0.5);
    }

    @Override
    public double logUpperTail(double t) {
        return logLowerTail(-t);
    }
}
