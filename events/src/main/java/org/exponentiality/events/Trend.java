package org.exponentiality.events;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.exponentiality.TestMethod;
import org.exponentiality.TestMethods;
import org.jspecify.annotations.Nullable;

/**
 * A test of an event log. Below, u is an event's place in its window, from 0 to 1. If each system has a constant rate,
 * even one of its own, the u are independent and uniform.
 */
public final class Trend implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String GAPS_PREFIX = "gaps:";

    enum Kind {
        LAPLACE("laplace", "Laplace test", Departure.WORSENING),
        MIL_HDBK_189("mil-hdbk-189", "MIL-HDBK-189 test", Departure.IMPROVING),
        ANDERSON_DARLING("anderson-darling-trend", "Anderson-Darling trend test", Departure.ANY),
        LEWIS_ROBINSON("lewis-robinson", "Lewis-Robinson test", Departure.WORSENING),
        GAPS("gaps", "Test of the gaps", Departure.BURSTY),
        SERIAL("serial", "Serial rank test", Departure.BURSTY),
        DISPERSION("dispersion", "Pearson's dispersion test", Departure.BURSTY),
        COMMON_RATE("common-rate", "Test of a common rate", Departure.ANY);

        final String id;
        final String title;
        /** What a large statistic points to. */
        final Departure large;

        Kind(String id, String title, Departure large) {
            this.id = id;
            this.title = title;
            this.large = large;
        }

        boolean serves(Departure departure) {
            return departure == Departure.ANY || departure == large || departure == large.opposite();
        }
    }

    final Kind kind;
    final @Nullable TestMethod ofGaps;

    Trend(Kind kind, @Nullable TestMethod ofGaps) {
        this.kind = kind;
        this.ofGaps = ofGaps;
    }

    /** Returns Laplace's test of the mean of u, which is best against a rate that changes exponentially. */
    public static Trend laplace() {
        return new Trend(Kind.LAPLACE, null);
    }

    /** Returns the Military Handbook's test of −2Σ ln u, which is best against a power law from age 0. */
    public static Trend milHdbk189() {
        return new Trend(Kind.MIL_HDBK_189, null);
    }

    /** Returns the Anderson–Darling test that the u are uniform. It sees a bathtub, and tells no direction. */
    public static Trend andersonDarling() {
        return new Trend(Kind.ANDERSON_DARLING, null);
    }

    /** Returns Laplace's statistic over the gaps' coefficient of variation, which bursts do not mislead. */
    public static Trend lewisRobinson() {
        return new Trend(Kind.LEWIS_ROBINSON, null);
    }

    /** Returns the test that the gaps are exponential: Anderson and Darling's or, if it is one-sided, Gini's. */
    public static Trend gaps() {
        return new Trend(Kind.GAPS, null);
    }

    /** Returns the given test that the gaps are exponential, once they are freed of each system's rate. */
    public static Trend gaps(TestMethod method) {
        return new Trend(Kind.GAPS, Objects.requireNonNull(method, "method"));
    }

    /** Returns the test of the rank correlation between each gap and the next. */
    public static Trend serial() {
        return new Trend(Kind.SERIAL, null);
    }

    /** Returns Pearson's test that counts per period vary as much as chance makes them. */
    public static Trend dispersion() {
        return new Trend(Kind.DISPERSION, null);
    }

    /** Returns the likelihood-ratio test that the systems of a fleet, each at a constant rate, share one. */
    public static Trend commonRate() {
        return new Trend(Kind.COMMON_RATE, null);
    }

    /** Returns the test with this id. {@code gaps:ID} tests the gaps by an installed method, as in {@code gaps:gini}. */
    public static Trend named(String id) {
        String wanted = id.strip().toLowerCase(Locale.ROOT);
        if (wanted.startsWith(GAPS_PREFIX)) {
            return gaps(TestMethods.named(wanted.substring(GAPS_PREFIX.length())));
        }
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.id.equals(wanted))
                .map(kind -> new Trend(kind, null))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No test of a log has the id \"" + id + "\"; give "
                        + Arrays.stream(Kind.values()).map(kind -> kind.id).collect(Collectors.joining(", "))
                        + ", or gaps:ID."));
    }

    /** Returns a short id such as {@code laplace}. Every test of the gaps has the id {@code gaps}. */
    public String getId() {
        return kind.id;
    }

    /** Returns a name for reports, such as "Laplace test". */
    public String getName() {
        return ofGaps == null ? kind.title : ofGaps.getName() + " of the gaps";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Trend that && kind == that.kind && Objects.equals(ofGaps, that.ofGaps);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind.id, ofGaps);
    }

    @Override
    public String toString() {
        return ofGaps == null ? kind.id : GAPS_PREFIX + ofGaps.getId();
    }
}
