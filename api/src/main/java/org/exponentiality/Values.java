package org.exponentiality;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.exponentiality.numerics.internal.Numerals;
import org.jspecify.annotations.Nullable;

/** Checked copies of what callers hold. */
final class Values {
    private Values() {}

    /** Copies values that must be finite. */
    static double[] copyOf(String noun, int length, IntToDoubleFunction values) {
        double[] copy = new double[length];
        for (int i = 0; i < length; i++) {
            copy[i] = values.applyAsDouble(i) + 0.0; // −0 becomes 0
            if (!Double.isFinite(copy[i])) {
                throw new IllegalArgumentException(describe(noun, i, length, Numerals.exact(copy[i]))
                        + ". Remove it or correct it; a unit that never failed is a survivor.");
            }
        }
        return copy;
    }

    static double[] copyOf(String noun, double[] values) {
        return copyOf(noun, present(values).length, i -> values[i]);
    }

    static double[] copyOf(String noun, Iterable<? extends Number> values) {
        List<Number> list = listOf(values);
        return copyOf(noun, list.size(), i -> list.get(i).doubleValue());
    }

    /** Copies elements that must not be null. */
    static <T> List<T> listOf(Iterable<? extends T> values) {
        List<T> list = new ArrayList<>();
        present(values).forEach(list::add);
        int missing = list.indexOf(null);
        if (missing >= 0) {
            throw new IllegalArgumentException(
                    describe("value", missing, list.size(), "null") + ". Remove it or correct it.");
        }
        return list;
    }

    static <T> T present(@Nullable T data) {
        checkArgument(data != null, "The data are null; give an array or a collection of values.");
        return data;
    }

    /** Names the first negative value, or returns null if there is none. */
    static @Nullable String firstNegative(String noun, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] < 0) {
                return describe(noun, i, values.length, Numerals.exact(values[i]));
            }
        }
        return null;
    }

    private static String describe(String noun, int index, int length, String value) {
        return "The " + noun + " at index " + index + " (number " + (index + 1) + " of " + length + ") is " + value;
    }
}
