package org.exponentiality;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Something to know about a result, or the reason for a refusal. Its code and the names of its facts are stable; its
 * wording is not. Later releases add codes, so they are strings and no enum.
 */
public final class Notice implements Serializable {
    /** The data have ties or zeros, and were tested as if unrounded. */
    public static final String TIES = "ties";
    /** The data have ties or zeros, and the p-value allows for the rounding that those reveal. */
    public static final String ROUNDING_INFERRED = "rounding-inferred";
    /** The verdict depends on whether times were rounded up, down or to the nearest. */
    public static final String ROUNDING_DIRECTION = "rounding-direction";
    /** There are far more ties than the inferred unit explains. */
    public static final String EXCESS_TIES = "excess-ties";
    /** Many failures share the largest time, as survivors of a test that stopped then would. */
    public static final String PILE_AT_END = "pile-at-end";
    /** Some failure times are no multiples of the stated unit. */
    public static final String OFF_GRID = "off-grid";
    /** Event times come more or less often as time passes. */
    public static final String TREND = "trend";
    /** The failures fall in very few cells, or most in one. */
    public static final String COARSE_CELLS = "coarse-cells";
    /** Rounded times were moved to random places in their cells. */
    public static final String SPREAD_AT_RANDOM = "spread-at-random";
    /** Failure times were drawn at random within intervals that overlap. */
    public static final String OVERLAPPING_INTERVALS = "overlapping-intervals";
    /** The data are too few for the likelihood ratio's large-sample law. */
    public static final String LITTLE_INFORMATION = "little-information";
    /** Much time on test after the last failure was left out, as the caller asked. */
    public static final String OPEN_GAP_LEFT_OUT = "open-gap-left-out";
    /** A test stopped within a cell that holds many failures, whose rate is therefore unknown. */
    public static final String LAST_CELL_LEFT_OUT = "last-cell-left-out";
    /** The verdict depends on whether the test stopped because of its last failure. */
    public static final String STOPPING_RULE = "stopping-rule";
    /** The verdict depends on whether the survivors' ages were rounded. */
    public static final String ROUNDED_SURVIVORS = "rounded-survivors";
    /** A simulation could afford fewer draws than usual. */
    public static final String FEW_DRAWS = "few-draws";
    /** Censoring hides much of the tail that a Kaplan–Meier statistic integrates over. */
    public static final String HIDDEN_TAIL = "hidden-tail";
    /** A method's statistic is undefined on the data, and others were used. */
    public static final String TEST_LEFT_OUT = "test-left-out";
    /** The usual recommendation is not installed, and a weaker method was used. */
    public static final String STAND_IN = "stand-in";
    /** Refusal: the method needs more failures. */
    public static final String TOO_FEW_FAILURES = "too-few-failures";
    /** Refusal: the method takes fewer failures. */
    public static final String TOO_MANY_FAILURES = "too-many-failures";
    /** Refusal: a time is negative. */
    public static final String NEGATIVE_TIME = "negative-time";
    /** Refusal: an unknown location has no meaning with these rows. */
    public static final String LOCATION_UNFIT = "location-unfit";
    /** Refusal: the method has no meaning under this censoring. */
    public static final String CENSORING_UNFIT = "censoring-unfit";
    /** Refusal: the statistic is infinite or undefined on the data. */
    public static final String UNDEFINED_STATISTIC = "undefined-statistic";
    /** Refusal: the method lacks the calibration. */
    public static final String NO_SUCH_LAW = "no-such-law";
    /** Refusal: the calibration does not exist for data recorded this way. */
    public static final String NO_LAW_FOR_THESE_DATA = "no-law-for-these-data";
    /** Refusal: the calibration does not reach so far into the tail. */
    public static final String LAW_OUT_OF_REACH = "law-out-of-reach";
    /** Refusal: the simulation would take too long. */
    public static final String TOO_MANY_DRAWS = "too-many-draws";

    /** Refusal: a group of a fleet could not be tested, for the reason in the message. */
    public static final String NOT_TESTED = "not-tested";

    private static final long serialVersionUID = 1;

    private final String code;
    /** The message, as strings and remedies. */
    private final List<Object> parts;

    private final Map<String, Object> facts;

    private Notice(String code, List<Object> parts, Map<String, Object> facts) {
        this.code = Objects.requireNonNull(code, "code");
        this.parts = parts;
        this.facts = facts;
    }

    /**
     * Returns a notice whose message is the parts, joined. A part is a {@link Remedy}, a list of parts, another
     * notice to quote, or anything else, which is taken as text.
     */
    public static Notice of(String code, Object... parts) {
        List<Object> flat = new ArrayList<>();
        flatten(List.of(parts), flat);
        return new Notice(code, List.copyOf(flat), Map.of());
    }

    private static void flatten(List<?> parts, List<Object> flat) {
        for (Object part : parts) {
            if (part instanceof List<?> nested) {
                flatten(nested, flat);
            } else if (part instanceof Notice quoted) {
                flat.addAll(quoted.parts);
            } else {
                flat.add(part instanceof Remedy ? part : part.toString());
            }
        }
    }

    /** Returns a copy with one more fact: a number, a text or a truth value. */
    public Notice withFact(String name, Serializable value) {
        Map<String, Object> more = new LinkedHashMap<>(facts);
        more.put(name, value);
        return new Notice(code, parts, Collections.unmodifiableMap(more));
    }

    /** Returns this notice under another code, with a sentence in front. */
    Notice as(String other, String preface) {
        return new Notice(other, of(other, preface, this).parts, facts);
    }

    /** Returns what kind of notice this is. */
    public String getCode() {
        return code;
    }

    /** Returns the notice in words, with each remedy as a Java call. */
    public String getMessage() {
        return messageWith(Remedy::toString);
    }

    /** Returns the notice in words, with each remedy as the caller's own interface would name it. */
    public String messageWith(Function<Remedy, String> wording) {
        return parts.stream()
                .map(part -> part instanceof Remedy remedy ? wording.apply(remedy) : part.toString())
                .collect(Collectors.joining());
    }

    /** Returns the figures behind the message, by name. The map is unmodifiable. */
    public Map<String, Object> getFacts() {
        return facts;
    }

    /** Returns the calls that the message advises, in its order. The list is unmodifiable. */
    public List<Remedy> getRemedies() {
        return parts.stream()
                .filter(Remedy.class::isInstance)
                .map(Remedy.class::cast)
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Notice that
                && code.equals(that.code)
                && parts.equals(that.parts)
                && facts.equals(that.facts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, parts);
    }

    @Override
    public String toString() {
        return getMessage();
    }
}
