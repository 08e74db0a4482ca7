package org.exponentiality.sequential;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.exponentiality.numerics.internal.Numerals;

/** Says why a plan cannot be made as asked. Its code and the names of its facts are stable; its wording is not. */
public final class PlanRefusalException extends IllegalArgumentException {
    /** The truncation leaves no room to meet both risks. Facts: {@code fixedFailures}, for an MTBF also {@code fixedTestTime}. */
    public static final String TRUNCATED_TOO_SOON = "truncated-too-soon";

    /** No boundaries could be shown to spend the stated risks. Facts: {@code alpha} and {@code beta}. */
    public static final String CALIBRATION_FAILED = "calibration-failed";

    private static final long serialVersionUID = 1;

    private final String code;
    private final String wording;
    private final ImmutableMap<String, Number> facts;
    private final ImmutableMap<String, Number> remedies;

    /** If there are remedies, the wording has %s where they go. */
    PlanRefusalException(
            String code, String wording, ImmutableMap<String, Number> facts, ImmutableMap<String, Number> remedies) {
        super(worded(wording, remedies, (call, value) -> call + "(" + Numerals.exact(value.doubleValue()) + ")"));
        this.code = code;
        this.wording = wording;
        this.facts = facts;
        this.remedies = remedies;
    }

    static PlanRefusalException ofCalibration(double alpha, double beta, boolean truncated) {
        return new PlanRefusalException(
                CALIBRATION_FAILED,
                "No boundaries could be shown to spend alpha " + Checks.shown(alpha) + " and beta " + Checks.shown(beta)
                        + " to within 0.1%: the risks hardly respond to a boundary, or turn on its last digits. "
                        + (truncated ? "Truncate later, or leave" : "Leave") + " the plan uncalibrated.",
                ImmutableMap.of("alpha", alpha, "beta", beta),
                ImmutableMap.of());
    }

    /** Returns what kind of refusal this is: one of the constants of this class. */
    public String getCode() {
        return code;
    }

    /** Returns the figures behind the message, by name. The map is unmodifiable. */
    public Map<String, Number> getFacts() {
        return facts;
    }

    /** Returns the calls that together settle it, such as {@code Sprt.truncatedAt}, with their arguments. Unmodifiable. */
    public Map<String, Number> getRemedies() {
        return remedies;
    }

    /** Returns the message, with each call and its argument as the caller's own interface would name them. */
    public String messageWith(BiFunction<String, Number, String> naming) {
        return worded(wording, remedies, naming);
    }

    private static String worded(
            String wording, Map<String, Number> remedies, BiFunction<String, Number, String> naming) {
        return wording.replace(
                "%s",
                remedies.entrySet().stream()
                        .map(remedy -> naming.apply(remedy.getKey(), remedy.getValue()))
                        .collect(Collectors.joining(" and ")));
    }
}
