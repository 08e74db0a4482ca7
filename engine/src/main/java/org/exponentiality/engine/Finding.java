package org.exponentiality.engine;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Something that the engine noticed, or a reason to refuse, as facts. The API words it. */
public record Finding(Kind kind, Map<String, Serializable> facts) {
    public enum Kind {
        NO_SUCH_LAW,
        LAW_OUT_OF_REACH,
        TOO_MANY_DRAWS
    }

    static Finding of(Kind kind) {
        return new Finding(kind, Map.of());
    }

    Finding with(String name, Serializable fact) {
        Map<String, Serializable> more = new LinkedHashMap<>(facts);
        more.put(name, fact);
        return new Finding(kind, more);
    }

    public Serializable fact(String name) {
        return Objects.requireNonNull(facts.get(name), name);
    }

    public double number(String name) {
        return ((Number) fact(name)).doubleValue();
    }
}
