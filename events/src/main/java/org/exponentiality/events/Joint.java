package org.exponentiality.events;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.exponentiality.Notice;
import org.exponentiality.RefusalException;
import org.exponentiality.engine.PValue;
import org.exponentiality.events.Trend.Kind;
import org.jspecify.annotations.Nullable;

/**
 * All the tests of a log as one. Trend, the gaps' shape and their order are nearly independent under the null, so
 * Šidák's rule joins them without a simulation.
 */
final class Joint {
    final Map<Kind, Score> scores = new EnumMap<>(Kind.class);
    final List<Notice> notices = new ArrayList<>();
    final PValue p;
    /** What the log shows, or null if it is not rejected. */
    final @Nullable Departure finding;

    private final LogTests tests;
    private final Departure against;
    /** The scores that tell bursts from regularity, the shape's before the order's. */
    private final List<Score> ofPattern;

    Joint(LogTests tests, Departure against) {
        this.tests = tests;
        this.against = against;
        List<String> reasons = new ArrayList<>();
        for (Kind kind : tests.kinds()) {
            try {
                if (kind.serves(against)) {
                    scores.put(kind, tests.score(new Trend(kind, null), against));
                }
            } catch (RefusalException e) {
                if (!e.getNotice().getCode().equals(ConstantRate.TOO_FEW_EVENTS)) {
                    throw e;
                }
                reasons.add(e.getMessage());
            }
        }
        if (!reasons.isEmpty()) {
            String message = scores.isEmpty()
                    ? "The log holds too little for any test, so p is 1."
                    : "Some tests were left out: " + String.join(" ", reasons);
            notices.add(Notice.of(ConstantRate.TOO_FEW_EVENTS, message));
        }
        ofPattern = scores.values().stream()
                .filter(score -> score.test().kind.large == Departure.BURSTY)
                .map(score -> tests.forJoint(score, against))
                .toList();
        List<PValue> parts = new ArrayList<>(ofPattern.stream().map(Score::p).toList());
        if (scores.containsKey(Kind.LAPLACE)) {
            parts.add(tests.ofTrend(scores));
        }
        p = ofLeast(parts, parts.size());
        finding = p.rejectsAt(Score.LEVEL) ? find() : null;
    }

    /** Returns Šidák's 1 − (1 − q)ᵏ, q being the least p-value: the chance that one of k tests is as extreme. */
    static PValue ofLeast(List<PValue> values, int k) {
        PValue q = values.stream().min(Comparator.comparingDouble(PValue::log)).orElse(PValue.ofLog(0, 1));
        if (k <= 1 || q.value() < 1e-17) {
            return q.times(Math.max(1, k));
        }
        double p = -Math.expm1(k * Math.log1p(-q.value()));
        return new PValue(p, Math.log(p), k * q.standardError(), q.bound());
    }

    /** Bursts mislead every exact test of trend, so a trend must outlast them. */
    private Departure find() {
        Score laplace = scores.get(Kind.LAPLACE);
        boolean trending = Stream.of(Kind.LAPLACE, Kind.MIL_HDBK_189)
                .map(scores::get)
                .filter(Objects::nonNull)
                .anyMatch(Score::rejects);
        if (laplace != null && trending && tests.outlastsBursts(laplace.lean(), tailOf(against))) {
            return laplace.lean();
        }
        if (laplace != null && laplace.rejects()) {
            notices.add(mayBeBursts(laplace.lean()));
        }
        return ofPattern.stream()
                .filter(Score::rejects)
                .map(Score::lean)
                .findFirst()
                .orElse(Departure.ANY);
    }

    static Notice mayBeBursts(Departure trend) {
        return Notice.of(
                ConstantRate.MAY_BE_BURSTS,
                "Events came faster " + (trend == Departure.WORSENING ? "late" : "early")
                        + " in the window. That may be " + trend.sought
                        + ", but bursts with no trend could do it too.");
    }

    /** Returns the share of the 5% level that one direction has. */
    static double tailOf(Departure against) {
        return against == Departure.ANY ? Score.LEVEL / 2 : Score.LEVEL;
    }
}
