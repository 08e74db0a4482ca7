package org.exponentiality.events;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.exponentiality.numerics.internal.Numerals;
import org.jspecify.annotations.Nullable;

/** Checked copies of what callers hold. */
final class Checked {
    private Checked() {}

    static double[] finite(String noun, double[] values) {
        double[] copy = new double[present(values).length];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = values[i] + 0.0; // −0 becomes 0
            if (!Double.isFinite(copy[i])) {
                throw bad(noun, i, Numerals.exact(copy[i]), "Remove it or correct it.");
            }
        }
        return copy;
    }

    static double[] rising(String noun, double[] values) {
        double[] copy = finite(noun, values);
        for (int i = 1; i < copy.length; i++) {
            if (copy[i] <= copy[i - 1]) {
                throw bad(noun, i, Numerals.exact(copy[i]), "Each must be later than the one before.");
            }
        }
        return copy;
    }

    static long[] counts(String noun, long[] values) {
        long total = 0;
        for (int i = 0; i < present(values).length; i++) {
            total += values[i];
            if (values[i] < 0 || total < 0) {
                throw bad(noun, i, values[i], "Give whole numbers from 0, whose sum is below 2^63.");
            }
        }
        return values.clone();
    }

    static double[] doubles(Iterable<? extends Number> values) {
        return listOf(values).stream().mapToDouble(Number::doubleValue).toArray();
    }

    static long[] longs(Iterable<? extends Number> values) {
        List<Number> list = listOf(values);
        long[] whole = new long[list.size()];
        Arrays.setAll(whole, i -> {
            if (list.get(i).doubleValue() % 1 != 0) {
                throw bad("count", i, list.get(i), "Give a whole number.");
            }
            return list.get(i).longValue();
        });
        return whole;
    }

    static <T> List<T> listOf(Iterable<? extends T> values) {
        List<T> list = new ArrayList<>();
        present(values).forEach(list::add);
        if (list.contains(null)) {
            throw bad("value", list.indexOf(null), "null", "Remove it or correct it.");
        }
        return list;
    }

    static <T> T present(@Nullable T data) {
        checkArgument(data != null, "The data are null; give an array or a collection.");
        return data;
    }

    static IllegalArgumentException bad(String noun, int index, Object value, String remedy) {
        return new IllegalArgumentException(
                "The " + noun + " at index " + index + " (number " + (index + 1) + ") is " + value + ". " + remedy);
    }
}
