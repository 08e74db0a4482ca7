package org.exponentiality.power;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.exponentiality.TestMethod;
import org.exponentiality.numerics.internal.Unboxed;
import org.jspecify.annotations.Nullable;

/**
 * Several tests run on the same simulated samples, so that their differences are sharper than their standard errors
 * suggest. It comes from {@link PowerStudy#comparedWith}. Each test gets the very figure that it would get alone. The
 * lists are unmodifiable, and begin with the study's own method.
 */
public final class PowerComparison {
    private final Plan plan;
    private final List<TestMethod> methods;
    private final @Nullable Lifetimes lifetimes;

    PowerComparison(Plan plan, List<TestMethod> methods, @Nullable Lifetimes lifetimes) {
        this.plan = plan;
        this.methods = List.copyOf(methods);
        this.lifetimes = lifetimes;
    }

    /** Returns the power of each test on samples of n lifetimes. */
    public List<Power> powerAt(int n) {
        return new Experiment(plan, judges(), lifetimes(), n).run();
    }

    /** Returns the power of each test over the given sample sizes. */
    public List<PowerCurve> curvesOverSizes(int[] sizes) {
        double[] positions = Arrays.stream(sizes).asDoubleStream().toArray();
        return curves(true, positions, sizes.clone(), Collections.nCopies(sizes.length, lifetimes()));
    }

    /** Does as {@link #curvesOverSizes(int[])}, from any collection of numbers. */
    public List<PowerCurve> curvesOverSizes(Iterable<? extends Number> sizes) {
        return curvesOverSizes(Unboxed.ints(sizes));
    }

    /** Returns the power of each test on n lifetimes, over members of a family such as {@code Lifetimes::weibull}. */
    public List<PowerCurve> curvesOverParameter(int n, double[] parameters, DoubleFunction<Lifetimes> family) {
        int[] sizes = new int[parameters.length];
        Arrays.fill(sizes, n);
        List<Lifetimes> members = Arrays.stream(parameters)
                .mapToObj(parameter -> Objects.requireNonNull(family.apply(parameter), "The family returned null."))
                .toList();
        return curves(false, parameters.clone(), sizes, members);
    }

    /** Does as {@link #curvesOverParameter(int, double[], DoubleFunction)}, from any collection of numbers. */
    public List<PowerCurve> curvesOverParameter(
            int n, Iterable<? extends Number> parameters, DoubleFunction<Lifetimes> family) {
        return curvesOverParameter(n, Unboxed.doubles(parameters), family);
    }

    Lifetimes lifetimes() {
        if (lifetimes == null) {
            throw new IllegalStateException(
                    "The study has no lifetimes; name them, as in under(Lifetimes.weibull(1.5)).");
        }
        return lifetimes;
    }

    private List<PowerCurve> curves(boolean overSizes, double[] positions, int[] sizes, List<Lifetimes> members) {
        checkArgument(sizes.length > 0, "The curve has no points; give at least one.");
        double total = 0;
        for (int n : sizes) {
            methods.forEach(method -> Experiment.check(plan, method, n));
            total += work(n);
        }
        List<Judge> judges = judges();
        List<List<Power>> points = new ArrayList<>();
        double done = 0;
        for (int i = 0; i < sizes.length; i++) {
            double from = done / total;
            done += work(sizes[i]);
            points.add(new Experiment(plan.part(from, done / total), judges, members.get(i), sizes[i]).run());
        }
        return IntStream.range(0, methods.size())
                .mapToObj(m -> new PowerCurve(
                        overSizes,
                        positions,
                        points.stream().map(point -> point.get(m)).toList()))
                .toList();
    }

    private List<Judge> judges() {
        return methods.stream().map(method -> new Judge(plan, method)).toList();
    }

    private double work(int n) {
        return (double) n * plan.replicatesAt(n);
    }
}
