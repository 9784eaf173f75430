package org.vaclab.uncertainty.input;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Words for messages about a name that was mistyped. */
public final class Spelling {
    private static final int LONGEST = 80;

    private Spelling() {}

    /** The known name that the typed one most likely stands for, if any is close. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        if (typed.length() > LONGEST) {
            return Optional.empty();
        }
        String lower = typed.toLowerCase(Locale.ROOT);
        String best = null;
        int least = Math.max(1, Math.min(4, (typed.length() + 1) / 3)) + 1;
        for (String name : known) {
            int distance = distance(lower, name.toLowerCase(Locale.ROOT));
            if (distance < least) {
                least = distance;
                best = name;
            }
        }
        return Optional.ofNullable(best)
                .or(() -> known.stream()
                        .filter(name -> lower.length() > 3 && name.length() > 3)
                        .filter(name -> name.contains(lower) || lower.contains(name))
                        .findFirst());
    }

    /** The way out of an unknown name: {@code did you mean "x"?}, or else the list of choices. */
    public static String suggest(String typed, Collection<String> known) {
        return nearest(typed, known)
                .map(name -> "did you mean \"" + name + "\"?")
                .orElseGet(() -> known.isEmpty()
                        ? "none is allowed here"
                        : "use one of: " + known.stream().sorted().collect(Collectors.joining(", ")));
    }

    /** A user's text in quotation marks, cut to a length that suits a message, with no control characters. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ").strip() + '"';
    }

    /** An enum constant as files write it: {@code RELATIVE_ERROR} is {@code relative-error}. */
    public static String kebab(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Edits needed, where swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
