package org.exponentiality.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.exponentiality.engine.Finding.Kind;
import org.exponentiality.numerics.internal.data.RiskSet;
import org.exponentiality.numerics.internal.simulation.SimulatedLaw;
import org.exponentiality.numerics.internal.simulation.Simulation;
import org.exponentiality.numerics.internal.simulation.Variates;

/**
 * The null law of a statistic that reads randomly censored data as given: exponential lifetimes at the fitted rate,
 * censored by the Kaplan–Meier estimate of the censoring law.
 */
final class CensoredBootstrap {
    // The work per unit and draw, most of it sorting.
    private static final double COST = 6;
    private static final int MOST_UNITS = 100_000;
    private static final double HEAVY_CENSORING = 0.1;

    private final ToDoubleBiFunction<double[], boolean[]> statistic;
    private final int units;
    private final double mean;
    private final double[] failureTimes;
    private final double[] survivorTimes;
    private final int[] survivorCounts;
    private final double[] censoringCdf;

    private CensoredBootstrap(RiskSet data, ToDoubleBiFunction<double[], boolean[]> statistic) {
        this.statistic = statistic;
        units = data.atRisk(0);
        failureTimes = IntStream.range(0, data.steps())
                .flatMap(k -> IntStream.generate(() -> k).limit(data.failed(k)))
                .mapToDouble(data::age)
                .toArray();
        mean = Arrays.stream(data.gaps()).sum() / failureTimes.length;
        int[] steps = IntStream.range(0, data.steps())
                .filter(k -> data.withdrawn(k) > 0)
                .toArray();
        survivorTimes = Arrays.stream(steps).mapToDouble(data::age).toArray();
        survivorCounts = Arrays.stream(steps).map(data::withdrawn).toArray();
        censoringCdf = new double[steps.length];
        double uncensored = 1;
        for (int j = 0; j < steps.length; j++) {
            uncensored *= 1 - (double) survivorCounts[j] / (data.atRisk(steps[j]) - data.failed(steps[j]));
            censoringCdf[j] = 1 - uncensored;
        }
    }

    /** The statistic gets ordered times whose sum is the number of failures. */
    static Reduction reduce(
            Question question,
            RiskSet data,
            ToDoubleBiFunction<double[], boolean[]> statistic,
            List<Finding> findings) {
        Method method = question.method();
        Finding unfit = Finding.of(Kind.CENSORING_UNFIT);
        if (data.hasLateEntry()) {
            throw method.refusal(unfit.with("lateEntry", true));
        }
        if (data.atRisk(0) > MOST_UNITS) {
            throw method.refusal(unfit.with("most", MOST_UNITS).with("units", data.atRisk(0)));
        }
        CensoredBootstrap bootstrap = new CensoredBootstrap(data, statistic);
        int failures = bootstrap.failureTimes.length;
        if (bootstrap.survivorTimes[0] >= bootstrap.failureTimes[failures - 1]) {
            throw method.refusal(unfit.with("singlyCensored", true));
        }
        boolean heavy = bootstrap.units - failures > HEAVY_CENSORING * bootstrap.units;
        return new Reduction(
                bootstrap.observed(),
                failures,
                FittedLaw.alone(question, COST * bootstrap.units, bootstrap::law),
                null,
                Finding.both(findings, heavy ? List.of(Finding.of(Kind.CONSERVATIVE_BOOTSTRAP)) : List.of()));
    }

    private double observed() {
        Workspace workspace = new Workspace();
        System.arraycopy(failureTimes, 0, workspace.failures, 0, failureTimes.length);
        System.arraycopy(survivorCounts, 0, workspace.censored, 0, survivorCounts.length);
        return workspace.evaluate(failureTimes.length);
    }

    private SimulatedLaw law(Simulation simulation, int draws) {
        return simulation.law(draws, COST * units, () -> {
            Workspace workspace = new Workspace();
            return variates -> workspace.evaluate(workspace.draw(variates));
        });
    }

    private final class Workspace {
        private final double[] failures = new double[units];
        private final int[] censored = new int[censoringCdf.length];
        private final double[] times = new double[units];
        private final boolean[] failed = new boolean[units];

        /** Returns the number of failures. */
        int draw(Variates variates) {
            Arrays.fill(censored, 0);
            int count = 0;
            for (int unit = 0; unit < times.length; unit++) {
                double life = mean * variates.exponential();
                int found = Arrays.binarySearch(censoringCdf, variates.uniform());
                int j = found < 0 ? -found - 1 : found;
                if (j < censored.length && survivorTimes[j] < life) {
                    censored[j]++;
                } else {
                    failures[count++] = life;
                }
            }
            Arrays.sort(failures, 0, count);
            return count;
        }

        double evaluate(int count) {
            int i = 0;
            int unit = 0;
            for (int j = 0; j <= censored.length; j++) {
                double next = j < censored.length ? survivorTimes[j] : Double.POSITIVE_INFINITY;
                for (; i < count && failures[i] <= next; i++, unit++) {
                    times[unit] = failures[i];
                    failed[unit] = true;
                }
                for (int c = j < censored.length ? censored[j] : 0; c > 0; c--, unit++) {
                    times[unit] = next;
                    failed[unit] = false;
                }
            }
            double total = 0;
            for (double time : times) {
                total += time;
            }
            for (int k = 0; k < times.length; k++) {
                times[k] *= count / total;
            }
            return count == 0 ? Double.NaN : statistic.applyAsDouble(times, failed);
        }
    }
}
