package org.exponentiality.mgf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import org.exponentiality.NullDistribution;
import org.exponentiality.contract.Reference;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How often exponential samples from the JDK's generator are rejected at the 5% level. */
@Tag("sweep")
class MgfSweep {
    private static final int SAMPLES = 100_000;

    @ParameterizedTest
    @ValueSource(ints = {5, 10, 30, 100, 500, 5000})
    void completeData(int n) {
        List<Mgf> methods = List.of(Mgf.mClass(0.05), Mgf.mClass(0.45), Mgf.lmClass(0.05), Mgf.lmClass(0.45));
        double[][] statistics = new double[methods.size()][SAMPLES];
        SplittableRandom random = new SplittableRandom(n);
        double[] x = new double[n];
        for (int i = 0; i < SAMPLES; i++) {
            Arrays.setAll(x, j -> random.nextExponential());
            double mean = Arrays.stream(x).sum() / n;
            Arrays.setAll(x, j -> x[j] / mean);
            for (int m = 0; m < methods.size(); m++) {
                statistics[m][i] = methods.get(m).statistic(n).newEvaluator().applyAsDouble(x);
            }
        }
        for (int m = 0; m < methods.size(); m++) {
            NullDistribution law = NullDistribution.of(methods.get(m), n);
            double low = law.quantile(0.05);
            double high = law.quantile(0.95);
            double ageing = share(statistics[m], t -> t <= low);
            double antiAgeing = share(statistics[m], t -> t >= high);
            report(methods.get(m) + ", n = " + n, ageing, antiAgeing);
            assertThat(ageing).isCloseTo(0.05, within(Reference.allowedError(0.05)));
            assertThat(antiAgeing).isCloseTo(0.05, within(Reference.allowedError(0.05)));
        }
    }

    private static double share(double[] values, DoublePredicate condition) {
        return Arrays.stream(values).filter(condition).count() / (double) values.length;
    }

    private static void report(String label, double ageing, double antiAgeing) {
        System.out.printf(
                Locale.ROOT, "%s: ageing %.2f%%, anti-ageing %.2f%%%n", label, 100 * ageing, 100 * antiAgeing);
    }
}
