package org.exponentiality.power;

import java.util.HashMap;
import java.util.Map;
import org.exponentiality.NullDistribution;
import org.exponentiality.TestMethod;

/**
 * Tells whether one test rejects. A test that stops at a time sees a new number of values in each sample, so it keeps a
 * critical region for each. For one thread.
 */
final class Judge {
    private final Plan plan;
    private final TestMethod method;
    private final Map<Integer, CriticalRegion> regions = new HashMap<>();

    Judge(Plan plan, TestMethod method) {
        this.plan = plan;
        this.method = method;
    }

    TestMethod method() {
        return method;
    }

    boolean rejects(Reading reading) {
        if (reading instanceof Reading.Value value) {
            return regions.computeIfAbsent(value.size(), this::region).contains(value.statistic());
        }
        return reading == Reading.Settled.REJECTED;
    }

    private CriticalRegion region(int size) {
        NullDistribution law = NullDistribution.of(method, size, plan.calibration())
                .withParallelism(plan.simulation().parallelism());
        return new CriticalRegion(law, method.getDetection().tailFor(plan.alternative()), plan.level());
    }
}
