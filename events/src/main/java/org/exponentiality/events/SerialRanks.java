package org.exponentiality.events;

import java.util.Arrays;

/**
 * The correlation of each gap's rank with the next one's: r = Σdᵢdᵢ₊₁/Σd², for the centred midranks d.
 *
 * @param z r in standard deviations from its mean, over every order of the gaps; not finite if they are all equal
 */
record SerialRanks(double correlation, double z) {
    /** Takes non-negative gaps, which tie if they differ by no more than the noise. */
    static SerialRanks of(double[] gaps, double noise) {
        int[] d = doubledCentredRanks(gaps, noise);
        double n = d.length;
        double products = 0;
        double squares = 0;
        double fourths = 0;
        for (int i = 0; i < d.length; i++) {
            double square = (double) d[i] * d[i];
            products += i == 0 ? 0 : (double) d[i] * d[i - 1];
            squares += square;
            fourths += square * square;
        }
        double variance = (n * n - n + 1 - n * (n + 1) * fourths / (squares * squares)) / (n * n * (n - 1));
        double r = products / squares;
        return new SerialRanks(r, (r + 1 / n) / Math.sqrt(variance));
    }

    /** Each value's index replaces its last bits, so that one sort of primitives ranks them. */
    private static int[] doubledCentredRanks(double[] values, double noise) {
        int n = values.length;
        long indexBits = -1L >>> Long.numberOfLeadingZeros(n);
        long[] keys = new long[n];
        Arrays.setAll(keys, i -> (Double.doubleToRawLongBits(values[i]) & ~indexBits) | i);
        Arrays.sort(keys);
        int[] ranks = new int[n];
        for (int first = 0, end = 0; first < n; first = end) {
            double reach = Double.longBitsToDouble(keys[first] | indexBits) + noise;
            while (end < n && Double.longBitsToDouble(keys[end] & ~indexBits) <= reach) {
                end++;
            }
            for (int i = first; i < end; i++) {
                ranks[(int) (keys[i] & indexBits)] = first - n + end;
            }
        }
        return ranks;
    }
}
