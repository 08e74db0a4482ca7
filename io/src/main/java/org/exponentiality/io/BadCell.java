package org.exponentiality.io;

import java.util.List;
import org.exponentiality.Notice;

/** A fault confined to one cell, so that the user may choose to leave its row out. It never leaves this package. */
final class BadCell extends RuntimeException {
    final Notice reason;

    BadCell(String cell, Object... problem) {
        super(null, null, false, false);
        reason = Notice.of(FileNotices.BAD_ROW, Cells.quote(cell) + " ", List.of(problem));
    }
}
