package dev.rollcall.service.platform.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Wherever a setting moves the routes, each of them asks for the token. */
class EveryRouteTest {
    private static final String[] TOKEN = {"Authorization", "Bearer sesame"};

    @ParameterizedTest
    @CsvSource({"'', /lab, false", "/site, '', true", "/site, /lab, true"})
    void everyRouteAsksForTheToken(String contextPath, String servletPath, boolean managementPort) {
        List<String> settings = new ArrayList<>(List.of(
                "--rollcall.api-token=sesame",
                "--server.forward-headers-strategy=" + (contextPath.isEmpty() ? "framework" : "native"),
                "--server.servlet.context-path=" + contextPath,
                "--spring.mvc.servlet.path=" + (servletPath.isEmpty() ? "/" : servletPath)));
        if (managementPort) {
            settings.addAll(List.of("--management.server.port=0", "--management.server.address=127.0.0.1"));
        }
        try (TestApp app = TestApp.start(Database.H2.fresh(), settings.toArray(String[]::new))) {
            String root = app.url() + contextPath + servletPath;
            Api api = new Api(root);
            Api management = managementPort
                    ? new Api(
                            "http://127.0.0.1:" + app.context().getEnvironment().getProperty("local.management.port"))
                    : api;
            List<String> routes = routes(app);
            assertThat(routes).contains("/api/v1/experiments", "/api/v1/batches/1", "/api/v1/imports");

            for (String[] proxy : List.of(new String[0], prefix("/outer"), prefix("/js"), prefix("/api"))) {
                for (String route : routes) {
                    for (String method : List.of("GET", "HEAD", "POST", "PATCH", "PUT", "DELETE")) {
                        Answer answer = api.send(api.request(route, proxy).method(method, BodyPublishers.noBody()));
                        assertThat(answer.status()).as(method + " " + route).isEqualTo(401);
                    }
                }
                api.get(root + "/not-a-route", proxy).expect(401);
                management.get("/actuator", proxy).expect(401);
                management.get("/actuator/prometheus", proxy).expect(401);
                management.get("/actuator/health/readiness", proxy).expect(200);
            }

            for (String open : List.of("/", "/js/main.js", "/css/base.css", "/icon.svg", "/v3/api-docs")) {
                api.get(root + open).expect(200);
                api.post(root + open, "{}").expect(401);
            }
            assertThat(api.get("/swagger-ui/index.html").expect(200).header("Content-Security-Policy"))
                    .contains("style-src 'self' 'unsafe-inline'");
            management.get("/actuator/prometheus", TOKEN).expect(200);
            String location = api.post("/experiments?wait=100", "{n: 3, trials: 1}", TOKEN)
                    .expect(202)
                    .header("Location");
            assertThat(location).startsWith(root + "/api/v1/experiments/");
            api.get(location, TOKEN).expect(200);
        }
    }

    private static String[] prefix(String path) {
        return new String[] {"X-Forwarded-Prefix", path};
    }

    private static List<String> routes(TestApp app) {
        return app
                .context()
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .entrySet()
                .stream()
                .filter(route -> route.getValue().getBeanType().getName().startsWith("dev.rollcall"))
                .flatMap(route -> route.getKey().getPatternValues().stream())
                .filter(path -> !path.equals("/error"))
                .map(path -> path.replaceAll("\\{\\w+}", "1"))
                .distinct()
                .toList();
    }
}
