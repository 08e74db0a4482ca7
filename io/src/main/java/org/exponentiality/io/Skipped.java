package org.exponentiality.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The rows left out for one reason: how many, and the lines of the first few. */
public final class Skipped {
    /** Why a row was left out. Later releases may add reasons. */
    public enum Reason {
        TITLE("above the table"),
        COMMENT("of comment"),
        BLANK("left blank"),
        HEADER("of further headings"),
        MISSING("with no time"),
        SUMMARY("of totals or averages"),
        FOOTNOTE("below the table"),
        BAD("that could not be read");

        private final String phrase;

        Reason(String phrase) {
            this.phrase = phrase;
        }
    }

    private static final int MOST_LINES = 5;

    private final Reason reason;
    private final List<Long> lines = new ArrayList<>();
    private int rows;

    Skipped(Reason reason) {
        this.reason = reason;
    }

    void add(long line) {
        if (rows++ < MOST_LINES) {
            lines.add(line);
        }
    }

    /** Returns why the rows were left out. */
    public Reason getReason() {
        return reason;
    }

    /** Returns how many rows were left out. */
    public int getRows() {
        return rows;
    }

    /** Returns the lines of the first five, from 1. The list is unmodifiable. */
    public List<Long> getFirstLines() {
        return List.copyOf(lines);
    }

    @Override
    public String toString() {
        return rows
                + (rows == 1 ? " row " : " rows ")
                + reason.phrase
                + (rows == 1 ? " (line " : " (lines ")
                + lines.stream().map(String::valueOf).collect(Collectors.joining(", "))
                + (rows > MOST_LINES ? ", ...)" : ")");
    }
}
