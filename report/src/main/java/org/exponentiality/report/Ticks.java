package org.exponentiality.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.exponentiality.report.Axis.Scale;

/** Chooses the round numbers on an axis. */
final class Ticks {
    private static final int MOST_STEPS = 7;
    // Fifteen digits, so that an end such as 0.3 gets its tick.
    private static final MathContext DIGITS = new MathContext(15);
    /** The percents of Weibull paper, those that matter most first. */
    private static final List<BigDecimal> PERCENTS = Stream.of(
                    "10", "50", "90", "1", "0.1", "0.01", "0.001", "1e-4", "1e-5", "1e-6", "1e-7", "99.9", "99", "5",
                    "20", "2", "70", "30", "0.5", "0.2", "0.05", "0.02", "0.005", "0.002")
            .map(BigDecimal::new)
            .toList();

    record Tick(double position, String label) {}

    private Ticks() {}

    /** Returns the ticks in order. Those of Weibull paper lie at least the given share of the axis apart. */
    static List<Tick> of(Axis axis, double apart) {
        if (axis.scale() == Scale.WEIBULL) {
            return percents(axis, apart);
        }
        BigDecimal from = new BigDecimal(axis.low()).multiply(axis.unit(), DIGITS);
        BigDecimal to = new BigDecimal(axis.high()).multiply(axis.unit(), DIGITS);
        List<BigDecimal> decades = axis.isLinear() ? List.of() : logarithmic(from, to);
        List<BigDecimal> values = decades.size() >= 3 ? decades : linear(axis, from, to);
        // All ticks of an axis have an exponent, or none has.
        BigDecimal largest = from.abs().max(to.abs());
        boolean plain = exponent(largest) < 6 && exponent(axis.isLinear() ? largest : from) >= -5;
        return values.stream()
                .map(value -> new Tick(
                        axis.position(value.divide(axis.unit(), MathContext.DECIMAL128)
                                .doubleValue()),
                        spell(value.stripTrailingZeros(), plain)))
                .toList();
    }

    /** Returns the multiples of 1, 2 or 5 times a power of ten. */
    private static List<BigDecimal> linear(Axis axis, BigDecimal from, BigDecimal to) {
        BigDecimal least = new BigDecimal(axis.high() - axis.low())
                .multiply(axis.unit())
                .divide(BigDecimal.valueOf(MOST_STEPS), new MathContext(6));
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(exponent(least));
        double leading = least.divide(power).doubleValue();
        BigDecimal step =
                power.multiply(BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10));
        step = axis.scale() == Scale.COUNTS ? step.max(BigDecimal.ONE) : step;
        List<BigDecimal> ticks = new ArrayList<>();
        BigDecimal tick = from.divide(step, 0, RoundingMode.CEILING).multiply(step);
        for (; tick.compareTo(to) <= 0; tick = tick.add(step)) {
            ticks.add(tick);
        }
        return ticks;
    }

    private static List<BigDecimal> logarithmic(BigDecimal from, BigDecimal to) {
        int decades = exponent(to) - exponent(from);
        List<BigDecimal> ticks = new ArrayList<>();
        for (int power = exponent(from); power <= exponent(to); power += 1 + decades / MOST_STEPS) {
            for (int leading : decades <= 2 ? new int[] {1, 2, 5} : new int[] {1}) {
                ticks.add(BigDecimal.valueOf(leading, -power));
            }
        }
        ticks.removeIf(tick -> tick.compareTo(from) < 0 || tick.compareTo(to) > 0);
        return ticks;
    }

    private static List<Tick> percents(Axis axis, double apart) {
        List<Tick> ticks = new ArrayList<>();
        for (BigDecimal percent : PERCENTS) {
            double position = axis.position(-Math.log1p(-percent.doubleValue() / 100));
            if (position >= 0
                    && position <= 1
                    && ticks.stream().allMatch(tick -> Math.abs(tick.position - position) >= apart)) {
                ticks.add(new Tick(position, percent.toPlainString()));
            }
        }
        ticks.sort(Comparator.comparingDouble(Tick::position));
        return ticks;
    }

    private static String spell(BigDecimal value, boolean plain) {
        String text = plain || value.signum() == 0
                ? value.toPlainString()
                : value.scaleByPowerOfTen(-exponent(value)).toPlainString() + "e" + exponent(value);
        return text.replace('-', '−');
    }

    /** Returns the power of ten of the leading digit. */
    private static int exponent(BigDecimal x) {
        return x.precision() - x.scale() - 1;
    }
}
