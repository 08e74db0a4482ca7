package org.exponentiality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are those of p.adjust(p, "BH") in R 4.2.2, to the last bit. */
class FalseDiscoveriesTest {
    @Test
    void agreesWithR() {
        double[] p = {
            0.0095, 0.0001, 0.324, 0.0004, 0.0019, 0.0201, 0.0278, 0.0298, 0.0344, 0.0459, 0.4262, 0.5719, 0.6528,
            0.759, 1
        };
        double[] given = p.clone();
        assertThat(FalseDiscoveries.adjust(p)).containsExactly(new double[] {
            0.035625,
            0.0015,
            0.486,
            0.003,
            0.0095,
            0.0603,
            0.06385714285714286,
            0.06385714285714286,
            0.0645,
            0.07650000000000001,
            0.5811818181818181,
            0.7148749999999999,
            0.7532307692307693,
            0.8132142857142857,
            1
        });
        assertThat(p).isEqualTo(given);
    }

    @Test
    void agreesWithROnTiesAndExtremes() {
        double tied = 0.06285714285714286;
        assertThat(FalseDiscoveries.adjust(List.of(0.04, 0.01, 0.04, 1, 0.01, 0, 0.9, 0.04, 0.3, 0.9, 1e-300)))
                .containsExactly(
                        tied,
                        0.0275,
                        tied,
                        1.0,
                        0.0275,
                        0.0,
                        0.9900000000000001,
                        tied,
                        0.4125,
                        0.9900000000000001,
                        5.5e-300);
    }

    @Test
    void noneOrOneNeedNoAdjustment() {
        assertThat(FalseDiscoveries.adjust(new double[0])).isEmpty();
        assertThat(FalseDiscoveries.adjust(List.of(0.3))).containsExactly(0.3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.1, 1.1, Double.NaN, Double.POSITIVE_INFINITY})
    void whatIsNoProbabilityIsRefusedByItsPlace(double bad) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FalseDiscoveries.adjust(List.of(0.5, bad)))
                .withMessageContainingAll("index 1", "from 0 to 1");
    }

    @Test
    void aNullIsRefusedByItsPlace() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FalseDiscoveries.adjust(Arrays.asList(0.5, null)))
                .withMessageContaining("index 1");
    }
}
