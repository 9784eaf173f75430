package org.vaclab.server.certificates;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaclab.uncertainty.results.Item;
import org.vaclab.uncertainty.results.Results;
import org.vaclab.workers.journal.Statement;

/**
 * One gauge or pump with all its results: a gauge's as found and as left, or a pump's for each gas.
 *
 * @param key the name that its results have in common
 * @param equipment what the statement says of it, if anything
 */
record Subject(String key, Statement.@Nullable Equipment equipment, List<Display> parts) {
    static final String AS_FOUND = "as found";
    static final String AS_LEFT = "as left";
    private static final Pattern PHASE = Pattern.compile("(?i)[(,]?\\bas[ -](found|left)\\b\\)?");

    static List<Subject> of(CertificateContent content) {
        Map<String, List<Display>> parts = new LinkedHashMap<>();
        for (Item item : content.results().results()) {
            parts.computeIfAbsent(isPumpTest(content.results()) ? "pump" : keyOf(item.item()), key -> new ArrayList<>())
                    .add(Display.of(item, content.laboratory()));
        }
        List<Statement.Equipment> described = content.statement().items();
        boolean single = parts.size() == 1 && described.size() == 1;
        return parts.entrySet().stream()
                .map(subject -> new Subject(
                        subject.getKey(),
                        described.stream()
                                .filter(item -> single || keyOf(item.key()).equalsIgnoreCase(subject.getKey()))
                                .findFirst()
                                .orElse(null),
                        subject.getValue()))
                .toList();
    }

    static boolean isPumpTest(Results results) {
        return results.method().startsWith("pump");
    }

    /** An item's name without its "as found" or "as left". */
    static String keyOf(String item) {
        String key = PHASE.matcher(item).replaceAll("").strip();
        return key.isEmpty() ? "uuc" : key;
    }

    /** {@link #AS_FOUND} or {@link #AS_LEFT}, if the item's name says so. */
    static Optional<String> phaseOf(Item item) {
        Matcher phase = PHASE.matcher(item.item());
        return phase.find() ? Optional.of("as " + phase.group(1).toLowerCase(Locale.ROOT)) : Optional.empty();
    }

    /** Its make, model and serial number, or else its key. */
    String name() {
        if (equipment != null && !Wording.identity(equipment).isEmpty()) {
            return Wording.identity(equipment);
        }
        return switch (key) {
            case "uuc" -> "the unit under calibration";
            case "pump" -> "the pump";
            default -> key;
        };
    }

    /** What tells one part from the others, such as "as left" or a gas; empty where there is nothing to tell. */
    String label(Display part) {
        return phaseOf(part.item())
                .orElse(part.item().item().equals(key) ? "" : part.item().item());
    }

    /** The label as the end of a caption. */
    String qualifier(Display part) {
        return label(part).isEmpty() ? "" : ", " + label(part);
    }
}
