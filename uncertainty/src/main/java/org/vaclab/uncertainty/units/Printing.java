package org.vaclab.uncertainty.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Numbers as a certificate prints them, with true minus signs and powers of ten. An uncertainty has two significant
 * digits, and its value ends at the same decimal place (JCGM 100, 7.2.6). Ties round away from zero.
 */
public final class Printing {
    private static final int SMALLEST_PLAIN = -3;
    private static final int LARGEST_PLAIN = 5;
    private static final int DIGITS_WHEN_EXACT = 6;

    /** A value and its uncertainty, rounded together. Both carry the same power of ten, if any. */
    public record Rounded(String value, String uncertainty) {
        @Override
        public String toString() {
            return value + " ± " + uncertainty;
        }
    }

    private Printing() {}

    /** Rounds a result: 0.020643 with 0.0079994 gives 0.0206 and 0.0080. */
    public static Rounded round(double value, double uncertainty) {
        if (!Double.isFinite(value) || !Double.isFinite(uncertainty) || uncertainty <= 0) {
            return new Rounded(compact(value, DIGITS_WHEN_EXACT), compact(uncertainty, 2));
        }
        BigDecimal u = roundedUncertainty(uncertainty);
        BigDecimal v = roundedValue(value, uncertainty);
        int exponent = exponent(v.abs().max(u));
        // Trailing zeros before the point would claim digits that are not significant.
        int power = isPlain(exponent) && u.scale() >= -1 ? 0 : exponent;
        return new Rounded(text(v, power), text(u, power));
    }

    /** A positive uncertainty to two significant digits. */
    static BigDecimal roundedUncertainty(double uncertainty) {
        return toDigits(uncertainty, 2);
    }

    /** The uncertainty itself, or the next two-digit number from a floor up if it would be rounded to below that. */
    public static double notRoundedBelow(double uncertainty, double floor) {
        BigDecimal least = decimal(floor).round(new MathContext(12));
        return roundedUncertainty(uncertainty).compareTo(least) >= 0
                ? uncertainty
                : least.round(new MathContext(2, RoundingMode.CEILING)).doubleValue();
    }

    /** A value to the last decimal place of its rounded uncertainty. */
    static BigDecimal roundedValue(double value, double uncertainty) {
        return uncertainty > 0
                ? decimal(value).setScale(roundedUncertainty(uncertainty).scale(), RoundingMode.HALF_UP)
                : toDigits(value, DIGITS_WHEN_EXACT);
    }

    /** Exactly this many significant digits: {@code 2.500}, {@code 1.20 × 10⁻⁵}. */
    public static String significant(double value, int digits) {
        return Double.isFinite(value) ? text(toDigits(value, digits)) : notFinite(value);
    }

    /** At most this many significant digits, with no trailing zeros: {@code 2.5}, {@code 1.2 × 10⁻⁵}. */
    public static String compact(double value, int digits) {
        return Double.isFinite(value) ? text(toDigits(value, digits).stripTrailingZeros()) : notFinite(value);
    }

    /** Always with a power of ten, for a column that spans decades: {@code 2.500 × 10¹}. */
    public static String scientific(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return significant(value, digits);
        }
        BigDecimal rounded = toDigits(value, digits);
        int exponent = exponent(rounded);
        return exponent == 0 ? text(rounded, 0) + " × 10⁰" : text(rounded, exponent);
    }

    /** A fixed number of decimal places. */
    public static String fixed(double value, int places) {
        return Double.isFinite(value)
                ? text(decimal(value).setScale(places, RoundingMode.HALF_UP), 0)
                : notFinite(value);
    }

    /** A value in SI, shown in a unit to at most four significant digits, for messages: {@code 1.2 × 10⁻⁵ Pa}. */
    public static String quantity(double si, Unit unit) {
        return compact(unit.fromSi(si), 4) + (unit.equals(Unit.ONE) ? "" : " " + unit.symbol());
    }

    /** A power of ten, as on a logarithmic axis: {@code 10⁻³}. */
    public static String powerOfTen(int exponent) {
        return "10" + Numerals.superscript(exponent);
    }

    /** Cuts off the binary noise of a computation first, so that 0.145 is a tie however it was reached. */
    private static BigDecimal decimal(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(15));
    }

    private static BigDecimal toDigits(double value, int digits) {
        if (value == 0) {
            return BigDecimal.ZERO;
        }
        BigDecimal rounded = decimal(value).round(new MathContext(digits, RoundingMode.HALF_UP));
        return rounded.setScale(digits - 1 - exponent(rounded), RoundingMode.UNNECESSARY);
    }

    private static int exponent(BigDecimal number) {
        return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
    }

    private static boolean isPlain(int exponent) {
        return exponent >= SMALLEST_PLAIN && exponent <= LARGEST_PLAIN;
    }

    private static String text(BigDecimal number) {
        int exponent = exponent(number);
        return text(number, isPlain(exponent) ? 0 : exponent);
    }

    private static String text(BigDecimal number, int power) {
        String digits = number.scaleByPowerOfTen(-power).toPlainString().replace('-', '−');
        return power == 0 ? digits : digits + " × " + powerOfTen(power);
    }

    private static String notFinite(double value) {
        if (Double.isNaN(value)) {
            return "—";
        }
        return value > 0 ? "∞" : "−∞";
    }
}
