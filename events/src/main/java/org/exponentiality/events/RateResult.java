package org.exponentiality.events;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import org.exponentiality.Direction;
import org.exponentiality.Notice;
import org.exponentiality.Significance;
import org.exponentiality.engine.PValue;
import org.jspecify.annotations.Nullable;

/** What one test or all tests of a log tell. It is immutable, and its {@link #toString()} is a short report. */
public abstract sealed class RateResult implements Significance, Serializable permits TrendResult, JointResult {
    private static final long serialVersionUID = 1;

    final PValue p;
    private final Departure against;
    private final @Nullable Departure departure;
    private final RateSummary summary;
    private final List<Notice> notices;

    RateResult(PValue p, Departure against, @Nullable Departure departure, RateSummary summary, List<Notice> notices) {
        this.p = p;
        this.against = against;
        this.departure = departure;
        this.summary = summary;
        this.notices = List.copyOf(notices);
    }

    @Override
    public double getPValue() {
        return p.value();
    }

    @Override
    public double getLogPValue() {
        return p.log();
    }

    @Override
    public boolean isPValueBound() {
        return p.bound();
    }

    @Override
    public boolean rejectsAt(double alpha) {
        return p.rejectsAt(alpha);
    }

    @Override
    public Direction getDirection() {
        return departure == null ? Direction.UNCLEAR : departure.direction();
    }

    @Override
    public List<Notice> getNotices() {
        return notices;
    }

    /** Returns what was looked for. */
    public Departure getAlternative() {
        return against;
    }

    /** Returns what the log shows, or null unless it is rejected at the 5% level. */
    public @Nullable Departure getDeparture() {
        return departure;
    }

    /** Returns the counts, the MTBF and the Crow–AMSAA fit. */
    public RateSummary getSummary() {
        return summary;
    }

    /** Returns the result of each test that was run. The list is unmodifiable. */
    public abstract List<TrendResult> getResults();

    @Override
    public String getConclusion() {
        if (departure == null) {
            String sought = against == Departure.ANY ? "against a constant rate" : "of " + against.sought;
            return "No clear evidence " + sought + " at the 5% level. That does not prove the rate constant.";
        }
        return "A constant rate is rejected at the 5% level: " + departure.found + ".";
    }

    /** Returns the report of the named tests, around their figures. */
    String report(String name, String figures) {
        return name + " against " + against.sought + "\n" + summary + "\n" + figures + "\n" + getConclusion()
                + notices.stream().map(notice -> "\nWarning: " + notice).collect(Collectors.joining());
    }

    /** Returns what, beside the figures above, makes two results equal. */
    abstract List<Score> scores();

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof RateResult that
                && (this instanceof JointResult) == (that instanceof JointResult)
                && p.equals(that.p)
                && against == that.against
                && summary.equals(that.summary)
                && notices.equals(that.notices)
                && scores().equals(that.scores());
    }

    @Override
    public final int hashCode() {
        return 31 * p.hashCode() + summary.hashCode();
    }
}
