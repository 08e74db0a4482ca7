package org.exponentiality.report;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.exponentiality.power.Power;
import org.exponentiality.report.Page.Row;

/** Simulated powers: a curve over sample sizes for each test and setting. */
record PowerFindings(List<Power> powers) implements Findings {
    PowerFindings {
        checkArgument(!powers.isEmpty(), "There is no power to report; give at least one.");
        powers = List.copyOf(powers);
    }

    /** Of the tests at their largest sizes, names the one that gets the most power from the fewest lifetimes. */
    @Override
    public Verdict verdict() {
        List<List<Power>> series = series();
        Power lead = series.stream()
                .map(curve -> curve.stream()
                        .max(Comparator.comparingInt(Power::getSampleSize))
                        .orElseThrow())
                .min(Comparator.comparingInt(Power::getSampleSize)
                        .thenComparing(Power::getValue, Comparator.reverseOrder()))
                .orElseThrow();
        return new Verdict(
                "How often would the test reject?",
                "With a sample of " + Markup.count(lead.getSampleSize()) + " from "
                        + lifeTest(lead) + ", the test "
                        + lead.getMethod().getId()
                        + " rejects a constant failure rate with probability " + decimals(lead.getValue()) + ".",
                lead.getMethod().getName() + SampleFindings.against(lead.getAlternative()) + ", at level "
                        + Markup.number(lead.getLevel()) + ", on "
                        + Markup.count(lead.getReplicates(), "simulated sample")
                        + "." + (series.size() > 1 ? " The others are below." : ""),
                false,
                List.of());
    }

    private List<List<Power>> series() {
        return List.copyOf(powers.stream()
                .collect(Collectors.groupingBy(
                        power -> List.of(power.getMethod().getId(), setting(power)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    private static String lifeTest(Power power) {
        String stop = power.getStopDescription();
        return power.getLifetimes().getId() + (stop.isEmpty() ? "" : ", " + stop);
    }

    private static String setting(Power power) {
        return "under " + lifeTest(power) + ", against " + power.getAlternative() + " at level "
                + Markup.number(power.getLevel());
    }

    @Override
    public void writeTo(Page page) {
        boolean mixed = powers.stream().map(PowerFindings::setting).distinct().count() > 1;
        page.charts(Lists.partition(series(), Pen.MOST_SERIES).stream()
                        .map(PowerCharts::overSizes)
                        .toList())
                .heading("Power")
                .table(
                        List.of("Method", "Sample size", "Power", "Standard error"),
                        powers.stream().map(power -> row(power, mixed)).toList());
    }

    private static Row row(Power power, boolean withSetting) {
        List<String> details = new ArrayList<>(withSetting ? List.of(setting(power)) : List.of());
        if (power.getStopTime() != null) {
            details.add(String.format(Locale.ROOT, "%.1f failures expected", power.getExpectedFailures()));
        }
        if (power.getRefusals() > 0) {
            details.add("refused " + Markup.count(power.getRefusals()) + " of "
                    + Markup.count(power.getReplicates(), "sample"));
        }
        List<String> numbers = List.of(
                Markup.count(power.getSampleSize()), decimals(power.getValue()), decimals(power.getStandardError()));
        return new Row(power.getMethod().getId(), details, numbers, false);
    }

    private static String decimals(double probability) {
        return String.format(Locale.ROOT, "%.3f", probability);
    }
}
