package org.exponentiality.events;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.exponentiality.Notice;
import org.exponentiality.events.Trend.Kind;
import org.exponentiality.events.internal.Windows;
import org.exponentiality.numerics.internal.simulation.Simulation;

/**
 * Tests whether each system in a log has events at a constant rate: whether it is a homogeneous Poisson process.
 *
 * <pre>{@code ConstantRate.of(EventLog.of(days).observedFrom(0).until(1000)).usingAll()}</pre>
 *
 * <p>Instances are immutable and thread-safe; each step returns a copy, and the {@code using} steps run the tests. The
 * same call always gives the same answer, whichever test modules are installed. Bad input raises
 * {@link IllegalArgumentException}.
 */
public final class ConstantRate implements Serializable {
    /** The code of the notice that a window's start was not stated. Its fact {@code fromZero} tells the guess. */
    public static final String START_ASSUMED = "start-assumed";
    /** The code of the notice that a window ends at its last event, since no end was stated. */
    public static final String END_ASSUMED = "end-assumed";
    /** The code of the notice that so many {@code events} lie on a stated start, and are not counted. */
    public static final String EVENT_AT_START = "event-at-start";
    /** The code of the notice that so many {@code systems} have a window of no length; or of the refusal, if all do. */
    public static final String NO_WINDOW = "no-window";
    /** The code of the notice that events were spread over the clock's {@code tick}; {@code ties} counts repeated times. */
    public static final String COARSE_CLOCK = "coarse-clock";
    /** The code of the notice, or the refusal, that the log holds too little for a test. */
    public static final String TOO_FEW_EVENTS = "too-few-events";
    /** The code of the notice that bursts could explain a seeming trend. */
    public static final String MAY_BE_BURSTS = "may-be-bursts";

    private static final long serialVersionUID = 1;

    private final EventLog log;
    private final Departure against;
    private final double confidence;
    private final Simulation simulation;

    private ConstantRate(EventLog log, Departure against, double confidence, Simulation simulation) {
        this.log = log;
        this.against = Objects.requireNonNull(against, "departure");
        this.confidence = confidence;
        this.simulation = simulation;
    }

    /** Starts a test of the log. */
    public static ConstantRate of(EventLog log) {
        return new ConstantRate(Checked.present(log), Departure.ANY, 0.9, Simulation.DEFAULT);
    }

    /** Sets what to look for. The default is {@link Departure#ANY}; any other makes the tests one-sided. */
    public ConstantRate against(Departure departure) {
        return new ConstantRate(log, departure, confidence, simulation);
    }

    /** Sets the confidence of the summary's limits, from 0.5 to below 1. The default is 0.9. */
    public ConstantRate withConfidence(double confidence) {
        checkArgument(
                confidence >= 0.5 && confidence < 1,
                "The confidence is %s; give one from 0.5 to below 1, such as 0.9.",
                confidence);
        return new ConstantRate(log, against, confidence, simulation);
    }

    /** Sets the seed of any simulation, and of the places within a coarse clock's ticks. The default is fixed. */
    public ConstantRate withSeed(long seed) {
        return new ConstantRate(log, against, confidence, simulation.withSeed(seed));
    }

    /** Limits a simulation to so many threads; 1 keeps it on the caller's. The answer stays the same. */
    public ConstantRate withParallelism(int threads) {
        return new ConstantRate(log, against, confidence, simulation.withParallelism(threads));
    }

    /** Runs one test, which must suit the log and the departure. */
    public TrendResult using(Trend test) {
        checkArgument(
                test.kind.serves(against),
                "%s cannot look for %s; choose another test, or look for any departure.",
                test.getId(),
                against.sought);
        Windows windows = new Windows(log, simulation.seed());
        List<Notice> notices = new ArrayList<>(windows.notices());
        Score score;
        if (test.kind == Kind.COMMON_RATE) {
            score = new CommonRate(windows.recorded(), simulation).score();
        } else {
            LogTests tests = testsOf(windows);
            checkArgument(
                    tests.kinds().contains(test.kind),
                    "%s does not apply to %s; choose one of %s.",
                    test.getId(),
                    log.isCounted() ? "counts per period" : "event times",
                    String.join(
                            ", ", tests.kinds().stream().map(kind -> kind.id).toList()));
            score = tests.score(test, against);
            if (score.rejects()
                    && score.lean().isTrend()
                    && !tests.outlastsBursts(score.lean(), Joint.tailOf(against))) {
                notices.add(Joint.mayBeBursts(score.lean()));
            }
        }
        return new TrendResult(score, against, new RateSummary(windows, confidence), notices);
    }

    /**
     * Runs every test that suits the log and the departure, and joins them in one p-value. A log with too few events
     * for any test has a p-value of 1, and still has its limits on the MTBF.
     */
    public JointResult usingAll() {
        Windows windows = new Windows(log, simulation.seed());
        Joint joint = new Joint(testsOf(windows), against);
        List<Notice> notices = new ArrayList<>(windows.notices());
        notices.addAll(joint.notices);
        CommonRate common = new CommonRate(windows.recorded(), simulation);
        return new JointResult(joint, against, common, new RateSummary(windows, confidence), notices);
    }

    private LogTests testsOf(Windows windows) {
        return log.isCounted() ? new CountedTests(windows.recorded(), simulation) : new TimedTests(windows, simulation);
    }
}
