package org.exponentiality.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.exponentiality.Notice;
import org.exponentiality.SampleSummary;
import org.exponentiality.ScreeningResult;
import org.exponentiality.TestResult;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.report.Axis.Scale;
import org.exponentiality.report.Page.Row;

/** The groups of a fleet, ranked by their evidence against a constant rate. */
final class FleetFindings implements Findings {
    private static final int MOST_ROWS = 100;
    private static final int MOST_REFUSALS = 20;
    private static final double LEAST_DRAWN = 1e-12;

    private record Group(String name, TestResult result, double adjusted) {}

    private final ScreeningResult<?> screening;
    private final double rate;
    private final int found;
    private final List<Group> ranked;

    FleetFindings(ScreeningResult<?> screening, double rate) {
        this.screening = screening;
        this.rate = rate;
        found = screening.discoveriesAt(rate).size();
        ranked = screening.getResults().entrySet().stream()
                .map(group -> new Group(
                        String.valueOf(group.getKey()),
                        group.getValue(),
                        Objects.requireNonNull(screening.getAdjustedPValues().get(group.getKey()))))
                .sorted(Comparator.comparingDouble(group -> group.result.getLogPValue()))
                .toList();
    }

    @Override
    public Verdict verdict() {
        String percent = Markup.percent(rate, 12);
        String conclusion = found == 0
                ? "No clear evidence against a constant failure rate in any group, at a false discovery rate of "
                        + percent + ". That does not prove the rates constant."
                : "A constant failure rate is rejected in " + Markup.count(found) + " of "
                        + Markup.count(ranked.size(), "group") + ", at a false discovery rate of " + percent + ".";
        int refused = screening.getRefusals().size();
        String basis = Markup.count(ranked.size(), "group") + " tested"
                + SampleFindings.against(screening.getAlternative())
                + (refused == 0 ? "." : "; " + Markup.count(refused) + " could not be tested.")
                + (found == 0 ? "" : " On average, at most " + percent + " of such discoveries are false.");
        return new Verdict(
                "Which failure rates are not constant?",
                ranked.isEmpty() ? "No group could be tested." : conclusion,
                basis,
                found > 0,
                notices());
    }

    /** Returns one notice of each kind: that of the highest-ranked group that has it. */
    private List<Notice> notices() {
        Map<String, List<Map.Entry<String, Notice>>> byCode = ranked.stream()
                .flatMap(group -> group.result.getNotices().stream().map(notice -> Map.entry(group.name, notice)))
                .collect(Collectors.groupingBy(
                        named -> named.getValue().getCode(), LinkedHashMap::new, Collectors.toList()));
        List<Notice> notices = new ArrayList<>();
        byCode.forEach((code, named) -> {
            long others = named.stream().map(Map.Entry::getKey).distinct().count() - 1;
            String alike = others == 0 ? "" : " (and likewise " + Markup.count(others, "other group") + ")";
            notices.add(Notice.of(
                    code, named.get(0).getKey(), alike, ": ", named.get(0).getValue()));
        });
        return notices;
    }

    @Override
    public void writeTo(Page page) {
        List<Row> rows = new ArrayList<>();
        ranked.stream().limit(MOST_ROWS).forEach(group -> rows.add(row(rows.size() + 1, group)));
        if (!rows.isEmpty()) {
            page.heading("Groups, from the strongest evidence down")
                    .table(List.of("Group", "Rank", "p-value", "Adjusted p"), rows)
                    .note("A p-value is for its own group. The adjusted one allows for having tested them all."
                            + more(ranked.size() - MOST_ROWS)
                            + (found > MOST_ROWS
                                    ? " Of those, discoveries: " + Markup.count(found - MOST_ROWS) + "."
                                    : ""));
        }
        if (ranked.size() > 1) {
            page.charts(List.of(chart()));
        }
        if (!screening.getRefusals().isEmpty()) {
            page.heading("Not tested")
                    .notices(screening.getRefusals().entrySet().stream()
                            .limit(MOST_REFUSALS)
                            .map(group -> Notice.of(
                                    group.getValue().getCode(), String.valueOf(group.getKey()), ": ", group.getValue()))
                            .toList())
                    .note(more(screening.getRefusals().size() - MOST_REFUSALS));
        }
    }

    private static String more(int groups) {
        return groups <= 0 ? "" : " Not listed: " + Markup.count(groups, "more group") + ".";
    }

    private Row row(int rank, Group group) {
        TestResult result = group.result;
        SampleSummary summary = result.getSummary();
        Double shape = summary.getWeibullShape();
        List<String> details = new ArrayList<>();
        boolean discovery = group.adjusted <= rate;
        if (discovery) {
            details.add(
                    switch (result.getDirection()) {
                        case RISING -> "Discovery: the rate rises";
                        case FALLING -> "Discovery: the rate falls";
                        case UNCLEAR -> "Discovery";
                    });
        }
        details.add(Markup.count(summary.getFailures(), "failure") + ", mean life " + Markup.number(summary.getMean())
                + (shape == null ? "" : ", Weibull shape " + Numerals.significant(shape, 3)));
        if (!result.getNotices().isEmpty()) {
            details.add(result.getNotices().stream()
                    .map(Notice::getCode)
                    .distinct()
                    .collect(Collectors.joining(", ", "Warnings: ", "")));
        }
        List<String> numbers =
                List.of(Markup.count(rank), Markup.pValue(result), Markup.adjusted(group.adjusted, result));
        return new Row(group.name, details, numbers, discovery);
    }

    private Chart chart() {
        int size = ranked.size();
        double[] ranks = Sketch.grid(1, size, size - 1);
        double[] p = ranked.stream()
                .mapToDouble(group -> Math.max(LEAST_DRAWN, group.result.getPValue()))
                .toArray();
        Axis across = Axis.ofCounts("Rank", 1, size).logarithmicIfWide();
        double[] grid = Sketch.map(Sketch.grid(0, 1, 100), across::at);
        double bottom = Math.min(p[0], Math.max(LEAST_DRAWN, rate / size)) / 2;
        return new Sketch(across, Axis.of("p-value", bottom, 1).on(Scale.LOGARITHMIC))
                .dots("Discoveries", Pen.REJECT, Arrays.copyOf(ranks, found), Arrays.copyOf(p, found))
                .dots(
                        "Other groups",
                        Pen.DATA,
                        Arrays.copyOfRange(ranks, found, size),
                        Arrays.copyOfRange(p, found, size))
                .line("Chance alone", Pen.MODEL, grid, Sketch.map(grid, rank -> rank / (size + 1)))
                .line("Limit for a discovery", Pen.REJECT, grid, Sketch.map(grid, rank -> rate * rank / size))
                .finish(
                        "Ranked p-values",
                        "If every rate were constant, the groups would follow the dashed line. Those up to the last one"
                                + " under the limit are the discoveries."
                                + (p[0] == LEAST_DRAWN ? " Values below 1e-12 are drawn there." : ""));
    }
}
