package org.exponentiality.sequential.internal;

import java.util.function.Function;
import org.exponentiality.numerics.internal.Roots;
import org.jspecify.annotations.Nullable;

/** Moves two boundaries until the true risks are the stated ones. */
public final class Calibrator {
    /** Both are relative errors of a risk. The second is accepted when the quadrature's noise hides the first. */
    private static final double SOUGHT = 1e-9;

    private static final double TOLERATED = 1e-5;

    /** A second opinion on a mesh this much finer must find the risks within this relative error. */
    private static final double FINER = 1.4;

    private static final double CONFIRMED = 2e-4;

    /** A boundary moved this much further is as good as absent. */
    private static final double REACH = 15;

    private final Function<Boundaries, Exit> underNull;
    private final Function<Boundaries, Exit> underAlternative;
    private final double alpha;
    private final double beta;

    /** Boundaries, and the logarithms of their true risks over the stated ones. */
    private record Trial(Boundaries boundaries, double alphaError, double betaError) {
        double error() {
            return Math.hypot(alphaError, betaError);
        }
    }

    public Calibrator(
            Function<Boundaries, Exit> underNull,
            Function<Boundaries, Exit> underAlternative,
            double alpha,
            double beta) {
        this.underNull = underNull;
        this.underAlternative = underAlternative;
        // Aiming just below the stated risks keeps the true ones from exceeding them in the last digit.
        this.alpha = alpha * (1 - 2 * SOUGHT);
        this.beta = beta * (1 - 2 * SOUGHT);
    }

    /**
     * Returns the calibrated boundaries of a test, or null if none can be confirmed on a finer mesh than found them. If
     * the first step already meets both risks, they coincide. The horizon must leave room for the fixed-size test.
     */
    public static @Nullable Boundaries of(LikelihoodRatio test, double alpha, double beta, long horizon) {
        Calibrator check = on(test, alpha, beta, FINER);
        long first = test.underNull().delay() + 1L;
        if (FixedSample.meets(test, first, alpha, beta)) {
            double cut = FixedSample.cut(test, first, alpha, beta);
            Trial single = check.trial(new Boundaries(cut, cut, horizon, cut));
            return Math.max(single.alphaError(), single.betaError()) < CONFIRMED ? single.boundaries() : null;
        }
        Boundaries start = Boundaries.wald(alpha, beta);
        if (horizon != Boundaries.OPEN) {
            // With this cut, boundaries far enough apart are sure to meet both risks. Long after, it is immaterial.
            long size = Math.min(horizon, 2 * FixedSample.size(test, alpha, beta));
            start = start.truncated(horizon, FixedSample.cut(test, size, alpha, beta));
        }
        Boundaries found = on(test, alpha, beta, 1).solve(start);
        return found != null && check.trial(found).error() < CONFIRMED ? found : null;
    }

    private static Calibrator on(LikelihoodRatio test, double alpha, double beta, double fineness) {
        return new Calibrator(
                b -> ExactExit.of(test.underNull(), b, fineness),
                b -> ExactExit.of(test.underAlternative(), b, fineness),
                alpha,
                beta);
    }

    /** How the two errors change as the upper boundary moves up and the lower one down. */
    private record Slopes(double alphaByUp, double alphaByDown, double betaByUp, double betaByDown) {
        /** From Wald's α ∝ exp(−a) and β ∝ exp(b). */
        static final Slopes WALD = new Slopes(-1, 0, 0, -1);

        /** Returns the least change of these slopes that explains a move. */
        Slopes after(Trial from, Trial to) {
            double up = to.boundaries().upper() - from.boundaries().upper();
            double down = from.boundaries().lower() - to.boundaries().lower();
            double length = up * up + down * down;
            double alphaMiss = (to.alphaError() - from.alphaError() - alphaByUp * up - alphaByDown * down) / length;
            double betaMiss = (to.betaError() - from.betaError() - betaByUp * up - betaByDown * down) / length;
            return new Slopes(
                    alphaByUp + alphaMiss * up,
                    alphaByDown + alphaMiss * down,
                    betaByUp + betaMiss * up,
                    betaByDown + betaMiss * down);
        }
    }

    /** Broyden's method on the logarithms of the risks, which are nearly linear in the boundaries. Null if it fails. */
    public @Nullable Boundaries solve(Boundaries start) {
        Trial best = trial(start);
        Slopes slopes = Slopes.WALD;
        for (int round = 0; round < 30 && best.error() > SOUGHT; round++) {
            Trial next = search(best, slopes, 1);
            if (next.error() > 0.7 * best.error() && best.error() > TOLERATED / 10) {
                best = next;
                slopes = measure(best);
                next = search(best, slopes, 8);
            }
            if (next.equals(best)) {
                break;
            }
            slopes = slopes.after(best, next);
            best = next;
        }
        if (!(best.error() < TOLERATED)) {
            best = bracket(best.boundaries());
        }
        return best.error() < TOLERATED ? best.boundaries() : null;
    }

    /**
     * Slower, but sure where a risk is flat or kinked in its boundary: for each upper boundary one lower boundary spends
     * beta, and along that curve alpha falls as the upper boundary rises.
     */
    private Trial bracket(Boundaries near) {
        double upper = Roots.increasing(
                a -> -settled(spendingBeta(near, a).alphaError(), TOLERATED / 100),
                near.upper(),
                0.25,
                near.lower() - REACH,
                near.upper() + REACH);
        return spendingBeta(near, upper);
    }

    private Trial spendingBeta(Boundaries near, double upper) {
        double lower = Roots.increasing(
                b -> settled(trial(near.between(b, upper)).betaError(), TOLERATED / 1000),
                near.lower(),
                0.25,
                Math.min(near.lower(), upper) - REACH,
                upper);
        return trial(near.between(lower, upper));
    }

    private static double settled(double error, double tolerance) {
        return Math.abs(error) < tolerance ? 0 : error;
    }

    private Slopes measure(Trial from) {
        Boundaries at = from.boundaries();
        double nudge = 1e-3 * Math.min(1, at.upper() - at.lower());
        return Slopes.WALD
                .after(from, trial(at.between(at.lower(), at.upper() + nudge)))
                .after(from, trial(at.between(at.lower() - nudge, at.upper())));
    }

    /** Halves Newton's move until it helps, never letting the boundaries cross. Returns the start if none does. */
    private Trial search(Trial from, Slopes slopes, int mostTries) {
        double determinant = slopes.alphaByUp() * slopes.betaByDown() - slopes.alphaByDown() * slopes.betaByUp();
        double up = (slopes.alphaByDown() * from.betaError() - slopes.betaByDown() * from.alphaError()) / determinant;
        double down = (slopes.betaByUp() * from.alphaError() - slopes.alphaByUp() * from.betaError()) / determinant;
        Boundaries at = from.boundaries();
        double share = Math.min(1, 3 / Math.hypot(up, down));
        if (up + down < 0) {
            share = Math.min(share, 0.9 * (at.upper() - at.lower()) / -(up + down));
        }
        for (int tries = mostTries; tries > 0 && share > 0; tries--, share /= 2) {
            Trial next = trial(at.between(at.lower() - share * down, at.upper() + share * up));
            if (next.error() < from.error()) {
                return next;
            }
        }
        return from;
    }

    private Trial trial(Boundaries boundaries) {
        return new Trial(
                boundaries,
                Math.log(Math.max(1e-30, underNull.apply(boundaries).rejection()) / alpha),
                Math.log(Math.max(1e-30, underAlternative.apply(boundaries).acceptance()) / beta));
    }
}
