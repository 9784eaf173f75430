package org.vaclab.uncertainty.evaluation;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gathers warnings and notes. One that holds at many places is said once, with the first few of them. */
final class Remarks {
    private static final int NAMED = 8;

    private record Remark(boolean warning, String text, String noun) {}

    private final Map<Remark, Set<String>> places = new LinkedHashMap<>();

    void warn(String text) {
        add(new Remark(true, text, ""), "");
    }

    void warnAtPoint(String text, String point) {
        add(new Remark(true, text, "point"), point);
    }

    void warnAtLine(String text, int line) {
        add(new Remark(true, text, "line"), String.valueOf(line));
    }

    void note(String text) {
        add(new Remark(false, text, ""), "");
    }

    void noteAtPoint(String text, String point) {
        add(new Remark(false, text, "point"), point);
    }

    private void add(Remark remark, String place) {
        places.computeIfAbsent(remark, first -> new LinkedHashSet<>()).add(place);
    }

    List<String> warnings() {
        return texts(true);
    }

    List<String> notes() {
        return texts(false);
    }

    private List<String> texts(boolean warning) {
        return places.entrySet().stream()
                .filter(entry -> entry.getKey().warning == warning)
                .map(entry -> text(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static String text(Remark remark, Set<String> at) {
        if (remark.noun.isEmpty()) {
            return remark.text;
        }
        String first = at.stream().limit(NAMED).collect(Collectors.joining(", "));
        String more = at.size() > NAMED ? " and " + (at.size() - NAMED) + " more" : "";
        return remark.text + " (" + remark.noun + (at.size() > 1 ? "s " : " ") + first + more + ")";
    }
}
