package org.vaclab.instruments.drivers;

import org.vaclab.uncertainty.input.Node;

/** Keys of a device or a role, written as inside YAML's braces. */
final class Yaml {
    private Yaml() {}

    static Node keys(String text) {
        return Node.parse("{" + text + "}", "rig.yaml");
    }
}
