package org.exponentiality.numerics.internal.saddlepoint;

/** Moments up to the third of u = g(X)/τ − 1 and v = X − 1, under the density ∝ exp(a·g(x) + b(x − 1)). */
final class Moments {
    private final double a;
    private final double b;
    private final double perTau;

    double mass;
    private double su;
    private double sv;
    private double suu;
    private double suv;
    private double svv;
    private double suuu;
    private double suuv;
    private double suvv;
    private double svvv;

    Moments(double a, double b, double tau) {
        this.a = a;
        this.b = b;
        perTau = 1 / tau;
    }

    /** Adds a panel, and returns the share of its last node in the mass and in the second moment. */
    double add(Panel panel) {
        double last = 0;
        for (int i = 0; i < Panel.NODES; i++) {
            double g = panel.g[i];
            double v = panel.excess[i];
            double w = panel.weight[i] * Math.exp(a * g + b * v);
            if (!(w > 0)) {
                last = 0;
                continue;
            }
            double u = g * perTau - 1;
            double wu = w * u;
            double wv = w * v;
            mass += w;
            su += wu;
            sv += wv;
            suu += wu * u;
            suv += wu * v;
            svv += wv * v;
            suuu += wu * u * u;
            suuv += wu * u * v;
            suvv += wv * v * u;
            svvv += wv * v * v;
            last = w + wu * u + wv * v;
        }
        return last / mass;
    }

    double meanU() {
        return su / mass;
    }

    double meanV() {
        return sv / mass;
    }

    double varianceV() {
        return svv / mass - meanV() * meanV();
    }

    double covariance() {
        return suv / mass - meanU() * meanV();
    }

    double varianceU() {
        return suu / mass - meanU() * meanU();
    }

    /** The slope β of the regression of u on v. The residual is e = u − βv. */
    double regression() {
        return covariance() / varianceV();
    }

    double varianceE() {
        return varianceU() - regression() * covariance();
    }

    // Standardized third cumulants of e and v.

    double skewEvv() {
        return (uvv() - regression() * vvv()) / (Math.sqrt(varianceE()) * varianceV());
    }

    double skewEee() {
        double beta = regression();
        double uuu = third(suuu, meanU(), suu, suu, meanU());
        return (uuu - beta * (3 * uuv() - beta * (3 * uvv() - beta * vvv()))) / Math.pow(varianceE(), 1.5);
    }

    private double vvv() {
        return third(svvv, meanV(), svv, svv, meanV());
    }

    private double uvv() {
        return third(suvv, meanV(), suv, svv, meanU());
    }

    private double uuv() {
        return third(suuv, meanU(), suv, suu, meanV());
    }

    /** The cumulant κ(p, p, q), from the sums of p²q, pq and p² and the two means. */
    private double third(double sumPpq, double meanP, double sumPq, double sumPp, double meanQ) {
        return (sumPpq - 2 * meanP * sumPq - meanQ * sumPp) / mass + 2 * meanP * meanP * meanQ;
    }
}
