package org.exponentiality.engine;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Something that the engine noticed, or a reason to refuse, as facts. The API words it. */
public record Finding(Kind kind, List<Fact> facts) implements Serializable {
    /** Each is a notice's code, and is described there. */
    public enum Kind {
        TIES,
        ROUNDING_INFERRED,
        ROUNDING_DIRECTION,
        EXCESS_TIES,
        PILE_AT_END,
        OFF_GRID,
        TREND,
        COARSE_CELLS,
        SPREAD_AT_RANDOM,
        OVERLAPPING_INTERVALS,
        LITTLE_INFORMATION,
        OPEN_GAP_LEFT_OUT,
        LAST_CELL_LEFT_OUT,
        STOPPING_RULE,
        ROUNDED_SURVIVORS,
        FEW_DRAWS,
        HIDDEN_TAIL,
        TEST_LEFT_OUT,
        TOO_FEW_FAILURES,
        TOO_MANY_FAILURES,
        UNDEFINED_STATISTIC,
        NO_SUCH_LAW,
        NO_LAW_FOR_THESE_DATA,
        LAW_OUT_OF_REACH,
        TOO_MANY_DRAWS,
        CENSORING_UNFIT
    }

    public record Fact(String name, Serializable value) implements Serializable {}

    static Finding of(Kind kind) {
        return new Finding(kind, List.of());
    }

    public static List<Finding> both(List<Finding> first, List<Finding> second) {
        if (first.isEmpty() || second.isEmpty()) {
            return first.isEmpty() ? second : first;
        }
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    Finding with(String name, Serializable value) {
        Fact[] more = facts.toArray(new Fact[facts.size() + 1]);
        more[facts.size()] = new Fact(name, value);
        return new Finding(kind, Arrays.asList(more));
    }

    /** Returns the same facts as another kind of finding. */
    public Finding as(Kind other) {
        return new Finding(other, facts);
    }

    public boolean has(String name) {
        return facts.stream().anyMatch(fact -> fact.name.equals(name));
    }

    public Serializable fact(String name) {
        return Objects.requireNonNull(
                facts.stream()
                        .filter(fact -> fact.name.equals(name))
                        .map(Fact::value)
                        .findFirst()
                        .orElse(null),
                name);
    }

    public double number(String name) {
        return ((Number) fact(name)).doubleValue();
    }
}
