package com.example.lifetimes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.exponentiality.Alternative;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.Sample;
import org.exponentiality.TestMethod;
import org.exponentiality.TestMethods;
import org.exponentiality.TestResult;
import org.exponentiality.classical.Classical;
import org.exponentiality.contract.Draws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds only with all the modules installed together. */
class InstalledMethodsTest {
    static List<TestMethod> methods() {
        return TestMethods.available();
    }

    @ParameterizedTest
    @EnumSource(Alternative.class)
    void everyAlternativeHasARecommendedTestThatFindsIt(Alternative alternative) {
        TestResult result = Exponentiality.of(Draws.weibull(alternative.isAgeing() ? 2.5 : 0.5, 30, 1))
                .against(alternative)
                .usingRecommended();
        assertThat(result.rejectsAt(0.01)).isTrue();
        assertThat(TestMethods.recommended(alternative))
                .startsWith(result.getMethod())
                .allMatch(method -> method.rank(alternative) > 0);
    }

    @Test
    void theDefaultBatteryHoldsItsSize() {
        int samples = 3000;
        long rejected = IntStream.range(0, samples)
                .filter(seed ->
                        Exponentiality.of(Draws.weibull(1, 20, seed)).usingAll().rejectsAt(0.05))
                .count();
        assertThat((double) rejected / samples).isCloseTo(0.05, within(3 * Math.sqrt(0.05 * 0.95 / samples)));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyMethodTakesDataThatAreCensoredRoundedAndShiftedAtOnce(TestMethod method) {
        Sample sample = Sample.of(new int[] {0, 0, 1, 2, 2, 2, 4, 5, 7, 7, 9, 12, 15, 21})
                .withSurvivors(new double[] {0, 2, 3, 21, 30})
                .roundedTo(1);
        for (Sample form : List.of(sample, sample.withUnknownLocation())) {
            TestResult result = Exponentiality.of(form)
                    .calibratedBy(Calibration.monteCarlo(199))
                    .using(method);
            assertThat(result.getStatistic()).isFinite();
            assertThat(result.getPValue()).isBetween(0.01, 1.0);
        }
    }

    @Test
    void equalGapsAreRejectedAsTooRegular() {
        Exponentiality test = Exponentiality.of(Sample.ofEventTimes(
                IntStream.rangeClosed(0, 20).mapToDouble(i -> 100.0 * i).toArray()));
        assertThat(test.usingRecommended().getPValue()).isLessThan(1e-4);
        assertThat(test.usingAll().getConclusion()).contains("rejected", "to ageing");
    }

    @Test
    void aZeroAmongUnroundedValuesLeavesOutOnlyTheTestsThatCannotTakeIt() {
        double[] x = Draws.weibull(1, 20, 1);
        x[3] = 0;
        TestResult result = Exponentiality.of(x).usingRecommended();
        assertThat(result.getStatistic()).isFinite();
        assertThat(result.getWarnings()).anyMatch(warning -> warning.contains("left out. The anderson-darling"));
        assertThat(Exponentiality.of(x).usingAll().getResults()).hasSizeGreaterThan(2);
    }

    @Test
    void aMismatchNamesInstalledMethodsThatFit() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Exponentiality.of(Draws.weibull(1, 9, 1))
                        .against(Alternative.M_CLASS)
                        .using(Classical.gini()))
                .withMessageContainingAll("HNBUE", "mgf-m:");
    }

    @Test
    void theTableOfMethodsListsThemAll() throws IOException {
        String page = Files.readString(Path.of("docs/reference/choosing-a-test.md"));
        methods().stream()
                .filter(method -> !(method instanceof MedianRatio))
                .forEach(
                        method -> assertThat(page).contains("`" + method.getId().split(":", -1)[0]));
    }
}
