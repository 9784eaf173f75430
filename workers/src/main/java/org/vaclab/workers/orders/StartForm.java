package org.vaclab.workers.orders;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.vaclab.uncertainty.input.Node;

/**
 * Turns a start form's values into an order. A field's key is its place in the order: an underscore goes one level
 * down and a capital stands for a hyphen, so {@code targets_perDecade} is {@code per-decade} under {@code targets}.
 */
final class StartForm {
    private StartForm() {}

    static String orderText(String procedure, Map<String, Object> fields) {
        Map<String, Object> given = new TreeMap<>(fields);
        given.values().removeIf(value -> value == null || value.toString().isBlank());
        Map<String, Object> order = new LinkedHashMap<>();
        order.put("procedure", procedure);
        nest(given).forEach(order::putIfAbsent);
        if (order.get("items") instanceof Collection<?> roles) {
            order.put("items", roles.stream().map(role -> Map.of("role", role)).toList());
        } else if (order.get("items") instanceof String role) {
            order.put("items", List.of(Map.of("role", role)));
        }
        List<String> keys = new ArrayList<>(Order.KEYS);
        keys.retainAll(order.keySet());
        Map<String, Object> sorted = new LinkedHashMap<>();
        keys.forEach(key -> sorted.put(key, order.get(key)));
        sorted.putAll(order);
        return Node.toYaml(sorted);
    }

    private static Map<String, Object> nest(Map<String, Object> fields) {
        Map<String, Object> level = new LinkedHashMap<>();
        Map<String, Map<String, Object>> below = new LinkedHashMap<>();
        fields.forEach((key, value) -> {
            String[] path = key.split("_", 2);
            String name = path[0].replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
            if (path.length == 1) {
                level.put(name, value instanceof String text ? text.strip() : value);
            } else {
                below.computeIfAbsent(name, unused -> new LinkedHashMap<>()).put(path[1], value);
            }
        });
        below.forEach((name, members) -> level.put(name, nest(members)));
        return level;
    }
}
