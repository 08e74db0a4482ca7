package org.exponentiality;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import java.util.Objects;
import org.exponentiality.numerics.internal.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * One row of life data: so many units, watched from an entry age, whose lives ended between a lower and an upper age.
 * The two are equal for a failure that was timed, and the upper is infinite for a survivor. It is immutable.
 *
 * <pre>{@code Observation.survivedTo(450).enteredAt(120).times(300)}</pre>
 */
public final class Observation implements Serializable {
    private static final long serialVersionUID = 1;

    private final double entry;
    private final double lower;
    private final double upper;
    private final long count;

    Observation(double entry, double lower, double upper, long count) {
        this.entry = entry + 0.0; // −0 becomes 0
        this.lower = lower + 0.0;
        this.upper = upper + 0.0;
        this.count = count;
    }

    /** Returns a unit that failed at the given age. */
    public static Observation failedAt(double age) {
        return new Observation(0, finite("failure time", age), age, 1);
    }

    /** Returns a unit that was still working when last seen, at the given age (a suspension; right censoring). */
    public static Observation survivedTo(double age) {
        return new Observation(0, finite("survivor time", age), Double.POSITIVE_INFINITY, 1);
    }

    /**
     * Returns a unit that worked at one inspection and was found failed at the next (interval censoring). Equal ages
     * make a failure at that age, and an infinite upper age a survivor.
     */
    public static Observation failedBetween(double lower, double upper) {
        checkArgument(
                finite("lower age", lower) <= upper,
                "The interval runs from %s to %s; give the earlier age first.",
                lower,
                upper);
        return new Observation(0, lower, upper, 1);
    }

    /** Returns a unit that was found failed at its first inspection, at the given age (left censoring). */
    public static Observation failedBy(double age) {
        checkArgument(finite("inspection age", age) > 0, "The inspection age is %s; give a positive one.", age);
        return new Observation(0, 0, age, 1);
    }

    /**
     * Returns a copy that came under watch at the given age, so that it would not be in the data had it failed before
     * (late entry; left truncation). All ages still count from new. An interval that starts at 0 then starts here.
     */
    public Observation enteredAt(double age) {
        checkArgument(finite("entry age", age) >= 0, "The entry age is %s; give 0 or more.", age);
        boolean leftCensored = lower == 0 && upper > age && Double.isFinite(upper);
        if (age > 0 && age > lower && !leftCensored) {
            throw new IllegalArgumentException("The entry age " + Numerals.exact(age) + " is after the unit's age "
                    + Numerals.exact(lower) + ". Give all ages from new, and not from the entry.");
        }
        return new Observation(age, leftCensored ? age : lower, upper, count);
    }

    /** Returns a copy that stands for so many units, 0 or more. */
    public Observation times(long units) {
        checkArgument(units >= 0, "The count is %s; give 0 or more.", units);
        return new Observation(entry, lower, upper, units);
    }

    private static double finite(String noun, double age) {
        checkArgument(Double.isFinite(age), "The %s is %s. Remove it or correct it.", noun, age);
        return age;
    }

    /** Returns the age from which the units were watched: 0, unless they entered late. */
    public double getEntry() {
        return entry;
    }

    /** Returns the last age at which the units are known to have worked. */
    public double getLower() {
        return lower;
    }

    /** Returns the first age at which the units are known to have failed, which is infinite for survivors. */
    public double getUpper() {
        return upper;
    }

    /** Returns the number of units. */
    public long getCount() {
        return count;
    }

    /** Returns whether the units were still working when last seen. */
    public boolean isSurvivor() {
        return upper == Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Observation that
                && entry == that.entry
                && lower == that.lower
                && upper == that.upper
                && count == that.count;
    }

    @Override
    public int hashCode() {
        return Objects.hash(entry, lower, upper, count);
    }

    @Override
    public String toString() {
        String from = Numerals.exact(lower);
        String end = isSurvivor()
                ? "survived to " + from
                : lower == upper ? "failed at " + from : "failed between " + from + " and " + Numerals.exact(upper);
        return (count == 1 ? "" : count + " ") + end + (entry == 0 ? "" : ", entered at " + Numerals.exact(entry));
    }
}
