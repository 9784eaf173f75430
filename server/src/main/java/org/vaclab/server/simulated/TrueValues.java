package org.vaclab.server.simulated;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.vaclab.instruments.simulation.Truth;
import org.vaclab.workers.journal.Document;
import org.vaclab.workers.journal.Entries;
import org.vaclab.workers.journal.Json;
import org.vaclab.workers.journal.Statement;

/** Writes the simulator's true value beside each result of a finished run. */
record TrueValues(Truth truth, Entries journal, double endSeconds) {
    private static final String AS_FOUND = "as found";

    void addTo(ObjectNode results) {
        if (results.path("method").asText().startsWith("pump-")) {
            new TruePumpValues(truth, journal).addTo(results);
            return;
        }
        for (JsonNode item : results.path("results")) {
            String name = item.path("item").asText();
            String measurand = item.path("measurand").path("name").asText();
            String role = roleOf(name);
            for (JsonNode point : item.path("points")) {
                double pascals = point.path("pressure").asDouble();
                ((ObjectNode) point)
                        .put(
                                "true",
                                truth.measurand(role, measurand, pascals, name.endsWith(AS_FOUND) ? 0 : endSeconds));
            }
        }
    }

    private String roleOf(String item) {
        String key = item.replaceFirst(" ?as (found|left)$", "");
        List<Statement.Equipment> items = Json.read(
                        journal.document(Document.STATEMENT).orElseThrow(), Statement.class)
                .items();
        return items.stream()
                .filter(equipment -> items.size() == 1 || equipment.key().equals(key))
                .flatMap(equipment -> equipment.details().stream())
                .filter(line -> line.label().equals("Position on the rig"))
                .map(Statement.Line::text)
                .findFirst()
                .orElseThrow();
    }
}
