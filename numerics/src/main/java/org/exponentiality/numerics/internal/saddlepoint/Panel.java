package org.exponentiality.numerics.internal.saddlepoint;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.exponentiality.numerics.internal.convex.Residual;

/** Gauss–Legendre nodes for ∫ f(x) dx over an interval of z = ln x, with g tabulated at each. */
final class Panel {
    static final int NODES = 8;
    static final GaussIntegrator RULE = new GaussIntegratorFactory().legendreHighPrecision(NODES);

    /** x − 1. */
    final double[] excess = new double[NODES];

    final double[] g = new double[NODES];
    final double[] weight = new double[NODES];

    /** The nodes run from z = {@code from} to z = {@code to}, in either direction. */
    Panel(Residual residual, double from, double to) {
        for (int i = 0; i < NODES; i++) {
            double x = Math.exp((from + to + (to - from) * RULE.getPoint(i)) / 2);
            excess[i] = x - 1;
            g[i] = residual.at(x);
            weight[i] = x * Math.abs(to - from) / 2 * RULE.getWeight(i);
        }
    }
}
