package org.exponentiality.engine;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.exponentiality.engine.Finding.Kind;
import org.jspecify.annotations.Nullable;

/** The laws of one statistic, in order of preference. The first that fits the calibration, and can, answers. */
public record NullLaws(Method method, List<NullLaw> laws) {
    public Tails at(double t, Effort effort) {
        return first(
                effort,
                law -> law.at(t, effort),
                () -> Finding.of(Kind.LAW_OUT_OF_REACH).with("statistic", t));
    }

    public double quantile(double p, Effort effort) {
        return first(
                effort,
                law -> law.quantile(p, effort),
                () -> Finding.of(Kind.LAW_OUT_OF_REACH).with("probability", p));
    }

    /** Refuses a calibration that none of the laws has. */
    public void check(Effort effort) {
        if (!effort.isAutomatic() && laws.stream().noneMatch(law -> fits(law, effort))) {
            throw refusal(Finding.of(isFitted() ? Kind.NO_LAW_FOR_THESE_DATA : Kind.NO_SUCH_LAW), effort);
        }
    }

    /** Returns whether these laws belong to one sample. */
    boolean isFitted() {
        return laws.get(0) instanceof FittedLaw;
    }

    private <T> T first(Effort effort, Function<NullLaw, @Nullable T> ask, Supplier<Finding> unanswered) {
        for (int i = 0; i < laws.size(); i++) {
            NullLaw law = laws.get(i);
            T answer = fits(law, effort) ? ask.apply(law) : null;
            if (answer != null) {
                return answer;
            }
        }
        check(effort);
        throw refusal(unanswered.get(), effort);
    }

    private static boolean fits(NullLaw law, Effort effort) {
        return effort.isAutomatic() || law.bases().contains(effort.basis());
    }

    IllegalArgumentException refusal(Finding reason, Effort effort) {
        String others = laws.stream()
                .filter(law -> !fits(law, effort))
                .flatMap(law -> law.bases().stream())
                .distinct()
                .map(Basis::name)
                .collect(Collectors.joining(","));
        return method.refusal(
                reason.with("asked", String.valueOf(effort.basis())).with("others", others));
    }
}
