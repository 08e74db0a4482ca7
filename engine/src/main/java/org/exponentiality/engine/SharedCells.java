package org.exponentiality.engine;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.exponentiality.engine.Finding.Kind;
import org.exponentiality.engine.recording.Ages;
import org.exponentiality.engine.recording.CellSamples;
import org.exponentiality.engine.recording.Cells;
import org.exponentiality.engine.recording.LastCell;
import org.exponentiality.engine.recording.Spreading;
import org.exponentiality.engine.recording.Stop;
import org.exponentiality.numerics.internal.data.ExponentialFit;
import org.exponentiality.numerics.internal.data.Rows;
import org.exponentiality.numerics.internal.simulation.ExponentialSamples;
import org.exponentiality.numerics.internal.simulation.NullSamples;
import org.jspecify.annotations.Nullable;

/**
 * Failures counted in cells that do not overlap: rounded times, or inspections on a shared schedule. They are spaced
 * evenly over their cells' exposure, and null samples are counted and placed alike. Fine cells need no simulation.
 */
final class SharedCells implements Scheme {
    // However few failures a cell expects, they must be a small share of all.
    private static final double FINE_SHARE = 1.0 / 15;
    private static final int FEW_CELLS = 5;
    private static final double CROWDED = 0.6;
    // The open gap stands for the cell in which a test stopped, unless that held more than these.
    private static final int FEW_FAILURES = 2;
    private static final double MOST_CUT = 0.25;

    private final Ages ages;
    private final Rows rows;
    private final Stop stop;
    private final Cells cells;
    private final double load;
    private final Rebuilt rebuilt;
    private final List<Finding> findings;
    private final Supplier<NullSamples> samples;

    private SharedCells(Ages ages, Rows rows, Stop stop, Cells cells, ExponentialFit fit) {
        this.ages = ages;
        this.rows = rows;
        this.stop = stop;
        this.cells = cells;
        double rate = fit.checked().rate();
        double[] gaps = cells.gaps(rows.failures(), rate);
        load = cells.load(rate);
        rebuilt = Rebuilt.of(ages, gaps, stop);
        int all = ages.rows().failures();
        int cut = all - rows.failures();
        findings = cut > FEW_FAILURES && cut > MOST_CUT * all
                ? List.of(Finding.of(Kind.LAST_CELL_LEFT_OUT).with("failures", cut))
                : rebuilt.findings();
        samples = Suppliers.memoize(() -> new CellSamples(cells, rate, gaps, rebuilt.size()));
    }

    /** Returns null if the intervals overlap. */
    static @Nullable SharedCells of(Ages ages) {
        boolean cut = LastCell.holdsTheStop(ages);
        Rows rows = cut ? LastCell.cutOff(ages.rowsToTest()) : ages.rowsToTest();
        Stop stop =
                cut ? Stop.AT_A_SET_AGE : ages.hasOpenGap() ? ages.recording().stop() : Stop.AT_FAILURE;
        Cells cells = Cells.of(rows);
        return cells == null
                ? null
                : new SharedCells(ages, rows, stop, cells, cut ? ExponentialFit.of(rows) : ages.exponential());
    }

    @Override
    public Reduction reduce(Question question, Effort effort) {
        Method method = question.method();
        Shape shape = rebuilt.shapeOf(method);
        Shape.Formula formula = shape.formula();
        int m = rebuilt.size();
        boolean readsRows = formula.censoredForm() != null && (rows.survivors() > 0 || rows.hasEntries());
        if (!readsRows && effort.isAutomatic() && load <= Math.min(method.fineCellLimit(), FINE_SHARE * m)) {
            return new Reduction(
                    rebuilt.evaluate(shape), formula.n(), shape.laws(), new ExponentialSamples(m), findings);
        }
        if (readsRows || !Budget.affordsCells(effort, m, formula.cost())) {
            return ExactTimes.spread(ages, Spreading.overIntervals(rows, effort.seed()), stop)
                    .reduce(question, effort);
        }
        NullLaws laws = FittedLaw.alone(
                question,
                m * (CellSamples.COST + formula.cost()),
                (simulation, draws) -> simulation.law(
                        samples.get(), Rebuilt.evaluators(formula, m), CellSamples.COST + formula.cost(), draws));
        return new Reduction(
                rebuilt.evaluate(shape), formula.n(), laws, samples.get(), Finding.both(coarseness(), findings));
    }

    private List<Finding> coarseness() {
        int r = rows.failures();
        boolean coarse = cells.span() <= FEW_CELLS || cells.fullest() > CROWDED * r;
        return coarse ? List.of(Finding.of(Kind.COARSE_CELLS).with("cells", cells.span())) : List.of();
    }

    @Override
    public Rebuilt rebuilt() {
        return rebuilt;
    }
}
