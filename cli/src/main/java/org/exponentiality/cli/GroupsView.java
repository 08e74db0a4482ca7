package org.exponentiality.cli;

import static java.util.stream.Collectors.joining;
import static org.exponentiality.numerics.internal.Numerals.significant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.exponentiality.Alternative;
import org.exponentiality.Direction;
import org.exponentiality.Notice;
import org.exponentiality.SampleSummary;
import org.exponentiality.TestMethod;
import org.exponentiality.TestResult;
import org.exponentiality.numerics.internal.Numerals;

/** Prints the groups of a file in order of evidence. Every discovery gets its row; any other long list is cut short. */
final class GroupsView {
    private static final int LONG = 100;
    private static final int SHOWN_OF_LONG = 10;
    private static final double UNDERFLOW = 1e-300;

    /** The groups that share a kind of notice, and the notice as the first of them has it. */
    private record Shared(Notice notice, List<String> groups) {}

    private final Terminal terminal;
    private final Screened fleet;
    private final List<Map.Entry<String, TestResult>> ranked;
    private final int found;

    GroupsView(Terminal terminal, Screened fleet) {
        this.terminal = terminal;
        this.fleet = fleet;
        ranked = new ArrayList<>(fleet.result().getResults().entrySet());
        // The adjustment keeps this order, so the discoveries come first.
        ranked.sort(Comparator.comparingDouble((Map.Entry<String, TestResult> group) ->
                        group.getValue().getPValue())
                .thenComparingDouble(group -> group.getValue().getLogPValue()));
        found = fleet.result().discoveriesAt(fleet.rate()).size();
    }

    void print() {
        if (!ranked.isEmpty()) {
            printVerdict();
            printTables();
            printWarnings();
        }
        printRefusals();
    }

    private void printVerdict() {
        Alternative alternative = fleet.result().getAlternative();
        String against = alternative == Alternative.ANY
                ? alternative.getDescription()
                : alternative + " (" + alternative.getDescription() + ")";
        String methods = fleet.result().getBatteries().isEmpty()
                ? ranked.stream()
                        .map(group -> group.getValue().getMethod())
                        .distinct()
                        .map(TestMethod::getId)
                        .collect(joining(" or "))
                : "a battery's joint p-value";
        paragraph(groups(ranked.size()) + " tested against " + against + ", by " + methods);
        String rate = " at a false discovery rate of " + significant(100 * fleet.rate(), 6) + "%";
        terminal.sayLine(
                found == 0
                        ? "No group is found" + rate + ". That does not prove them all exponential."
                        : "Found" + rate + ": " + groups(found) + " whose failure rate is not constant.");
        fleet.result().noticesAt(fleet.rate()).forEach(notice -> terminal.sayLine("Warning: " + Flags.worded(notice)));
    }

    private void printTables() {
        if (found > 0) {
            terminal.say("\n" + table(ranked.subList(0, found), true));
        }
        List<Map.Entry<String, TestResult>> others = ranked.subList(found, ranked.size());
        if (!others.isEmpty()) {
            paragraph("No clear evidence in " + groups(others.size()) + ":");
            terminal.say(table(head(others), false));
            printRest(others, "more");
        }
    }

    /** A direction is shown only for a discovery: among many groups, some point either way by chance. */
    private String table(List<Map.Entry<String, TestResult>> groups, boolean discoveries) {
        TextTable table =
                new TextTable("group", "failures", "survivors", "mean", "Weibull shape", "p", "adjusted p", "remarks");
        for (Map.Entry<String, TestResult> group : groups) {
            TestResult result = group.getValue();
            SampleSummary summary = result.getSummary();
            Double shape = summary.getWeibullShape();
            double adjusted = fleet.adjustedPValue(group.getKey());
            table.add(
                    Terminal.printable(group.getKey()),
                    Integer.toString(summary.getFailures()),
                    Integer.toString(summary.getSurvivors()),
                    significant(summary.getMean(), 4),
                    shape == null ? "-" : significant(shape, 3),
                    Numerals.pValue(result.getLogPValue(), result.isPValueBound()),
                    Numerals.pValue(Math.log(adjusted), result.isPValueBound() || adjusted < UNDERFLOW),
                    Stream.concat(
                                    discoveries ? Stream.of(trend(result.getDirection())) : Stream.empty(),
                                    result.getNotices().stream().map(notice -> "see " + notice.getCode()))
                            .distinct()
                            .collect(joining("; ")));
        }
        return table.toString();
    }

    private static String trend(Direction direction) {
        return switch (direction) {
            case RISING -> "rate rises";
            case FALLING -> "rate falls";
            case UNCLEAR -> "no one direction";
        };
    }

    /** Each code is explained once, by the group with the most evidence, so by a discovery if one has it. */
    private void printWarnings() {
        Map<String, Shared> byCode = new LinkedHashMap<>();
        for (Map.Entry<String, TestResult> group : ranked) {
            group.getValue().getNotices().forEach(notice -> share(byCode, notice.getCode(), notice, group.getKey()));
        }
        byCode.forEach((code, shared) -> {
            long discoveries = shared.groups.stream()
                    .filter(name -> fleet.adjustedPValue(name) <= fleet.rate())
                    .count();
            paragraph("Warning " + code + ", in " + groups(shared.groups.size()) + " (" + count(discoveries)
                    + " found). For \"" + shared.groups.get(0) + "\": " + Flags.worded(shared.notice));
        });
    }

    private void printRefusals() {
        Map<String, Notice> refusals = fleet.result().getRefusals();
        if (refusals.isEmpty()) {
            return;
        }
        Map<String, Shared> byReason = new LinkedHashMap<>();
        refusals.forEach((name, notice) -> share(byReason, notice.getMessage(), notice, name));
        paragraph(groups(refusals.size()) + " could not be tested:");
        List<Shared> reasons = List.copyOf(byReason.values());
        for (Shared reason : head(reasons)) {
            List<String> named = head(reason.groups);
            int rest = reason.groups.size() - named.size();
            terminal.sayLine(named.stream().collect(joining("\", \"", "  \"", "\""))
                    + (rest == 0 ? "" : " and " + count(rest) + " more") + ": " + Flags.worded(reason.notice));
        }
        printRest(reasons, "more reasons");
    }

    private static void share(Map<String, Shared> kinds, String kind, Notice notice, String group) {
        List<String> groups = kinds.computeIfAbsent(kind, first -> new Shared(notice, new ArrayList<>())).groups;
        if (groups.isEmpty() || !groups.get(groups.size() - 1).equals(group)) {
            groups.add(group);
        }
    }

    private static <T> List<T> head(List<T> list) {
        return list.size() > LONG ? list.subList(0, SHOWN_OF_LONG) : list;
    }

    private void printRest(List<?> list, String noun) {
        int rest = list.size() - head(list).size();
        if (rest > 0) {
            terminal.sayLine("... and " + count(rest) + " " + noun + "; --json lists every group.");
        }
    }

    private void paragraph(String line) {
        terminal.out().println();
        terminal.sayLine(line);
    }

    private static String groups(long count) {
        return count(count) + (count == 1 ? " group" : " groups");
    }

    private static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
