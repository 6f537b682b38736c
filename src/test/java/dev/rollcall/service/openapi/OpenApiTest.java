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
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.springdoc.core.customizers.OpenApiLocaleCustomizer;
import tools.jackson.databind.JsonNode;

/** The description that Swagger UI shows is whole, and fits the answers. */
class OpenApiTest {
    private final Api api = TestApp.on(Database.H2).api();
    private final JsonNode document = api.get("/v3/api-docs").expect(200).json();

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
    void everyAlternativeHasATitleAndATypeIsDescribedOnce() {
        assertThat(document.findValues("oneOf").stream().flatMap(JsonNode::valueStream))
                .isNotEmpty()
                .allMatch(alternative -> alternative.has("title"));
        JsonNode schemas = document.at("/components/schemas");
        assertThat(schemas.at("/ExperimentSpec/properties/leaders/oneOf").findValuesAsString("title"))
                .containsExactly("coin", "vrf", "explicit", "by name");
        assertThat(schemas.get("LeadersCoin").findValuesAsString("description")).doesNotHaveDuplicates();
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
    void answersHaveOnlyTheFieldsAndChoicesThatAreDescribed() {
        String id = api.run(
                        "{n: 5, trials: 200, seed: 1, adversary: random, weaken: no-simulation, participation: wave}")
                .get("id")
                .asString();
        String batch = api.runBatch("{base: {trials: 3, algorithm: deterministic-consensus}, vary: {n: [3, 4]}}")
                .get("id")
                .asString();
        List<String> strays = new ArrayList<>();
        for (String path : List.of(
                "/examples",
                "/experiments",
                "/experiments/{id}",
                "/experiments/{id}/trials",
                "/experiments/{id}/trials/{k}",
                "/experiments/{id}/trials/{k}/trace",
                "/experiments/{id}/trials/{k}/script",
                "/batches",
                "/batches/{id}")) {
            JsonNode answer = api.get(path.replace("{id}", path.startsWith("/batches") ? batch : id)
                            .replace("{k}", "1"))
                    .expect(200)
                    .json();
            JsonNode schema = document.get("paths")
                    .get("/api/v1" + path)
                    .at("/get/responses/200/content/application~1json/schema");
            assertThat(schema).as(path).isNotEmpty();
            findStrays(path, answer, schema, strays);
        }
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
    void itStartsWithWhatANewcomerNeedsFirst() {
        JsonNode paths = document.get("paths");

        assertThat(document.get("tags").findValuesAsString("name")).startsWith("Batches", "Experiments", "Trials");
        assertThat(paths.propertyNames()).startsWith("/api/v1/batches", "/api/v1/batches/{id}");
        assertThat(paths.get("/api/v1/batches").propertyNames()).containsExactly("post", "get");
        assertThat(paths.at("/~1api~1v1~1batches/post/requestBody/content/application~1json/examples")
                        .propertyNames())
                .startsWith("twenty-rounds");
    }

    @Test
    void everyRouteDescribesItsRefusalsAndFillsInItsBounds() {
        document.get("paths")
                .forEachEntry((path, route) -> route.forEach(operation -> {
                    assertThat(operation.get("responses").has("4XX")).as(path).isTrue();
                    assertThat(operation.path("parameters").valueStream())
                            .filteredOn(parameter -> List.of("limit", "to")
                                    .contains(parameter.get("name").asString()))
                            .allMatch(parameter -> parameter.path("example").isInt(), path);
                }));
    }

    @Test
    void itIsNotBuiltAgainForAnotherLanguage() {
        AtomicInteger builds = new AtomicInteger();
        OpenApiLocaleCustomizer counter = (description, locale) -> builds.incrementAndGet();
        TestApp.on(Database.H2).context().getBeanFactory().registerSingleton("buildCounter", counter);

        for (String language : List.of("de-DE,de;q=0.9", "ja", "en-GB")) {
            assertThat(api.get("/v3/api-docs", "Accept-Language", language).json())
                    .isEqualTo(document);
        }
        assertThat(builds).hasValue(0);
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

    private void findStrays(String path, JsonNode value, JsonNode schema, List<String> found) {
        if (schema.has("$ref") && !value.isNull()) {
            findStrays(path, value, document.at(schema.get("$ref").asString().substring(1)), found);
        } else if (value.isNull()) {
            if (!schema.isMissingNode() && !schema.findValues("type").toString().contains("null")) {
                found.add(path + " is null");
            }
        } else if (schema.has("anyOf")) {
            findStrays(path, value, schema.get("anyOf").get(0), found);
        } else if (schema.has("oneOf")) {
            boolean fitsOne = schema.get("oneOf").valueStream().anyMatch(form -> {
                List<String> strays = new ArrayList<>();
                findStrays(path, value, form, strays);
                return strays.isEmpty();
            });
            if (!fitsOne) {
                found.add(path + " fits no form");
            }
        } else if (schema.has("enum") && !schema.get("enum").values().contains(value)) {

            found.add(path + " = " + value);
        } else if (value.isArray()) {
            value.forEach(entry -> findStrays(path + "[]", entry, schema.path("items"), found));
        } else if (schema.has("properties")) {
            value.forEachEntry((name, field) -> {
                if (!schema.get("properties").has(name)) {
                    found.add(path + "." + name);
                }
                findStrays(path + "." + name, field, schema.get("properties").path(name), found);
            });
        }
    }
}
