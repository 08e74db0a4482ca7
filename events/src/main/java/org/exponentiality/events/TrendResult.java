package org.exponentiality.events;

import java.util.List;
import org.exponentiality.Calibration;
import org.exponentiality.Notice;
import org.exponentiality.numerics.internal.Numerals;

/** The outcome of one test of a log. */
public final class TrendResult extends RateResult {
    private static final long serialVersionUID = 1;

    private final Score score;

    TrendResult(Score score, Departure against, RateSummary summary, List<Notice> notices) {
        super(score.p(), against, score.rejects() ? score.lean() : null, summary, notices);
        this.score = score;
    }

    /** Returns the test. */
    public Trend getMethod() {
        return score.test();
    }

    /** Returns the statistic, as the test defines it. Laplace's and Lewis and Robinson's are positive if the rate rises. */
    public double getStatistic() {
        return score.statistic();
    }

    /** Returns the law behind the p-value. */
    public Calibration getCalibration() {
        return score.calibration();
    }

    /** Returns this result alone. */
    @Override
    public List<TrendResult> getResults() {
        return List.of(this);
    }

    @Override
    public String getConclusion() {
        if (score.test().kind != Trend.Kind.COMMON_RATE) {
            return super.getConclusion();
        }
        return score.rejects()
                ? "The systems' rates differ at the 5% level, so the MTBF is only their average."
                : "No clear evidence that the systems' rates differ.";
    }

    @Override
    List<Score> scores() {
        return List.of(score);
    }

    @Override
    public String toString() {
        String statistic = Numerals.significant(getStatistic(), 5);
        return report(getMethod().getName(), "T = " + statistic + ", " + p.statement() + " (" + getCalibration() + ")");
    }
}
