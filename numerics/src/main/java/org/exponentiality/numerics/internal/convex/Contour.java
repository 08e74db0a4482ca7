package org.exponentiality.numerics.internal.convex;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.exponentiality.numerics.internal.Interrupts;

/**
 * The real parts of s and u along which a piece's tail at T = 1 is integrated. Any give the same integral, but it
 * cancels least at the saddlepoint, where they minimize the height ln(transform) − u − ln|u|.
 */
final class Contour {
    private static final int MOST_STEPS = 150;
    private static final int MOST_TRIALS = 30;

    final Piece piece;
    final double s;
    final double u;
    private final List<Nodes> nodes;
    private final double height;
    /** The height's gradient and Hessian. The factor 1/u acts as one more term of T, an exponential one. */
    private final Spread spread;

    private Contour(Piece piece, double s, double u) {
        this.piece = piece;
        this.s = s;
        this.u = u;
        nodes = piece.nodes(s, u, 0, 0);
        height = height(nodes);
        spread = nodes.stream().map(Nodes::spread).reduce(new Spread(0, -1 - 1 / u, 0, 0, 1 / (u * u)), Spread::plus);
    }

    /** Takes damped Newton steps to the saddlepoint, or until ln of the tail is shown to be below {@code negligible}. */
    static Contour through(Piece piece, double s, double u, double negligible) {
        Contour at = new Contour(piece, s, u);
        for (int step = 0; step < MOST_STEPS && !(at.logBound() < negligible); step++) {
            Interrupts.check();
            Contour next = at.step();
            if (!(next.height < at.height)) {
                break;
            }
            at = next;
        }
        return at;
    }

    private Contour step() {
        double regression = spread.xg() / spread.xx();
        double du = -(spread.meanG() - regression * spread.meanX()) / spread.varianceGivenX();
        double ds = -spread.meanX() / spread.xx() - regression * du;
        double decrement = -(ds * spread.meanX() + du * spread.meanG());
        // u keeps its sign, and grows at most tenfold.
        double length = Math.min(1, (du * u < 0 ? 0.8 : 9) * Math.abs(u / du));
        for (int trial = 0; trial < MOST_TRIALS && decrement > 0.005; trial++) {
            Contour next = new Contour(piece, s + length * ds, u + length * du);
            if (next.height <= height - 0.1 * length * decrement) {
                return next;
            }
            length /= trial < 4 ? 2 : 4;
        }
        return this;
    }

    private double height(List<Nodes> rule) {
        double sum = piece.logArrangements() - u - Math.log(Math.abs(u));
        for (Nodes group : rule) {
            sum += group.logMass;
        }
        return sum;
    }

    /** Returns ln of the integrand at the real point, over the simplex's volume. */
    double logScale() {
        return logScale(nodes);
    }

    /** Returns the same by a finer rule. */
    double logScale(List<Nodes> rule) {
        int n = piece.g().n();
        return height(rule) + LogGamma.value(n) - (n - 1) * Math.log(n);
    }

    /** Returns ln of the saddlepoint approximation to the tail. */
    double logEstimate() {
        return logScale() - Math.log(2 * Math.PI * Math.sqrt(spread.xx()) * deviation());
    }

    /** Returns ln of Chernoff's bound on the upper tail, in which 1 + |s| stands for the tilted density of Σx. */
    double logBound() {
        return logScale() + Math.log(Math.abs(u) * (1 + Math.abs(s)));
    }

    /** Returns whether the tilt puts any weight near a cut above the values. */
    boolean leansOn(double cut) {
        return nodes.get(0).expectedAbove(0.8 * cut) > 1e-3;
    }

    /** Returns the tilted deviation of T given Σx. */
    double deviation() {
        return Math.sqrt(spread.varianceGivenX());
    }

    /** Returns the distance from n beyond which Chernoff's bound leaves Σx a tilted chance of exp(−depth). */
    double reachOfSum(double depth) {
        double step = Math.sqrt(2 * depth / spread.xx());
        return Math.max(reach(step, 0, depth), reach(-step, 0, depth));
    }

    /** Returns the same for T, from 1, given that Σx = n. Any tilt of Σx is then free, and a few are tried. */
    double reachOfT(double depth) {
        double outwards = Math.copySign(Math.sqrt(2 * depth) / deviation(), u);
        double inwards = -Math.copySign(Math.min(Math.abs(outwards), 0.95 * Math.abs(u)), u);
        return Math.max(reachOfT(outwards, depth), reachOfT(inwards, depth));
    }

    private double reachOfT(double du, double depth) {
        double ds = -du * spread.xg() / spread.xx();
        return DoubleStream.of(0, 1, 1.05, 1.2, 1.6)
                .map(times -> reach(times * ds, du, depth))
                .min()
                .orElseThrow();
    }

    /** Returns the least of the bounds along one direction of tilt. */
    private double reach(double ds, double du, double depth) {
        double least = Double.POSITIVE_INFINITY;
        for (double share = 1; share > 1e-3; share *= 0.6) {
            double rise = -share * du - Math.log1p(share * du / u);
            for (Nodes group : nodes) {
                rise += group.cumulant(share * ds, share * du);
            }
            double distance = (rise + depth) / (share * Math.abs(du == 0 ? ds : du));
            if (distance > least) {
                break;
            }
            least = distance;
        }
        return least;
    }
}
