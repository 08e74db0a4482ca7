package org.exponentiality;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.exponentiality.engine.Basis;
import org.exponentiality.engine.Budget;
import org.exponentiality.engine.Effort;
import org.exponentiality.engine.LawCache;
import org.exponentiality.engine.PValue;
import org.exponentiality.engine.Shape;
import org.exponentiality.engine.Side;
import org.exponentiality.engine.Tails;
import org.exponentiality.numerics.internal.data.Cells;
import org.exponentiality.numerics.internal.data.Spreading;
import org.exponentiality.numerics.internal.simulation.CensoredBootstrap;
import org.exponentiality.numerics.internal.simulation.NullSamples;
import org.exponentiality.numerics.internal.simulation.RoundedSamples;
import org.exponentiality.numerics.internal.simulation.SimulatedLaw;
import org.exponentiality.numerics.internal.simulation.Simulation;

/** The way of one call: the sample is checked and prepared once, then each method gets its statistic and p-value. */
final class Analysis {
    // Beyond this share of the mean gap, a clock's ticks no longer act like rounding each gap.
    private static final double COARSE_TICK = 0.25;
    private static final int MOST_BOOTSTRAP_UNITS = 100_000;
    private static final double HEAVY_CENSORING = 0.1;

    private record RoundedKey(TestMethod method, NullSamples samples, boolean origin, int draws, long seed) {}

    /** The statistic of these data is infinite or NaN. */
    static final class UndefinedStatistic extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        UndefinedStatistic(String message) {
            super(message);
        }

        String asWarning() {
            return "A test was left out. " + getMessage();
        }
    }

    final Alternative alternative;
    final Calibration calibration;
    final Simulation simulation;
    final Effort effort;
    final Prepared prepared;
    final SampleSummary summary;
    final List<String> warnings;
    private final Sample sample;

    Analysis(Exponentiality request, List<TestMethod> methods, boolean inferRounding) {
        alternative = request.alternative;
        calibration = request.calibration;
        simulation = request.simulation;
        effort = calibration.applyTo(new Effort(null, 0, simulation));
        Sample given = request.sample;
        boolean shift = given.isLocationUnknown() || methods.stream().allMatch(TestMethod::isLocationFree);
        for (TestMethod method : methods) {
            Fitness.checkAlternative(method, alternative);
            Fitness.checkSize(method, given.data.size(), shift && !method.isLocationFree() ? 1 : 0);
        }
        checkArgument(
                shift || given.firstNegative == null,
                "%s, and a lifetime cannot be negative. Correct it or, if the origin is arbitrary, use"
                        + " Sample.withUnknownLocation().",
                given.firstNegative);
        Diagnosis diagnosis = Diagnosis.of(given, !shift, inferRounding && allowsSimulation());
        sample = diagnosis.sample();
        checkArgument(
                sample.rounding == null || allowsSimulation(),
                "Rounded data have no %s calibration. Use Calibration.automatic() or monteCarlo(draws).",
                calibration);
        warnings = diagnosis.warnings();
        summary = sample.summarize();
        prepared = prepare(shift);
        for (TestMethod method : methods) {
            Fitness.checkSize(method, given.data.size(), given.data.size() - prepared.sizeFor(method));
        }
        checkArgument(
                prepared.isExact() || !calibration.equals(Calibration.exact()),
                "No law is exact when units are withdrawn between failures (random or type I censoring)."
                        + " Use Calibration.automatic(), asymptotic() or monteCarlo(draws).");
    }

    private boolean allowsSimulation() {
        return calibration.isAutomatic() || calibration.getKind() == Calibration.Kind.MONTE_CARLO;
    }

    private Prepared prepare(boolean shift) {
        boolean tooLarge = !Budget.affordsRounding(effort, sample.data.size(), 1);
        if (sample.rounding != null && sample.eventTimes != null && sample.data.isComplete() && !shift) {
            double tick = sample.rounding.unit();
            if (tooLarge || tick > COARSE_TICK * summary.getMean()) {
                return Prepared.continuous(
                        Spreading.ofEventTimes(sample.eventTimes, tick, simulation.seed()), false, true);
            }
        }
        Prepared result = Prepared.of(sample, shift);
        return tooLarge && result.data().size() > 0 ? result.spreadOverCells(simulation.seed()) : result;
    }

    TestResult run(TestMethod method) {
        return run(method, prepared);
    }

    private TestResult run(TestMethod method, Prepared data) {
        List<String> notes = new ArrayList<>(warnings);
        int n = data.sizeFor(method);
        Fitness.checkSize(method, sample.data.size(), sample.data.size() - n);
        Shape shape = Shape.of(new Plugged(method), n);
        Shape.Formula statistic = shape.formula();
        ToDoubleBiFunction<double[], boolean[]> censoredForm = statistic.censoredForm();
        if (censoredForm != null && !data.data().isComplete()) {
            return bootstrap(method, data, censoredForm);
        }
        shape.laws().check(effort);
        Cells cells = data.cells();
        if (cells != null && !Budget.affordsRounding(effort, n, statistic.cost())) {
            return run(method, data.spreadOverCells(simulation.seed()));
        }
        double t = statistic.evaluators().get().applyAsDouble(data.valuesFor(method));
        if (!Double.isFinite(t)) {
            if (cells != null) {
                return run(method, data.spreadOverCells(simulation.seed()));
            }
            throw undefined(method, t);
        }
        if (cells != null) {
            if (data.isCoarse()) {
                notes.add("The rounding unit is large beside the recorded times, so few different samples are possible."
                        + " The p-value is rough, and tends to be too large.");
            }
            return result(method, t, Tails.simulated(roundedLaw(method, statistic, data, cells), t), data, notes);
        }
        Tails tails = shape.laws().at(t, effort);
        int draws = tails.draws();
        if (calibration.isAutomatic() && draws > 0 && draws < Budget.FULL_DRAWS) {
            notes.add("This method has no accurate law for so large a sample, and only " + Prose.count(draws, "draw")
                    + " were affordable. Mind the standard error, or ask for more with Calibration.monteCarlo.");
        }
        return result(method, t, tails, data, notes);
    }

    private SimulatedLaw roundedLaw(TestMethod method, Shape.Formula statistic, Prepared data, Cells cells) {
        NullSamples samples = new RoundedSamples(data.data(), cells);
        double cost = statistic.cost();
        int draws = Budget.fittedDraws(new Plugged(method), effort, samples.size() * cost);
        return LawCache.get(
                new RoundedKey(method, samples, data.restoresOrigin(method), draws, simulation.seed()),
                SimulatedLaw.class,
                law -> 8L * draws + 8L * samples.size(),
                () -> simulation.law(
                        samples, evaluators(statistic, data.restoresOrigin(method), samples.size()), cost, draws));
    }

    /** Returns evaluators for simulated samples of the given size, which put a 0 in front if the origin is restored. */
    static Supplier<ToDoubleFunction<double[]>> evaluators(Shape.Formula statistic, boolean restoresOrigin, int size) {
        if (!restoresOrigin) {
            return statistic.evaluators();
        }
        return () -> {
            ToDoubleFunction<double[]> function = statistic.evaluators().get();
            double[] withOrigin = new double[size + 1];
            return y -> {
                Prepared.scale(y, withOrigin);
                return function.applyAsDouble(withOrigin);
            };
        };
    }

    private TestResult bootstrap(TestMethod method, Prepared data, ToDoubleBiFunction<double[], boolean[]> form) {
        String instead = " Use a method that rebuilds a complete sample from the total time on test, as all others do.";
        checkArgument(
                !sample.data.isSinglyCensored(),
                "%s needs random censoring, but here every survivor outlasts every failure (type I or type II).%s",
                method.getId(),
                instead);
        checkArgument(
                data.data().units() <= MOST_BOOTSTRAP_UNITS,
                "%s bootstraps at most %s censored units, and the sample has %s.%s",
                method.getId(),
                MOST_BOOTSTRAP_UNITS,
                data.data().units(),
                instead);
        checkArgument(
                allowsSimulation(),
                "On censored data %s has no %s calibration. Use Calibration.automatic() or monteCarlo(draws).",
                method.getId(),
                calibration);
        CensoredBootstrap bootstrap = new CensoredBootstrap(data.data(), data.cells(), form);
        double t = bootstrap.observedStatistic();
        if (!Double.isFinite(t)) {
            throw undefined(method, t);
        }
        int draws = Budget.fittedDraws(
                new Plugged(method),
                effort,
                CensoredBootstrap.COST * data.data().units());
        List<String> notes = new ArrayList<>(warnings);
        if (summary.getSurvivors() > HEAVY_CENSORING * sample.data.units()) {
            notes.add("With this much censoring the bootstrap is conservative: the p-value tends to be too large."
                    + instead);
        }
        return result(method, t, Tails.simulated(bootstrap.law(simulation, draws), t), data, notes);
    }

    private UndefinedStatistic undefined(TestMethod method, double t) {
        return new UndefinedStatistic("The " + method.getId() + " statistic is "
                + (Double.isNaN(t) ? "undefined" : "infinite")
                + " on these data, as a zero, a tie or an extreme value can make it. "
                + Diagnosis.remedy(sample, !prepared.shifted()) + "; otherwise use another method.");
    }

    private TestResult result(TestMethod method, double t, Tails tails, Prepared data, List<String> notes) {
        int n = data.sizeFor(method);
        Side side = new Plugged(method).side(alternative);
        PValue p = tails.tail(side == Side.BOTH ? Side.LOWER : side, n);
        Alternative pointsTo = Alternative.ANY;
        if (side == Side.BOTH) {
            PValue upper = p.value() < 0.5 ? p : tails.tail(Side.UPPER, n);
            Side smaller = upper.log() < p.log() ? Side.UPPER : Side.LOWER;
            p = (smaller == Side.UPPER ? upper : p).times(2);
            if (!method.getDetection().isOmnibus()) {
                pointsTo = new Plugged(method).side(Alternative.IFR) == smaller ? Alternative.IFR : Alternative.DFR;
            }
        }
        if (data.spread()) {
            notes.add("The rounded values were spread at random over their cells, since simulating their rounding is"
                    + " too slow or does not apply here. The p-value is valid, but depends on the seed.");
        }
        boolean approximate = tails.basis() == Basis.EXACT && !data.isExact();
        Calibration used = approximate ? Calibration.asymptotic() : Calibration.of(tails.basis(), tails.draws());
        return new TestResult(method, alternative, t, p, pointsTo, used, summary, notes);
    }
}
