package org.exponentiality.numerics.internal.convex;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the tail to sum, the cuts and the contours, for T between two close limits around 1. */
final class Planner {
    // A cut is a corner of the law. It is kept from where the tail is wanted by this share of T's room,
    private static final double MARGIN = 0.3;
    // or by so many e-folds of the tail, if that is less.
    private static final double MOST_MARGIN = 3;
    // One contour serves so many tilted deviations to each side, and so many e-folds of a heavy tail.
    private static final double MOST_DEVIATIONS = 1.5;
    private static final double MOST_FOLDS = 2.5;
    // From so many e-folds on, a heavy tail may be cheaper to sum with its one large value set apart.
    private static final double FAR = 20;
    private static final double LOG_NEGLIGIBLE = -16;
    private static final int MOST_ROUNDS = 12;

    private final Summand g;
    private final double low;
    private final double high;
    private final @Nullable Cuts cuts;
    private final Contour first;

    Planner(Summand g, double low, double high) {
        this.g = g;
        this.low = low;
        this.high = high;
        Range wide = Range.below(g, (1 + MARGIN) * high);
        Contour lower = Contour.through(Piece.within(wide, g), -1, -Math.sqrt(g.n()), NEGATIVE_INFINITY);
        if (lower.logEstimate() < Math.log(0.5)) {
            cuts = null;
            first = lower;
            return;
        }
        Cuts tight = Cuts.from(g, high);
        Contour closed = Contour.through(Piece.within(tight.at(high), g), -1, 1, NEGATIVE_INFINITY);
        // A cut near n is a corner too. It is better far beyond, unless that draws the tilted density out to it.
        Cuts loose = tight.reaching(wide.to());
        Contour open = wide.to() > 1.2 * g.n() && tight.at(high).to() > 0.5 * g.n()
                ? Contour.through(Piece.within(loose.at(high), g), -1, 1, NEGATIVE_INFINITY)
                : null;
        boolean opens = open != null && open.logScale() < closed.logScale() + 2;
        cuts = opens ? loose : tight;
        first = open != null && opens ? open : closed;
    }

    /** Returns how many times too far apart the limits are for one contour. */
    double stretch() {
        return (high - low) / 2 * Math.max(1 / (MOST_DEVIATIONS * first.deviation()), first.u / MOST_FOLDS);
    }

    /** Returns the plans to try, the most promising first. */
    List<Plan> plans() {
        if (cuts == null) {
            return List.of(new Plan(false, NEGATIVE_INFINITY, List.of(first), NEGATIVE_INFINITY));
        }
        Range range = cuts.at(high + margin(cuts, first.u));
        Contour contour = Contour.through(Piece.within(range, g), first.s, first.u, NEGATIVE_INFINITY);
        Plan whole = new Plan(true, range.logChanceOutside(g.n()), List.of(contour), NEGATIVE_INFINITY);
        boolean far =
                first.u * (high - cuts.surplusIfLarge()) > FAR && range.to() <= g.n() && contour.leansOn(range.to());
        Plan apart = far ? withOneLarge(cuts) : null;
        return apart == null ? List.of(whole) : List.of(apart, whole);
    }

    private double margin(Cuts cuts, double decay) {
        double room = Math.min(high - cuts.surplus(), g.greatestSum(g.n()) - high);
        return Math.min(MARGIN * room, MOST_MARGIN / decay);
    }

    /**
     * Far in a heavy tail one large value does most of the work, and no single tilt makes that typical. So that value
     * gets a range of its own. Its lower end sinks until the samples below are negligible or no longer lean on it.
     */
    private @Nullable Plan withOneLarge(Cuts cuts) {
        int n = g.n();
        double step = margin(cuts, first.u);
        double logTail = cuts.at(high).logChanceOutside(n);
        double margin = margin(cuts, (logTail - cuts.at(high + step).logChanceOutside(n)) / step);
        Range range = cuts.at(high + margin);
        double level = low - margin;
        Contour below = first;
        for (int round = 0; round < MOST_ROUNDS && margin > 0; round++) {
            double split = cuts.at(level).to();
            double logOfTwo = logChanceOfTwo(2 * split);
            double negligible = logTail + LOG_NEGLIGIBLE;
            double second = Summand.boundary(x -> logChanceOfTwo(split + x) > negligible, Range.LEAST, split);
            if (!(range.from() < second && split < range.to())) {
                return null;
            }
            Piece piece = Piece.withOneIn(new Range(split, range.to()), range.upTo(second), g);
            Contour one = Contour.through(piece, -1, 1, NEGATIVE_INFINITY);
            logTail = Math.max(logTail, one.logEstimate());
            double logBelow = NEGATIVE_INFINITY;
            if (g.greatestSum(split) >= low) {
                below = Contour.through(
                        Piece.within(range.upTo(split), g), below.s, below.u, negligible + LOG_NEGLIGIBLE);
                logBelow = below.logBound() + below.u * (1 - low);
            }
            double excess = logBelow - (logTail + LOG_NEGLIGIBLE);
            double logKnown = range.logChanceOutside(n);
            double logDropped = logChanceOfTwo(split + second);
            if (excess < 0 || !below.leansOn(split)) {
                Plan plan = excess < 0
                        ? new Plan(true, logKnown, List.of(one), LogOdds.logSum(logDropped, logBelow))
                        : new Plan(true, logKnown, List.of(one, below), logDropped);
                return logOfTwo < plan.logEstimate() + LOG_NEGLIGIBLE / 2 ? plan : null;
            }
            level -= Math.min((excess + 2) / below.u * (1 + round / 2.0), (level - cuts.surplusIfLarge()) / 4);
        }
        return null;
    }

    /** Returns ln of a bound on the chance that two values exceed limits with the given sum. */
    private double logChanceOfTwo(double sum) {
        return 2 * Math.log(g.n()) + (g.n() - 1) * Math.log1p(-Math.min(1, sum / g.n()));
    }
}
