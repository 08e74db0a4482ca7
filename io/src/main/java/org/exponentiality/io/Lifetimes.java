package org.exponentiality.io;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.exponentiality.Observation;
import org.exponentiality.Sample;
import org.exponentiality.SampleBuilder;
import org.exponentiality.io.Status.Kind;

/** Rows that are each the life of so many units. */
record Lifetimes(Records rows, DoubleUnaryOperator toUnit) implements Content {
    Lifetimes {
        if (rows.units() > Integer.MAX_VALUE) {
            throw Limits.past(Integer.MAX_VALUE, "units; check the counts");
        }
    }

    @Override
    public Sample sample() {
        return sample(IntStream.range(0, rows.size()));
    }

    @Override
    public Map<String, Sample> groups() {
        List<String> names = rows.groups.names();
        List<int[]> parts = rows.split(rows.groups);
        Map<String, Sample> samples = Maps.newLinkedHashMapWithExpectedSize(names.size());
        for (int i = 0; i < names.size(); i++) {
            samples.put(names.get(i), sample(Arrays.stream(parts.get(i))));
        }
        return samples;
    }

    private Sample sample(IntStream chosen) {
        SampleBuilder builder = Sample.builder();
        chosen.forEach(row -> builder.add(observation(row)));
        return builder.build();
    }

    @Override
    public List<Observation> observations() {
        return IntStream.range(0, rows.size()).mapToObj(this::observation).toList();
    }

    private Observation observation(int row) {
        double time = toUnit.applyAsDouble(rows.time.get(row));
        double lower = toUnit.applyAsDouble(rows.lower.get(row));
        Observation life = rows.kind(row) == Kind.SURVIVOR
                ? Observation.survivedTo(time)
                : Observation.failedBetween(Double.isNaN(lower) ? time : lower, time);
        return life.enteredAt(toUnit.applyAsDouble(rows.entry.get(row))).times((long) rows.count.get(row));
    }
}
