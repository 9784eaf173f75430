package org.vaclab.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Someone who calls the shared test server over HTTP: a program with a password, or a browser's session. */
public final class Caller {
    private static final Pattern TOKEN = Pattern.compile("name=\"csrf\" content=\"([^\"]+)\"");

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
    private final Map<String, String> headers = new HashMap<>();

    private URI server;

    private Caller() {}

    /** Turns to another server than the shared one. */
    public Caller at(URI address) {
        server = address;
        return this;
    }

    public static Caller nobody() {
        return new Caller();
    }

    /** Sends these credentials with every request. */
    public static Caller program(String id, String secret) {
        byte[] credentials = (id + ":" + secret).getBytes(StandardCharsets.UTF_8);
        return new Caller().with("Authorization", "Basic " + Base64.getEncoder().encodeToString(credentials));
    }

    public static Caller program(TestLab.User user) {
        return program(user.id(), user.password());
    }

    /** Signs in on the sign-in page, and keeps the session's cookie. */
    public static Caller session(TestLab.User user) {
        Caller caller = new Caller().with("Accept", "text/html,*/*");
        assertThat(caller.signIn(user.id(), user.password())).doesNotContain("/sign-in");
        return caller;
    }

    /** Where an attempt to sign in leads. */
    public String signIn(String id, String password) {
        return location(submit("/sign-in", "username", id, "password", password));
    }

    public Caller with(String header, String value) {
        headers.put(header, value);
        return this;
    }

    public HttpResponse<String> get(String path) {
        return send("GET", path, "application/json", HttpRequest.BodyPublishers.noBody());
    }

    public HttpResponse<String> json(String method, String path, String body) {
        return send(method, path, "application/json", HttpRequest.BodyPublishers.ofString(body));
    }

    /** Posts a form as a page would, with its CSRF token. */
    public HttpResponse<String> submit(String path, String... namesAndValues) {
        Matcher token = TOKEN.matcher(get("/sign-in").body());
        assertThat(token.find()).as("the page has a CSRF token").isTrue();
        return form(
                path,
                Stream.concat(Stream.of("_csrf", token.group(1)), Stream.of(namesAndValues))
                        .toArray(String[]::new));
    }

    /** Posts exactly these fields. */
    public HttpResponse<String> form(String path, String... namesAndValues) {
        StringJoiner body = new StringJoiner("&");
        for (int i = 0; i < namesAndValues.length; i += 2) {
            body.add(namesAndValues[i] + "=" + URLEncoder.encode(namesAndValues[i + 1], StandardCharsets.UTF_8));
        }
        return send(
                "POST",
                path,
                "application/x-www-form-urlencoded",
                HttpRequest.BodyPublishers.ofString(body.toString()));
    }

    public HttpResponse<String> send(String method, String path, String type, HttpRequest.BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create((server == null ? TestLab.server().address() : server) + path))
                .method(method, body)
                .header("Content-Type", type);
        headers.forEach(request::header);
        try {
            return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(method + " " + path, e);
        }
    }

    public static String location(HttpResponse<?> redirect) {
        return redirect.headers()
                .firstValue("Location")
                .orElseThrow(() -> new AssertionError(redirect + " is no redirect"));
    }
}
