package org.exponentiality.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.exponentiality.Observation;
import org.exponentiality.Sample;
import org.exponentiality.SampleBuilder;

/** A way in which n exponential lifetimes of mean 1 reach an analyst. */
record DataForm(String label, Drawer drawer) {
    private static final double[] UNEVEN = {0.05, 0.15, 0.3, 0.6, 1, 2};

    interface Drawer {
        Sample draw(int n, SplittableRandom random);
    }

    private interface Age extends ToDoubleFunction<SplittableRandom> {}

    private enum Usual implements Age {
        NEW,
        LATE,
        FOREVER,
        RANDOM,
        HEAVY;

        @Override
        public double applyAsDouble(SplittableRandom random) {
            return switch (this) {
                case NEW -> 0;
                case LATE -> random.nextBoolean() ? 0 : 1.5 * random.nextDouble();
                case FOREVER -> Double.POSITIVE_INFINITY;
                case RANDOM -> 2 * random.nextExponential();
                case HEAVY -> random.nextExponential() / 4;
            };
        }
    }

    /** What is written down of a unit that was watched from an entry to a withdrawal. */
    private interface Clerk {
        Observation record(double entry, double life, double withdrawal, SplittableRandom random);
    }

    /** A rounding, as it is done and as it is stated. */
    private record Grid(String label, DoubleUnaryOperator round, UnaryOperator<Sample> state) {
        static final Grid NONE = new Grid("timed", t -> t, sample -> sample);

        static Grid nearest(double unit) {
            return new Grid("to nearest " + unit, t -> unit * Math.rint(t / unit), sample -> sample.roundedTo(unit));
        }

        static Grid up(double unit) {
            return new Grid(
                    "up to " + unit, t -> unit * Math.ceil(t / unit - 1e-9), sample -> sample.roundedUpTo(unit));
        }

        static Grid down(double unit) {
            return new Grid(
                    "down to " + unit, t -> unit * Math.floor(t / unit + 1e-9), sample -> sample.roundedDownTo(unit));
        }

        Grid unstated() {
            return new Grid(label + ", unstated", round, Sample::withInferredRounding);
        }
    }

    static List<DataForm> fixed() {
        Grid nearest = Grid.nearest(0.1);
        Grid up = Grid.up(0.1);
        return List.of(
                watched("random censoring, 33%", Grid.NONE, Usual.NEW, Usual.RANDOM),
                watched("random censoring, 80%", Grid.NONE, Usual.NEW, Usual.HEAVY),
                watched("type I, 37% censored", Grid.NONE, Usual.NEW, random -> 1),
                stopped("type II, 50% censored", Grid.NONE, 0),
                stopped("type II, run on for 0.1 gaps", Grid.NONE, 0.1),
                new DataForm("progressive, 50% censored", DataForm::progressive),
                watched("late entry", Grid.NONE, Usual.LATE, Usual.FOREVER),
                watched("late entry, random censoring", Grid.NONE, Usual.LATE, Usual.RANDOM),
                shifted("unknown location", Grid.NONE),
                events("event times", Grid.NONE),
                watched("to nearest 0.01", Grid.nearest(0.01), Usual.NEW, Usual.FOREVER),
                watched("to nearest 0.1", nearest, Usual.NEW, Usual.FOREVER),
                watched("up to 0.1", up, Usual.NEW, Usual.FOREVER),
                watched("down to 0.5", Grid.down(0.5), Usual.NEW, Usual.FOREVER),
                watched("to nearest 2", Grid.nearest(2), Usual.NEW, Usual.FOREVER),
                watched("up to 0.1, unstated", up.unstated(), Usual.NEW, Usual.FOREVER),
                watched("to nearest 0.1, random censoring", nearest, Usual.NEW, Usual.RANDOM),
                watched("to nearest 0.5, random censoring", Grid.nearest(0.5), Usual.NEW, Usual.RANDOM),
                watched("to nearest 0.1, 80% censored", nearest, Usual.NEW, Usual.HEAVY),
                watched("up to 0.1, type I", up, Usual.NEW, random -> 1),
                watched(
                        "up to 0.1, 80% withdrawn at 0.1",
                        up, Usual.NEW, random -> random.nextDouble() < 0.8 ? 0.1 : 2),
                stopped("to nearest 0.1, type II", nearest, 0),
                stopped("up to 0.1, type II", up, 0),
                watched("to nearest 0.1, late entry", nearest, Usual.LATE, Usual.FOREVER),
                watched("up to 0.1, late entry", up, Usual.LATE, Usual.FOREVER),
                shifted("to nearest 0.1, unknown location", nearest),
                events("event times, clock tick 0.1", Grid.down(0.1)),
                events("event times, clock tick 2", Grid.down(2)),
                new DataForm(
                        "left censoring at 0.3",
                        units(
                                Usual.NEW,
                                Usual.FOREVER,
                                (entry, life, end, random) ->
                                        life < 0.3 ? Observation.failedBy(0.3) : Observation.failedAt(life))),
                new DataForm("six uneven inspections", units(Usual.NEW, Usual.FOREVER, inspector(random -> UNEVEN))),
                new DataForm(
                        "six uneven inspections, late entry",
                        units(
                                random -> random.nextBoolean() ? 0 : random.nextDouble(),
                                Usual.FOREVER,
                                inspector(random -> UNEVEN))),
                new DataForm(
                        "five inspections of its own each",
                        units(Usual.NEW, Usual.FOREVER, inspector(random -> schedule(5, 2.5, random)))),
                new DataForm(
                        "one inspection of its own each",
                        units(Usual.NEW, Usual.FOREVER, inspector(random -> schedule(1, 2, random)))));
    }

    /** Draws the design itself: its entries, its withdrawals, and its schedule or its unit. */
    static DataForm random(SplittableRandom design) {
        List<String> words = new ArrayList<>();
        double latest = design.nextInt(3) == 0 ? design.nextDouble(0.2, 2) : 0;
        double late = design.nextDouble(0.2, 1);
        Age entry = random -> random.nextDouble() < late ? latest * random.nextDouble() : 0;
        words.add(latest == 0 ? "new" : String.format(Locale.ROOT, "%.0f%% enter by %.1f", 100 * late, latest));
        double end = latest + design.nextDouble(0.4, 3);
        int kind = design.nextInt(4);
        double[] cohorts = schedule(design.nextInt(2, 5), end, design);
        Age withdrawal = switch (kind) {
            case 0 -> Usual.FOREVER;
            case 1 -> random -> end;
            case 2 -> random -> end * random.nextDouble();
            default -> random -> cohorts[random.nextInt(cohorts.length)];
        };
        words.add(String.format(
                Locale.ROOT,
                List.of("no end", "end %.1f", "staggered to %.1f", "cohorts to %.1f")
                        .get(kind),
                end));
        double unit = List.of(0.01, 0.02, 0.05, 0.1, 0.2, 0.25).get(design.nextInt(6));
        int recording = design.nextInt(6);
        if (recording >= 4) {
            double[] shared = schedule(design.nextInt(4, 16), end, design);
            words.add(shared.length + " inspections");
            return new DataForm(String.join(", ", words), units(entry, withdrawal, inspector(random -> shared)));
        }
        Grid grid = List.of(Grid.NONE, Grid.nearest(unit), Grid.up(unit), Grid.down(unit))
                .get(recording);
        words.add(grid.label);
        // A planned end is a whole number of units; staggered ones are rounded like the failures.
        Age planned = kind == 2 || recording == 0
                ? withdrawal
                : random -> unit * Math.ceil(withdrawal.applyAsDouble(random) / unit);
        return watched(String.join(", ", words), grid, entry, planned);
    }

    private static DataForm watched(String label, Grid grid, Age entry, Age withdrawal) {
        DoubleUnaryOperator round = grid.round;
        Drawer rows = units(
                entry,
                withdrawal,
                (from, life, end, random) -> (life <= end
                                ? Observation.failedAt(round.applyAsDouble(life))
                                : Observation.survivedTo(round.applyAsDouble(end)))
                        .enteredAt(Math.abs(round.applyAsDouble(from))));
        return new DataForm(label, (n, random) -> grid.state.apply(rows.draw(n, random)));
    }

    private static Drawer units(Age entry, Age withdrawal, Clerk clerk) {
        return (n, random) -> {
            SampleBuilder sample = Sample.builder();
            for (int units = 0; units < n; ) {
                double from = entry.applyAsDouble(random);
                double end = withdrawal.applyAsDouble(random);
                if (from < end) {
                    sample.add(clerk.record(from, from + random.nextExponential(), end, random));
                    units++;
                }
            }
            return sample.build();
        };
    }

    private interface Schedule {
        double[] ages(SplittableRandom random);
    }

    /** A unit is known only as of its inspections: one that leaves between two was last seen at the earlier. */
    private static Clerk inspector(Schedule schedule) {
        return (entry, life, withdrawal, random) -> {
            double seen = entry;
            for (double age : schedule.ages(random)) {
                if (age > entry && age <= withdrawal) {
                    if (life <= age) {
                        return Observation.failedBetween(seen, age).enteredAt(entry);
                    }
                    seen = age;
                }
            }
            return Observation.survivedTo(seen).enteredAt(entry);
        };
    }

    private static double[] schedule(int inspections, double end, SplittableRandom random) {
        return random.doubles(inspections, 0.01, end).sorted().toArray();
    }

    /** Stops when half have failed, or so many mean gaps later. */
    private static DataForm stopped(String label, Grid grid, double overrun) {
        return new DataForm(label, (n, random) -> {
            double[] x = Arrays.stream(lives(n, random))
                    .sorted()
                    .limit(n / 2)
                    .map(grid.round)
                    .toArray();
            int left = n - x.length;
            double[] ends = new double[left];
            Arrays.fill(ends, x[x.length - 1] + overrun / left);
            return grid.state.apply(
                    overrun == 0 ? Sample.of(x).outOf(n) : Sample.of(x).withSurvivors(ends));
        });
    }

    private static DataForm shifted(String label, Grid grid) {
        return new DataForm(
                label,
                (n, random) -> grid.state
                        .apply(Sample.of(Arrays.stream(lives(n, random))
                                .map(life -> grid.round.applyAsDouble(life + 7.03))
                                .toArray()))
                        .withUnknownLocation());
    }

    private static DataForm events(String label, Grid grid) {
        return new DataForm(label, (n, random) -> {
            double[] times = lives(n + 1, random);
            times[0] *= 1000;
            Arrays.parallelPrefix(times, Double::sum);
            return grid.state.apply(
                    Sample.ofEventTimes(Arrays.stream(times).map(grid.round).toArray()));
        });
    }

    /** One working unit is withdrawn at each failure. */
    private static Sample progressive(int n, SplittableRandom random) {
        SampleBuilder sample = Sample.builder();
        double time = 0;
        for (int running = n; running > 1; running -= 2) {
            time += random.nextExponential() / running;
            sample.addFailure(time).addSurvivor(time);
        }
        return sample.build();
    }

    private static double[] lives(int n, SplittableRandom random) {
        double[] x = new double[n];
        Arrays.setAll(x, i -> random.nextExponential());
        return x;
    }
}
