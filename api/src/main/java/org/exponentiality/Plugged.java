package org.exponentiality;

import org.exponentiality.engine.Finding;
import org.exponentiality.engine.Method;
import org.exponentiality.engine.Question;
import org.exponentiality.engine.Shape;
import org.exponentiality.engine.Side;
import org.exponentiality.spi.CensoredStatistic;
import org.exponentiality.spi.GeneralStatistic;
import org.exponentiality.spi.LinearRatio;
import org.exponentiality.spi.MeanOfFunction;
import org.exponentiality.spi.Statistic;
import org.jspecify.annotations.Nullable;

/** A {@link TestMethod} in the engine's terms. */
record Plugged(TestMethod method) implements Method {
    @Override
    public Shape newShape(int n) {
        Statistic statistic = method.statistic(n);
        if (statistic instanceof LinearRatio ratio) {
            return Shape.ratio(formula(ratio, n, 1), ratio::getNumerator, ratio::getDenominator);
        }
        if (statistic instanceof MeanOfFunction mean) {
            return Shape.mean(formula(mean, n, 1), new Shape.Mean(mean.getFunction(), mean::fromMean, mean::toMean));
        }
        GeneralStatistic general = (GeneralStatistic) statistic;
        Shape.Formula formula = formula(general, n, general.getCost());
        return general.isLimitLawAccurate() ? Shape.withAccurateLimit(formula) : Shape.other(formula);
    }

    private Shape.Formula formula(Statistic statistic, int n, double cost) {
        CensoredStatistic form = statistic.getCensoredForm();
        return new Shape.Formula(
                this, n, statistic::newEvaluator, cost, statistic::getLimitLaw, form == null ? null : form::evaluate);
    }

    Question against(Alternative alternative) {
        return new Question(this, side(alternative), method.getDetection().isOmnibus() ? null : side(Alternative.IFR));
    }

    private Side side(Alternative alternative) {
        return switch (method.getDetection().tailFor(alternative)) {
            case LOWER -> Side.LOWER;
            case UPPER -> Side.UPPER;
            case BOTH -> Side.BOTH;
        };
    }

    @Override
    public int minimumSize() {
        return method.getMinimumSize();
    }

    @Override
    public int maximumSize() {
        return method.getMaximumSize();
    }

    @Override
    public String id() {
        return method.getId();
    }

    @Override
    public boolean isLocationFree() {
        return method.isLocationFree();
    }

    @Override
    public double fineCellLimit() {
        return method.getFineCellLimit();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plugged that && method.equals(that.method);
    }

    /** All records without components have one hash code, and would share a bucket of the cache. */
    @Override
    public int hashCode() {
        return 31 * method.getClass().hashCode() + method.hashCode();
    }

    @Override
    public IllegalArgumentException refusal(Finding reason) {
        return new RefusalException(Wording.of(reason, id()));
    }
}
