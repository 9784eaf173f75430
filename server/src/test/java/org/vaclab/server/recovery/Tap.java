package org.vaclab.server.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.vaclab.workers.journal.Json;
import org.vaclab.workers.protocol.Report;

/** Stands between a worker and its server, and notes from outside both what the server acknowledged. */
final class Tap implements AutoCloseable {
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer listener;
    private final URI server;

    /** By the step's id. */
    final Map<String, Report> acknowledged = new ConcurrentHashMap<>();

    /** When a step was last handed out, kept alive or completed. */
    volatile long workedNanos;

    /** Whether the cable is pulled. */
    volatile boolean cut;

    Tap(URI server) throws IOException {
        this.server = server;
        listener = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        listener.createContext("/", this::pass);
        listener.setExecutor(threads);
        listener.start();
    }

    URI address() {
        return URI.create("http://127.0.0.1:" + listener.getAddress().getPort());
    }

    private void pass(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] body = exchange.getRequestBody().readAllBytes();
            if (cut) {
                return;
            }
            HttpRequest.Builder request = HttpRequest.newBuilder(server.resolve(exchange.getRequestURI()))
                    .method(exchange.getRequestMethod(), HttpRequest.BodyPublishers.ofByteArray(body));
            for (String header : List.of("Authorization", "Content-Type")) {
                exchange.getRequestHeaders()
                        .getOrDefault(header, List.of())
                        .forEach(one -> request.header(header, one));
            }
            HttpResponse<byte[]> response = client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            note(exchange.getRequestURI().getPath(), body, response);
            int length = response.body().length;
            exchange.sendResponseHeaders(response.statusCode(), length == 0 ? -1 : length);
            exchange.getResponseBody().write(response.body());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void note(String path, byte[] body, HttpResponse<byte[]> response) {
        if (path.endsWith("/complete") && response.statusCode() == 204) {
            String report = Json.read(new String(body, StandardCharsets.UTF_8), JsonNode.class)
                    .at("/variables/report/value")
                    .asText();
            assertThat(acknowledged.put(path, Json.read(report, Report.class))).isNull();
        }
        if (path.contains("/external-task/") && response.statusCode() < 300 && response.body().length != 2) {
            workedNanos = System.nanoTime();
        }
    }

    @Override
    public void close() {
        listener.stop(0);
        threads.shutdownNow();
    }
}
