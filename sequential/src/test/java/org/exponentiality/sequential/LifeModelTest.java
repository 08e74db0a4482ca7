package org.exponentiality.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.exponentiality.sequential.SprtTest.refused;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LifeModelTest {
    @Test
    void allTenModelsMatchSciPy() {
        Map<String, LifeModel> models = Models.ALL.stream().collect(Collectors.toMap(LifeModel::toString, m -> m));
        for (Reference row : Reference.rows("models.tsv")) {
            LifeDistribution law = models.get(row.text("model")).withScale(0.2);
            double x = row.number("x");
            assertThat(law.density(x)).as("%s", row).isCloseTo(row.number("density"), withinPercentage(1e-9));
            assertThat(law.cumulativeProbability(x)).as("%s", row).isCloseTo(row.number("cdf"), withinPercentage(1e-9));
            assertThat(law.survivalProbability(x))
                    .as("%s", row)
                    .isCloseTo(row.number("survival"), withinPercentage(1e-9));
            assertThat(law.getMeanLife()).as("%s", row).isCloseTo(row.number("mean"), withinPercentage(1e-9));
        }
    }

    @Test
    void samplersFollowTheirDistributionFunctions() {
        int size = 10_000;
        for (LifeModel model : Models.ALL) {
            LifeDistribution law = model.withScale(0.7);
            double[] sample = law.sample(size, 5);
            Arrays.sort(sample);
            for (int i = size / 20; i < size; i += size / 20) {
                assertThat(law.cumulativeProbability(sample[i]))
                        .as("%s", model)
                        .isCloseTo((double) i / size, within(0.02));
            }
        }
    }

    @Test
    void meanLifeGivesBackTheScale() {
        for (LifeModel model : Models.ALL) {
            for (double scale : new double[] {1e-3, 0.9}) {
                assertThat(model.withMeanLife(model.withScale(scale).getMeanLife())
                                .getScale())
                        .as("%s", model)
                        .isCloseTo(scale, withinPercentage(1e-7));
            }
        }
        assertThat(LifeModel.pareto(1).withScale(1).getMeanLife()).isInfinite();
        assertThat(LifeModel.burr(2).withScale(2).getMeanLife()).isInfinite();
    }

    @Test
    void ownTransformNeedsOnlyItsFunction() {
        LifeTransform own = LifeTransform.of("shifted power", 5, x -> Math.pow(x - 5, 1.7));
        for (double shape : new double[] {0.05, 1, 300}) {
            LifeDistribution numeric = LifeModel.of(own, shape).withScale(2);
            LifeDistribution closed = LifeModel.generalizedGamma(shape, 1.7).withScale(2);
            double x = closed.getMeanLife();
            assertThat(numeric.getMeanLife()).isCloseTo(5 + x, withinPercentage(1e-8));
            assertThat(numeric.density(5 + x)).isCloseTo(closed.density(x), withinPercentage(1e-7));
            assertThat(numeric.sample(1, 3)[0]).isCloseTo(5 + closed.sample(1, 3)[0], within(1e-12));
            assertThat(LifeModel.of(own, shape).withMeanLife(5 + x).getScale()).isCloseTo(2, within(1e-7));
        }
    }

    /** Values from mpmath. Nearly half of such a gamma law lies below the least double; the lifetimes do not. */
    @Test
    void aTinyShapeUnderAHighPowerKeepsItsMass() {
        LifeDistribution law = LifeModel.generalizedGamma(0.001, 1000).withScale(1);
        assertThat(law.cumulativeProbability(0.4)).isCloseTo(0.400230623898, within(1e-9));
        assertThat(law.survivalProbability(0.4)).isCloseTo(1 - 0.400230623898, within(1e-9));
        assertThat(law.density(0.4)).isCloseTo(1.000576559745, within(1e-9));
        LifeDistribution burr = LifeModel.of(LifeTransform.burr(1000), 0.001).withScale(1);
        assertThat(burr.getMeanLife()).isCloseTo(law.getMeanLife(), within(1e-5));
        LifeDistribution huge = LifeModel.weibull(100).withScale(1e308);
        for (LifeDistribution each : List.of(law, burr, huge)) {
            double[] sample = each.sample(10_000, 5);
            Arrays.sort(sample);
            assertThat(sample[0]).isPositive();
            for (int i = 499; i < sample.length; i += 500) {
                assertThat(each.cumulativeProbability(sample[i])).isCloseTo(i / 1e4, within(0.02));
            }
            assertThat(sample[sample.length - 1]).isFinite();
        }
    }

    @Test
    void nothingLiesOutsideTheSupport() {
        for (LifeModel model : Models.ALL) {
            LifeDistribution law = model.withScale(1);
            assertThat(law.density(-1)).isZero();
            assertThat(law.density(Double.POSITIVE_INFINITY)).isZero();
            assertThat(law.density(1e300)).isCloseTo(0, within(1e-300));
            assertThat(law.cumulativeProbability(-1)).isZero();
            assertThat(law.survivalProbability(Double.POSITIVE_INFINITY)).isZero();
            refused(() -> law.density(Double.NaN), "NaN");
        }
    }

    @Test
    void badModelsAreRefused() {
        refused(() -> LifeModel.weibull(0), "Weibull shape");
        refused(() -> LifeModel.gamma(Double.NaN), "NaN");
        refused(() -> LifeModel.weibull(5).withMeanLife(1e100), "change the unit");
        refused(() -> LifeTransform.of("exp", 0, Math::exp), "must be 0 at the lower bound");
        refused(() -> LifeTransform.of("falling", 0, x -> -x).apply(1), "not negative");
    }
}
