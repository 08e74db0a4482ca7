package org.exponentiality.numerics.internal;

/** What is left of a function after its linear part, computed without cancelling that part. */
public final class Taylor {
    private Taylor() {}

    /** Returns (eˣ − 1 − x) / x². */
    public static double expRemainder(double x) {
        if (Math.abs(x) > 0.1) {
            return (Math.expm1(x) - x) / x / x;
        }
        double sum = 1;
        for (int k = 12; k > 2; k--) {
            sum = 1 + sum * x / k;
        }
        return sum / 2;
    }

    /** Returns (x − ln(1 + x)) / x². */
    public static double logRemainder(double x) {
        if (Math.abs(x) > 0.05) {
            return (x - Math.log1p(x)) / x / x;
        }
        double sum = 0;
        for (int k = 14; k >= 2; k--) {
            sum = 1.0 / k - x * sum;
        }
        return sum;
    }
}
