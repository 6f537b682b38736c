package dev.rollcall.service.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** The API's description, against which answers are validated as a generated client would. */
public record Description(JsonNode document) {
    public static Description ofTheSharedApp() {
        return new Description(
                TestApp.on(Database.H2).api().get("/v3/api-docs").expect(200).json());
    }

    /** Asserts that a client can read all the work of this service's archive. */
    public void assertFitsTheListsOf(Api api) {
        List<String> strays = new ArrayList<>();
        for (String list : List.of("/experiments", "/batches", "/checks", "/check-batches")) {
            findStrays(list, api.get(list + "?limit=1000").expect(200).json(), answerOf("/api/v1" + list), strays);
        }
        assertThat(strays.stream().distinct()).isEmpty();
    }

    /** The schema of what a GET gives; a missing node if that is no JSON. */
    JsonNode answerOf(String path) {
        return document.get("paths").get(path).at("/get/responses/200/content/application~1json/schema");
    }

    void findStrays(String path, JsonNode value, JsonNode schema, List<String> found) {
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
            schema.path("required")
                    .valueStream()
                    .map(JsonNode::asString)
                    .filter(name -> !value.has(name))
                    .forEach(name -> found.add(path + " lacks " + name));
            value.forEachEntry((name, field) -> {
                if (!schema.get("properties").has(name)
                        && !schema.path("additionalProperties").asBoolean(false)) {
                    found.add(path + "." + name);
                }
                findStrays(path + "." + name, field, schema.get("properties").path(name), found);
            });
        }
    }
}
