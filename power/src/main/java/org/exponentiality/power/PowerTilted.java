package org.exponentiality.power;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.DoubleSupplier;
import org.exponentiality.numerics.internal.Roots;
import org.exponentiality.numerics.internal.Taylor;
import org.exponentiality.numerics.internal.simulation.Variates;

/**
 * Draws from the density ∝ exp(−x − θx^q) by rejection. For every q the density of z = ln x is log-concave, so it lies
 * under a flat top with an exponential tail on each side, and about half of the proposals or more are accepted.
 */
final class PowerTilted implements Source.Stream {
    private static final long serialVersionUID = 1;
    private static final double REACH = 350;

    private final double q;
    private final double mode;
    // The values of x and ln(θx^q) at the mode.
    private final double linear;
    private final double logPenalty;
    // The distances from the mode at which the log density has fallen by 1.
    private final double left;
    private final double right;

    PowerTilted(double q, double theta) {
        checkArgument(
                q > -1 && q != 0 && Double.isFinite(q),
                "The q of power-tilted is %s; give one above −1, but not 0.",
                q);
        this.q = q;
        double logTheta = Math.log(theta);
        // A high power confines the density to a width of 1/q.
        double width = 1 / Math.max(1, q);
        mode = Roots.increasing(z -> Math.expm1(z) + q * Math.exp(logTheta + q * z), 0, width, -REACH, REACH);
        linear = Math.exp(mode);
        logPenalty = logTheta + q * mode;
        left = reach(-1);
        right = reach(1);
        checkArgument(
                Math.abs(mode) < REACH && left < REACH,
                "With q = %s and theta = %s the power-tilted lifetimes are too extreme to draw; give a smaller theta.",
                q,
                theta);
    }

    @Override
    public DoubleSupplier on(Variates variates) {
        return () -> {
            while (true) {
                double reach = variates.uniform() * (left + right) < left ? -left : right;
                // On either side the flat part has area |reach|, and the tail |reach|/e.
                boolean flat = variates.uniform() * (1 + 1 / Math.E) < 1;
                double distance = flat ? variates.uniform() : 1 + variates.exponential();
                if (fall(reach * distance) - (flat ? 0 : distance) < variates.exponential()) {
                    return Math.exp(mode + reach * distance);
                }
            }
        };
    }

    /** Returns how far the log density has fallen at d from the mode. Its linear terms cancel, and are left out. */
    private double fall(double d) {
        double t = q * d;
        double ofPenalty = t > 40 ? Math.exp(logPenalty + t) : Math.exp(logPenalty) * t * (t * Taylor.expRemainder(t));
        return linear * d * (d * Taylor.expRemainder(d)) + ofPenalty;
    }

    private double reach(int side) {
        return Math.exp(
                Roots.increasing(logD -> fall(side * Math.exp(logD)) - 1, 0, 1, -2 * REACH, Math.log(2 * REACH)));
    }
}
