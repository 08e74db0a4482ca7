package org.exponentiality.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.Notice;
import org.exponentiality.Observation;
import org.exponentiality.Sample;
import org.exponentiality.SampleBuilder;
import org.exponentiality.events.ConstantRate;
import org.exponentiality.events.EventLog;
import org.exponentiality.events.Trend;
import org.exponentiality.maxcorr.MaxCorrelation;
import org.exponentiality.power.Lifetimes;
import org.exponentiality.power.PowerStudy;
import org.exponentiality.saddlepoint.Saddlepoint;
import org.exponentiality.sequential.LifeModel;
import org.exponentiality.sequential.MtbfPlan;
import org.exponentiality.sequential.Sprt;

/** A page of each kind, with a given name wherever a user's names go. */
final class Pages {
    private Pages() {}

    static Map<String, Report> ofEachKind(String name) {
        Random random = new Random(1);
        Map<String, Report> pages = new LinkedHashMap<>();
        pages.put("sample", of(Sample.of(Sketch.map(Drawn.exponential(30, random), t -> 1e5 * Math.sqrt(t)))));
        Map<String, EventLog> systems = new LinkedHashMap<>();
        Map<String, Sample> groups = new LinkedHashMap<>();
        for (int i = 0; i < 6; i++) {
            double power = i < 2 ? 0.3 : 1;
            double[] times = Sketch.map(Drawn.exponential(20, random), t -> 100 * Math.pow(t, power));
            systems.put(name + i, EventLog.of(times).observedFrom(0).until(800 + 100 * i));
            groups.put(name + i, Sample.of(i == 1 ? Sketch.map(times, t -> Math.ceil(t / 20)) : times));
        }
        groups.put(name, Sample.of(new int[] {1}));
        EventLog log = EventLog.ofSystems(systems);
        pages.put("log", Report.of(log, ConstantRate.of(log).using(Trend.laplace())));
        pages.put("fleet", Report.of(Exponentiality.ofGroups(groups).using(Saddlepoint.greenwood()), 0.05));
        pages.put("mtbf", Report.of(MtbfPlan.testing(2000).against(1000).truncated(), List.of(900, 2500), 5000));
        pages.put("fixed", Report.of(MtbfPlan.testing(3000).against(1000).fixedDuration(), List.of(900, 2500), 20_000));
        pages.put(
                "sprt",
                Report.of(
                        Sprt.forScale(LifeModel.gamma(1))
                                .testingMeanLife(1234.5)
                                .against(3456.7),
                        List.of(900, 3100, 4000)));
        PowerStudy study = PowerStudy.of(MaxCorrelation.standard())
                .under(Lifetimes.weibull(2))
                .withReplicates(200);
        pages.put(
                "power", Report.ofPowers(study.curveOverSizes(new int[] {5, 10}).getPowers()));
        pages.replaceAll((kind, report) -> report.withNote("From " + name)
                .withTimeLabel(name)
                .withNotices(List.of(Notice.of("mine", name)))
                .withSeed(7));
        return pages;
    }

    static Report of(Sample sample) {
        return Report.of(
                sample,
                Exponentiality.of(sample)
                        .calibratedBy(Calibration.monteCarlo(999))
                        .usingAll(List.of(Saddlepoint.greenwood(), MaxCorrelation.standard())));
    }

    /**
     * Returns Weibull lifetimes of scale 1, watched for 2 at most.
     *
     * @param entry turns a uniform into the age at which a unit comes under watch
     * @param spacing the longest time between a unit's own inspections, or 0 if failures are timed
     */
    static Sample watched(int units, double shape, DoubleUnaryOperator entry, double spacing, Random random) {
        SampleBuilder sample = Sample.builder();
        for (int i = 0; i < units; i++) {
            double from = entry.applyAsDouble(random.nextDouble());
            double life = Math.pow(Math.pow(from, shape) - Math.log1p(-random.nextDouble()), 1 / shape);
            double seen = from;
            double next = from;
            while (spacing > 0 && next < life && next < from + 2) {
                seen = next;
                next = Math.min(from + 2, next + spacing * random.nextDouble());
            }
            Observation failed = spacing > 0 ? Observation.failedBetween(seen, next) : Observation.failedAt(life);
            sample.add((life > from + 2 ? Observation.survivedTo(from + 2) : failed).enteredAt(from));
        }
        return sample.build();
    }
}
