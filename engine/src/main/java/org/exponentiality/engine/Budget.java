package org.exponentiality.engine;

import java.util.ArrayList;
import java.util.List;

/** How many draws a simulation gets. Work is counted in simulated values, of about 10 ns each. */
final class Budget {
    /** The draws that keep the accuracy promise. */
    static final int FULL_DRAWS = 100_000;

    /** The most failures whose cells are simulated by default. */
    static final int MOST_IN_CELLS = 20_000;

    private static final double WORK = 1e9;
    private static final int LEAST_DRAWS = 199;
    private static final double MOST_WORK = 1e11;

    private static final double JOINT_WORK = 1e8;
    private static final int LEAST_JOINT_DRAWS = 19_999;

    // A law that is fitted to one sample is approximate, and serves no other.
    private static final double FITTED_WORK = 4e7;
    private static final double MOST_WORK_IN_CELLS = 2e5;
    private static final List<Stage> STAGES = List.of(
            new Stage(999, 0.25),
            new Stage(3_999, 0.1),
            new Stage(19_999, 1e-3),
            new Stage(199_999, 1e-4),
            new Stage(999_999, 0));

    /** After so many draws in all, a p-value above this needs no more. */
    record Stage(int draws, double clearlyLarge) {}

    private Budget() {}

    /** For a law of continuous, complete samples. */
    static int draws(Method method, Effort effort, double workPerDraw) {
        return effort.isAutomatic()
                ? within(LEAST_DRAWS, FULL_DRAWS, WORK / workPerDraw)
                : requested(method, effort, workPerDraw);
    }

    /** For a law that depends on the sample's cells or censoring. */
    static List<Stage> stages(Method method, Effort effort, double workPerDraw) {
        if (!effort.isAutomatic()) {
            return List.of(new Stage(requested(method, effort, workPerDraw), 0));
        }
        List<Stage> stages = new ArrayList<>();
        int most = within(STAGES.get(0).draws, Integer.MAX_VALUE, FITTED_WORK / effort.methods() / workPerDraw);
        for (Stage stage : STAGES) {
            stages.add(new Stage(Math.min(stage.draws, most), stage.clearlyLarge));
            if (stage.draws >= most) {
                break;
            }
        }
        return stages;
    }

    /** For the dependence between a battery's tests on continuous samples. */
    static int jointDraws(Method method, Effort effort, double workPerDraw) {
        return effort.draws() > 0
                ? Math.min(FULL_DRAWS, requested(method, effort, workPerDraw))
                : within(LEAST_JOINT_DRAWS, FULL_DRAWS, JOINT_WORK / workPerDraw);
    }

    /** For the dependence between a battery's tests on one sample's cells. */
    static int fittedJointDraws(Method method, Effort effort, double workPerDraw) {
        return effort.draws() > 0
                ? jointDraws(method, effort, workPerDraw)
                : within(STAGES.get(0).draws, LEAST_JOINT_DRAWS, FITTED_WORK / 2 / workPerDraw);
    }

    /** Returns whether the call can afford to simulate the cells of n failures, at the given cost per value. */
    static boolean affordsCells(Effort effort, int n, double cost) {
        return !effort.isAutomatic() || (n <= MOST_IN_CELLS && n * cost <= MOST_WORK_IN_CELLS);
    }

    private static int within(int least, int most, double affordable) {
        return (int) Math.max(least, Math.min(most, affordable));
    }

    private static int requested(Method method, Effort effort, double workPerDraw) {
        if (effort.draws() * workPerDraw > MOST_WORK) {
            throw method.refusal(Finding.of(Finding.Kind.TOO_MANY_DRAWS)
                    .with("draws", effort.draws())
                    .with("most", (long) (MOST_WORK / workPerDraw)));
        }
        return effort.draws();
    }
}
