package org.vaclab.server.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vaclab.server.TestLab;
import org.vaclab.workers.journal.Json;

/** An operator and a reviewer who work through the REST API. After an interruption they always try again. */
final class RestPeople {
    private static final List<String> PREFERRED = List.of("retry", "repeat", "approve");

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI server;
    private final Map<String, TestLab.User> byGroup;

    /** The names of the tasks whose submission the server acknowledged. */
    final List<String> acknowledged = new ArrayList<>();

    RestPeople(URI server, TestLab.User operator, TestLab.User reviewer) {
        this.server = server;
        this.byGroup = Map.of("operator", operator, "quality-manager", reviewer);
    }

    void answerOpenTasks() {
        byGroup.forEach((group, user) -> {
            for (JsonNode task : send(user, "/task?candidateGroup=" + group, null)) {
                answer(user, "/task/" + task.get("id").asText());
                acknowledged.add(task.get("name").asText());
            }
        });
    }

    int openRuns() {
        return send(
                        byGroup.get("quality-manager"),
                        "/process-instance/count?processDefinitionKey=gauge-comparison",
                        null)
                .get("count")
                .asInt();
    }

    private void answer(TestLab.User user, String task) {
        JsonNode shown = send(user, task + "/form-variables", null);
        Map<String, Object> variables = new HashMap<>();
        for (JsonNode field : send(user, task + "/deployed-form", null).findParents("key")) {
            String key = field.get("key").asText();
            List<String> offered = field.findValuesAsText("value");
            Object value = PREFERRED.stream()
                    .filter(offered::contains)
                    .findFirst()
                    .orElse(shown.path(key)
                            .path("value")
                            .asText(field.path("defaultValue").asText("")));
            if (field.path("type").asText().equals("checkbox")) {
                value = true;
            } else if (field.at("/properties/password").isTextual()) {
                value = user.password();
            }
            variables.put(key, Map.of("value", value));
        }
        send(user, task + "/submit-form", Map.of("variables", variables));
    }

    private JsonNode send(TestLab.User user, String path, Object body) {
        String basic = Base64.getEncoder()
                .encodeToString((user.id() + ":" + user.password()).getBytes(StandardCharsets.UTF_8));
        HttpRequest.Builder request = HttpRequest.newBuilder(server.resolve("/engine-rest" + path))
                .header("Authorization", "Basic " + basic)
                .header("Content-Type", "application/json");
        if (body != null) {
            request.POST(HttpRequest.BodyPublishers.ofString(Json.write(body)));
        }
        HttpResponse<String> response = client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        assertThat(response.statusCode()).as("%s: %s", path, response.body()).isLessThan(300);
        return Json.read(response.body().isEmpty() ? "{}" : response.body(), JsonNode.class);
    }
}
