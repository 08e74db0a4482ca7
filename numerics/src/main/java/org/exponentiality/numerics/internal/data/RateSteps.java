package org.exponentiality.numerics.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.exponentiality.numerics.internal.GammaLaw;
import org.exponentiality.numerics.internal.Interrupts;

/**
 * The failure rate as a step function of age, by maximum likelihood, with 95% limits on each step. The steps hold about
 * equal shares of the exposure that units are known to have survived.
 *
 * <p>For d timed failures in an exposure T the rate is d/T, and its limits are Jeffreys's: the quantiles of a gamma of
 * shape d + ½, over T. With intervals, the gamma is matched to the peak and curvature of that same posterior.
 */
public final class RateSteps {
    private static final double TAIL = 0.025;
    private static final double JEFFREYS = 0.5;
    // Keeps a rate that the data leave open from making the information singular.
    private static final double TRACE = 1e-9;
    private static final int MOST_ITERATIONS = 60;

    /** Failures in an interval, which spends these lengths in the steps from {@code first} on. */
    private static final class Span {
        final int first;
        final double[] lengths;
        final int count;

        Span(int first, double[] lengths, int count) {
            this.first = first;
            this.lengths = lengths;
            this.count = count;
        }
    }

    private final double[] edges;
    private final int size;
    private final double[] exposure;
    private final double[] timed;
    private final List<Span> spans = new ArrayList<>();
    /** The peak of the posterior, which is never 0. */
    private final double[] peak;

    private final double[] rates;
    private final double[] lower;
    private final double[] upper;

    /** Takes rows with a failure and some known exposure, and makes so many steps unless intervals are too wide. */
    public RateSteps(Rows rows, int steps) {
        RiskSet known = RiskSet.of(rows.hasIntervals() ? untilLastSeen(rows) : rows);
        edges = edges(rows, known, steps);
        size = edges.length - 1;
        RiskSet.Walk walk = known.walk();
        exposure = new double[size];
        Arrays.setAll(exposure, k -> walk.to(edges[k + 1]));
        timed = new double[size];
        rows.forEach(this::add);

        peak = new double[size];
        Arrays.fill(peak, ExponentialFit.of(rows).rate());
        DMatrixRMaj covariance = maximize(peak, JEFFREYS);
        lower = new double[size];
        upper = new double[size];
        for (int k = 0; k < size; k++) {
            GammaLaw law = new GammaLaw(1 / covariance.get(k, k));
            lower[k] = peak[k] * law.quantile(TAIL) / law.shape();
            upper[k] = peak[k] * law.quantile(1 - TAIL) / law.shape();
        }
        rates = peak.clone();
        maximize(rates, TRACE);
        Arrays.setAll(rates, k -> rates[k] * exposure[k] < 1e-6 ? 0 : rates[k]);
        Arrays.setAll(lower, k -> Math.min(lower[k], rates[k]));
        Arrays.setAll(upper, k -> Math.max(upper[k], rates[k]));
    }

    private static Rows untilLastSeen(Rows rows) {
        RowsBuilder seen = new RowsBuilder(0);
        rows.forEach((entry, low, high, count) -> seen.row(entry, low, Rows.NEVER, count));
        return seen.build();
    }

    private static double[] edges(Rows rows, RiskSet known, int steps) {
        double total = known.walk().to(rows.extent());
        DoubleStream.Builder edges = DoubleStream.builder().add(known.firstAgeAtRisk());
        RiskSet.Walk walk = known.walk();
        double passed = 0;
        double atLastEdge = 0;
        for (int k = 1; k < steps; k++) {
            double edge = outsideIntervals(rows, known.ageAtExposure(total * k / steps));
            passed += walk.to(edge);
            // An edge that had to move may leave a sliver.
            if (Math.min(passed - atLastEdge, total - passed) > 0.25 * total / steps) {
                edges.add(edge);
                atLastEdge = passed;
            }
        }
        return edges.add(rows.extent()).build().toArray();
    }

    /** Returns the nearest end of an interval that holds the age, or the age if there is none. */
    private static double outsideIntervals(Rows rows, double age) {
        double nearest = Rows.NEVER;
        for (int j = 0; j < rows.firstSurvivor; j++) {
            if (rows.lower[j] < age && age < rows.upper[j]) {
                double end = age - rows.lower[j] < rows.upper[j] - age ? rows.lower[j] : rows.upper[j];
                nearest = Math.abs(end - age) < Math.abs(nearest - age) ? end : nearest;
            }
        }
        return nearest < Rows.NEVER ? nearest : age;
    }

    private void add(double entry, double low, double high, int count) {
        if (low == high) {
            timed[stepOf(low)] += count;
        } else if (high < Rows.NEVER) {
            spans.add(span(low, high, count));
        }
    }

    private int stepOf(double age) {
        int found = Arrays.binarySearch(edges, 1, size, age);
        return (found >= 0 ? found : -found - 1) - 1;
    }

    private Span span(double low, double high, int count) {
        int first = stepOf(low);
        double[] lengths = new double[stepOf(high) + 1 - first];
        Arrays.setAll(lengths, i -> Math.min(high, edges[first + i + 1]) - (i == 0 ? low : edges[first + i]));
        return new Span(first, lengths, count);
    }

    /** Newton's steps in the log rates, with so many more failures in each step. Returns their covariance. */
    private DMatrixRMaj maximize(double[] rate, double added) {
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        double gain = Rows.NEVER;
        for (int iteration = 0; iteration < MOST_ITERATIONS && gain > 1e-12; iteration++) {
            Interrupts.check();
            matrix.zero();
            double[] score = new double[size];
            Arrays.setAll(score, k -> timed[k] + added - rate[k] * exposure[k]);
            spans.forEach(span -> addDerivatives(span, rate, score, matrix));
            for (int k = 0; k < size; k++) {
                // A rising score would lower the curvature, and is left out so that every step climbs.
                matrix.add(k, k, timed[k] + added + Math.max(0, -score[k]));
            }
            CommonOps_DDRM.invert(matrix);
            DMatrixRMaj step = CommonOps_DDRM.mult(matrix, new DMatrixRMaj(score), null);
            double length = 1 / Math.max(1, CommonOps_DDRM.elementMaxAbs(step));
            gain = 0;
            for (int k = 0; k < size; k++) {
                rate[k] *= Math.exp(length * step.get(k));
                gain += score[k] * step.get(k);
            }
        }
        return matrix;
    }

    private static void addDerivatives(Span span, double[] rate, double[] score, DMatrixRMaj information) {
        double odds = 1 / Math.expm1(hazard(span, rate));
        for (int i = 0; i < span.lengths.length; i++) {
            double share = span.count * odds * rate[span.first + i] * span.lengths[i];
            score[span.first + i] += share;
            for (int j = 0; j < span.lengths.length; j++) {
                information.add(
                        span.first + i, span.first + j, share * (1 + odds) * rate[span.first + j] * span.lengths[j]);
            }
        }
    }

    private static double hazard(Span span, double[] rate) {
        double hazard = 0;
        for (int i = 0; i < span.lengths.length; i++) {
            hazard += rate[span.first + i] * span.lengths[i];
        }
        return hazard;
    }

    /** Returns the rows with each failure that was not timed drawn from these rates, within its interval. */
    public Rows spread(Rows rows, DoubleSupplier uniform) {
        return rows.timedBy((low, high) -> {
            Span span = span(low, high, 1);
            double left = -Math.log1p(uniform.getAsDouble() * Math.expm1(-hazard(span, peak)));
            double age = low;
            for (int i = 0; i < span.lengths.length && left > 0; i++) {
                age += Math.min(span.lengths[i], left / peak[span.first + i]);
                left -= peak[span.first + i] * span.lengths[i];
            }
            return age;
        });
    }

    /** Returns the ages that bound the steps: one more than there are rates. */
    public double[] edges() {
        return edges;
    }

    public double[] rates() {
        return rates;
    }

    public double[] lower() {
        return lower;
    }

    public double[] upper() {
        return upper;
    }
}
