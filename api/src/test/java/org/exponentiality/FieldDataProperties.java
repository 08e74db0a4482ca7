package org.exponentiality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** What must not matter, however life data were recorded. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class FieldDataProperties {
    private static final String SEED = "1976";
    private static final List<TestMethod> METHODS =
            List.of(Shapes.GINI, Shapes.LOGS, Shapes.KOLMOGOROV, Shapes.LOCATION_FREE);

    /** How failures are written down. Ages have a mean of 10. */
    enum Form {
        TIMED,
        NEAREST,
        UP,
        DOWN,
        SHARED_INSPECTIONS,
        OWN_INSPECTIONS;

        Observation failure(double entry, double life, Random random) {
            double phase = this == OWN_INSPECTIONS ? 3 * random.nextDouble() : 0;
            double found = 3 * Math.ceil((life - phase) / 3) + phase;
            return switch (this) {
                case TIMED -> Observation.failedAt(life);
                case NEAREST -> Observation.failedAt(Math.max(entry, Math.rint(life)));
                case UP -> Observation.failedAt(Math.ceil(life));
                case DOWN -> Observation.failedAt(Math.max(entry, Math.floor(life)));
                case SHARED_INSPECTIONS, OWN_INSPECTIONS ->
                    Observation.failedBetween(Math.max(entry, found - 3), found);
            };
        }

        Sample sample(List<Observation> rows, double unit) {
            SampleBuilder builder = Sample.builder();
            rows.forEach(builder::add);
            Sample sample = builder.build();
            return switch (this) {
                case NEAREST -> sample.roundedTo(unit);
                case UP -> sample.roundedUpTo(unit);
                case DOWN -> sample.roundedDownTo(unit);
                default -> sample;
            };
        }
    }

    private static List<Observation> draw(Form form, long seed) {
        Random random = new Random(seed);
        boolean late = random.nextBoolean();
        double end = random.nextBoolean() ? 1000 : 24;
        List<Observation> rows = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            double entry = late && random.nextBoolean() ? random.nextInt(8) : 0;
            double life = entry + 10 * random.nextExponential();
            double last = end == 24 && random.nextInt(4) == 0 ? entry + random.nextInt(16) : end;
            rows.add((life <= last ? form.failure(entry, life, random) : Observation.survivedTo(last))
                    .enteredAt(entry)
                    .times(form == Form.TIMED ? 1 : 1 + random.nextInt(3)));
        }
        return rows;
    }

    @Property(seed = SEED)
    void unitsDoNotMatter(@ForAll Form form, @ForAll long seed, @ForAll @IntRange(min = -300, max = 300) int decade) {
        double unit = 0.731 * Math.pow(10, decade);
        List<Observation> rows = draw(form, seed);
        List<Observation> scaled = rows.stream()
                .map(row -> Observation.failedBetween(row.getLower() * unit, row.getUpper() * unit)
                        .enteredAt(row.getEntry() * unit)
                        .times(row.getCount()))
                .toList();
        assertSame(form.sample(scaled, unit), form.sample(rows, 1), unit);
    }

    @Property(seed = SEED)
    void orderAndCountsDoNotMatter(@ForAll Form form, @ForAll long seed) {
        List<Observation> rows = draw(form, seed);
        List<Observation> single = new ArrayList<>(rows.stream()
                .flatMap(row -> IntStream.range(0, (int) row.getCount()).mapToObj(i -> row.times(1)))
                .toList());
        Collections.shuffle(single, new Random(seed));
        Sample sample = form.sample(rows, 1);
        assertThat(form.sample(single, 1)).isEqualTo(sample).hasSameHashCodeAs(sample);
        assertThat(form.sample(sample.getObservations(), 1)).isEqualTo(sample);
        assertThat(run(form.sample(single, 1), Shapes.GINI)).isEqualTo(run(sample, Shapes.GINI));
    }

    @Property(seed = SEED)
    void aUnitMayLeaveAndEnterAgainAtOneAge(@ForAll Form form, @ForAll long seed) {
        Random random = new Random(seed);
        List<Observation> rows = draw(form, seed);
        List<Observation> split = new ArrayList<>();
        for (Observation row : rows) {
            // The unit must be known to have worked at that age, which a rounded failure is not in its last unit of
            // time.
            double room = row.getLower() - 1 - (row.getEntry() + 1);
            if (room > 0 && random.nextBoolean()) {
                double age = row.getEntry() + 1 + room * random.nextDouble();
                split.add(Observation.survivedTo(age).enteredAt(row.getEntry()).times(row.getCount()));
                split.add(row.enteredAt(age));
            } else {
                split.add(row);
            }
        }
        assertSame(form.sample(split, 1), form.sample(rows, 1), 1);
    }

    private static TestResult run(Sample sample, TestMethod method) {
        return Exponentiality.of(sample)
                .calibratedBy(Calibration.monteCarlo(49))
                .using(method);
    }

    private static void assertSame(Sample actual, Sample expected, double unit) {
        for (TestMethod method : METHODS) {
            TestResult result = run(actual, method);
            TestResult wanted = run(expected, method);
            assertThat(result.getStatistic()).as("%s", method).isCloseTo(wanted.getStatistic(), within(1e-7));
            assertThat(result.getPValue()).as("%s", method).isEqualTo(wanted.getPValue());
        }
        assertThat(actual.summarize().getMean() / unit)
                .isCloseTo(expected.summarize().getMean(), withinPercentage(1e-6));
        assertThat(actual.summarize().getWeibullShape())
                .isCloseTo(expected.summarize().getWeibullShape(), withinPercentage(1e-6));
    }
}
