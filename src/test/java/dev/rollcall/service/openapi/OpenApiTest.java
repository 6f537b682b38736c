package dev.rollcall.service.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.service.example.Example;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.springdoc.core.customizers.OpenApiLocaleCustomizer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The description that Swagger UI shows is whole, and fits the answers. */
class OpenApiTest {
    private final Api api = TestApp.on(Database.H2).api();
    private final Description description = Description.ofTheSharedApp();
    private final JsonNode document = description.document();

    @Test
    void everyRouteParameterAndFieldIsDescribed() {
        List<String> undescribed = new ArrayList<>();
        document.get("paths")
                .forEachEntry((path, route) -> route.forEachEntry((method, operation) -> {
                    if (operation.path("summary").asString("").isBlank()) {
                        undescribed.add(method + " " + path);
                    }
                    for (JsonNode parameter : operation.path("parameters")) {
                        if (!isDescribed(parameter)) {
                            undescribed.add(method + " " + path + " " + parameter.get("name"));
                        }
                    }
                }));
        findUndescribed("", document, undescribed);
        assertThat(undescribed).isEmpty();
        assertThat(document.at("/components/schemas/ExperimentSpec/properties").propertyNames())
                .contains("n", "trials", "adversary", "weaken");
    }

    @Test
    void noFieldHasADefaultThatAClientWouldSend() {
        JsonNode schemas = document.at("/components/schemas");
        assertThat(schemas.findValues("default")).isEmpty();
        JsonNode trials = schemas.at("/ExperimentSpec/properties/trials");
        assertThat(trials.get("x-default").asInt()).isEqualTo(100);
        assertThat(trials.get("description").asString()).endsWith("The default is `100`.");
    }

    @Test
    void anAnswerMayNameAPlugInOfWhichTheDescriptionKnowsNothing() {
        JsonNode spec = JsonMapper.shared().readTree("""
                {"n": 3, "algorithm": "mine", "adversary": {"type": "stubborn", "value": 1}}""");
        JsonNode check = JsonMapper.shared().readTree("{\"algorithm\": \"mine\"}");
        JsonNode schemas = document.at("/components/schemas");
        List<String> strays = new ArrayList<>();
        description.findStrays("spec", spec, schemas.at("/Experiment/properties/spec"), strays);
        description.findStrays("batch", sweepOf(spec), schemas.at("/Batch/properties/request"), strays);
        description.findStrays("check", check, schemas.at("/Check/properties/spec"), strays);
        description.findStrays("checks", sweepOf(check), schemas.at("/CheckBatch/properties/request"), strays);
        assertThat(strays).isEmpty();

        description.findStrays("request", spec, schemas.get("ExperimentSpec"), strays);
        assertThat(strays).containsExactly("request.algorithm = \"mine\"", "request.adversary fits no form");
    }

    @Test
    void everyReferenceResolvesAndNoJavaClassLeaksIn() {
        assertThat(document.findValuesAsString("$ref"))
                .isNotEmpty()
                .allSatisfy(reference -> assertThat(document.at(reference.substring(1)))
                        .as(reference)
                        .isNotEmpty());
        assertThat(document.at("/components/schemas").propertyNames())
                .doesNotContain("JsonNode", "ObjectNode", "Spec", "Streamed");
    }

    @Test
    void everyAnswerToAGetHasAllRequiredFieldsAndOnlyThoseThatAreDescribed() {
        Map<String, List<String>> requests = Map.of(
                "experiments",
                List.of(
                        "{n: 5, trials: 200, seed: 1, adversary: random, weaken: no-simulation, participation: wave}",
                        "{n: 3, trials: 2, seed: 1, algorithm: commit-adopt, weaken: no-simulation}",
                        "{n: 5, trials: 2, seed: 1, algorithm: seven-round-consensus, leaders: {probability: 1/3}}"),
                "batches",
                List.of("{base: {trials: 3, seed: 1, algorithm: deterministic-consensus}, vary: {n: [3, 4]}}"),
                "checks",
                List.of(
                        "{n: 2, algorithm: probabilistic-consensus}",
                        "{n: 3, algorithm: commit-adopt, weaken: no-simulation}",
                        "{everyN: true, algorithm: probabilistic-consensus}"),
                "check-batches",
                List.of("{base: {algorithm: commit-adopt}, vary: {n: [2, 3]}}"));
        Map<String, List<String>> ids = new HashMap<>();
        requests.forEach((route, bodies) -> ids.put(
                route,
                bodies.stream()
                        .map(body -> api.post("/" + route + "?wait=170", body).expect(202))
                        .map(answer -> answer.json().get("id").asString())
                        .toList()));
        List<String> strays = new ArrayList<>();
        document.get("paths").forEachEntry((path, route) -> {
            JsonNode schema = description.answerOf(path);
            for (String id : ids.getOrDefault(path.split("/", -1)[3], ids.get("experiments"))) {
                if (!schema.isMissingNode()) {
                    String address = path.replace("{id}", id)
                            .replace("{k}", "1")
                            .replace("/comparison", "/comparison?ids=" + id);
                    description.findStrays(path, api.get(address).expect(200).json(), schema, strays);
                }
            }
        });
        assertThat(strays.stream().distinct()).isEmpty();
    }

    @Test
    void everyFileOfExamplesIsListedAndOfferedOnItsRoute() throws IOException {
        List<Example> examples = Example.packaged();
        try (var files = Files.list(Path.of("examples"))) {
            assertThat(examples).hasSize((int) files.filter(file ->
                            Files.isRegularFile(file) && !file.toString().endsWith(".md"))
                    .count());
        }
        assertThat(api.get("/examples").json().get("items")).hasSameSizeAs(examples);
        for (Example example : examples) {
            JsonNode offered = document.get("paths")
                    .get(example.kind().route())
                    .at("/post/requestBody/content/application~1json/examples/" + example.name());
            assertThat(offered.path("description").asString())
                    .isEqualTo(example.description())
                    .isNotEqualTo(example.name());
            assertThat(offered.get("value")).hasToString(example.body().toString());
        }
    }

    @Test
    void everyRouteDescribesItsRefusalsAndFillsInItsBounds() {
        document.get("paths")
                .forEachEntry((path, route) -> route.forEach(operation -> {
                    assertThat(operation.get("responses").has("4XX")).as(path).isTrue();
                    assertThat(operation.path("parameters").valueStream())
                            .filteredOn(parameter ->
                                    parameter.get("name").asString().equals("limit"))
                            .allMatch(parameter -> parameter.path("example").isInt(), path);
                }));
    }

    @Test
    void itIsNotBuiltAgainForAnotherLanguage() {
        AtomicInteger builds = new AtomicInteger();
        OpenApiLocaleCustomizer counter = (built, locale) -> builds.incrementAndGet();
        TestApp.on(Database.H2).context().getBeanFactory().registerSingleton("buildCounter", counter);

        for (String language : List.of("de-DE,de;q=0.9", "ja", "en-GB")) {
            assertThat(api.get("/v3/api-docs", "Accept-Language", language).json())
                    .isEqualTo(document);
        }
        assertThat(builds).hasValue(0);
    }

    private static JsonNode sweepOf(JsonNode base) {
        return JsonMapper.shared().createObjectNode().set("base", base);
    }

    private static boolean isDescribed(JsonNode node) {
        return !node.path("description").asString("").isBlank();
    }

    private static void findUndescribed(String path, JsonNode node, List<String> found) {
        node.path("properties").forEachEntry((name, field) -> {
            if (!isDescribed(field)) {
                found.add(path + "." + name);
            }
        });
        node.forEachEntry((name, child) -> {
            if (name.equals("properties")) {
                child.forEachEntry((field, schema) -> findUndescribed(path + "." + field, schema, found));
            } else {
                findUndescribed(path + "/" + name, child, found);
            }
        });
    }
}
