package org.exponentiality.numerics.internal.convex;

import java.util.function.DoubleUnaryOperator;

/** Functions h by name, and the law's tails by side. */
final class Functions {
    private Functions() {}

    static DoubleUnaryOperator named(String id) {
        String[] parts = id.split(":", -1);
        double a = parts.length > 1 ? Double.parseDouble(parts[1]) : 0;
        return switch (parts[0]) {
            case "power" -> y -> Math.pow(y, a);
            case "mgf-m" -> y -> Math.expm1(a * y) / y;
            case "mgf-lm" -> y -> Math.sinh(a * y) / y;
            case "moran" -> Math::log;
            case "cox-oakes" -> y -> (1 - y) * Math.log(y);
            case "epps-pulley" -> y -> Math.exp(-y);
            case "pietra" -> y -> Math.abs(y - 1) / 2;
            case "huber" -> y -> y < a ? y * y : a * (2 * y - a);
            default -> throw new IllegalArgumentException(id);
        };
    }

    static double logSmallerTail(LogOdds odds) {
        return Math.min(odds.logLower(), odds.logUpper());
    }
}
