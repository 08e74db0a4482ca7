package org.exponentiality.numerics.internal.convex;

import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.jspecify.annotations.Nullable;

/** Gauss–Legendre nodes on an interval of z = ln x, with g tabulated. It keeps its halves, and serves one thread. */
final class Panel {
    static final int NODES = 16;
    static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(NODES);

    /** The rule's points, between the ends −1 and 1. */
    private static final double[] POINTS = new double[NODES + 2];
    /** The weights that give a function's last two Legendre coefficients. */
    private static final double[][] LAST_ORDERS = new double[2][NODES + 2];

    static {
        POINTS[0] = -1;
        POINTS[NODES + 1] = 1;
        for (int i = 1; i <= NODES; i++) {
            double t = RULE.getPoint(i - 1);
            POINTS[i] = t;
            double previous = 1;
            double legendre = t;
            for (int k = 2; k < NODES; k++) {
                double next = ((2 * k - 1) * t * legendre - (k - 1) * previous) / k;
                previous = legendre;
                legendre = next;
                LAST_ORDERS[k % 2][i] = (k + 0.5) * RULE.getWeight(i - 1) * legendre;
            }
        }
    }

    /** x − 1, at the points. */
    final double[] excess = new double[NODES + 2];

    final double[] g = new double[NODES + 2];
    /** ln of dx per unit of the rule's variable. */
    private final double[] logJacobian = new double[NODES + 2];

    private final Summand summand;
    private final double from;
    private final double to;
    private final double slopeOfX;
    private final double slopeOfG;
    private final double roughnessOfX;
    private final double roughnessOfG;
    private @Nullable List<Panel> halves;

    Panel(Summand summand, double from, double to) {
        this.summand = summand;
        this.from = from;
        this.to = to;
        double half = (to - from) / 2;
        double logHalf = Math.log(half);
        for (int i = 0; i < POINTS.length; i++) {
            double z = from + half * (1 + POINTS[i]);
            double x = Math.exp(z);
            excess[i] = x - 1;
            g[i] = summand.at(x);
            logJacobian[i] = z + logHalf;
        }
        slopeOfX = steepest(excess);
        slopeOfG = steepest(g);
        roughnessOfX = roughness(excess, Math.ulp(1.0));
        roughnessOfG = roughness(g, summand.noise() * (2 + excess[NODES]));
    }

    List<Panel> halves() {
        if (halves == null) {
            double middle = (from + to) / 2;
            halves = List.of(new Panel(summand, from, middle), new Panel(summand, middle, to));
        }
        return halves;
    }

    /** Returns ln of the integrand exp(s(x − 1) + u g(x)) at the points. */
    double[] logIntegrand(double s, double u) {
        double[] values = new double[POINTS.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = s * excess[i] + u * g[i] + logJacobian[i];
        }
        return values;
    }

    /** Returns the radians per half panel through which exp(i(ωx + νg)) turns, where it turns fastest. */
    double turning(double omega, double nu) {
        return omega * slopeOfX + nu * slopeOfG;
    }

    /** Returns by how much ωx + νg may differ from a polynomial that the nodes follow. */
    double roughness(double omega, double nu) {
        return omega * roughnessOfX + nu * roughnessOfG;
    }

    boolean touchesZero() {
        return from < Math.log(Range.LEAST) + 1e-9;
    }

    /** Returns the greatest slope between neighbouring points. */
    static double steepest(double[] values) {
        double slope = 0;
        for (int i = 1; i < values.length; i++) {
            slope = Math.max(slope, Math.abs(values[i] - values[i - 1]) / (POINTS[i] - POINTS[i - 1]));
        }
        return slope;
    }

    /** Returns the size of the last two Legendre coefficients, beyond what rounding explains. */
    private static double roughness(double[] values, double noise) {
        double sum = 0;
        for (double[] weights : LAST_ORDERS) {
            double coefficient = 0;
            for (int i = 1; i <= NODES; i++) {
                coefficient += weights[i] * (values[i] - values[1]);
            }
            sum += Math.abs(coefficient);
        }
        double size = Math.max(Math.abs(values[1]), Math.abs(values[NODES]));
        return Math.max(0, sum - 32 * noise - 1e-13 * size);
    }
}
