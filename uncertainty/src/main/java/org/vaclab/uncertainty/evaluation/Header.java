package org.vaclab.uncertainty.evaluation;

import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vaclab.uncertainty.units.Unit;

/**
 * What a column's header means.
 *
 * @param name the column in the product's words, such as {@code uuc 4711}, {@code zero reference} or {@code h}
 */
record Header(Kind kind, String name, @Nullable Unit unit) {
    enum Kind {
        REFERENCE,
        UUC,
        ZERO,
        INPUT,
        POINT,
        GAS,
        BOOKKEEPING,
        UNKNOWN;

        boolean holdsNumbers() {
            return compareTo(INPUT) <= 0;
        }
    }

    /** The form in which names are compared: any letter case, any digits, and blanks, hyphens or underscores alike. */
    static String key(String name) {
        StringBuilder key = new StringBuilder();
        boolean gap = false;
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (c == '-' || c == '_' || Character.isWhitespace(c)) {
                gap = !key.isEmpty();
            } else {
                key.append(gap ? "-" : "").append(Character.isDigit(c) ? (char) ('0' + Character.digit(c, 10)) : c);
                gap = false;
            }
        }
        return key.toString();
    }

    /** What follows {@code uuc} or {@code reference}; empty if nothing does. */
    String gauge() {
        int gap = name.indexOf(' ');
        return gap < 0 ? "" : name.substring(gap + 1);
    }

    Header withUnit(@Nullable Unit other) {
        return other == null ? this : new Header(kind, name, other);
    }
}
