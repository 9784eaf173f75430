package org.vaclab.server.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.vaclab.server.Caller;
import org.vaclab.server.TestLab;
import org.vaclab.workers.journal.Json;

/** A program that uses a server's own API. */
record Lims(URI server, TestLab.User user) {
    /** Two points in one series on the example rig, under another name. */
    static String shortOrder(String rig) {
        return """
                procedure: gauge-comparison
                rig: %s
                customer: {name: "Müller & Söhne 真空"}
                targets: [10 Pa, 100 Pa]
                items: [{role: uuc-1, description: Diaphragm gauge, serial: "4711"}]
                """.formatted(rig);
    }

    HttpResponse<String> place(String key, String order) {
        return caller().with("Idempotency-Key", key)
                .send("POST", "/api/v1/orders", "application/yaml", HttpRequest.BodyPublishers.ofString(order));
    }

    /** Places an order, and gives its run's id. */
    String start(String key, String order) {
        HttpResponse<String> answer = place(key, order);
        assertThat(answer.statusCode()).as(answer.body()).isIn(200, 201);
        return Json.read(answer.body(), JsonNode.class).get("id").asText();
    }

    JsonNode run(String id) {
        return Json.read(caller().get("/api/v1/runs/" + id).body(), JsonNode.class);
    }

    Caller caller() {
        return Caller.program(user).at(server);
    }
}
