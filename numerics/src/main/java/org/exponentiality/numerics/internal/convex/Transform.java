package org.exponentiality.numerics.internal.convex;

import java.util.Arrays;

/**
 * The characteristic function Σ w exp(i(jω(x − 1) + kνg)) of a rule, row by row: each row has every k for one ±j.
 * EJML's matrix product took four times as long as the unrolled one here.
 */
final class Transform {
    private static final int UNROLLED = 4;

    /** The rows at +j and at −j. */
    final Row[] rows;

    private final double[][] cosG;
    private final double[][] sinG;
    private final double[] stepCos;
    private final double[] stepSin;
    // w cos(jωx) and w sin(jωx), for the next row.
    private final double[] cosX;
    private final double[] sinX;

    Transform(Nodes nodes, double omega, double nu, int columns) {
        int size = nodes.weight.length;
        int padded = (size + UNROLLED - 1) / UNROLLED * UNROLLED;
        rows = new Row[] {new Row(columns), new Row(columns)};
        cosG = new double[padded][];
        sinG = new double[padded][];
        stepCos = new double[padded];
        stepSin = new double[padded];
        cosX = Arrays.copyOf(nodes.weight, padded);
        sinX = new double[padded];
        for (int i = 0; i < padded; i++) {
            int node = Math.min(i, size - 1);
            stepCos[i] = Math.cos(omega * nodes.excess[node]);
            stepSin[i] = Math.sin(omega * nodes.excess[node]);
            Row waves = Row.waves(nu * nodes.g[node], columns);
            cosG[i] = waves.real;
            sinG[i] = waves.imaginary;
        }
    }

    /** Moves to the next j; the first call gives j = 0. */
    void advance() {
        product(cosX, cosG, rows[0].real);
        product(sinX, sinG, rows[1].real);
        product(cosX, sinG, rows[0].imaginary);
        product(sinX, cosG, rows[1].imaginary);
        butterfly(rows[0].real, rows[1].real, -1);
        butterfly(rows[0].imaginary, rows[1].imaginary, 1);
        for (int i = 0; i < cosX.length; i++) {
            double next = cosX[i] * stepCos[i] - sinX[i] * stepSin[i];
            sinX[i] = sinX[i] * stepCos[i] + cosX[i] * stepSin[i];
            cosX[i] = next;
        }
    }

    private static void product(double[] vector, double[][] matrix, double[] sum) {
        Arrays.fill(sum, 0);
        for (int i = 0; i < vector.length; i += UNROLLED) {
            double a = vector[i];
            double b = vector[i + 1];
            double c = vector[i + 2];
            double d = vector[i + 3];
            double[] rowA = matrix[i];
            double[] rowB = matrix[i + 1];
            double[] rowC = matrix[i + 2];
            double[] rowD = matrix[i + 3];
            for (int k = 0; k < sum.length; k++) {
                sum[k] += (a * rowA[k] + b * rowB[k]) + (c * rowC[k] + d * rowD[k]);
            }
        }
    }

    private static void butterfly(double[] even, double[] odd, double sign) {
        for (int k = 0; k < even.length; k++) {
            double term = sign * odd[k];
            odd[k] = even[k] - term;
            even[k] += term;
        }
    }
}
