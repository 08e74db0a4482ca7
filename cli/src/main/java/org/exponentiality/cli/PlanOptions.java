package org.exponentiality.cli;

import static org.exponentiality.cli.UsageException.require;

import java.util.Iterator;
import java.util.Objects;
import java.util.stream.Stream;
import org.exponentiality.sequential.FixedDurationPlan;
import org.exponentiality.sequential.LifeModel;
import org.exponentiality.sequential.LifeTransform;
import org.exponentiality.sequential.MtbfPlan;
import org.exponentiality.sequential.Sprt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options that state a sequential plan. */
final class PlanOptions {
    private static final Families<LifeModel> MODELS = new Families<LifeModel>()
            .with("exponential", p -> LifeModel.exponential())
            .with("gamma:SHAPE", p -> LifeModel.gamma(p[0]))
            .with("weibull:SHAPE", p -> LifeModel.weibull(p[0]))
            .with("generalized-gamma:SHAPE:POWER", p -> LifeModel.generalizedGamma(p[0], p[1]))
            .with("half-normal", p -> LifeModel.halfNormal())
            .with("rayleigh", p -> LifeModel.rayleigh())
            .with("chi:DEGREES", p -> LifeModel.chi(p[0]))
            .with("maxwell", p -> LifeModel.maxwell())
            .with("burr:POWER", p -> LifeModel.burr(p[0]))
            .with("log-normal:MEDIAN", p -> LifeModel.logNormal(p[0]))
            .with("pareto:MINIMUM", p -> LifeModel.pareto(p[0]));

    static final class Models implements ITypeConverter<LifeModel>, Iterable<String> {
        @Override
        public LifeModel convert(String text) {
            return MODELS.parse(text);
        }

        @Override
        public Iterator<String> iterator() {
            return MODELS.signatures().iterator();
        }
    }

    @Option(
            names = "--mtbf",
            paramLabel = "NULL",
            description = "Demonstrate this MTBF on total time on test; it can be accepted between failures.")
    private @Nullable Double mtbf;

    @Option(names = "--mean-life", paramLabel = "NULL", description = "Test this mean life, one lifetime at a time.")
    private @Nullable Double meanLife;

    @Option(names = "--scale", paramLabel = "NULL", description = "Test this scale of the model.")
    private @Nullable Double scale;

    @Option(names = "--shape", paramLabel = "NULL", description = "Test this gamma shape of the transformed lifetimes.")
    private @Nullable Double shape;

    @Option(names = "--against", paramLabel = "VALUE", description = "The alternative value.")
    private @Nullable Double alternative;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            converter = Models.class,
            completionCandidates = Models.class,
            description =
                    "The law of the lifetimes: ${COMPLETION-CANDIDATES}. With --shape, only its transform counts.")
    private LifeModel model = LifeModel.exponential();

    @Option(names = "--known-scale", paramLabel = "SCALE", description = "With --shape: the scale, if it is known.")
    private @Nullable Double knownScale;

    @Option(names = "--alpha", paramLabel = "RISK", description = "The risk of rejecting a true null. Default: 0.05.")
    private double alpha = 0.05;

    @Option(
            names = "--beta",
            paramLabel = "RISK",
            description = "The risk of accepting it when the alternative is true. Default: 0.05.")
    private double beta = 0.05;

    @Option(names = "--calibrated", description = "Spend exactly the stated risks, and so stop sooner than Wald.")
    private boolean calibrated;

    @Option(names = "--truncate-at", paramLabel = "N", description = "Decide by the Nth failure.")
    private @Nullable Integer lastFailure;

    @Option(names = "--truncate-at-time", paramLabel = "TIME", description = "With --mtbf: decide by this total time.")
    private @Nullable Double lastTime;

    @Option(
            names = "--fixed",
            description = "With --mtbf: the shortest test of fixed duration, in place of a sequential one.")
    private boolean fixed;

    @Option(
            names = "--allowed-failures",
            paramLabel = "C",
            description = "With --fixed: the most failures that pass, whatever alpha. Without --against, passing proves"
                    + " the --mtbf with a risk of --beta.")
    private @Nullable Long allowedFailures;

    boolean isDemonstration() {
        return mtbf != null;
    }

    /** Returns whether the plan decides alike in every unit of time. */
    boolean isScaleFree() {
        return shape != null && knownScale == null && model.getTransform().equals(LifeTransform.identity());
    }

    /** Checks that the options go together, and makes their plan. The confidence is that of the bounds after a run. */
    PlanView plan(@Nullable Double confidence) {
        require(
                Stream.of(mtbf, meanLife, scale, shape).filter(Objects::nonNull).count() == 1,
                "state the null hypothesis with one of --mtbf, --mean-life, --scale and --shape");
        require(knownScale == null || shape != null, "--known-scale goes with --shape");
        require(lastTime == null || mtbf != null, "--truncate-at-time goes with --mtbf");
        require(
                mtbf == null || model.equals(LifeModel.exponential()),
                "--mtbf assumes exponential lifetimes; with another --model, use --mean-life");
        require(!fixed || mtbf != null, "--fixed goes with --mtbf");
        require(fixed || allowedFailures == null, "--allowed-failures goes with --fixed");
        require(
                !fixed || (!calibrated && lastFailure == null && lastTime == null),
                "a --fixed plan has no lines to calibrate or truncate");
        require(alternative != null || allowedFailures != null, "state the alternative with --against");
        if (mtbf == null) {
            return new SprtView(sprt());
        }
        return fixed ? new FixedView(fixedPlan(mtbf), confidence) : new MtbfView(demonstration(mtbf), confidence);
    }

    private FixedDurationPlan fixedPlan(double stated) {
        if (alternative == null) {
            return FixedDurationPlan.demonstrating(stated)
                    .withBeta(beta)
                    .allowingFailures(Objects.requireNonNull(allowedFailures));
        }
        FixedDurationPlan plan = demonstration(stated).fixedDuration();
        return allowedFailures == null ? plan : plan.allowingFailures(allowedFailures);
    }

    private MtbfPlan demonstration(double upperMtbf) {
        MtbfPlan plan = MtbfPlan.testing(upperMtbf)
                .against(Objects.requireNonNull(alternative))
                .withAlpha(alpha)
                .withBeta(beta);
        plan = lastFailure == null ? plan : plan.truncatedAtFailures(lastFailure);
        plan = lastTime == null ? plan : plan.truncatedAtTime(lastTime);
        return calibrated ? plan.calibrated() : plan;
    }

    private Sprt sprt() {
        Sprt plan = hypothesis()
                .against(Objects.requireNonNull(alternative))
                .withAlpha(alpha)
                .withBeta(beta);
        plan = lastFailure == null ? plan : plan.truncatedAt(lastFailure);
        return calibrated ? plan.calibrated() : plan;
    }

    private Sprt.NullStage hypothesis() {
        if (meanLife != null) {
            return Sprt.forScale(model).testingMeanLife(meanLife);
        }
        if (scale != null) {
            return Sprt.forScale(model).testing(scale);
        }
        Sprt.ShapeStage stage = Sprt.forShape(model.getTransform());
        return (knownScale == null ? stage : stage.withKnownScale(knownScale)).testing(Objects.requireNonNull(shape));
    }
}
