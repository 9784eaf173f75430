package org.vaclab.uncertainty.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.Spelling;

/** Reads products and quotients of named units. Everything after a slash is in the denominator. */
final class UnitParser {
    private static final int LONGEST = 60;
    private static final Pattern POWER = Pattern.compile("(\\D+?)\\^?([-+]?\\d)");
    private static final Pattern JOINED = Pattern.compile("(?i)\\b(mbar|torr|pa)(l|m\\^?3)\\b");
    private static final Pattern PRODUCT = Pattern.compile("[\\s·⋅∙•*×.()]+");

    private final String text;
    private Dimension dimension = Dimension.ONE;
    private BigDecimal factor = BigDecimal.ONE;
    private boolean standardFlow;

    private UnitParser(String text) {
        this.text = text;
    }

    static Unit parse(String typed) {
        if (typed.length() > LONGEST) {
            throw new InputException(Spelling.quote(typed) + " is not a unit");
        }
        String text = Numerals.normalize(typed).replace('μ', 'µ');
        if (text.isEmpty()) {
            return Unit.ONE;
        }
        Unit named = UnitTable.find(text);
        return named != null ? named : new UnitParser(text).compound();
    }

    private Unit compound() {
        String[] parts = JOINED.matcher(text).replaceAll("$1 $2").split("/", -1);
        List<String> symbols = new ArrayList<>();
        for (int i = 0; i < parts.length; i++) {
            List<String> product = new ArrayList<>();
            for (String token : PRODUCT.split(parts[i])) {
                if (!token.isEmpty()) {
                    product.add(multiplyBy(token, i == 0 ? 1 : -1));
                }
            }
            if (product.isEmpty() && i > 0) {
                throw unknown(text);
            }
            String joined = product.isEmpty() ? "1" : String.join("·", product);
            symbols.add(i > 0 && product.size() > 1 ? "(" + joined + ")" : joined);
        }
        return new Unit(String.join("/", symbols), dimension, factor, BigDecimal.ZERO, standardFlow);
    }

    private String multiplyBy(String token, int sign) {
        Matcher power = POWER.matcher(token);
        boolean raised = power.matches();
        Unit unit = UnitTable.find(raised ? power.group(1) : token);
        int exponent = raised ? Integer.parseInt(power.group(2)) : 1;
        boolean leadingOne = token.equals("1") && text.startsWith("1/");
        // "5 Pa 1" and "5 - Pa" are slips, and must not pass as a pressure.
        if (unit == null || exponent == 0 || (unit.equals(Unit.ONE) && !leadingOne)) {
            throw unknown(token);
        }
        dimension = dimension.times(unit.dimension().power(sign * exponent));
        factor = factor.multiply(unit.factor().pow(sign * exponent, MathContext.DECIMAL128), MathContext.DECIMAL128);
        standardFlow |= unit.isStandardFlow();
        return unit.symbol() + (exponent == 1 ? "" : Numerals.superscript(exponent));
    }

    private static InputException unknown(String token) {
        return new InputException(Spelling.quote(token) + " is not a known unit"
                + Spelling.nearest(token, UnitTable.spellings())
                        .filter(nearest -> token.length() > 2)
                        .map(nearest -> "; did you mean \"" + nearest + "\"?")
                        .orElse("; use one such as Pa, mbar, Torr, s, °C or %"));
    }
}
