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
