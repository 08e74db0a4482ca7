package org.exponentiality.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exponentiality.power.DocTable.decimals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.exponentiality.Alternative;
import org.exponentiality.TestMethod;
import org.exponentiality.TestMethods;
import org.exponentiality.classical.Classical;
import org.exponentiality.maxcorr.MaxCorrelation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Repeats the papers' power studies, and rewrites the tables of the page that compares them with ours. */
@Tag("sweep")
class PapersSweep {
    private static final String PAGE = "contributing/power-in-the-papers.md";
    private static final int REPLICATES = 20_000;

    @ParameterizedTest
    @EnumSource
    void printedTablesReproduce(PrintedTable printed) throws IOException {
        DocTable table = new DocTable("Lifetimes", printed.headings);
        List<PrintedTable.Cell> all = new ArrayList<>();
        for (List<String> row : printed.rows()) {
            List<PrintedTable.Cell> cells = printed.simulate(row, REPLICATES);
            table.add(
                    row.get(0),
                    cells.stream()
                            .map(cell -> decimals(cell.ours(), cell.printed().contains(".") ? 1 : 0) + " ("
                                    + cell.printed() + ")")
                            .toList());
            all.addAll(cells);
        }
        List<String> largest = new ArrayList<>();
        int columns = printed.headings.size();
        for (int column = 0; column < columns; column++) {
            double worst = 0;
            for (int i = column; i < all.size(); i += columns) {
                worst = Math.max(worst, Math.abs(all.get(i).difference()));
            }
            largest.add(decimals(worst, 1));
        }
        table.add("**Largest difference**", largest);
        table.writeInto(PAGE, printed.resource);
        assertThat(all).allMatch(PrintedTable.Cell::agrees);
    }

    /** Grané and Fortiana print curves only, so this checks what they conclude from them. */
    @Test
    void maximumCorrelationAgainstShapiroWilkAndGini() throws IOException {
        DocTable table = new DocTable("Lifetimes", List.of("Q, two-sided", "W", "G", "Q, one-sided", "W", "G"));
        addCurves(table, "generalized-pareto", 0, 1, -1.5, -1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1, 1.5);
        addCurves(table, "gamma", 1, -1, 0.2, 0.4, 0.6, 0.8, 1, 1.5, 2, 3, 4, 6);
        addCurves(table, "weibull", 1, -1, 0.4, 0.6, 0.8, 1, 1.1, 1.25, 1.5, 2, 2.5, 3);
        table.writeInto(PAGE, "maximum-correlation");

        for (Lifetimes lifetimes : List.of(Lifetimes.gamma(0.4), Lifetimes.weibull(0.6))) {
            List<Double> power = threeTests(lifetimes, Alternative.ANY);
            assertThat(power.get(2)).isGreaterThan(Math.max(power.get(0), power.get(1)));
        }
        List<Double> bounded = threeTests(Lifetimes.generalizedPareto(-1), Alternative.ANY);
        assertThat(bounded.get(0)).isGreaterThan(Math.max(bounded.get(1), bounded.get(2)));
    }

    /** The failure rate falls where the parameter, less its exponential value, has the given sign. */
    private static void addCurves(DocTable table, String family, double exponential, int sign, double... parameters) {
        for (double parameter : parameters) {
            Lifetimes lifetimes = Lifetimes.named(family, parameter);
            List<Double> powers = new ArrayList<>(threeTests(lifetimes, Alternative.ANY));
            powers.addAll(
                    threeTests(lifetimes, sign * (parameter - exponential) > 0 ? Alternative.DFR : Alternative.IFR));
            table.add(
                    "`" + lifetimes + "`",
                    powers.stream().map(p -> decimals(100 * p, 1)).toList());
        }
    }

    private static List<Double> threeTests(Lifetimes lifetimes, Alternative alternative) {
        return PowerStudy.of(MaxCorrelation.standard())
                .against(alternative)
                .under(lifetimes)
                .withReplicates(REPLICATES)
                .comparedWith(List.of(Classical.shapiroWilk(), Classical.gini()))
                .powerAt(20)
                .stream()
                .map(Power::getValue)
                .toList();
    }

    @Test
    void efficiencies() throws IOException {
        List<Efficiency> families = Efficiency.available();
        DocTable table = new DocTable(
                "Method", families.stream().map(Efficiency::getName).toList());
        table.add(
                "Optimal slope",
                families.stream()
                        .map(family -> decimals(family.getOptimalSlope(), 4))
                        .toList());
        for (TestMethod method : TestMethods.available()) {
            if (families.get(0).covers(method)) {
                List<Double> shares = families.stream()
                        .map(family -> family.slope(method) / family.getOptimalSlope())
                        .toList();
                assertThat(shares).as(method.getId()).allMatch(share -> share >= 0 && share < 1 + 1e-4);
                table.add(
                        "`" + method.getId() + "`",
                        shares.stream().map(share -> decimals(share, 2)).toList());
            }
        }
        table.writeInto(PAGE, "efficiencies");
    }
}
