package org.exponentiality.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.exponentiality.Notice;
import org.exponentiality.RefusalException;
import org.exponentiality.io.Skipped.Reason;

/** Tells rows of data from the rows around and among them, and counts those it leaves out. */
final class RowFilter {
    private static final int MOST_FOOTNOTES = 20;

    private final Layout layout;
    private final boolean skipBadRows;
    private final Account account;
    private final Set<String> labelsOfData = new HashSet<>();

    /** Rows of text: footnotes if the file ends with them, faults if more data follow. */
    private final List<Row> pending = new ArrayList<>();

    private long lastDataLine;
    private long firstBlankLine;
    private long lastBlankLine = -1;

    RowFilter(Layout layout, boolean skipBadRows, Account account) {
        this.account = account;
        this.layout = layout;
        this.skipBadRows = skipBadRows;
        layout.data().forEach(row -> labelsOfData.add(row.cell(0)));
    }

    /** Returns whether the row should hold a time in the given column. */
    boolean admits(Row row, int timeIndex) {
        if (row.isBlank()) {
            firstBlankLine = lastBlankLine == row.line() - 1 ? firstBlankLine : row.line();
            lastBlankLine = row.line();
            return false;
        }
        boolean afterBlank = lastBlankLine == row.line() - 1;
        if (afterBlank && lastDataLine > 0) {
            for (long line = firstBlankLine; line <= lastBlankLine; line++) {
                account.skip(Reason.BLANK, line);
            }
        }
        if (row.line() < layout.start()) {
            skipAboveData(row);
        } else if (row.comment()) {
            account.skip(Reason.COMMENT, row.line());
        } else if (!layout.headers().isEmpty()
                && row.cells().equals(layout.headers().get(0).cells())) {
            account.skip(Reason.HEADER, row.line());
        } else if (isSummary(row)) {
            account.skip(Reason.SUMMARY, row.line());
        } else if (isFootnote(row, timeIndex, afterBlank)) {
            pending.add(row);
        } else {
            rejectPending();
            lastDataLine = row.line();
            return true;
        }
        return false;
    }

    private void skipAboveData(Row row) {
        List<Long> headerLines = layout.headers().stream().map(Row::line).toList();
        int rank = headerLines.indexOf(row.line());
        if (rank != 0) {
            account.skip(rank > 0 ? Reason.HEADER : Reason.TITLE, row.line());
        }
    }

    private boolean isSummary(Row row) {
        return row.isSummary() || (row.mayBeSummary() && !labelsOfData.contains(row.cell(0)));
    }

    private boolean isFootnote(Row row, int timeIndex, boolean afterBlank) {
        boolean setApart = afterBlank || !pending.isEmpty();
        if (lastDataLine == 0 || pending.size() >= MOST_FOOTNOTES || !Character.isLetter(firstCharacter(row))) {
            return false;
        }
        if (layout.delimiter() == Delimiter.SPACE) {
            return setApart && !Cells.isValue(row.cell(timeIndex));
        }
        boolean prose = row.filled() == 1
                && row.cell(0).contains(" ")
                && layout.columns().size() > 1;
        return (setApart || prose) && !row.hasValue() && !Cells.isFailedValue(row.cell(timeIndex));
    }

    private static char firstCharacter(Row row) {
        return row.cell(0).isEmpty() ? ' ' : row.cell(0).charAt(0);
    }

    private void rejectPending() {
        if (pending.isEmpty()) {
            return;
        }
        for (Row row : pending) {
            reject(
                    row,
                    Notice.of(
                            FileNotices.BAD_ROW,
                            ": " + Cells.quote(String.join(" ", row.cells())) + " is text among the data"));
        }
        pending.clear();
    }

    /** Stops at a faulty row, unless the user has chosen to leave such rows out. */
    void reject(Row row, Notice fault) {
        if (skipBadRows) {
            account.skip(Reason.BAD, row.line());
            return;
        }
        List<Object> advice = new ArrayList<>();
        // A fault that has a remedy of its own is a misreading, which skipping would only hide.
        if (fault.getRemedies().isEmpty()) {
            advice.add("; correct it, or add ");
            if (row.line() <= layout.data().get(0).line() && !row.hasValue()) {
                advice.add(List.of(Faults.call("withHeaderLine", row.line()), " if it is the header, or "));
            }
            advice.add(Faults.call("skipBadRows"));
        }
        throw new RefusalException(
                Notice.of(fault.getCode(), "line " + row.line(), fault, advice).withFact("line", row.line()));
    }

    void finish() {
        pending.forEach(row -> account.skip(Reason.FOOTNOTE, row.line()));
    }
}
