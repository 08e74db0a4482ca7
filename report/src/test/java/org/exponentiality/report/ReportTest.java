package org.exponentiality.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.exponentiality.BatteryResult;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.Sample;
import org.exponentiality.ScreeningResult;
import org.exponentiality.TestMethod;
import org.exponentiality.TestResult;
import org.exponentiality.events.ConstantRate;
import org.exponentiality.events.EventLog;
import org.exponentiality.events.RateResult;
import org.exponentiality.maxcorr.MaxCorrelation;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.saddlepoint.Saddlepoint;
import org.exponentiality.sequential.FixedDurationPlan;
import org.exponentiality.sequential.MtbfEstimate;
import org.exponentiality.sequential.MtbfPlan;
import org.exponentiality.spi.Detection;
import org.exponentiality.spi.Statistic;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static final Sample SAMPLE = Sample.of(new double[] {5.1, 6.2, 7, 7, 9.5, 10, 12, 14, 17, 20.3});

    private static Exponentiality test(Sample sample) {
        return Exponentiality.of(sample).calibratedBy(Calibration.monteCarlo(999));
    }

    @Test
    void thePageOfABatteryHoldsAllThatItsResultSays() {
        BatteryResult battery = test(SAMPLE).usingAll(List.of(Saddlepoint.greenwood(), MaxCorrelation.standard()));
        String html = Report.of(SAMPLE, battery).toHtml();
        assertThat(battery.getWarnings())
                .isNotEmpty()
                .allSatisfy(w -> assertThat(html).contains(Markup.escape(w)));
        assertThat(html).contains(battery.getConclusion(), ">greenwood<", ">maxcorr<", "Adjusted p", "<dd>10.81");
        assertThat(battery.toString())
                .contains(matches("(Joint p [=<] [^:]+):", html).get(0));
        assertThat(matches("<td class=\"number\">([^<]+)", html))
                .hasSize(6)
                .allSatisfy(cell -> assertThat(battery.toString()).contains(cell.replace("&lt;", "<")));
        assertThat(matches("(<svg) ", html)).hasSize(7);
        assertThat(matches(" id=\"([^\"]+)", html))
                .doesNotHaveDuplicates()
                .containsAll(matches("url\\(#([^)]+)", html));
        assertThat(html).doesNotContain("<script", "src=", "href=", "@import");
    }

    @Test
    void aCallersTextStaysText() {
        record Named(String getId) implements TestMethod {
            @Override
            public Detection getDetection() {
                return Saddlepoint.greenwood().getDetection();
            }

            @Override
            public Statistic statistic(int n) {
                return Saddlepoint.greenwood().statistic(n);
            }
        }
        String html = Report.of(SAMPLE, test(SAMPLE).using(new Named("<i>mine")))
                .withTitle("</title><i>R&D")
                .withNote("<i>\"a\"\ud800")
                .toHtml();
        assertThat(html)
                .doesNotContain("<i>")
                .contains("<h1>&lt;/title&gt;&lt;i&gt;R&amp;D</h1>", "&lt;i&gt;&quot;a&quot;\ufffd", "&lt;i&gt;mine");
    }

    @Test
    void theLocaleDoesNotMatter() {
        Sample sample = SAMPLE.outOf(12_345);
        Report report = Report.of(sample, test(sample).using(Saddlepoint.greenwood()));
        String expected = report.toHtml();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try {
            assertThat(report.toHtml()).isEqualTo(expected).contains("12,335");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void theChartsTakeTheRoundingThatTheTestInferred() {
        double[] x = Drawn.exponential(400, new Random(4));
        for (double[] rounded : List.of(
                Sketch.map(x, t -> 0.25 * Math.rint(4 * t)),
                Sketch.map(x, t -> 5e-9 * Math.ceil(4 * t)),
                Sketch.map(x, t -> 1e15 * Math.floor(4 * t)))) {
            Sample sample = Sample.of(rounded);
            TestResult result = test(sample).usingRecommended();
            Sample tested = sample.withInferredRounding();
            assertThat(tested.getRoundingUnit()).isNotNull();
            assertThat(tested.summarize()).hasToString(result.getSummary().toString());
        }
        assertThat(Report.of(SAMPLE, test(SAMPLE).usingRecommended()).toHtml()).contains("Rounding unit");
    }

    @Test
    void tinyAndBoundedPValuesAreSpeltAsTheResultSpellsThem() {
        Sample regular = Sample.of(Sketch.grid(1, 2, 399));
        TestResult underflows = Exponentiality.of(regular).using(Saddlepoint.greenwood());
        TestResult bounded = test(regular).using(Saddlepoint.greenwood());
        assertThat(underflows.toString()).contains("p = " + Markup.pValue(underflows) + " ");
        assertThat(bounded.toString()).contains("p " + Markup.pValue(bounded) + " ");
        assertThat(Numerals.pValue(-2000 * Math.log(10), false)).isEqualTo("1e-2000");
    }

    @Test
    void aPageSaysWhyItHasNoCharts() {
        Sample sample = Sample.of(new int[] {4, 4, 4, 4, 4, 4, 4, 4, 4, 5})
                .withUnknownLocation()
                .roundedTo(1);
        assertThat(Report.of(sample, test(SAMPLE).using(Saddlepoint.greenwood()))
                        .toHtml())
                .contains("a chart needs 2 failures")
                .doesNotContain("<svg");
    }

    @Test
    void theResultOfAnotherSampleIsRefused() {
        TestResult result = test(SAMPLE).using(Saddlepoint.greenwood());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Report.of(SAMPLE.outOf(11), result))
                .withMessageContaining("another sample");
    }

    @Test
    void everyKindOfPageStandsAloneAndKeepsNamesAsText() {
        Pages.ofEachKind("<i>&\"'</svg>")
                .forEach((kind, report) -> assertThat(report.toHtml())
                        .as(kind)
                        .contains("<svg", "<li>&lt;i&gt;&amp;&quot;&#39;&lt;/svg&gt;</li>")
                        .containsPattern("Exponentiality \\d+\\.\\d+\\.\\d+.*, with seed 7")
                        .doesNotContain("<i>", "<script", "src=", "href=", "NaN", "Infinity"));
    }

    @Test
    void theFailureRateAndTheWeibullPlotComeFirstUnderTheVerdictAndItsNotices() {
        TestResult result = test(SAMPLE).using(Saddlepoint.greenwood());
        String html = Report.of(SAMPLE, result)
                .withNotices(result.getNotices())
                .withRemedyWording(remedy -> "<" + remedy.getCall() + ">")
                .withTimeLabel("Life (hours)")
                .toHtml();
        assertThat(html)
                .containsSubsequence(
                        result.getConclusion(),
                        "&lt;Sample.roundedTo&gt;",
                        "<title>Failure rate",
                        "Failure rate (1/hours)",
                        "<title>Weibull",
                        "Life (hours)",
                        "Summary");
        assertThat(matches("(<li>)", html)).hasSameSizeAs(result.getNotices());
    }

    @Test
    void aFleetIsRankedWithItsDiscoveriesAndCutAtAHundred() {
        Random random = new Random(5);
        Map<String, Sample> groups = new LinkedHashMap<>();
        for (int i = 0; i < 130; i++) {
            double power = i % 50 == 7 ? 0.25 : 1;
            groups.put("pump " + i, Sample.of(Sketch.map(Drawn.exponential(12, random), t -> Math.pow(t, power))));
        }
        groups.put("spare", Sample.of(new int[] {1}));
        ScreeningResult<String> fleet = Exponentiality.ofGroups(groups).using(Saddlepoint.greenwood());
        String html = Report.of(fleet, 0.1).toHtml();
        assertThat(matches("<tr class=\"rejects\">\n<td>([^<]+)", html))
                .contains("pump 7", "pump 57", "pump 107")
                .containsExactlyElementsOf(fleet.discoveriesAt(0.1).keySet());
        assertThat(matches("<td>(pump)", html)).hasSize(100);
        assertThat(html).contains("of 130 groups", "the rate rises", "30 more groups", "<li>spare: ");
    }

    @Test
    void aDemonstrationShowsItsLimits() {
        MtbfPlan plan = MtbfPlan.testing(2000).against(1000).withAlpha(0.1).withBeta(0.1);
        MtbfEstimate estimate = plan.start().failureAt(900).advanceTo(3000).estimate();
        // One failure accepts at 2000 ln 18.
        assertThat(Report.of(plan, List.of(900), 3000).toHtml())
                .contains("No decision at time 3000", ">5780.74<", "<dd>" + Markup.number(estimate.lowerBound(0.9)));
    }

    @Test
    void aFixedDemonstrationEndsAtItsDurationOrAtOneFailureTooMany() {
        FixedDurationPlan plan =
                FixedDurationPlan.demonstrating(1000).withBeta(0.1).allowingFailures(1);
        // It runs for qgamma(0.9, 2) mean lives, and so proves just that MTBF.
        assertThat(Report.of(plan, List.of(500, 4000), 5000).toHtml())
                .contains("passes at time 3889.72, with 1 failure", "1 later failure", "<dd>1000<");
        assertThat(Report.of(plan, List.of(500, 900), 5000).toString()).contains("rejected at time 900");
        assertThat(Report.of(plan, List.of(), 0).toHtml())
                .contains("No decision")
                .doesNotContain("MTBF at least");
        assertThatIllegalArgumentException().isThrownBy(() -> Report.of(plan, List.of(9, 5), 10));
    }

    @Test
    void aLogIsDrawnBesideItsConstantRate() {
        EventLog log = EventLog.of(new double[] {10, 20, 70}).observedFrom(0).until(100);
        Chart chart = EventCharts.cumulativeEvents(log);
        assertThat(Sketch.map(new double[] {5, 15, 50, 99}, Drawn.of(chart, Layer.Kind.LINE, Pen.DATA)::at))
                .containsExactly(new double[] {0, 1, 2, 3}, within(1e-9));
        assertThat(Drawn.of(chart, Layer.Kind.LINE, Pen.MODEL).at(50)).isCloseTo(1.5, within(1e-9));
        EventLog quiet = EventLog.of(new double[0]).observedFrom(0).until(100);
        RateResult none = ConstantRate.of(quiet).usingAll();
        assertThat(Report.of(quiet, none).toHtml()).contains("MTBF at least").doesNotContain("Infinity");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Report.of(log, none))
                .withMessageContaining("another log");
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
