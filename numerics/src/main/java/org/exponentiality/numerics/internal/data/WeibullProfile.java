package org.exponentiality.numerics.internal.data;

/**
 * The Weibull likelihood of rows at a shape k, maximized over the scale. It is the exponential likelihood of the ages
 * raised to k, so each row gives stretches bᵏ − aᵏ: one that was survived, and perhaps one in which its units failed.
 * Ages are kept as z = ln(age / oldest), so that no power of a survived stretch overflows.
 */
final class WeibullProfile {
    /**
     * The profile at one shape.
     *
     * @param score its derivative in ln k
     * @param information −k² times its second derivative in k
     */
    record Point(double k, double logLikelihood, double score, double information, double scale) {}

    private final double oldest;
    private final double[] plain;
    private final Stretches survived;
    private final Stretches failed;
    private final int timed;
    private final double sumOfLogs;
    private final double range;

    WeibullProfile(Rows rows) {
        double top = rows.plain.length == 0 ? 0 : rows.plain[rows.plain.length - 1];
        for (int j = 0; j < rows.count.length; j++) {
            top = rows.lower[j] > rows.entry[j] ? Math.max(top, rows.lower[j]) : top;
        }
        oldest = top;
        double logOldest = Math.log(oldest);
        plain = new double[rows.plain.length];
        double sum = 0;
        for (int i = 0; i < plain.length; i++) {
            plain[i] = Math.log(rows.plain[i]) - logOldest;
            sum += plain[i];
        }
        int exact = plain.length;
        survived = new Stretches(rows.count.length, logOldest);
        failed = new Stretches(rows.hasIntervals() ? rows.firstSurvivor : 0, logOldest);
        double least = Math.log(Math.min(rows.firstFailure(), oldest)) - logOldest;
        for (int j = 0; j < rows.count.length; j++) {
            survived.add(rows.entry[j], rows.lower[j], rows.count[j]);
            least = rows.entry[j] > 0 ? Math.min(least, Math.log(rows.entry[j]) - logOldest) : least;
            if (rows.lower[j] == rows.upper[j]) {
                exact += rows.count[j];
                sum += rows.count[j] * (Math.log(rows.lower[j]) - logOldest);
            } else if (j < rows.firstSurvivor) {
                failed.add(rows.lower[j], rows.upper[j], rows.count[j]);
            }
        }
        timed = exact;
        sumOfLogs = sum;
        range = -least;
    }

    /** Returns whether the likelihood grows without limit with k, since no unit is known to outlast any failure. */
    boolean isUnbounded() {
        boolean intervalsAllow = failed.size == 0 || failed.end[0] >= 0;
        return timed > 0 && sumOfLogs >= 0 && intervalsAllow;
    }

    /** Returns the shape below which all powers are as good as logarithms, and the profile has levelled off. */
    double leastShape() {
        return 1e-4 / Math.max(1, range);
    }

    Point at(double k) {
        // T = Σ (bᵏ − aᵏ) over the survived stretches, and its first two derivatives in k.
        double exposure = 0;
        double first = 0;
        double second = 0;
        for (double z : plain) {
            double power = Math.exp(k * z);
            exposure += power;
            first += power * z;
            second += power * z * z;
        }
        survived.raise(k);
        for (int j = 0; j < survived.size; j++) {
            double weight = survived.count[j] * survived.width[j];
            exposure += weight;
            first += weight * survived.slope[j];
            second += weight * survived.curvature(j);
        }
        failed.raise(k);
        double rate = ExponentialFit.solve(timed, exposure, failed.width, failed.count, failed.size)
                .rate();
        // The log likelihood and its derivatives in a = ln rate and k.
        double value = timed * Math.log(rate * k) + (k - 1) * sumOfLogs - rate * exposure;
        double dk = timed / k + sumOfLogs - rate * first;
        double daa = -rate * exposure;
        double dak = -rate * first;
        double dkk = -timed / (k * k) - rate * second;
        for (int j = 0; j < failed.size; j++) {
            double x = rate * failed.width[j];
            double g = ExponentialFit.share(x);
            if (g > 0) {
                double h = -g * (g + x);
                double slope = failed.slope[j];
                int count = failed.count[j];
                value += count * (x > 1e-200 ? Math.log(-Math.expm1(-x)) : Math.log(rate) + failed.logWidth(j, k));
                dk += count * g * slope;
                daa += count * (g + h);
                dak += count * (g + h) * slope;
                dkk += count * (g * failed.curvature(j) + h * slope * slope);
            }
        }
        return new Point(k, value, k * dk, k * k * (dak * dak / daa - dkk), oldest * Math.pow(rate, -1 / k));
    }

    /** Stretches of age (a, b], as z at b and δ = ln(b/a), which keeps a narrow one from cancelling. */
    private static final class Stretches {
        final double[] end;
        final double[] span;
        final int[] count;
        /** W = bᵏ − aᵏ at the shape last raised to. */
        final double[] width;
        /** W′/W. */
        final double[] slope;

        private final double logOldest;
        int size;

        Stretches(int most, double logOldest) {
            end = new double[most];
            span = new double[most];
            count = new int[most];
            width = new double[most];
            slope = new double[most];
            this.logOldest = logOldest;
        }

        void add(double a, double b, int units) {
            if (a < b) {
                end[size] = Math.log(b) - logOldest;
                span[size] = Math.log1p((b - a) / a);
                count[size++] = units;
            }
        }

        void raise(double k) {
            for (int j = 0; j < size; j++) {
                boolean fromZero = span[j] == Rows.NEVER;
                double kept = fromZero ? 1 : -Math.expm1(-k * span[j]);
                width[j] = Math.exp(k * end[j]) * kept;
                slope[j] = fromZero ? end[j] : end[j] + span[j] * (1 - kept) / kept;
            }
        }

        /** Returns W″/W. */
        double curvature(int j) {
            double excess = slope[j] - end[j];
            return end[j] * end[j] + (excess == 0 ? 0 : excess * (2 * end[j] - span[j]));
        }

        double logWidth(int j, double k) {
            return k * end[j] + Math.log(-Math.expm1(-k * span[j]));
        }
    }
}
