package org.exponentiality.report;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.exponentiality.sequential.Decision;

/**
 * How a curve is drawn. The colours are from Okabe and Ito's palette, which colour-blind readers can tell apart.
 *
 * @param dashes the lengths of dashes and spaces, as SVG takes them
 */
record Pen(String colour, String dashes) {
    static final Pen DATA = new Pen("#0072b2", "none");
    static final Pen MODEL = new Pen("#555555", "5 4");
    static final Pen GUIDE = new Pen("#888888", "1.5 3");
    static final Pen REJECT = new Pen("#d55e00", "none");
    static final Pen ACCEPT = new Pen("#009e73", "none");

    private static final List<Pen> SERIES = List.of(
            DATA,
            REJECT,
            ACCEPT,
            new Pen("#cc79a7", "none"),
            new Pen("#e69f00", "9 3"),
            new Pen("#56b4e9", "9 3"),
            new Pen("#000000", "2 3 7 3"),
            new Pen("#7b3294", "2 3 7 3"));

    static final int MOST_SERIES = SERIES.size();

    static void checkSeries(int curves) {
        checkArgument(
                curves >= 1 && curves <= MOST_SERIES, "A chart compares 1 to %s curves, not %s.", MOST_SERIES, curves);
    }

    static Pen of(Decision decision) {
        return switch (decision) {
            case CONTINUE -> DATA;
            case ACCEPT_NULL -> ACCEPT;
            case REJECT_NULL -> REJECT;
        };
    }

    static Pen series(int index) {
        return SERIES.get(index);
    }
}
