package dev.rollcall.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** A small client for a running service. A path is under /api/v1 unless it says otherwise; headers come in pairs. */
public record Api(String url) {
    private static final Pattern FROM_ROOT = Pattern.compile("/((api|actuator|v3|swagger-ui|webjars)\\b.*)?");
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    public Answer get(String path, String... headers) {
        return send(request(path, headers));
    }

    /** Sends the body as JSON, unless a header says otherwise. */
    public Answer post(String path, String body, String... headers) {
        return send(request(path, headers).POST(BodyPublishers.ofString(body)));
    }

    public Answer delete(String path, String... headers) {
        return send(request(path, headers).DELETE());
    }

    /** Runs an experiment, and fails the test unless it completes. */
    public JsonNode run(String spec) {
        return completed(post("/experiments?wait=170", spec).expect(202));
    }

    /** Runs a batch, and fails the test unless it completes. */
    public JsonNode runBatch(String request) {
        return completed(post("/batches?wait=170", request).expect(202));
    }

    /** Submits an experiment and gives its path. */
    public String submit(String spec) {
        return "/experiments/"
                + post("/experiments", spec).expect(202).json().path("id").asString();
    }

    /** The experiment or batch at this path, once it has completed. */
    public JsonNode awaitCompleted(String path) {
        return completed(get(path + "?wait=170").expect(200));
    }

    /** The body of a 200, to be read while it arrives. */
    public InputStream stream(String path) {
        HttpResponse<InputStream> response = exchange(request(path), BodyHandlers.ofInputStream());
        new Answer(response.statusCode(), path, response.headers()).expect(200);
        return response.body();
    }

    public HttpRequest.Builder request(String path, String... headers) {
        String address =
                path.startsWith("http") ? path : url + (FROM_ROOT.matcher(path).matches() ? "" : "/api/v1") + path;
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address))
                .timeout(Duration.ofMinutes(3))
                .header("Content-Type", "application/json");
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        return request;
    }

    public Answer send(HttpRequest.Builder request) {
        HttpResponse<String> response = exchange(request, BodyHandlers.ofString());
        return new Answer(response.statusCode(), response.body(), response.headers());
    }

    private static JsonNode completed(Answer answer) {
        JsonNode work = answer.json();
        if (!work.path("status").asString().equals("completed")) {
            throw new AssertionError("Not completed: " + answer.body());
        }
        return work;
    }

    private static <T> HttpResponse<T> exchange(HttpRequest.Builder request, HttpResponse.BodyHandler<T> handler) {
        try {
            return CLIENT.send(request.build(), handler);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
