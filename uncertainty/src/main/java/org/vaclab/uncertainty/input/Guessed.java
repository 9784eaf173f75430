package org.vaclab.uncertainty.input;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vaclab.uncertainty.units.DecimalMark;
import org.vaclab.uncertainty.units.Quantity;
import org.vaclab.uncertainty.units.Unit;

/**
 * What may be believed of text whose code page was guessed. A wrong guess does not give a known unit or a number, so
 * those were read rightly. Any other word outside ASCII may be a garbled name.
 */
public final class Guessed {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\P{ASCII}&&[^\\u00A0\\u3000]]+");
    private static final Pattern SIGNS = Pattern.compile("[±×·°–—…‘’“”]+");
    private static final Pattern BRACKETED = Pattern.compile("\\[([^\\[\\]]*)]|\\(([^()]*)\\)");

    private Guessed() {}

    /** Whether the text holds a word that another code page would spell otherwise, unnoticed. */
    public static boolean mayBeGarbled(String text) {
        if (isAscii(text) || isQuantity(text)) {
            return false;
        }
        String rest = BRACKETED
                .matcher(text)
                .replaceAll(part ->
                        Unit.find(part.group(part.group(1) == null ? 2 : 1)).isPresent()
                                ? " "
                                : Matcher.quoteReplacement(part.group()));
        return WORD.matcher(rest)
                .results()
                .map(MatchResult::group)
                .anyMatch(word -> !isAscii(word)
                        && !SIGNS.matcher(word).matches()
                        && Unit.find(word).isEmpty());
    }

    /** Refuses the first key or value that may be garbled. Comments reach no result, so they may be. */
    static void refuseNamesIn(Node node) {
        if (node.isMap()) {
            node.entries().forEach((key, value) -> {
                refuse(key, value);
                refuseNamesIn(value);
            });
        } else if (node.isList()) {
            node.list().forEach(Guessed::refuseNamesIn);
        } else if (node.isText()) {
            refuse(node.text(), node);
        }
    }

    private static void refuse(String text, Node place) {
        if (mayBeGarbled(text)) {
            throw place.error(
                    "the file is not in Unicode, so " + Spelling.quote(text) + " may be garbled; save it as UTF-8");
        }
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 0x80);
    }

    private static boolean isQuantity(String text) {
        try {
            Quantity.parse(text, Unit.ONE, DecimalMark.POINT);
            return true;
        } catch (InputException other) {
            return false;
        }
    }
}
