package org.exponentiality.numerics.internal.convex;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A quadrature rule for each of n values under the tilted density ∝ exp(s(x − 1) + u g(x)). Its weights add to 1. */
final class Nodes {
    private static final int MOST_PANELS = 600;
    // What 16 nodes follow on half a panel: the change in ln of the integrand, and radians of its phase.
    private static final double MOST_SLOPE = 10;
    private static final double MOST_TURNING = 22;
    private static final double MOST_ROUGHNESS = 1e-4;
    // Nodes are dropped where fewer than e⁻³⁰ of the n values are expected.
    private static final double LOG_NEGLIGIBLE = -30;

    final int count;
    /** x − 1. */
    final double[] excess;

    final double[] g;
    final double[] weight;
    /** n ln M(s, u). */
    final double logMass;
    /** Whether the nodes follow the integrand wherever it counts. */
    final boolean resolved;

    /** A panel under the tilt. */
    private static final class Leaf {
        final Panel panel;
        final double[] logIntegrand;
        final double top;
        final double slope;

        Leaf(Panel panel, double s, double u) {
            this.panel = panel;
            logIntegrand = panel.logIntegrand(s, u);
            top = Doubles.max(logIntegrand);
            slope = Panel.steepest(logIntegrand);
        }
    }

    /** Halves the panels until they follow the density, times exp(i(ωx + νg)) for frequencies up to those given. */
    Nodes(List<Panel> panels, int n, double s, double u, double omega, double nu) {
        count = n;
        double negligible = LOG_NEGLIGIBLE - Math.log(n);
        List<Leaf> leaves = new ArrayList<>();
        panels.forEach(panel -> leaves.add(new Leaf(panel, s, u)));
        double peak;
        int before;
        do {
            before = leaves.size();
            peak = Double.NEGATIVE_INFINITY;
            for (Leaf leaf : leaves) {
                peak = Math.max(peak, leaf.top);
            }
            for (int i = 0; i < before && before < MOST_PANELS; i++) {
                Leaf leaf = leaves.get(i);
                double depth = leaf.top - peak;
                if (depth > negligible
                        && (leaf.slope > MOST_SLOPE - depth / 2
                                || leaf.panel.turning(omega, nu) > MOST_TURNING
                                || leaf.panel.roughness(Math.abs(s) + omega, Math.abs(u) + nu) * n * Math.exp(depth)
                                        > MOST_ROUGHNESS)) {
                    leaves.set(i, new Leaf(leaf.panel.halves().get(0), s, u));
                    leaves.add(new Leaf(leaf.panel.halves().get(1), s, u));
                }
            }
        } while (leaves.size() > before);

        double[][] columns = new double[3][Panel.NODES * before];
        int size = 0;
        double mass = 0;
        boolean clipped = false;
        for (Leaf leaf : leaves) {
            clipped |= leaf.panel.touchesZero() && leaf.logIntegrand[0] - peak > negligible / 2;
            for (int i = 1; i <= Panel.NODES; i++) {
                if (leaf.logIntegrand[i] - peak > negligible) {
                    columns[0][size] = leaf.panel.excess[i];
                    columns[1][size] = leaf.panel.g[i];
                    columns[2][size] = Panel.RULE.getWeight(i - 1) * Math.exp(leaf.logIntegrand[i] - peak);
                    mass += columns[2][size++];
                }
            }
        }
        excess = Arrays.copyOf(columns[0], size);
        g = Arrays.copyOf(columns[1], size);
        weight = Arrays.copyOf(columns[2], size);
        for (int i = 0; i < size; i++) {
            weight[i] /= mass;
        }
        logMass = size == 0 ? Double.NaN : n * (peak + Math.log(mass));
        resolved = before < MOST_PANELS && size > 0 && !clipped;
    }

    /** Returns the cumulant function of the sums, ln E exp(ds Σ(x − 1) + du Σg). */
    double cumulant(double ds, double du) {
        double top = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < weight.length; i++) {
            top = Math.max(top, ds * excess[i] + du * g[i]);
        }
        double sum = 0;
        for (int i = 0; i < weight.length; i++) {
            sum += weight[i] * Math.exp(ds * excess[i] + du * g[i] - top);
        }
        return count * (top + Math.log(sum));
    }

    /** Returns how many of the values are expected above x. */
    double expectedAbove(double x) {
        double sum = 0;
        for (int i = 0; i < weight.length; i++) {
            sum += excess[i] > x - 1 ? weight[i] : 0;
        }
        return count * sum;
    }

    /** Returns the spread of the sums. */
    Spread spread() {
        double meanX = 0;
        double meanG = 0;
        for (int i = 0; i < weight.length; i++) {
            meanX += weight[i] * excess[i];
            meanG += weight[i] * g[i];
        }
        double xx = 0;
        double xg = 0;
        double gg = 0;
        for (int i = 0; i < weight.length; i++) {
            double dx = excess[i] - meanX;
            double dg = g[i] - meanG;
            xx += weight[i] * dx * dx;
            xg += weight[i] * dx * dg;
            gg += weight[i] * dg * dg;
        }
        return new Spread(count * meanX, count * meanG, count * xx, count * xg, count * gg);
    }
}
