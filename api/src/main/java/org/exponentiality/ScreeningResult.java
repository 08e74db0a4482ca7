package org.exponentiality;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Maps;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exponentiality.engine.Basis;
import org.exponentiality.engine.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of testing each group of a fleet. It is immutable, and serializable if the groups' names are. Its maps are
 * unmodifiable, and keep the order of the map that was screened unless they say otherwise.
 *
 * @param <K> what names a group
 */
public final class ScreeningResult<K> implements Serializable {
    /** The code of the notice that some groups may have been missed, since their p-values are only bounds. */
    public static final String UNRESOLVED_P_VALUES = "unresolved-p-values";

    private static final long serialVersionUID = 1;
    private static final int SHOWN = 10;

    private final Alternative alternative;
    private final List<K> names;
    /** For each group a test's result, a battery's, or the notice of its refusal. */
    private final List<Object> outcomes;
    /** The places of the groups that were tested, and their adjusted p-values. */
    private final int[] tested;

    private final double[] adjusted;

    // Made when first asked for. Racing threads make equal ones.
    private transient volatile @Nullable Map<K, TestResult> results;
    private transient volatile @Nullable Map<K, Double> adjustedPValues;
    private transient volatile @Nullable Map<K, BatteryResult> batteries;
    private transient volatile @Nullable Map<K, Notice> refusals;

    ScreeningResult(Alternative alternative, List<K> names, List<Object> outcomes) {
        this.alternative = alternative;
        this.names = names;
        this.outcomes = outcomes;
        tested = places(Significance.class);
        adjusted = FalseDiscoveries.adjust(IntStream.of(tested)
                .mapToDouble(i -> significance(i).getPValue())
                .toArray());
    }

    /** Returns the alternative that was tested against. */
    public Alternative getAlternative() {
        return alternative;
    }

    /** Returns the result of each group that was tested. That of a battery is its leading test, with the joint p-value. */
    public Map<K, TestResult> getResults() {
        Map<K, TestResult> known = results;
        if (known == null) {
            known = byName(tested, j -> result(tested[j]));
            results = known;
        }
        return known;
    }

    /** Returns each group's whole battery. It is empty if one method was run. */
    public Map<K, BatteryResult> getBatteries() {
        Map<K, BatteryResult> known = batteries;
        if (known == null) {
            known = ofType(BatteryResult.class);
            batteries = known;
        }
        return known;
    }

    /** Returns the reason for each group that could not be tested. Those play no part in the adjustment. */
    public Map<K, Notice> getRefusals() {
        Map<K, Notice> known = refusals;
        if (known == null) {
            known = ofType(Notice.class);
            refusals = known;
        }
        return known;
    }

    /** Returns the {@linkplain FalseDiscoveries adjusted} p-value of each group that was tested. */
    public Map<K, Double> getAdjustedPValues() {
        Map<K, Double> known = adjustedPValues;
        if (known == null) {
            known = byName(tested, j -> adjusted[j]);
            adjustedPValues = known;
        }
        return known;
    }

    /**
     * Returns the groups whose adjusted p-value is at most the rate, from the smallest p-value up. On average, no more
     * than that share of them are in truth exponential.
     */
    public Map<K, TestResult> discoveriesAt(double rate) {
        checkRate(rate);
        int[] found = IntStream.range(0, tested.length)
                .filter(j -> adjusted[j] <= rate)
                .mapToObj(j -> tested[j])
                .sorted(Comparator.comparingDouble(i -> significance(i).getLogPValue()))
                .mapToInt(i -> i)
                .toArray();
        return byName(found, j -> result(found[j]));
    }

    /**
     * Returns what a reader should know before trusting that the discoveries at this rate are all that the data show.
     * Each group's own notices are in its result. The list is unmodifiable.
     */
    public List<Notice> noticesAt(double rate) {
        checkRate(rate);
        long unresolved = IntStream.range(0, tested.length)
                .filter(j -> adjusted[j] > rate && significance(tested[j]).isPValueBound())
                .count();
        if (unresolved == 0) {
            return List.of();
        }
        // A two-sided simulated p-value is at least 2/(B+1), and a lone discovery needs rate/m.
        long draws = (long) Math.ceil(2.0 * tested.length / rate);
        return List.of(Notice.of(
                        UNRESOLVED_P_VALUES,
                        Prose.count(unresolved, "group") + " may have been missed: no simulated sample was as extreme,"
                                + " so the p-value is only a bound, and too large a one among "
                                + Prose.count(tested.length, "group") + ". Use one test whose law is not simulated, or"
                                + " ask for " + Prose.count(draws, "draw") + " with ",
                        Calibration.remedy(Basis.MONTE_CARLO),
                        ".")
                .withFact("groups", unresolved)
                .withFact("draws", draws));
    }

    private static void checkRate(double rate) {
        checkArgument(
                rate > 0 && rate < 1, "The false discovery rate is %s; give one between 0 and 1, such as 0.05.", rate);
    }

    private Significance significance(int place) {
        return (Significance) outcomes.get(place);
    }

    private TestResult result(int place) {
        return outcomes.get(place) instanceof BatteryResult battery
                ? battery.leading()
                : (TestResult) outcomes.get(place);
    }

    private int[] places(Class<?> type) {
        return IntStream.range(0, outcomes.size())
                .filter(i -> type.isInstance(outcomes.get(i)))
                .toArray();
    }

    private <V> Map<K, V> ofType(Class<V> type) {
        int[] places = places(type);
        return byName(places, j -> type.cast(outcomes.get(places[j])));
    }

    private <V> Map<K, V> byName(int[] places, IntFunction<V> values) {
        Map<K, V> map = Maps.newLinkedHashMapWithExpectedSize(places.length);
        for (int j = 0; j < places.length; j++) {
            map.put(names.get(places[j]), values.apply(j));
        }
        return Collections.unmodifiableMap(map);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ScreeningResult<?> that
                && alternative == that.alternative
                && names.equals(that.names)
                && outcomes.equals(that.outcomes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(names, outcomes);
    }

    /** Returns the counts, and the first discoveries at a false discovery rate of 5%, with their notices' codes. */
    @Override
    public String toString() {
        Map<K, TestResult> found = discoveriesAt(Verdict.LEVEL);
        int refused = names.size() - tested.length;
        StringBuilder text =
                new StringBuilder(Prose.count(tested.length, "group") + " tested " + Prose.against(alternative)
                        + (refused == 0 ? "" : "; " + Prose.count(refused, "group") + " could not be tested") + "\n"
                        + Prose.count(found.size(), "group") + " found at a false discovery rate of 5%");
        found.entrySet().stream()
                .limit(SHOWN)
                .forEach(group -> text.append("\n  ")
                        .append(group.getKey())
                        .append(": ")
                        .append(group.getValue().p.statement())
                        .append(group.getValue().getNotices().stream()
                                .map(notice -> "; see " + notice.getCode())
                                .distinct()
                                .collect(Collectors.joining())));
        return text
                + (found.size() > SHOWN ? "\n  ..." : "")
                + Prose.warnings(noticesAt(Verdict.LEVEL).stream()
                        .map(Notice::getMessage)
                        .toList());
    }
}
