package org.exponentiality.report;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.exponentiality.events.EventLog;
import org.exponentiality.events.internal.CumulativeEvents;
import org.exponentiality.events.internal.CumulativeEvents.Point;

/** Pictures of an event log. */
public final class EventCharts {
    private static final int MOST_POINTS = 300;

    private EventCharts() {}

    /**
     * Returns the events so far against the time under watch, or Nelson's mean cumulative function of several systems,
     * beside what constant rates would give and its pointwise 95% band. Instants are drawn in seconds.
     *
     * @throws IllegalArgumentException if no system was watched for any time
     */
    public static Chart cumulativeEvents(EventLog log) {
        List<Point> points = CumulativeEvents.of(log, MOST_POINTS);
        double[] time = column(points, Point::time);
        double[] observed = column(points, Point::observed);
        double[] upper = column(points, Point::upper);
        double end = time[time.length - 1];
        double most = Math.max(Doubles.max(observed), Doubles.max(upper));
        double top = most == 0 ? 1 : most;
        boolean fleet = points.get(0).systems() > 1;
        EventLog one = log.getSystems().values().stream().findFirst().orElse(log);
        Sketch sketch = new Sketch(
                Axis.of(sinceStart(one.getOrigin() == null ? Timeline.USUAL_LABEL : "Seconds"), 0, end),
                fleet ? Axis.of("Mean events per system", 0, top) : Axis.ofCounts("Events so far", 0, top));
        // Between the points of an even grid, or the ends of periods, events came at times that are not drawn.
        if (log.isCounted() || time.length == MOST_POINTS) {
            sketch.line("Data", Pen.DATA, time, observed);
        } else {
            sketch.steps("Data", Pen.DATA, time, observed, end);
        }
        return sketch.line("Constant rate", Pen.MODEL, time, column(points, Point::expected))
                .band("95% band", Pen.MODEL, time, column(points, Point::lower), upper)
                .finish(
                        fleet ? "Mean cumulative function" : "Cumulative events",
                        "A curve that steepens means a rising rate, and one that flattens a falling rate. At any one"
                                + " time, a constant rate stays inside the band in about 95% of logs."
                                + (fleet
                                        ? " Each system counts while it was watched, and has a rate of its own."
                                        : ""));
    }

    static String sinceStart(String timeLabel) {
        return timeLabel + " since the start";
    }

    private static double[] column(List<Point> points, ToDoubleFunction<Point> value) {
        return points.stream().mapToDouble(value).toArray();
    }
}
