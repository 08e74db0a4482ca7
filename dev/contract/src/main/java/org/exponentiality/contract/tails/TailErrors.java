package org.exponentiality.contract.tails;

import java.util.List;
import java.util.Objects;
import org.exponentiality.TestMethod;
import org.exponentiality.contract.Reference;
import org.exponentiality.contract.tails.SimulatedTails.Point;
import org.exponentiality.numerics.Law;

/** How far the limit law that a method states lies from simulation. The seeds are not those of any table. */
public final class TailErrors {
    private static final long SEED = 0x5eed_0000_0000L;

    private final Law law;
    private final List<Point> points;
    private final int draws;

    private TailErrors(TestMethod method, int n, int draws, List<Point> points) {
        this.law = Objects.requireNonNull(method.statistic(n).getLimitLaw(), "The method states no law.");
        this.points = points;
        this.draws = draws;
    }

    /** Compares the law with direct draws. */
    public static TailErrors inBody(TestMethod method, int n, int draws) {
        return new TailErrors(method, n, draws, SimulatedTails.direct(method, n, draws, SEED + n));
    }

    /** Compares the law with subset simulation, down to the given log tail. */
    public static TailErrors downTo(double logTail, TestMethod method, int n, int kept) {
        int draws = 20 * kept;
        return new TailErrors(method, n, draws, SimulatedTails.reaching(logTail, method, n, draws, kept, SEED + n));
    }

    /**
     * Returns the greatest error in either tail, as a share of the promised 0.04p + 4√(p(1−p)/100,000). With fewer
     * draws than 100,000, their number takes its place.
     */
    public double shareOfPromise() {
        double worst = 0;
        for (Point point : points) {
            double upper = Math.exp(point.logUpperTail());
            worst = Math.max(worst, share(law.upperTail(point.t()), upper));
            worst = Math.max(worst, share(law.lowerTail(point.t()), 1 - upper));
        }
        return worst;
    }

    /** Returns the greatest relative error of ln p, where p is below 0.001. */
    public double relativeErrorOfLogTail() {
        return points.stream()
                .filter(point -> point.logUpperTail() < Math.log(0.001))
                .mapToDouble(point -> Math.abs(law.logUpperTail(point.t()) / point.logUpperTail() - 1))
                .max()
                .orElseThrow();
    }

    /** Returns the share of draws that the law rejects at the given level. */
    public double sizeAt(double level) {
        // The points are thinned, so a continuous law is interpolated. A discrete one has a point past every atom.
        double critical = law.quantile(1 - level);
        int above = 1;
        while (points.get(above).t() < critical) {
            above++;
        }
        Point low = points.get(above - 1);
        Point high = points.get(above);
        double logLevel = Math.log1p(-law.lowerTail(critical));
        double share =
                (logLevel - law.logUpperTail(low.t())) / (law.logUpperTail(high.t()) - law.logUpperTail(low.t()));
        return Math.exp((1 - share) * low.logUpperTail() + share * high.logUpperTail());
    }

    private double share(double claimed, double p) {
        // The noise that the claimed law predicts: a count of one or two says little about its own variance.
        double noise = 4 * Math.sqrt(claimed * (1 - claimed) / draws);
        return Math.abs(claimed - p) / Math.max(Reference.allowedError(p), draws < 100_000 ? 0.04 * p + noise : 0);
    }
}
