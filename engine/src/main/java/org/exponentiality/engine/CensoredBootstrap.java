package org.exponentiality.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.exponentiality.engine.Finding.Kind;
import org.exponentiality.numerics.internal.data.RiskSet;
import org.exponentiality.numerics.internal.simulation.SimulatedLaw;
import org.exponentiality.numerics.internal.simulation.Simulation;
import org.exponentiality.numerics.internal.simulation.Variates;

/**
 * The null law of a statistic that reads randomly censored data as given. The withdrawals keep their places on the
 * exposure axis, and the failures fall on it uniformly. A unit that was withdrawn at a failure moves with it. That is
 * exact under exponential and under progressive censoring, and needs no estimate of the censoring law, whose tail the
 * data cannot give.
 *
 * <p>Data and draws are compared after the last survivors have lived out exponential lives. Otherwise a Kaplan–Meier
 * statistic loses their mass, and takes the long lives of a falling failure rate for the short ones of ageing.
 */
final class CensoredBootstrap {
    // The work per unit and draw.
    private static final double COST = 3;
    private static final int MOST_UNITS = 100_000;
    // The share of the lives, beyond the greatest age seen, that earns a notice.
    private static final double MUCH_HIDDEN = 0.1;

    private final ToDoubleBiFunction<double[], boolean[]> statistic;
    private final int units;
    // Places on the exposure axis, in order, one for each unit. The axis is as long as there are failures.
    private final double[] failures;
    private final double[] freeWithdrawals;
    private final int[] withdrawnAtFailure;
    // The place of the first withdrawal, which counts as 0 if it moves with any failure but the last.
    private final double firstWithdrawal;
    private final boolean endsAtFailure;

    private CensoredBootstrap(RiskSet data, ToDoubleBiFunction<double[], boolean[]> statistic) {
        this.statistic = statistic;
        units = data.atRisk(0);
        int r = data.gaps().length - 1;
        failures = new double[r];
        withdrawnAtFailure = new int[r];
        endsAtFailure = data.failed(data.steps() - 1) > 0;
        double[] free = new double[units - r];
        double total = data.walk().to(data.age(data.steps() - 1));
        RiskSet.Walk walk = data.walk();
        double exposure = 0;
        double first = r;
        int j = 0;
        for (int k = 0, i = 0; k < data.steps(); k++) {
            exposure += walk.to(data.age(k));
            double place = Math.min(1, exposure / total) * r;
            Arrays.fill(failures, i, i + data.failed(k), place);
            i += data.failed(k);
            if (data.failed(k) == 0) {
                Arrays.fill(free, j, j + data.withdrawn(k), place);
                j += data.withdrawn(k);
            } else {
                withdrawnAtFailure[i - 1] = data.withdrawn(k);
            }
            if (data.withdrawn(k) > 0) {
                first = Math.min(first, data.failed(k) > 0 && i < r ? 0 : place);
            }
        }
        freeWithdrawals = Arrays.copyOf(free, j);
        firstWithdrawal = first;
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
        double[] failures = bootstrap.failures;
        if (!(bootstrap.firstWithdrawal < failures[failures.length - 1])) {
            throw method.refusal(unfit.with("singlyCensored", true));
        }
        Ordered observed = bootstrap.new Ordered().from(failures);
        double reported = observed.evaluate();
        double completed = observed.complete().evaluate();
        NullLaw law = new FittedLaw(question, COST * bootstrap.units, bootstrap::law, t -> completed);
        double hidden = data.survival()[data.steps() - 1];
        Finding tail = Finding.of(Kind.HIDDEN_TAIL).with("share", hidden);
        return new Reduction(
                reported,
                failures.length,
                new NullLaws(method, List.of(law)),
                null,
                Finding.both(findings, hidden > MUCH_HIDDEN ? List.of(tail) : List.of()));
    }

    private SimulatedLaw law(Simulation simulation, int draws) {
        return simulation.law(draws, COST * units, () -> {
            Ordered sample = new Ordered();
            double[] places = new double[failures.length];
            return variates -> sample.from(draw(variates, places)).complete().evaluate();
        });
    }

    /** Below their greatest, uniform order statistics are running sums of exponentials, over their total. */
    private double[] draw(Variates variates, double[] places) {
        int r = places.length;
        double sum = 0;
        for (int i = 0; i < r; i++) {
            sum += variates.exponential();
            places[i] = sum;
        }
        // Like the data, a draw has a failure after the first withdrawal: without one it would be refused.
        double refused = Math.pow(firstWithdrawal / r, r);
        double last = endsAtFailure ? r : r * Math.pow(refused + (1 - refused) * variates.uniform(), 1.0 / r);
        for (int i = 0; i < r; i++) {
            places[i] = places[i] / sum * last;
        }
        return places;
    }

    /** The units in order of age. For one thread. */
    private final class Ordered {
        private final double[] times = new double[units];
        private final boolean[] failed = new boolean[units];

        /** Turns the places of the failures, and those of the withdrawals, back into ages. */
        Ordered from(double[] places) {
            double exposure = 0;
            double age = 0;
            for (int unit = 0, i = 0, j = 0; unit < units; ) {
                boolean fails = j == freeWithdrawals.length || (i < places.length && places[i] <= freeWithdrawals[j]);
                int leaving = fails ? 1 + withdrawnAtFailure[i] : 1;
                double next = fails ? places[i++] : freeWithdrawals[j++];
                age += (next - exposure) / (units - unit);
                exposure = next;
                for (int k = 0; k < leaving; k++, unit++) {
                    times[unit] = age;
                    failed[unit] = fails && k == 0;
                }
            }
            return this;
        }

        /** The survivors at the greatest age fail when the null expects: each adds a failure, and a mean life. */
        Ordered complete() {
            double age = times[units - 1];
            int first = units;
            while (first > 0 && !failed[first - 1] && times[first - 1] == age) {
                first--;
            }
            for (int unit = first; unit < units; unit++) {
                age += 1.0 / (units - unit);
                times[unit] = age;
                failed[unit] = true;
            }
            return this;
        }

        double evaluate() {
            return statistic.applyAsDouble(times, failed);
        }
    }
}
