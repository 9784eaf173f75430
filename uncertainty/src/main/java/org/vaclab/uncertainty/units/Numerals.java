package org.vaclab.uncertainty.units;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.Spelling;

/** Reads the number at the start of a text, in the notations and scripts that people use. */
final class Numerals {
    private static final int LONGEST = 200;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private static final String BASELINE = "0123456789-+";
    private static final Pattern POWER_OF_TEN = Pattern.compile("([-+]?) ?10 ?\\^ ?\\(?([-+]?\\d+)\\)?(.*)");
    private static final Pattern NUMBER = Pattern.compile("([-+]?) ?"
            + "((?:[1-9]\\d{0,2}(?:[ ']\\d{3})+(?!\\d)[\\d.,]*|[.,]?\\d[\\d.,]*)(?:(?<=\\d{3}) \\d{1,3}(?![\\d/]))*)"
            + "(?: ?[eEеЕ]([-+]?\\d+)| ?[×xXхХ*·⋅∙] ?10 ?(?:\\^|\\*\\*|(?=[-+])) ?\\(?([-+]?\\d+)\\)?)?(.*)");
    private static final Pattern DOUBTFUL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern SPACED =
            Pattern.compile("(?:[1-9]\\d{0,2}(?:[ ']\\d{3})+|\\d*)" + "(?:[.,](?:\\d*|(?:\\d{3} )+\\d{1,3}))?");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)([.,])\\d*)?");
    private static final Pattern PERSIAN_SLASH = Pattern.compile("(?<=[۰-۹])/(?=[۰-۹])");
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    /** A number, and the text that follows it. */
    record Leading(double value, String rest) {}

    private Numerals() {}

    static Leading read(String typed, @Nullable DecimalMark mark) {
        String text = typed.length() > LONGEST ? "" : normalize(typed);
        Matcher power = POWER_OF_TEN.matcher(text);
        if (power.matches()) {
            return leading(typed, power.group(1) + "1", power.group(2), power.group(3));
        }
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            throw notANumber(typed);
        }
        String exponent = exponent(number);
        String digits = plainDigits(typed, number.group(2), exponent != null, mark);
        return leading(typed, number.group(1) + digits, exponent, number.group(5));
    }

    static @Nullable DecimalMark provenMark(String typed) {
        Matcher number = match(typed);
        if (number == null || isDoubtful(number)) {
            return null;
        }
        String digits = number.group(2);
        Matcher grouped = GROUPED.matcher(digits);
        if (exponent(number) == null && grouped.matches()) {
            return grouped.group(1).equals(",") ? DecimalMark.POINT : DecimalMark.COMMA;
        }
        return SPACED.matcher(digits).matches() ? markIn(digits) : null;
    }

    static @Nullable DecimalMark doubtfulMark(String typed) {
        Matcher number = match(typed);
        return number != null && isDoubtful(number) ? markIn(number.group(2)) : null;
    }

    private static @Nullable Matcher match(String typed) {
        Matcher number = NUMBER.matcher(typed.length() > LONGEST ? "" : normalize(typed));
        return number.matches() ? number : null;
    }

    private static boolean isDoubtful(Matcher number) {
        return exponent(number) == null && DOUBTFUL.matcher(number.group(2)).matches();
    }

    private static @Nullable DecimalMark markIn(String digits) {
        if (digits.contains(",")) {
            return DecimalMark.COMMA;
        }
        return digits.contains(".") ? DecimalMark.POINT : null;
    }

    private static @Nullable String exponent(Matcher number) {
        return number.group(3) != null ? number.group(3) : number.group(4);
    }

    private static String plainDigits(String typed, String digits, boolean scientific, @Nullable DecimalMark mark) {
        if (!scientific && DOUBTFUL.matcher(digits).matches()) {
            DecimalMark seen = markIn(digits);
            if (mark == null && seen == DecimalMark.COMMA) {
                throw new InputException(Spelling.quote(typed) + " may mean " + digits.replace(',', '.') + " or "
                        + digits.replace(",", "") + "; write it as one of those");
            }
            return mark == null || mark == seen ? digits.replace(',', '.') : digits.replaceAll("[.,]", "");
        }
        if (SPACED.matcher(digits).matches()) {
            return digits.replace(" ", "").replace("'", "").replace(',', '.');
        }
        Matcher grouped = GROUPED.matcher(digits);
        if (!grouped.matches()) {
            throw notANumber(typed);
        }
        return digits.replace(grouped.group(1), "").replace(',', '.');
    }

    private static Leading leading(String typed, String digits, @Nullable String exponent, String rest) {
        double value = Double.parseDouble(exponent == null ? digits : digits + "e" + exponent);
        double size = Math.abs(value);
        if (size > 1e100 || (size < 1e-100 && Double.parseDouble(digits) != 0)) {
            throw new InputException(Spelling.quote(typed) + " is too large or too small; check its exponent");
        }
        if (!rest.isEmpty() && "0123456789.,^+".indexOf(rest.charAt(0)) >= 0) {
            throw notANumber(typed);
        }
        return new Leading(value + 0.0, rest.strip());
    }

    private static InputException notANumber(String typed) {
        return new InputException(Spelling.quote(typed) + " is not a number; write it like 0.0012 or 1.2e-3");
    }

    /** ASCII digits, signs and blanks, with each run of superscripts written as a power. */
    static String normalize(String typed) {
        if (isPlain(typed)) {
            return typed.strip();
        }
        StringBuilder raised = new StringBuilder();
        boolean inPower = false;
        for (char c : PERSIAN_SLASH.matcher(typed).replaceAll(".").toCharArray()) {
            int superscript = SUPERSCRIPTS.indexOf(c);
            if (superscript >= 0 && !inPower) {
                raised.append('^');
            }
            inPower = superscript >= 0;
            raised.append(inPower ? BASELINE.charAt(superscript) : c);
        }
        StringBuilder plain = new StringBuilder();
        for (char c : Normalizer.normalize(raised, Normalizer.Form.NFKC).toCharArray()) {
            if (Character.isDigit(c)) {
                plain.append(Character.digit(c, 10));
            } else if (Character.getType(c) != Character.FORMAT) {
                plain.append(
                        switch (c) {
                            case '−', '–', '‐', '‒' -> '-';
                            case '٫' -> '.';
                            case '٬', '’' -> '\'';
                            default -> c;
                        });
            }
        }
        // A power whose minus sign is on the baseline, as in 10-³.
        return BLANKS.matcher(plain).replaceAll(" ").replace("-^", "^-").strip();
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return !text.contains("  ");
    }

    static String superscript(int exponent) {
        StringBuilder raised = new StringBuilder();
        for (char c : Integer.toString(exponent).toCharArray()) {
            raised.append(SUPERSCRIPTS.charAt(BASELINE.indexOf(c)));
        }
        return raised.toString();
    }
}
