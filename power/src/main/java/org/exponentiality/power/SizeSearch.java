package org.exponentiality.power;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.exponentiality.Notice;
import org.exponentiality.RefusalException;
import org.exponentiality.Remedy;
import org.exponentiality.TestMethod;
import org.exponentiality.numerics.internal.Numerals;

/**
 * Finds the sample size at which power reaches a target. Every size tried may cost a null law of its own, so the search
 * tries few: the probit of power is nearly linear in √n, which lets it interpolate. With the number of failures fixed, though,
 * power may fall with n, or rise and then fall, and the search takes small steps lest it pass the peak.
 */
final class SizeSearch {
    /** The estimate must exceed the target by so many standard errors, so that the true power reaches it too. */
    private static final double MARGIN = 2;
    /** A size is given up as soon as its estimate is so many standard errors from the goal. */
    private static final double SETTLED = 5;

    private static final int FIRST_SIZE = 20;
    private static final double LEAST_GROWTH = 1.25;
    private static final int MOST_GROWTH = 10;
    private static final int RESOLUTION = 200;
    private static final double SHARE_LEFT_BY_A_STEP = 0.75;

    private final Plan plan;
    private final TestMethod method;
    private final Judge judge;
    private final int least;
    private final Lifetimes lifetimes;
    private final double target;
    private double workLeft = 1;

    SizeSearch(Plan plan, TestMethod method, Lifetimes lifetimes, double target) {
        checkArgument(
                target > 0 && target < 1, "The wanted power is %s; give one between 0 and 1, such as 0.8.", target);
        this.plan = plan;
        this.method = method;
        judge = new Judge(plan, method);
        least = Math.max(method.getMinimumSize(), plan.stopping().leastUnits());
        this.lifetimes = lifetimes;
        this.target = target;
    }

    int upTo(int largestSize) {
        boolean capped = plan.stopping().failure() != null;
        int limit = plan.stopping().isEarly() ? largestSize : Math.min(largestSize, method.getMaximumSize());
        Power high = probe(Math.min(limit, capped ? least : Math.max(FIRST_SIZE, least)));
        Power best = high;
        // With no data, a test can reject only by chance.
        Point low = new Point(0, probit(plan.level()));
        while (!reaches(high)) {
            int n = high.getSampleSize();
            best = !capped || assured(high) > assured(best) ? high : best;
            if (n == limit) {
                throw unreachable(best, limit, limit < largestSize);
            }
            low = Point.of(high);
            double guess = capped ? 0 : 1.1 * crossing(new Point(0, probit(plan.level())), low);
            high = probe((int)
                    Math.min(limit, Doubles.constrainToRange(guess, LEAST_GROWTH * n + 1, MOST_GROWTH * (double) n)));
        }
        int size = narrow(low, Point.of(high));
        plan.progress().accept(1);
        return size;
    }

    private int narrow(Point fallsShort, Point suffices) {
        Point low = fallsShort;
        Point high = suffices;
        int slowSteps = 0;
        while (true) {
            int below = Math.max(low.n, least - 1);
            int width = high.n - below;
            // A finer answer would be lost in the noise of the simulation.
            int step = Math.max(1, high.n / RESOLUTION);
            if (width <= step) {
                return high.n;
            }
            int guess = slowSteps >= 2 ? below + width / 2 : (int) Math.ceil(crossing(low, high));
            Power power = probe(Ints.constrainToRange(guess, Math.min(below + step, high.n - step), high.n - step));
            if (reaches(power)) {
                high = Point.of(power);
            } else {
                low = Point.of(power);
            }
            slowSteps = 2L * (high.n - low.n) > width + 1 ? slowSteps + 1 : 0;
        }
    }

    private Power probe(int n) {
        Experiment.check(plan, method, n);
        double goal = goal(n);
        double from = 1 - workLeft;
        workLeft *= SHARE_LEFT_BY_A_STEP;
        return new Experiment(plan.part(from, 1 - workLeft), List.of(judge), lifetimes, n)
                .runUntil(power -> Math.abs(power.getValue() - goal)
                        > SETTLED * standardError(power.getReplicates()) + SETTLED / power.getReplicates())
                .get(0);
    }

    private boolean reaches(Power power) {
        return power.getValue() >= goal(power.getSampleSize());
    }

    private double goal(int n) {
        int replicates = plan.replicatesAt(n);
        double goal = target + MARGIN * standardError(replicates);
        if (goal >= 1) {
            throw new RefusalException(Notice.of(
                    "too-few-replicates",
                    replicates + " replicates cannot establish a power of " + Numerals.exact(target)
                            + "; ask for at least ",
                    Remedy.of("PowerStudy.withReplicates", (long) Math.ceil(10 / (1 - target))),
                    "."));
        }
        return goal;
    }

    private double standardError(int replicates) {
        return Math.sqrt(target * (1 - target) / replicates);
    }

    /** Returns the size at which the line through two points reaches the goal, or infinity if it does not rise. */
    private double crossing(Point a, Point b) {
        if (b.probit <= a.probit) {
            return Double.POSITIVE_INFINITY;
        }
        double share = (probit(goal(b.n)) - a.probit) / (b.probit - a.probit);
        double root = Math.max(0, Math.sqrt(a.n) + share * (Math.sqrt(b.n) - Math.sqrt(a.n)));
        return root * root;
    }

    private static double probit(double p) {
        return Math.sqrt(2) * Erf.erfInv(2 * Doubles.constrainToRange(p, 1e-15, 1 - 1e-15) - 1);
    }

    /** Returns the power less three of the greatest standard errors, so that no short run wins by luck. */
    private static double assured(Power power) {
        return power.getValue() - 1.5 / Math.sqrt(power.getReplicates());
    }

    private IllegalArgumentException unreachable(Power best, int limit, boolean methodsOwnLimit) {
        return new RefusalException(Notice.of(
                "power-out-of-reach",
                "No sample size up to " + limit + " was found to reach power " + Numerals.exact(target) + ". "
                        + (best.getSampleSize() < limit ? "At best, " : "") + best + " ",
                advice(best, limit, methodsOwnLimit)));
    }

    private List<Object> advice(Power best, int limit, boolean methodsOwnLimit) {
        if (best.getTooFewFailures() > best.getReplicates() / 2) {
            return List.of(
                    "Hardly a unit fails in that time: check that it has the unit of the scale, or stop later with ",
                    Remedy.asking("PowerStudy.stoppedAtTime", "time"),
                    ".");
        }
        if (best.getValue() <= plan.level() + 3 * Math.sqrt(plan.level() / best.getReplicates())) {
            return List.of("That shows no gain over chance: check the direction of the alternative, "
                    + (plan.stopping().isEarly() ? "stop later, " : "") + "or try another method.");
        }
        if (best.getStopFailure() != null && best.getSampleSize() < limit) {
            return List.of(
                    "More units do not help while the number of failures is fixed: wait for more with ",
                    Remedy.asking("PowerStudy.stoppedAtFailure", "r"),
                    ".");
        }
        return methodsOwnLimit
                ? List.of("The method takes no larger sample; try another.")
                : List.of(
                        "Search further with ",
                        Remedy.asking("PowerStudy.withLargestSize", "n"),
                        ", or try another method.");
    }

    private record Point(int n, double probit) {
        static Point of(Power power) {
            // Half a rejection more and less keeps the probit finite.
            int replicates = power.getReplicates();
            return new Point(
                    power.getSampleSize(),
                    SizeSearch.probit((power.getValue() * replicates + 0.5) / (replicates + 1.0)));
        }
    }
}
