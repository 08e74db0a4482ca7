package org.exponentiality.sequential.internal;

import java.io.Serializable;

/** One of the three tests, for transformed lifetimes Y that are gamma with shape δ and scale θ. */
public sealed interface LikelihoodRatio extends Serializable {
    /** Returns the law of the log likelihood ratio under a true shape and scale. */
    Walk walk(double shape, double scale);

    Walk underNull();

    Walk underAlternative();

    /** θ₀ against θ₁, with known shape. */
    record ForScale(double shape, double nullScale, double alternativeScale) implements LikelihoodRatio {
        /** Beyond this the walk is already one certain step, or a certain march. */
        private static final double STEEPEST = 1e120;

        /** Returns what an observation y adds to the log likelihood ratio. */
        public double step(double y) {
            return slope(y) - toll();
        }

        private double slope(double y) {
            return y / nullScale * ((alternativeScale - nullScale) / alternativeScale);
        }

        private double toll() {
            return shape * logRatio();
        }

        double logRatio() {
            return logOfRatio(alternativeScale, nullScale);
        }

        @Override
        public Walk walk(double trueShape, double trueScale) {
            double size = Math.max(1 / STEEPEST, Math.min(STEEPEST, Math.abs(slope(trueScale))));
            return new ScaleWalk(toll(), Math.copySign(size, toll()), trueShape);
        }

        @Override
        public Walk underNull() {
            return walk(shape, nullScale);
        }

        @Override
        public Walk underAlternative() {
            return walk(shape, alternativeScale);
        }
    }

    /** δ₀ against δ₁, with known scale. */
    record ForShape(double scale, double nullShape, double alternativeShape) implements LikelihoodRatio {
        /** Returns what an observation y adds to the log likelihood ratio, given ln y. */
        public double step(double logY) {
            return stirlingStep(logY) + Remainders.stirling(nullShape) - Remainders.stirling(alternativeShape);
        }

        private double stirlingStep(double logY) {
            return (alternativeShape - nullShape) * (logY - Math.log(scale) - Math.log(nullShape) + 1)
                    - (alternativeShape - 0.5) * logOfRatio(alternativeShape, nullShape);
        }

        @Override
        public Walk walk(double trueShape, double trueScale) {
            double logMean = Math.log(trueScale) + Math.log(trueShape);
            return new ShapeWalk(step(logMean), alternativeShape - nullShape, trueShape, stirlingStep(logMean));
        }

        @Override
        public Walk underNull() {
            return walk(nullShape, scale);
        }

        @Override
        public Walk underAlternative() {
            return walk(alternativeShape, scale);
        }
    }

    /** δ₀ against δ₁, with unknown scale. */
    record ForShapeAlone(double nullShape, double alternativeShape) implements LikelihoodRatio {
        /** Returns what y adds to the log likelihood ratio, given r earlier observations and ln(y / their mean). */
        public double step(double r, double logOverMean) {
            return ceiling(r) - difference() * Step.deviance(r, logOverMean);
        }

        /** Returns the r-th step of an observation that equals the mean so far: the step's extreme value. */
        double ceiling(double r) {
            return logRatio() / 2 + betaRemainder(r, nullShape) - betaRemainder(r, alternativeShape);
        }

        private static double betaRemainder(double r, double shape) {
            return Remainders.stirling(shape) + Remainders.stirling(r * shape) - Remainders.stirling((r + 1) * shape);
        }

        double difference() {
            return alternativeShape - nullShape;
        }

        double logRatio() {
            return logOfRatio(alternativeShape, nullShape);
        }

        @Override
        public Walk walk(double trueShape, double trueScale) {
            return new ScaleFreeWalk(this, trueShape);
        }

        @Override
        public Walk underNull() {
            return walk(nullShape, 1);
        }

        @Override
        public Walk underAlternative() {
            return walk(alternativeShape, 1);
        }
    }

    private static double logOfRatio(double x, double y) {
        return x > y ? Math.log1p((x - y) / y) : -Math.log1p((y - x) / x);
    }
}
