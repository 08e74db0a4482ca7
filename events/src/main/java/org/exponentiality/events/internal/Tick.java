package org.exponentiality.events.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * What the times reveal of their clock.
 *
 * @param unit the likely tick, or 0 if the times seem exact
 * @param ties how many events share their time with the one before, in the same system
 */
record Tick(double unit, long ties) {
    /** How far an uneven tick may exceed the usual one, as a long month does. */
    static final double LONGEST = 1.25;

    private static final int FINEST_SUBDIVISION = 1000;
    private static final int ENOUGH_STEPS = 3;
    // Fewer steps than this may share a unit by chance, which the distances to the edges then disprove.
    private static final int STEPS_BEYOND_CHANCE = 6;
    // So many ties, missing or in excess, are no longer chance.
    static final int TELLING_TIES = 3;

    static Tick of(List<Span> spans) {
        long ties = 0;
        double noise = 0;
        double longest = spans.stream().mapToDouble(Span::length).max().orElseThrow();
        double[] steps =
                new double[spans.stream().mapToInt(span -> span.ages().length).sum()];
        int count = 0;
        for (Span span : spans) {
            double[] ages = span.ages();
            for (int i = 1; i < ages.length; i++) {
                if (ages[i] - ages[i - 1] > span.noise()) {
                    steps[count++] = ages[i] - ages[i - 1];
                } else {
                    ties++;
                }
            }
            noise = Math.max(noise, span.noise());
        }
        if (count < (ties == 0 ? STEPS_BEYOND_CHANCE : ENOUGH_STEPS)) {
            steps = DoubleStream.concat(
                            Arrays.stream(steps, 0, count), spans.stream().flatMapToDouble(Tick::toEdges))
                    .toArray();
            count = steps.length;
        }
        double least = Arrays.stream(steps, 0, count).min().orElse(longest);
        if (count < ENOUGH_STEPS) {
            return new Tick(ties == 0 ? 0 : Math.min(least, longest / 100), ties);
        }
        double unit = commonUnit(steps, count, least, noise);
        if (ties == 0 || (unit > 0 && (ties < TELLING_TIES || ties < 4 * expectedTies(spans, span -> unit)))) {
            return new Tick(unit, ties);
        }
        // Too many ties: either events come in batches, or the ticks are uneven, as months are in days. Then the
        // least step is about as common as a tie.
        long shortest = Arrays.stream(steps, 0, count)
                .filter(step -> step < LONGEST * least)
                .count();
        return new Tick(unit == 0 || (shortest > 1 && 2 * shortest > Math.min(ties, count)) ? least : unit, ties);
    }

    /** Returns how many pairs of events would share a tick at a constant rate. */
    static double expectedTies(List<Span> spans, ToDoubleFunction<Span> tick) {
        return spans.stream()
                .mapToDouble(span -> span.eventsIn(tick.applyAsDouble(span)) * (span.ages().length - 1) / 2)
                .sum();
    }

    private static DoubleStream toEdges(Span span) {
        double[] ages = span.ages();
        return ages.length == 0
                ? DoubleStream.empty()
                : DoubleStream.of(ages[0], span.length() - ages[ages.length - 1])
                        .filter(step -> step > span.noise());
    }

    /** Returns the greatest unit of which every step is a multiple, or 0. */
    private static double commonUnit(double[] steps, int count, double least, double noise) {
        for (int parts = 1; parts <= FINEST_SUBDIVISION && least / parts > 100 * noise; parts++) {
            double unit = least / parts;
            int i = 0;
            while (i < count
                    && Math.abs(steps[i] / unit - Math.rint(steps[i] / unit))
                            <= noise / unit * (1 + steps[i] / least)) {
                i++;
            }
            if (i == count) {
                return unit;
            }
        }
        return 0;
    }
}
