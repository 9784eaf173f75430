package org.vaclab.workers.orders;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaclab.uncertainty.input.Node;

/** One thing that an order has calibrated or tested, and the role that it takes on the rig. */
public final class Item {
    /** What says which item this is and how it is mounted. The operator confirms or corrects each of these. */
    public static final List<String> PARTICULARS = List.of(
            "description",
            "manufacturer",
            "model",
            "serial",
            "cable",
            "controller",
            "settings",
            "orientation",
            "port",
            "flange",
            "cleaning",
            "condition");

    /** The keys that go to this item's part of the evaluation's set-up as they are. */
    public static final List<String> EVALUATION_KEYS = List.of(
            "measurand", "tolerance", "decision", "resolution", "repeatability", "budget", "nominal", "thermal", "fit");

    private final Node node;
    private final String role;

    Item(Node node) {
        this.node = node.allow(Stream.of(List.of("role", "received"), PARTICULARS, EVALUATION_KEYS)
                .flatMap(List::stream)
                .toList());
        this.role = node.get("role").text();
        PARTICULARS.forEach(this::particular);
        node.find("received").ifPresent(Node::date);
    }

    public String role() {
        return role;
    }

    /** One of the {@link #PARTICULARS}, or empty text. */
    public String particular(String key) {
        return node.find(key).map(Node::text).orElse("");
    }

    public Optional<Node> find(String key) {
        return node.find(key);
    }

    Node node() {
        return node;
    }
}
