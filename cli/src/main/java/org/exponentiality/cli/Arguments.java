package org.exponentiality.cli;

import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.exponentiality.Alternative;
import org.exponentiality.Calibration;
import picocli.CommandLine.TypeConversionException;

/** Parses the values of options that several commands share. */
final class Arguments {
    static final String CALIBRATIONS =
            "automatic, exact, saddlepoint, lugannani-rice, asymptotic or monte-carlo[:DRAWS]";
    private static final int USUAL_DRAWS = 100_000;
    private static final List<ChronoUnit> TIME_UNITS = Arrays.stream(ChronoUnit.values())
            .filter(unit -> unit != ChronoUnit.HALF_DAYS && unit.compareTo(ChronoUnit.YEARS) <= 0)
            .toList();

    private Arguments() {}

    static Alternative alternative(String text) {
        String name = text.toUpperCase(Locale.ROOT).replace('-', '_');
        return Arrays.stream(Alternative.values())
                .filter(alternative -> alternative.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException("'" + text + "' is not one of "
                        + Arrays.stream(Alternative.values()).map(Enum::name).collect(Collectors.joining(", "))));
    }

    static Calibration calibration(String text) {
        String name = text.toLowerCase(Locale.ROOT);
        if (name.matches("monte-carlo:\\d{1,9}")) {
            try {
                return Calibration.monteCarlo(Integer.parseInt(name.substring(name.indexOf(':') + 1)));
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
        return switch (name) {
            case "automatic" -> Calibration.automatic();
            case "exact" -> Calibration.exact();
            case "saddlepoint" -> Calibration.saddlepoint();
            case "lugannani-rice" -> Calibration.lugannaniRice();
            case "asymptotic" -> Calibration.asymptotic();
            case "monte-carlo" -> Calibration.monteCarlo(USUAL_DRAWS);
            default -> throw new TypeConversionException("'" + text + "' is not " + CALIBRATIONS);
        };
    }

    static ChronoUnit timeUnit(String text) {
        return TIME_UNITS.stream()
                .filter(unit ->
                        nameOf(unit).equalsIgnoreCase(text) || nameOf(unit).equalsIgnoreCase(text + "s"))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException("'" + text + "' is not one of "
                        + TIME_UNITS.stream().map(Arguments::nameOf).collect(Collectors.joining(", "))));
    }

    static String nameOf(ChronoUnit unit) {
        String name = unit.name().toLowerCase(Locale.ROOT);
        return unit.compareTo(ChronoUnit.SECONDS) < 0 ? name + "econds" : name;
    }

    /** Java's own parser would take "1d", meant as one day, for 1. */
    static double number(String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not a number such as 0.5");
        }
    }
}
