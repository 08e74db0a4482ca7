package org.exponentiality.numerics.internal.saddlepoint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.exponentiality.numerics.internal.convex.Residual;

/**
 * Quadrature panels from x = 1 out to 0 or to ∞, in z = ln x, which removes a singularity at 0. Towards z = 0 they
 * halve in width, so that they can follow the tilted density when it becomes a spike, and h may have a kink there.
 */
final class HalfLine {
    private static final int HALVINGS = 24;
    private static final double CORE = 0.25;
    private static final double NEGLIGIBLE = 1e-17;

    /** core[k] reaches from z = 0 to where panels[k] begins. */
    private final Panel[] core = new Panel[HALVINGS + 1];

    private final Panel[] panels;

    private HalfLine(Residual residual, double direction, double end, DoubleUnaryOperator width) {
        List<Panel> list = new ArrayList<>();
        double z = Math.scalb(CORE, -HALVINGS);
        while (z < end) {
            if (list.size() <= HALVINGS) {
                core[list.size()] = new Panel(residual, 0, direction * z);
            }
            double next = Math.min(end, z + (z < CORE ? z : width.applyAsDouble(z)));
            list.add(new Panel(residual, direction * z, direction * next));
            z = next;
        }
        panels = list.toArray(new Panel[0]);
    }

    static HalfLine below(Residual residual) {
        return new HalfLine(residual, -1, 690, z -> z < 2 ? z : z < 24 ? 2 : z / 8);
    }

    // Narrow panels, since a fast-growing h cuts the tilted density off sharply.
    static HalfLine above(Residual residual, double end) {
        return new HalfLine(residual, 1, end, z -> z < 6 ? 0.125 : z < 12 ? 0.5 : 1);
    }

    /** Adds panels until the density has died out, and returns the last node's share. */
    double addTo(Moments moments, double tau) {
        // Start with the widest core in which g stays below τ, so that the tilted density is smooth across it.
        int k = HALVINGS;
        while (k > 0 && core[k].g[Panel.NODES - 1] > tau) {
            k--;
        }
        double share = moments.add(core[k]);
        while (k < panels.length && share > NEGLIGIBLE) {
            share = moments.add(panels[k++]);
        }
        return share;
    }
}
