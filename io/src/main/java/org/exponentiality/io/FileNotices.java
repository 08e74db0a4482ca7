package org.exponentiality.io;

/** The codes of the notices and refusals that come of reading a file. */
public final class FileNotices {
    /** A refusal: the file is no table, or is damaged. */
    public static final String UNREADABLE = "unreadable-file";

    /** A refusal: the file is past a limit on size, line length or expansion. */
    public static final String LIMIT = "file-limit";

    /** A refusal: two readings are plausible, and a step must choose. */
    public static final String AMBIGUOUS = "ambiguous-file";

    /** A refusal: a step names what the file does not have, or does not go with another. */
    public static final String MISMATCH = "option-mismatch";

    /** A refusal: a row cannot be read. The fact {@code line} says which. */
    public static final String BAD_ROW = "bad-row";

    /** A refusal: a survivor has no time, and cannot be left out. */
    public static final String SURVIVOR_WITHOUT_TIME = "survivor-without-time";

    /** A refusal: events do not fit their window, or the window is marked twice. */
    public static final String WINDOW = "bad-window";

    /** A column that was not read may change the answer. The fact {@code column} names it. */
    public static final String UNUSED_COLUMN = "unused-column";

    /** A workbook has other sheets than the one that was read. */
    public static final String UNUSED_SHEETS = "unused-sheets";

    /** Rows with no time, or that could not be read, were left out. */
    public static final String SKIPPED_ROWS = "skipped-rows";

    /** A row or a value was read in one way, and may mean another. */
    public static final String DOUBTFUL_VALUE = "doubtful-value";

    /** A lifetime is negative. The fact {@code line} says where. */
    public static final String NEGATIVE_TIME = "negative-time-in-file";

    /** Labels differ only in letter case. */
    public static final String LETTER_CASE = "letter-case";

    /** A column only rises, as a clock or a running count does. */
    public static final String RISING_COLUMN = "rising-column";

    /** A clock goes back and starts again. */
    public static final String CLOCK_RESTARTS = "clock-restarts";

    /** Values, or the gaps of a log, grow or shrink in their order. */
    public static final String TREND_IN_ORDER = "trend-in-order";

    /** Values that were read as moments are out of order, as gaps would be. */
    public static final String UNSORTED_CLOCK = "unsorted-clock";

    /** The rows come from several systems, and were pooled. */
    public static final String SEVERAL_SYSTEMS = "several-systems";

    private FileNotices() {}
}
