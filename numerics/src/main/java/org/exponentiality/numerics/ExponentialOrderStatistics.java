package org.exponentiality.numerics;

import static com.google.common.base.Preconditions.checkArgument;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.exponentiality.numerics.internal.Heap;
import org.exponentiality.numerics.internal.Unboxed;

/**
 * Moments of the order statistics x₍₁₎ ≤ … ≤ x₍ₙ₎ of n unit exponentials, and of linear forms in them.
 *
 * <p>By Rényi's representation x = AD, where the normalized spacings Dₖ are independent unit exponentials and A is lower
 * triangular with Aᵢₖ = 1/(n−k+1). So the means are m = A1 and the covariances V = AA′. The forms c′m and c′Vd need
 * only A′c and A′d, and take O(n) time and memory. In every array, index 0 belongs to the least value. For a scale θ,
 * multiply means by θ and covariances by θ².
 */
public final class ExponentialOrderStatistics {
    // 200 MB of doubles.
    private static final int MAX_MATRIX_SIZE = 5_000;
    // Bounds the rounding in a sum of weights that were each computed in a few operations, relative to Σ|cᵢ|.
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    private ExponentialOrderStatistics() {}

    /** Returns the means mᵢ = Σ 1/(n−k+1), over k ≤ i. */
    public static double[] means(int n) {
        return cumulativeSums(n, false);
    }

    /** Returns the variances vᵢ = Σ 1/(n−k+1)², over k ≤ i. The covariance of x₍ᵢ₎ with any later x₍ⱼ₎ is also vᵢ. */
    public static double[] variances(int n) {
        return cumulativeSums(n, true);
    }

    /**
     * Returns the n × n covariance matrix V.
     *
     * @throws IllegalArgumentException unless n is from 1 to 5,000
     */
    public static double[][] covariances(int n) {
        checkArgument(
                n <= MAX_MATRIX_SIZE,
                "n is %s, and the matrix is built only up to %s; use variances(n) or covarianceOf(c, d).",
                n,
                MAX_MATRIX_SIZE);
        checkArgument(
                (long) n * n <= Heap.mostValues(Heap.BYTES_PER_RETURNED_VALUE),
                "The %s by %s matrix does not fit this heap; use variances(n) or covarianceOf(c, d).",
                n,
                n);
        double[] variances = variances(n);
        double[][] matrix = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                matrix[i][j] = variances[Math.min(i, j)];
            }
        }
        return matrix;
    }

    /** Returns c′m, the mean of Σ cᵢx₍ᵢ₎. */
    public static double meanOf(double[] c) {
        return CommonOps_DDRM.elementSum(columnOnSpacings(c));
    }

    /** Does as {@link #meanOf(double[])}, from any collection of numbers. */
    public static double meanOf(Iterable<? extends Number> c) {
        return meanOf(Unboxed.doubles(c));
    }

    /** Returns c′Vc, the variance of Σ cᵢx₍ᵢ₎. */
    public static double varianceOf(double[] c) {
        DMatrixRMaj column = columnOnSpacings(c);
        return VectorVectorMult_DDRM.innerProd(column, column);
    }

    /** Does as {@link #varianceOf(double[])}, from any collection of numbers. */
    public static double varianceOf(Iterable<? extends Number> c) {
        return varianceOf(Unboxed.doubles(c));
    }

    /** Returns c′Vd, the covariance of Σ cᵢx₍ᵢ₎ and Σ dᵢx₍ᵢ₎. */
    public static double covarianceOf(double[] c, double[] d) {
        checkArgument(c.length == d.length, "The forms have %s and %s weights; give n of each.", c.length, d.length);
        return VectorVectorMult_DDRM.innerProd(columnOnSpacings(c), columnOnSpacings(d));
    }

    /** Does as {@link #covarianceOf(double[], double[])}, from any collection of numbers. */
    public static double covarianceOf(Iterable<? extends Number> c, Iterable<? extends Number> d) {
        return covarianceOf(Unboxed.doubles(c), Unboxed.doubles(d));
    }

    /**
     * Returns A′c: the weights w with Σ cᵢx₍ᵢ₎ = Σ wₖDₖ, where Dₖ = (n−k+1)(x₍ₖ₎ − x₍ₖ₋₁₎). Each wₖ is the mean of cₖ,
     * …, cₙ. One that is 0 but for the rounding of the cᵢ is returned as 0, so a location-free form stays so.
     */
    public static double[] weightsOnSpacings(double[] c) {
        int n = c.length;
        checkSize(n);
        double[] w = new double[n];
        double sum = 0;
        double lost = 0;
        double size = 0;
        for (int k = n - 1; k >= 0; k--) {
            if (!Double.isFinite(c[k])) {
                throw new IllegalArgumentException("The weight at index " + k + " is " + c[k] + "; give a finite one.");
            }
            // Knuth's two-sum: the weights of a location-free form cancel entirely.
            double next = sum + c[k];
            double added = next - sum;
            lost += (sum - (next - added)) + (c[k] - added);
            sum = next;
            size += Math.abs(c[k]);
            w[k] = Math.abs(sum + lost) <= ROUNDING * size ? 0 : (sum + lost) / (n - k);
        }
        return w;
    }

    /** Does as {@link #weightsOnSpacings(double[])}, from any collection of numbers. */
    public static double[] weightsOnSpacings(Iterable<? extends Number> c) {
        return weightsOnSpacings(Unboxed.doubles(c));
    }

    private static DMatrixRMaj columnOnSpacings(double[] c) {
        return DMatrixRMaj.wrap(c.length, 1, weightsOnSpacings(c));
    }

    private static double[] cumulativeSums(int n, boolean squared) {
        checkSize(n);
        Heap.checkSize(n, Heap.BYTES_PER_RETURNED_VALUE);
        double[] sums = new double[n];
        double sum = 0;
        for (int k = 0; k < n; k++) {
            double scale = 1.0 / (n - k);
            sum += squared ? scale * scale : scale;
            sums[k] = sum;
        }
        return sums;
    }

    private static void checkSize(int n) {
        checkArgument(n >= 1, "The sample size is %s; give at least 1.", n);
    }
}
