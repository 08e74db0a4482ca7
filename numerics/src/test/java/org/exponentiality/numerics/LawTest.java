package org.exponentiality.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Expected values are from SciPy and mpmath. */
class LawTest {
    @Test
    void normalTailsDoNotUnderflow() {
        assertThat(Law.normal(1, 2).logLowerTail(-99)).isCloseTo(-1254.8313611394, within(1e-9));
        assertThat(Law.normal(1, 2).quantile(0.975)).isCloseTo(1 + 2 * 1.959963984540054, within(1e-12));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "gamma-tails.tsv", delimiter = '\t')
    void chiSquaredTailsHoldAtAnyDegreesOfFreedom(double shape, double x, double logLower, double logUpper) {
        Law law = Law.chiSquared(2 * shape);
        assertThat(law.logLowerTail(2 * x)).isCloseTo(logLower, within(1e-11 * Math.max(1, -logLower)));
        assertThat(law.logUpperTail(2 * x)).isCloseTo(logUpper, within(1e-11 * Math.max(1, -logUpper)));
    }

    @Test
    void chiSquaredQuantilesHoldAtAnyDegreesOfFreedom() {
        // Cornish and Fisher's expansion, whose next term is below 1e-5 here.
        double z = -3.090232306167813;
        assertThat(Law.chiSquared(1e12).quantile(0.001))
                .isCloseTo(1e12 + z * Math.sqrt(2e12) + 2 * (z * z - 1) / 3, within(1e-3));
        assertThat(Law.chiSquared(0.01).quantile(0.5)).isCloseTo(7.016667765237185e-61, within(1e-70));
    }

    @Test
    void chiSquaredTailsDoNotUnderflow() {
        assertThat(Law.chiSquared(2).logUpperTail(3000)).isCloseTo(-1500, within(1e-9));
        assertThat(Law.chiSquared(2).logLowerTail(2e-300)).isCloseTo(Math.log(1e-300), within(1e-9));
        assertThat(Law.chiSquared(1).quantile(0.95)).isCloseTo(3.841458820694124, within(1e-10));
        assertThat(Law.chiSquared(2).quantile(1e-12)).isCloseTo(2e-12, within(1e-21));
    }
}
