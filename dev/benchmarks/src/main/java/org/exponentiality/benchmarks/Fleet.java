package org.exponentiality.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.exponentiality.Alternative;
import org.exponentiality.Exponentiality;
import org.exponentiality.ScreeningResult;
import org.exponentiality.benchmarks.Machines.Hours;

/**
 * Screens fleets of {@link Machines} with {@code usingRecommended()}, from their arrays to their discoveries. The
 * argument chooses the study: "speed", beside a loop over statsmodels; "growth"; or "discoveries".
 */
public final class Fleet {
    private static final int MACHINES = 40_000;
    private static final int WORN = 200;
    private static final int ROUNDS = 7;
    private static final List<Alternative> SOUGHT = List.of(Alternative.ANY, Alternative.IFR);

    private Fleet() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        switch (args[0]) {
            case "speed" -> speed();
            case "growth" -> growth();
            case "discoveries" -> discoveries(Integer.parseInt(args[1]));
            default ->
                throw new IllegalArgumentException("Name speed, growth, or discoveries with a number of fleets.");
        }
    }

    private static ScreeningResult<Integer> screen(Map<Integer, Hours> fleet, Alternative alternative) {
        return Exponentiality.ofGroups(fleet, Hours::sample)
                .against(alternative)
                .usingRecommended();
    }

    /** Returns the fewest seconds of several rounds, the first of which warm up. */
    private static double time(Map<Integer, Hours> fleet, Alternative alternative, int rounds) {
        double fewest = Double.POSITIVE_INFINITY;
        for (int round = 0; round < rounds; round++) {
            long start = System.nanoTime();
            if (screen(fleet, alternative).discoveriesAt(0.05).size() > WORN) {
                throw new IllegalStateException("An exponential fleet has many discoveries.");
            }
            fewest = Math.min(fewest, (System.nanoTime() - start) / 1e9);
        }
        return fewest;
    }

    private static void speed() throws IOException, InterruptedException {
        List<double[]> some = Machines.UNROUNDED.draw(5000, machine -> 1, 1).values().stream()
                .map(Hours::failures)
                .toList();
        String[] loop = Python.run("time_statsmodels.py", some);
        double theirs = Double.parseDouble(loop[0]);
        System.out.printf(Locale.ROOT, "statsmodels %s: %.0f groups a second%n", loop[1], 1 / theirs);
        System.out.println("| data | against | groups a second | times statsmodels |");
        for (Machines kept : Machines.values()) {
            Map<Integer, Hours> fleet = kept.draw(MACHINES, machine -> 1, 1);
            for (Alternative alternative : SOUGHT) {
                double ours = time(fleet, alternative, ROUNDS) / MACHINES;
                System.out.printf(
                        Locale.ROOT, "| %s | %s | %.0f | %.1f |%n", kept.label, alternative, 1 / ours, theirs / ours);
            }
        }
    }

    private static void growth() {
        for (int machines : new int[] {100_000, 1_000_000}) {
            Map<Integer, Hours> fleet = Machines.WHOLE_HOURS.draw(machines, machine -> 1, 1);
            System.out.printf(
                    Locale.ROOT,
                    "%,d groups: %.2f s%n",
                    machines,
                    time(fleet, Alternative.IFR, machines > 100_000 ? 2 : ROUNDS));
        }
    }

    /** The first machines wear out. The others show how often a p-value falls below 0.05, 0.001 and 0.0001. */
    private static void discoveries(int fleets) {
        System.out.println(
                "| data | against | fewest found of 200 | false share, % | size over level: 5e-2, 1e-3, 1e-4 |");
        double[] levels = {5e-2, 1e-3, 1e-4};
        for (Machines kept : Machines.values()) {
            for (Alternative alternative : SOUGHT) {
                long fewest = WORN;
                double falseShare = 0;
                double[] sizes = new double[levels.length];
                for (int seed = 0; seed < fleets; seed++) {
                    ScreeningResult<Integer> result =
                            screen(kept.draw(MACHINES, machine -> machine < WORN ? 4 : 1, seed), alternative);
                    int all = result.discoveriesAt(0.05).size();
                    long found = result.discoveriesAt(0.05).keySet().stream()
                            .filter(machine -> machine < WORN)
                            .count();
                    fewest = Math.min(fewest, found);
                    falseShare += (double) (all - found) / Math.max(1, all) / fleets;
                    result.getResults().forEach((machine, test) -> {
                        for (int i = 0; i < levels.length && machine >= WORN; i++) {
                            sizes[i] += test.rejectsAt(levels[i]) ? 1 / levels[i] / fleets / (MACHINES - WORN) : 0;
                        }
                    });
                }
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %s | %d | %.1f | %.2f %.2f %.2f |%n",
                        kept.label,
                        alternative,
                        fewest,
                        100 * falseShare,
                        sizes[0],
                        sizes[1],
                        sizes[2]);
            }
        }
    }
}
