package dev.rollcall.pages;

import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Times every route in Swagger UI, from Execute until the answer shows, on a large batch and a crowded trace. */
public final class SwaggerUiBenchmark {
    private record Route(String method, String path, List<String> parameters) {}

    private SwaggerUiBenchmark() {}

    public static void main(String[] arguments) {
        try (TestApp app = TestApp.start(Database.H2.fresh());
                Browser browser = new Browser(InBrowser.chromium(System.getenv("PATH"), true))) {
            Api api = app.api();
            Map<String, JsonNode> work = Map.of(
                    "batches",
                    api.runBatch("{base: {n: 7}, vary: {seed: {from: 1, to: 1000}}}"),
                    "experiments",
                    api.run("{n: 101, adversary: omission, trials: 1, seed: 1}"),
                    "checks",
                    api.post("/checks?wait=60", "{n: 3}").json(),
                    "check-batches",
                    api.post("/check-batches?wait=60", "{vary: {n: [2, 3]}}").json());
            browser.open(app, "/swagger-ui.html");
            for (Route route : routes(api)) {
                String id = work.getOrDefault(route.path.split("/", -1)[1], work.get("experiments"))
                        .get("id")
                        .asString();
                SwaggerRoute shown = SwaggerRoute.tryOut(browser, route.method, route.path);
                route.parameters.stream()
                        .filter(List.of("id", "ids")::contains)
                        .forEach(name -> shown.fillIn(name, id));
                long start = System.nanoTime();
                String status = shown.execute();
                System.out.printf(
                        "%5.2f s  %s  %-6s %s%n", (System.nanoTime() - start) / 1e9, status, route.method, route.path);
                shown.close();
            }
        }
    }

    /** Those that delete come last. */
    private static List<Route> routes(Api api) {
        List<Route> routes = new ArrayList<>();
        api.get("/v3/api-docs")
                .json()
                .get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> routes.add(new Route(
                        method,
                        path.replace("/api/v1", ""),
                        operation.path("parameters").findValuesAsString("name")))));
        routes.sort(Comparator.comparing(route -> route.method.equals("delete")));
        return routes;
    }
}
