package org.exponentiality.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exponentiality.engine.recording.Ages;
import org.exponentiality.engine.recording.Origin;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.report.Axis.Scale;

/** Makes axes that take a sample's ages as the engine counts them, and are labelled in the data's own unit. */
record Timeline(String label, Ages ages) {
    static final String USUAL_LABEL = "Time";
    private static final Pattern UNIT = Pattern.compile("\\(([^()]+)\\)$");

    /** Returns the unit that a label such as "Life (hours)" gives in brackets, or else the whole label. */
    static String unitIn(String label) {
        Matcher unit = UNIT.matcher(label);
        return unit.find() ? unit.group(1) : label;
    }

    Axis axis(double low, double high) {
        String beyond = ages.origin() == Origin.ZERO ? "" : " beyond " + Numerals.significant(ages.start(), 12);
        return new Axis(label + beyond, low, high, new BigDecimal(ages.unit()), Scale.LINEAR);
    }

    Axis rateAxis(double high) {
        BigDecimal inverse = BigDecimal.ONE.divide(new BigDecimal(ages.unit()), MathContext.DECIMAL128);
        // A label of several words without brackets names what was timed, and is no unit.
        String unit = unitIn(label);
        boolean unknown = unit.equals(label) && (label.contains(" ") || label.equalsIgnoreCase(USUAL_LABEL));
        String name = unknown ? "Failures per unit of time" : "Failure rate (1/" + unit + ")";
        return new Axis(name, 0, high, inverse, Scale.LINEAR);
    }

    String spell(double age) {
        return Markup.number(age * ages.unit());
    }
}
