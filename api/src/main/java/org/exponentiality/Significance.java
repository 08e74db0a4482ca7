package org.exponentiality;

import java.util.List;

/** What every test's result tells. Callers read it, and do not implement it: it may gain methods. */
public interface Significance {
    /** Returns the p-value, in (0, 1]. A simulated one is (k+1)/(B+1), where ties count as extreme. */
    double getPValue();

    /** Returns the natural logarithm of the p-value, which stays accurate where the p-value underflows. */
    double getLogPValue();

    /** Returns whether the p-value is only an upper bound, as when no simulated sample was as extreme as the data. */
    boolean isPValueBound();

    /** Returns whether the p-value is at most {@code alpha}, a level in (0, 1). */
    boolean rejectsAt(double alpha);

    /** Returns the conclusion at the 5% level, in plain words. */
    String getConclusion();

    /** Returns which way the rate goes, if the data show that at the 5% level. */
    Direction getDirection();

    /** Returns what a reader should know before trusting the p-value. The list is unmodifiable. */
    List<Notice> getNotices();

    /** Returns the messages of the notices. The list is unmodifiable. */
    default List<String> getWarnings() {
        return getNotices().stream().map(Notice::getMessage).toList();
    }
}
