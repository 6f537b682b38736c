package dev.rollcall.service.platform.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who gets in, over real HTTP on loopback. */
class AccessTest {
    private static final String SPEC = "{n: 3, trials: 1}";
    private static final String AUTHORIZATION = "Authorization";

    private final Api open = TestApp.on(Database.H2).api();

    @Test
    void aTokenGuardsTheApiAndTheMetricsButNotPagesOrHealth() {
        try (TestApp app = TestApp.start(Database.H2.fresh(), "--rollcall.api-token=s3cret")) {
            Api api = app.api();
            for (String path : List.of(
                    "/experiments",
                    "/examples",
                    "/nothing",
                    api.url() + "/%61pi/v1/experiments",
                    "/actuator",
                    "/actuator/prometheus")) {
                assertThat(api.get(path).expect(401).header("WWW-Authenticate")).startsWith("Bearer");
            }
            for (String wrong : List.of("Bearer s3cre", "Bearer s3crets", "Bearer", "s3cret", "Basic s3cret")) {
                assertThat(api.post("/experiments", SPEC, AUTHORIZATION, wrong)
                                .expect(401)
                                .body())
                        .doesNotContain("s3cre");
            }
            for (String path : List.of(
                    "/actuator/health", "/actuator/health/readiness", "/v3/api-docs", "/swagger-ui/index.html")) {
                assertThat(api.get(path).expect(200).body()).doesNotContain("s3cret", "jdbc");
            }
            api.get("/actuator/prometheus", AUTHORIZATION, "Bearer s3cret").expect(200);
            Answer waited = api.post("/experiments?wait=100", SPEC, AUTHORIZATION, "bearer s3cret")
                    .expect(202);
            assertThat(waited.json().get("status").asString()).isEqualTo("completed");
            assertThat(api.get("/experiments", AUTHORIZATION, "Bearer s3cret")
                            .json()
                            .get("total")
                            .asInt())
                    .isEqualTo(1);
        }
    }

    @Test
    void theTokenGuardsAPortOfTheMetricsOwn() {
        try (TestApp app = TestApp.start(
                Database.H2.fresh(),
                "--rollcall.api-token=s3cret",
                "--management.server.port=0",
                "--management.server.address=127.0.0.1")) {
            Api management =
                    new Api("http://127.0.0.1:" + app.context().getEnvironment().getProperty("local.management.port"));
            management.get("/actuator/prometheus").expect(401);
            management
                    .get("/actuator/prometheus", AUTHORIZATION, "Bearer s3cret")
                    .expect(200);
            management.get("/actuator/health/readiness").expect(200);
            app.api().get("/experiments").expect(401);
            app.api().get(app.url() + "/api;x/v1/experiments").expect(400);
            app.api().get(app.url() + "//api/v1/experiments").expect(400);
        }
    }

    @Test
    void aProxysPrefixIsInLinksOnlyIfTurnedOnAndOpensNothing() {
        String prefix = "X-Forwarded-Prefix";
        assertThat(open.post("/experiments?wait=100", SPEC, prefix, "/lab").header("Location"))
                .startsWith(open.url() + "/api/");
        try (TestApp app = TestApp.start(
                Database.H2.fresh(), "--rollcall.api-token=s3cret", "--server.forward-headers-strategy=native")) {
            Api api = app.api();
            assertThat(api.post("/experiments?wait=100", SPEC, prefix, "/a/, /b-1", AUTHORIZATION, "Bearer s3cret")
                            .expect(202)
                            .header("Location"))
                    .startsWith(api.url() + "/a/b-1/api/v1/experiments/");
            for (String path : List.of("/lab", "/api", "/actuator/health", "/")) {
                api.get("/experiments", prefix, path).expect(401);
                api.get("/actuator/prometheus", prefix, path).expect(401);
                api.get("/actuator/health/readiness", prefix, path).expect(200);
            }
            for (String faulty : List.of("lab", "//elsewhere.example", "/a/../b", "/a?b", "/<a>")) {
                assertThat(api.get("/", prefix, faulty).expect(400).body()).contains(prefix);
            }
        }
    }

    @Test
    void aStartThatWouldBeOpenToTheNetworkIsRefused() {
        assertThatThrownBy(() -> TestApp.start(Database.H2.fresh(), "--server.address=0.0.0.0")
                        .close())
                .hasMessageContaining("rollcall.api-token");
    }

    @ParameterizedTest
    @CsvSource({
        "Origin, https://elsewhere.example",
        "Origin, null",
        "Origin, http://127.0.0.1:1",
        "Sec-Fetch-Site, cross-site",
        "Sec-Fetch-Site, same-site"
    })
    void aPageFromAnotherOriginCannotWrite(String header, String value) {
        open.post("/experiments", SPEC, header, value, "Content-Type", "text/plain")
                .expect(403);
        open.delete("/experiments/any", header, value).expect(403);
        assertThat(open.get("/examples", header, value).header("Access-Control-Allow-Origin"))
                .isNull();
    }

    @Test
    void theServicesOwnPagesCanWrite() {
        open.post("/experiments?wait=100", SPEC, "Origin", open.url()).expect(202);
        open.post("/experiments?wait=100", SPEC, "Origin", open.url(), "Sec-Fetch-Site", "same-origin")
                .expect(202);
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:8080, 200",
        "127.0.0.1, 200",
        "[::1]:8080, 200",
        "elsewhere.example, 403",
        "localhost.elsewhere.example:8080, 403",
        "127.0.0.1.elsewhere.example, 403"
    })
    void aForeignHostNameReadsNothing(String host, int status) throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(open.url()).getPort())) {
            socket.getOutputStream()
                    .write(("GET /api/v1/examples HTTP/1.0\r\nHost: " + host + "\r\n\r\n").getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 " + status);
        }
    }

    @Test
    void onlySwaggerUiMayUseInlineStylesAndNothingInlineScripts() {
        String policy = "Content-Security-Policy";
        assertThat(open.get("/").header(policy))
                .contains("default-src 'self'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(open.get("/swagger-ui/index.html").header(policy))
                .containsOnlyOnce("unsafe")
                .contains("style-src 'self' 'unsafe-inline'");
    }
}
