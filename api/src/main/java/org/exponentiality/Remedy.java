package org.exponentiality;

import java.io.Serializable;
import java.util.Objects;
import org.exponentiality.numerics.internal.Numerals;
import org.jspecify.annotations.Nullable;

/** A call that a {@link Notice} advises. It prints as Java, such as {@code Sample.roundedTo(0.5)}. */
public final class Remedy implements Serializable {
    private static final long serialVersionUID = 1;

    private final String call;
    private final @Nullable Serializable value;
    private final @Nullable String placeholder;

    private Remedy(String call, @Nullable Serializable value, @Nullable String placeholder) {
        this.call = Objects.requireNonNull(call, "call");
        this.value = value;
        this.placeholder = placeholder;
    }

    /** Returns the advice to make a call without an argument. */
    public static Remedy of(String call) {
        return new Remedy(call, null, null);
    }

    /** Returns the advice to make a call with the given number, text or constant. */
    public static Remedy of(String call, Serializable value) {
        return new Remedy(call, value, null);
    }

    /** Returns the advice to make a call with an argument that only the caller knows, such as "unit". */
    public static Remedy asking(String call, String placeholder) {
        return new Remedy(call, null, placeholder);
    }

    /** Returns the class and the method, such as {@code Sample.roundedTo}. */
    public String getCall() {
        return call;
    }

    /** Returns the advised argument, or null if there is none or the caller must supply it. */
    public @Nullable Object getValue() {
        return value;
    }

    /** Returns the name of the argument that the caller must supply, or null. */
    public @Nullable String getPlaceholder() {
        return placeholder;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Remedy that
                && call.equals(that.call)
                && Objects.equals(value, that.value)
                && Objects.equals(placeholder, that.placeholder);
    }

    @Override
    public int hashCode() {
        return Objects.hash(call, value, placeholder);
    }

    @Override
    public String toString() {
        return call + "(" + argument() + ")";
    }

    private String argument() {
        if (value instanceof Double number) {
            return Numerals.exact(number);
        }
        if (value instanceof Enum<?> constant) {
            return constant.getDeclaringClass().getSimpleName() + "." + constant.name();
        }
        return value instanceof String text
                ? '"' + text + '"'
                : Objects.toString(value, Objects.requireNonNullElse(placeholder, ""));
    }
}
