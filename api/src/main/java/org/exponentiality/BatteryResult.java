package org.exponentiality;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.exponentiality.engine.PValue;
import org.exponentiality.engine.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of several tests of one sample, with a p-value that is valid for the set as a whole: the chance that
 * exponential data give a smallest p-value as small as the one seen. It is immutable, and prints as a table.
 */
public final class BatteryResult implements Significance, Serializable {
    private static final long serialVersionUID = 1;

    private final List<TestResult> results;
    private final List<PValue> adjusted;

    BatteryResult(List<TestResult> results, List<PValue> adjusted) {
        this.results = List.copyOf(results);
        this.adjusted = List.copyOf(adjusted);
    }

    /** Returns each method's own result, in the order of the caller's list or of rank. The list is unmodifiable. */
    public List<TestResult> getResults() {
        return results;
    }

    /** Returns each result's p-value adjusted for the whole set, in the same order. The list is unmodifiable. */
    public List<Double> getAdjustedPValues() {
        return adjusted.stream().map(PValue::value).toList();
    }

    /** Returns the joint p-value, in (0, 1]: the smallest adjusted one. */
    @Override
    public double getPValue() {
        return joint().value();
    }

    /** Returns the natural logarithm of the joint p-value, which stays finite where the p-value underflows. */
    @Override
    public double getLogPValue() {
        return joint().log();
    }

    /** Returns whether the joint p-value is only an upper bound. */
    @Override
    public boolean isPValueBound() {
        return joint().bound();
    }

    /** Returns the alternative that was tested against. */
    public Alternative getAlternative() {
        return results.get(0).getAlternative();
    }

    /** Returns the counts, the mean and the Weibull shape of the sample. */
    public SampleSummary getSummary() {
        return results.get(0).getSummary();
    }

    /** Returns the warnings of all the results, each once. The list is unmodifiable. */
    @Override
    public List<String> getWarnings() {
        return Significance.super.getWarnings();
    }

    /** Returns the notices of all the results, each once. The list is unmodifiable. */
    @Override
    public List<Notice> getNotices() {
        return results.stream()
                .flatMap(result -> result.getNotices().stream())
                .distinct()
                .toList();
    }

    /** Returns whether the joint p-value is at most {@code alpha}, a level in (0, 1). */
    @Override
    public boolean rejectsAt(double alpha) {
        return joint().rejectsAt(alpha);
    }

    /** Returns the direction on which the rejecting tests agree or, if none rejects, that on which all agree. */
    @Override
    public Direction getDirection() {
        boolean rejected = rejectsAt(Verdict.LEVEL);
        // Without a joint rejection, only a one-sided battery can point anywhere: away from what it sought.
        if (!rejected && results.stream().anyMatch(result -> result.rejectsAt(Verdict.LEVEL))) {
            return Direction.UNCLEAR;
        }
        List<Direction> directions = IntStream.range(0, results.size())
                .filter(i -> adjusted.get(i).rejectsAt(Verdict.LEVEL) == rejected)
                .mapToObj(i -> results.get(i).getDirection())
                .distinct()
                .toList();
        return directions.size() == 1 ? directions.get(0) : Direction.UNCLEAR;
    }

    /** Returns the conclusion at the 5% level, in plain words. */
    @Override
    public String getConclusion() {
        return Prose.conclusion(this, getAlternative());
    }

    /** Returns the test with the smallest p-value, which is made the joint one. */
    TestResult leading() {
        return new TestResult(
                Collections.min(results, Comparator.comparingDouble(TestResult::getLogPValue)), joint(), this);
    }

    private PValue joint() {
        return PValue.least(adjusted);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BatteryResult that && results.equals(that.results) && adjusted.equals(that.adjusted);
    }

    @Override
    public int hashCode() {
        return Objects.hash(results, adjusted);
    }

    @Override
    public String toString() {
        return Prose.count(results.size(), "test") + " " + Prose.against(getAlternative()) + "\n" + getSummary()
                + "\n\n" + table() + "\nJoint " + joint().statement() + "\n" + getConclusion()
                + Prose.warnings(getWarnings());
    }

    private String table() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("method", "statistic", "p", "adjusted p", "calibration"));
        for (int i = 0; i < results.size(); i++) {
            TestResult result = results.get(i);
            rows.add(List.of(
                    result.getMethod().getId(),
                    Prose.statistic(result.getStatistic()),
                    result.p.toString(),
                    adjusted.get(i).toString(),
                    result.getCalibration().toString()));
        }
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        StringBuilder table = new StringBuilder();
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                table.append(cell)
                        .append(column + 1 < widths.length ? " ".repeat(widths[column] - cell.length() + 2) : "\n");
            }
        }
        return table.toString();
    }
}
