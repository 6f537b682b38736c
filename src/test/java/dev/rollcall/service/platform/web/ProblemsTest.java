package dev.rollcall.service.platform.web;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.lab.input.Documents;
import dev.rollcall.service.platform.storage.Outages;
import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Bodies and errors, over real HTTP. */
class ProblemsTest {
    private static final String FORM = "application/x-www-form-urlencoded";

    private final Api api = TestApp.on(Database.H2).api();

    private static JsonNode problem(Answer answer, int status) {
        assertThat(answer.expect(status).header("Content-Type")).startsWith("application/problem+json");
        assertThat(answer.json().get("status").asInt()).isEqualTo(status);
        assertThat(answer.body()).doesNotContain("Exception", "java.", "org.");
        return answer.json();
    }

    @ParameterizedTest
    @ValueSource(strings = {FORM, "application/json", "application/yaml", "text/plain; charset=utf-8", "nonsense"})
    void aBodyIsReadWhateverItsContentType(String type) {
        String yaml = "name: 100% a+b&wait=x é\r\nn: 3\r\ntrials: 1\r\n";
        JsonNode experiment = api.send(api.request("/experiments?wait=100", "Content-Type", type)
                        .POST(BodyPublishers.ofString(yaml, UTF_16)))
                .expect(202)
                .json();
        assertThat(experiment.at("/spec/name").asString()).isEqualTo("100% a+b&wait=x é");
        assertThat(experiment.get("status").asString()).isEqualTo("completed");
    }

    @Test
    void aFileThatCurlJoinedIntoOneLineGetsTheRemedy() {
        assertThat(problem(api.post("/experiments", "n: 7trials: 5", "Content-Type", FORM), 400)
                        .get("detail")
                        .asString())
                .contains("--data-binary");
    }

    @Test
    void aProblemNamesEveryFieldWhateverFormatWasAskedFor() {
        Answer answer =
                api.post("/batches", "{base: {trials: 1.5, colour: 1}, vary: {n: [3, 0]}}", "Accept", "text/csv");
        assertThat(problem(answer, 400).findValuesAsString("field"))
                .containsExactly("base.trials", "base.colour", "vary.n[1]");
    }

    @Test
    void aBodyPastTheLimitIsRefusedAndOneAtTheLimitStillGetsItsTurn() {
        byte[] tooLong = " ".repeat(Documents.MAX_BYTES + 1).getBytes(UTF_8);
        problem(api.send(api.request("/experiments").POST(BodyPublishers.ofByteArray(tooLong))), 413);
        problem(
                api.send(api.request("/experiments")
                        .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(tooLong)))),
                413);
        String spec = "{n: 3, trials: 1}";
        for (int i = 0; i < 2; i++) {
            api.run(" ".repeat(Documents.MAX_BYTES - spec.length()) + spec);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /experiments?limit=many | limit | 'many' is not a whole number
            /experiments?limit=0 | limit | 1
            /experiments?limit=1&limit=2 | limit | given twice
            /experiments?staus=failed | staus | did you mean 'status'?
            /experiments?status=faild | status | did you mean 'failed'?
            /experiments?format=xml | format | json, csv, text
            /experiments?tag=%00 | tag | U+0000
            /experiments?tag=%ff | query | UTF-8
            /experiments/x?wait=-1 | wait | 0
            /experiments/x?wait=NaN | wait | must be
            /experiments/x/trials/first | k | not a whole number
            /comparison | ids | is required
            """)
    void aBadParameterIsNamed(String path, String field, String words) {
        JsonNode fault = problem(api.get(path), 400).get("errors").get(0);
        assertThat(fault.get("field").asString()).isEqualTo(field);
        assertThat(fault.get("message").asString()).contains(words);
    }

    @Test
    void aChoiceInAQueryIsReadInAnyLetterCase() {
        assertThat(api.get("/experiments?status=Failed&format=CSV").expect(200).header("Content-Type"))
                .startsWith("text/csv");
    }

    @Test
    void noHeaderIsAQueryParameter() {
        for (int i = 0; i < 2; i++) {
            api.run("{n: 3, trials: 1, seed: 1, tags: headers}");
        }
        String[] headers = {"N", "4", "Limit", "1", "Offset", "x", "Format", "csv", "Status", "failed", "Q", "none"};
        assertThat(api.get("/experiments?tag=headers", headers)
                        .expect(200)
                        .json()
                        .get("items"))
                .hasSize(2);
    }

    /** Java's client sends no such header, so this writes the requests itself. */
    @Test
    void aHeaderInUtf8ChangesNoAnswer() throws IOException {
        String id = api.run("{n: 3, trials: 1, seed: 1}").get("id").asString();
        Set<String> routes = new TreeSet<>(List.of("/", "/swagger-ui.html", "/v3/api-docs", "/actuator/health"));
        routes.addAll(api.get("/v3/api-docs").json().get("paths").propertyNames());
        for (String route : routes) {
            for (String method : List.of("GET", "POST")) {
                String request = method + " " + route.replace("{id}", id).replace("{k}", "1") + " HTTP/1.0\r\n";
                assertThat(statusLine(request + "Remote-Name: Émilie\r\nUser-Agent: Émilie\r\nCookie: a=É\r\n"))
                        .as(request)
                        .isEqualTo(statusLine(request))
                        .doesNotContain("500");
            }
        }
    }

    private String statusLine(String head) throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(api.url()).getPort())) {
            socket.getOutputStream().write((head + "Host: localhost\r\n\r\n").getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8)
                    .lines()
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Test
    void theServersOwnRefusalsAreProblemsToo() {
        problem(api.get("/nothing", "Accept", "text/html"), 404);
        problem(api.get(api.url() + "/h2-console"), 404);
        problem(api.get("/actuator/env"), 404);
        problem(api.get("/examples", "Accept", "text/csv"), 406);
        problem(api.get("/experiments/a%2Fb"), 400);
        problem(api.get("/experiments/a;b"), 400);
        problem(api.get("/experiments", "X-Long", "x".repeat(20_000)), 400);
        problem(api.post("/experiments", "n: 3", "Content-Type", "multipart/form-data; boundary=x"), 415);
        problem(api.post("/experiments", "n: 3", "Content-Type", "text/plain; charset=klingon"), 415);
        Answer wrongMethod = api.delete("/examples");
        problem(wrongMethod, 405);
        assertThat(wrongMethod.header("Allow")).isEqualTo("GET");
    }

    @Test
    void aLostConnectionIsAnOutageAndABrokenConstraintIsNot() {
        assertThat(Outages.caused(new IllegalStateException(new SQLException("gone", "08006"))))
                .isTrue();
        assertThat(Outages.caused(new SQLException("shutting down", "57P01"))).isTrue();
        assertThat(Outages.caused(new IllegalStateException(new SQLException("duplicate", "23505"))))
                .isFalse();
    }
}
