package org.exponentiality.numerics.internal.convex;

import java.util.Arrays;

/** Complex numbers, one for each frequency of T. The loops over them are plain, so that the compiler vectorizes them. */
final class Row {
    final double[] real;
    final double[] imaginary;

    Row(int length) {
        real = new double[length];
        imaginary = new double[length];
    }

    /** Returns exp(ikθ) for k = 0, 1, 2, …. */
    static Row waves(double theta, int length) {
        Row row = new Row(length);
        double cos = Math.cos(theta);
        double sin = Math.sin(theta);
        double re = 1;
        double im = 0;
        for (int k = 0; k < length; k++) {
            row.real[k] = re;
            row.imaginary[k] = im;
            double next = re * cos - im * sin;
            im = im * cos + re * sin;
            re = next;
        }
        return row;
    }

    void setToOne() {
        Arrays.fill(real, 1);
        Arrays.fill(imaginary, 0);
    }

    void add(double weight, Row other) {
        for (int k = 0; k < real.length; k++) {
            real[k] += weight * other.real[k];
            imaginary[k] += weight * other.imaginary[k];
        }
    }

    void multiply(Row other) {
        for (int k = 0; k < real.length; k++) {
            double re = real[k] * other.real[k] - imaginary[k] * other.imaginary[k];
            imaginary[k] = real[k] * other.imaginary[k] + imaginary[k] * other.real[k];
            real[k] = re;
        }
    }

    /** Multiplies by a power of another row, which is used up by repeated squaring. */
    void multiplyByPower(Row base, int exponent) {
        for (int bits = exponent; bits > 0; bits >>= 1) {
            if ((bits & 1) == 1) {
                multiply(base);
            }
            if (bits > 1) {
                base.multiply(base);
            }
        }
    }

    /** Returns the real part of Σ this × conj(other). */
    double dot(Row other) {
        double sum = 0;
        for (int k = 0; k < real.length; k++) {
            sum += real[k] * other.real[k] + imaginary[k] * other.imaginary[k];
        }
        return sum;
    }
}
