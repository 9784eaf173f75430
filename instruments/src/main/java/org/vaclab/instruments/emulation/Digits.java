package org.vaclab.instruments.emulation;

/** Numbers as devices print them, at a small part of the cost of a formatter. */
final class Digits {
    private Digits() {}

    static String padded(long value, int digits) {
        String text = Long.toString(value);
        return "0".repeat(Math.max(0, digits - text.length())) + text;
    }

    /** Such as {@code 1.2340E-03}, with a sign only when negative. What two exponent digits cannot hold is clipped. */
    static String scientific(double value, int decimals) {
        double size = Math.min(Math.abs(value), 9e99);
        if (size < 1e-99) {
            return "0." + "0".repeat(decimals) + "E+00";
        }
        int exponent = (int) Math.floor(Math.log10(size));
        String digits = Long.toString(Math.round(size * Math.pow(10, decimals - exponent)));
        if (digits.length() > decimals + 1) {
            exponent++;
        }
        return (value < 0 ? "-" : "") + digits.charAt(0) + "." + digits.substring(1, decimals + 1)
                + (exponent < 0 ? "E-" : "E+") + padded(Math.abs(exponent), 2);
    }

    static String signed(String number) {
        return number.startsWith("-") ? number : "+" + number;
    }
}
