package org.exponentiality.contract.tails;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import org.exponentiality.NullDistribution;
import org.exponentiality.TestMethod;
import org.exponentiality.numerics.Law;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The long checks of methods whose law is a corrected limit law. They print the figures that the manual quotes. */
@Tag("sweep")
public abstract class CorrectedLawSweep {
    protected CorrectedLawSweep() {}

    /** Returns the methods under test. */
    protected abstract List<TestMethod> methods();

    /** Returns the one of them that is a supremum. */
    protected abstract TestMethod supremum();

    @ParameterizedTest
    @CsvSource({
        "5, 1000000",
        "6, 1000000",
        "7, 1000000",
        "9, 1000000",
        "10, 1000000",
        "13, 1000000",
        "25, 1000000",
        "50, 1000000",
        "140, 400000",
        "500, 200000",
        "2000, 100000",
        "20000, 20000"
    })
    public void keepsThePromiseAndItsSize(int n, int draws) {
        for (TestMethod method : methods()) {
            TailErrors errors = TailErrors.inBody(method, n, draws);
            Law law = NullDistribution.of(method, n);
            // 5% for a continuous statistic; for a discrete one, the greatest attainable level below it.
            double attainable = 1 - law.lowerTail(law.quantile(0.95));
            double size = errors.sizeAt(0.05);
            System.out.printf(
                    Locale.ROOT,
                    "%s n=%d draws=%d size=%.4f attainable=%.4f share of promise=%.2f%n",
                    method.getId(),
                    n,
                    draws,
                    size,
                    attainable,
                    errors.shareOfPromise());
            assertThat(errors.shareOfPromise()).as(method.getId()).isLessThan(1);
            assertThat(size)
                    .as(method.getId())
                    .isCloseTo(attainable, within(4 * Math.sqrt(0.05 * 0.95 / Math.min(draws, 100_000))));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 25, 75})
    public void followsSubsetSimulationFarOut(int n) {
        for (TestMethod method : methods()) {
            // Further out, the chains of a supremum get caught at local maxima.
            boolean integral = !method.equals(supremum());
            double p = integral ? 1e-60 : 1e-20;
            double error = TailErrors.downTo(Math.log(p), method, n, integral ? 1500 : 4000)
                    .relativeErrorOfLogTail();
            System.out.printf(Locale.ROOT, "%s n=%d error of ln p down to %.0e=%.3f%n", method.getId(), n, p, error);
            assertThat(error).as(method.getId()).isLessThan(0.1);
        }
    }
}
