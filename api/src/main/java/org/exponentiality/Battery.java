package org.exponentiality;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.exponentiality.engine.Budget;
import org.exponentiality.engine.Effort;
import org.exponentiality.engine.LawCache;
import org.exponentiality.engine.PValue;
import org.exponentiality.engine.Shape;
import org.exponentiality.engine.Side;
import org.exponentiality.numerics.internal.data.Cells;
import org.exponentiality.numerics.internal.simulation.ExponentialSamples;
import org.exponentiality.numerics.internal.simulation.NullSamples;
import org.exponentiality.numerics.internal.simulation.RoundedSamples;
import org.exponentiality.numerics.internal.simulation.SimulatedLaw;
import org.exponentiality.numerics.internal.simulation.SmallestPValue;
import org.jspecify.annotations.Nullable;

/** Runs several methods on one prepared sample, and calibrates their smallest p-value on shared simulated samples. */
final class Battery {
    // Only the dependence between the tests is simulated, and it has settled by this size.
    private static final int SETTLED_SIZE = 1000;
    private static final double WORK = 1e8;
    private static final int LEAST_DRAWS = 19_999;
    // Below this rank among the draws, the simulated p-values are too coarse to compare with.
    private static final double LEAST_RANK = 4;

    private record Key(
            List<TestMethod> methods,
            Alternative alternative,
            NullSamples samples,
            boolean shifted,
            int draws,
            long seed) {}

    private Battery() {}

    /** If {@code lenient}, a method whose statistic is undefined is left out, with a warning. */
    static BatteryResult run(Analysis analysis, List<TestMethod> methods, boolean lenient) {
        List<TestResult> results = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>(analysis.warnings);
        for (int i = 0; i < methods.size(); i++) {
            try {
                TestResult result = analysis.run(methods.get(i));
                results.add(result);
                warnings.addAll(result.getWarnings());
            } catch (Analysis.UndefinedStatistic e) {
                if (!lenient || (results.isEmpty() && i == methods.size() - 1)) {
                    throw e;
                }
                warnings.add(e.asWarning());
            }
        }
        SimulatedLaw smallest = smallestPValue(
                analysis, results.stream().map(TestResult::getMethod).toList());
        List<PValue> adjusted = results.stream()
                .map(result -> adjust(result.p, smallest, results.size()))
                .toList();
        return new BatteryResult(results, adjusted, List.copyOf(warnings));
    }

    /** The true value lies between p and Bonferroni's m·p, which takes over beyond the simulation's reach. */
    private static PValue adjust(PValue p, @Nullable SimulatedLaw smallest, int tests) {
        PValue bonferroni = p.times(tests);
        if (smallest == null) {
            return bonferroni;
        }
        double reach = LEAST_RANK / (smallest.draws() + 1);
        PValue simulated = PValue.simulated(smallest.lowerTail(Math.max(reach, p.value())), smallest.draws());
        if (simulated.value() >= bonferroni.value()) {
            return bonferroni;
        }
        return simulated.value() > p.value() ? simulated : p;
    }

    /** Returns null if the methods cannot share samples, because one reads the censored sample as given. */
    private static @Nullable SimulatedLaw smallestPValue(Analysis analysis, List<TestMethod> methods) {
        if (methods.size() == 1) {
            return null;
        }
        Prepared prepared = analysis.prepared;
        NullSamples samples = sharedSamples(analysis, methods);
        List<SmallestPValue.Member> members = new ArrayList<>();
        for (TestMethod method : methods) {
            boolean origin = prepared.restoresOrigin(method);
            Shape.Formula statistic = Shape.of(new Plugged(method), samples.size() + (origin ? 1 : 0))
                    .formula();
            if (statistic.censoredForm() != null && !prepared.data().isComplete()) {
                return null;
            }
            Side side = new Plugged(method).side(analysis.alternative);
            members.add(new SmallestPValue.Member(
                    Analysis.evaluators(statistic, origin, samples.size()), statistic.cost(), side::pValue));
        }
        double work = samples.size()
                * members.stream().mapToDouble(SmallestPValue.Member::cost).sum();
        int draws = draws(new Plugged(methods.get(0)), analysis.effort, work, samples instanceof RoundedSamples);
        return LawCache.get(
                new Key(methods, analysis.alternative, samples, prepared.shifted(), draws, analysis.simulation.seed()),
                SimulatedLaw.class,
                law -> 8L * draws + 8L * samples.size(),
                () -> SmallestPValue.simulate(analysis.simulation, samples, members, draws));
    }

    private static NullSamples sharedSamples(Analysis analysis, List<TestMethod> methods) {
        Prepared prepared = analysis.prepared;
        Cells cells = prepared.cells();
        int n = prepared.data().size();
        if (cells != null) {
            double cost = methods.stream()
                    .mapToDouble(method -> Shape.of(new Plugged(method), prepared.sizeFor(method))
                            .formula()
                            .cost())
                    .max()
                    .orElseThrow();
            if (Budget.affordsRounding(analysis.effort, n, cost)) {
                return new RoundedSamples(prepared.data(), cells);
            }
        }
        int least = methods.stream().mapToInt(TestMethod::getMinimumSize).max().orElseThrow();
        return new ExponentialSamples(Math.min(n, Math.max(least, SETTLED_SIZE)));
    }

    private static int draws(Plugged method, Effort effort, double work, boolean rounded) {
        if (effort.draws() > 0) {
            return Math.min(Budget.FULL_DRAWS, Budget.draws(method, effort, work));
        }
        return rounded
                ? Budget.fittedDraws(method, effort, work)
                : (int) Math.max(LEAST_DRAWS, Math.min(Budget.FULL_DRAWS, WORK / work));
    }
}
