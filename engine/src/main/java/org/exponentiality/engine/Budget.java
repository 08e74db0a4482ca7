package org.exponentiality.engine;

/** How many draws a simulation gets. Work is counted in simulated values, of about 10 ns each. */
public final class Budget {
    /** The draws that keep the accuracy promise. */
    public static final int FULL_DRAWS = 100_000;

    private static final double WORK = 1e9;
    private static final int LEAST_DRAWS = 199;

    // A law that is fitted to one sample is approximate, and serves no other.
    private static final double FITTED_WORK = 2e7;
    private static final int FITTED_DRAWS = 19_999;
    private static final int LEAST_FITTED_DRAWS = 999;
    private static final int MOST_ROUNDED_VALUES = 20_000;
    private static final double MOST_ROUNDED_WORK = 2e5;

    private static final double MOST_WORK = 1e11;

    private Budget() {}

    /** For a law of continuous, complete samples. */
    public static int draws(Method method, Effort effort, double workPerDraw) {
        return effort.isAutomatic()
                ? (int) Math.max(LEAST_DRAWS, Math.min(FULL_DRAWS, WORK / workPerDraw))
                : requested(method, effort, workPerDraw);
    }

    /** For a law that depends on the sample's rounding or censoring. */
    public static int fittedDraws(Method method, Effort effort, double workPerDraw) {
        return effort.isAutomatic()
                ? (int) Math.max(LEAST_FITTED_DRAWS, Math.min(FITTED_DRAWS, FITTED_WORK / workPerDraw))
                : requested(method, effort, workPerDraw);
    }

    /** Returns whether the call can afford to simulate rounded samples of n values, at the given cost per value. */
    public static boolean affordsRounding(Effort effort, int n, double cost) {
        return !effort.isAutomatic() || (n <= MOST_ROUNDED_VALUES && n * cost <= MOST_ROUNDED_WORK);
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
