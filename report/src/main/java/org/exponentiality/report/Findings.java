package org.exponentiality.report;

import java.util.List;
import org.exponentiality.Notice;

/** What a page says of one kind of result. */
interface Findings {
    /** The level at which results word their conclusions. */
    double LEVEL = 0.05;

    /**
     * The box at the top of a page.
     *
     * @param question the page's title, unless the caller gives one
     * @param basis what the conclusion rests on
     * @param alarming whether something was rejected
     */
    record Verdict(String question, String conclusion, String basis, boolean alarming, List<Notice> notices) {}

    Verdict verdict();

    /** Writes what comes under the verdict and its notices. */
    void writeTo(Page page);
}
