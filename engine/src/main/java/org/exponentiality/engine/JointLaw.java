package org.exponentiality.engine;

import java.util.ArrayList;
import java.util.List;
import org.exponentiality.engine.recording.CellSamples;
import org.exponentiality.engine.recording.Origin;
import org.exponentiality.numerics.internal.simulation.ExponentialSamples;
import org.exponentiality.numerics.internal.simulation.NullSamples;
import org.exponentiality.numerics.internal.simulation.SimulatedLaw;
import org.exponentiality.numerics.internal.simulation.SmallestPValue;
import org.jspecify.annotations.Nullable;

/** Adjusts a battery's p-values by the law of their smallest, on null samples that all its methods share. */
final class JointLaw {
    // Only the dependence between the tests is simulated, and it has settled by this size.
    private static final int SETTLED_SIZE = 1000;
    // Below this rank among the draws, the simulated p-values are too coarse to compare with.
    private static final double LEAST_RANK = 4;

    /** A method of the battery, with the null samples that it would share. */
    record Member(Question question, @Nullable NullSamples shared, PValue p) {}

    private record Key(List<Question> questions, NullSamples samples, Origin origin, int draws, long seed) {}

    private JointLaw() {}

    static List<PValue> adjust(List<Member> members, Origin origin, Effort effort) {
        if (members.size() == 1) {
            return List.of(members.get(0).p);
        }
        NullSamples samples = sharedSamples(members, effort);
        SimulatedLaw smallest = samples == null
                ? null
                : smallestPValue(members.stream().map(Member::question).toList(), samples, origin, effort);
        return members.stream()
                .map(member -> adjust(member.p, smallest, members.size()))
                .toList();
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

    /** Returns the cells' samples if a method needs them and all can afford them; null if one can share none. */
    private static @Nullable NullSamples sharedSamples(List<Member> members, Effort effort) {
        NullSamples samples = null;
        double cost = 0;
        int least = SETTLED_SIZE;
        for (Member member : members) {
            NullSamples own = member.shared;
            if (own == null) {
                return null;
            }
            Method method = member.question.method();
            samples = samples instanceof CellSamples ? samples : own;
            least = Math.max(least, method.minimumSize());
            if (own.size() <= Budget.MOST_IN_CELLS) {
                cost = Math.max(
                        cost,
                        Shape.of(method, Math.max(own.size(), method.minimumSize()))
                                .formula()
                                .cost());
            }
        }
        if (samples == null || (samples instanceof CellSamples && Budget.affordsCells(effort, samples.size(), cost))) {
            return samples;
        }
        return new ExponentialSamples(Math.min(samples.size(), least));
    }

    private static SimulatedLaw smallestPValue(
            List<Question> questions, NullSamples samples, Origin origin, Effort effort) {
        List<SmallestPValue.Member> members = new ArrayList<>();
        for (Question question : questions) {
            int n = samples.size() + (Rebuilt.restoresOrigin(origin, question.method()) ? 1 : 0);
            Shape.Formula formula = Shape.of(question.method(), n).formula();
            members.add(new SmallestPValue.Member(
                    Rebuilt.evaluators(formula, samples.size()), formula.cost(), question.side()::pValue));
        }
        double work = samples.size()
                * members.stream().mapToDouble(SmallestPValue.Member::cost).sum();
        Method first = questions.get(0).method();
        if (samples instanceof CellSamples) {
            return SmallestPValue.simulate(
                    effort.simulation(), samples, members, Budget.fittedJointDraws(first, effort, work));
        }
        int draws = Budget.jointDraws(first, effort, work);
        return LawCache.get(
                new Key(questions, samples, origin, draws, effort.seed()),
                SimulatedLaw.class,
                law -> 8L * draws,
                () -> SmallestPValue.simulate(effort.simulation(), samples, members, draws));
    }
}
