package org.exponentiality.numerics.internal.convex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan carried out at several points, with the greatest relative errors of the smaller tail over them. */
final class Summation {
    /** The error that is aimed at. */
    static final double AIM = 1e-4;
    /** The error that is accepted once the work allowed is spent. */
    private static final double TOLERANCE = 3e-4;
    // The deeper images are needed only where the terms cancel a thousandfold.
    private static final double[] DEPTHS = {17, 28};
    // In products of a node and a pair of frequencies, about a nanosecond each. Beyond all doubt, less is spent.
    private static final double MOST_WORK = 4e8;
    private static final double MOST_WORK_BEYOND_DOUBT = 3e7;
    private static final double LOG_BEYOND_DOUBT = Math.log(1e-13);

    private final double[] logOdds;
    private final double[] errorOfRows;
    private final double[] errorOfColumns;
    private double errorOfTapers;
    private double errorOfImages;
    private double errorOfPlan;

    /** Returns the log odds of the lower tail at the points, or null if they cannot be found accurately. */
    static double @Nullable [] logOdds(Plan plan, double[] points) {
        double workLeft = plan.logEstimate() > LOG_BEYOND_DOUBT ? MOST_WORK : MOST_WORK_BEYOND_DOUBT;
        for (double depth : DEPTHS) {
            List<FourierSum> sums = new ArrayList<>();
            plan.contours().forEach(contour -> sums.add(FourierSum.of(contour, points, depth)));
            Summation total = new Summation(plan, sums);
            while (total.canImprove() && workLeft > 0) {
                workLeft -= total.refineWorst(sums);
                total = new Summation(plan, sums);
            }
            if (total.errorOfTapers + total.errorOfImages + total.errorOfPlan <= TOLERANCE) {
                return total.logOdds;
            }
            if (workLeft <= 0 || !(total.errorOfImages > total.errorOfPlan)) {
                break;
            }
        }
        return null;
    }

    private Summation(Plan plan, List<FourierSum> sums) {
        logOdds = new double[sums.get(0).value.length];
        errorOfRows = new double[sums.size()];
        errorOfColumns = new double[sums.size()];
        for (int i = 0; i < logOdds.length; i++) {
            add(plan, sums, i);
        }
    }

    private void add(Plan plan, List<FourierSum> sums, int point) {
        double logUnit = plan.logKnown();
        for (FourierSum sum : sums) {
            logUnit = Math.max(logUnit, sum.logUnit[point]);
        }
        double tail = Math.exp(plan.logKnown() - logUnit);
        for (FourierSum sum : sums) {
            tail += sum.value[point] * Math.exp(sum.logUnit[point] - logUnit);
        }
        double logTail = logUnit + Math.log(Math.abs(tail));
        double logOther = Math.log(Math.abs(Math.expm1(logTail)));
        logOdds[point] = plan.upper() ? logOther - logTail : logTail - logOther;

        double logSmaller = Math.min(logTail, logOther);
        double tapers = tail > 0 && logTail < 0 ? 0 : 1;
        double images = 0;
        for (int m = 0; m < sums.size(); m++) {
            FourierSum sum = sums.get(m);
            double scale = Math.exp(sum.logUnit[point] - logSmaller);
            errorOfRows[m] = Math.max(errorOfRows[m], scale * sum.errorOfRows[point]);
            errorOfColumns[m] = Math.max(errorOfColumns[m], scale * sum.errorOfColumns[point]);
            tapers += scale * (sum.errorOfRows[point] + sum.errorOfColumns[point]);
            images += scale * sum.errorOfImages;
        }
        errorOfTapers = Math.max(errorOfTapers, tapers);
        errorOfImages = Math.max(errorOfImages, images);
        errorOfPlan = Math.max(errorOfPlan, plan.noise() + Math.exp(plan.logDropped() - logSmaller));
    }

    private boolean canImprove() {
        return errorOfTapers > AIM && errorOfImages + errorOfPlan < Math.max(TOLERANCE, errorOfTapers);
    }

    /** Gives the least accurate sum more terms where it lacks them, and returns the work that this took. */
    private double refineWorst(List<FourierSum> sums) {
        int worst = 0;
        for (int m = 1; m < sums.size(); m++) {
            worst = errorOfRows[m] + errorOfColumns[m] > errorOfRows[worst] + errorOfColumns[worst] ? m : worst;
        }
        double larger = Math.max(errorOfRows[worst], errorOfColumns[worst]);
        sums.set(
                worst,
                sums.get(worst).refined(growth(errorOfRows[worst], larger), growth(errorOfColumns[worst], larger)));
        return sums.get(worst).work;
    }

    private static double growth(double error, double larger) {
        if (error < larger && error < Math.max(AIM / 3, larger / 30)) {
            return 1;
        }
        return error < 10 * AIM ? 1.5 : 2;
    }
}
