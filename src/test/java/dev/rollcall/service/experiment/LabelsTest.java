package dev.rollcall.service.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.Tables;
import dev.rollcall.support.TestApp;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Finding experiments again: by their labels, by their batch's, and by date. */
class LabelsTest {
    @OnBothDatabases
    void aPatchChangesTheLabelsThatItNamesAndNothingElse(Database database) {
        Api api = TestApp.on(database).api();
        JsonNode before = api.run("""
                {"n": 5, "name": "İlk Kestrel", "tags": ["kestrel-a", "kestrel-b"], "notes": "first\\nhover",
                 "adversary": {"type": "omission", "probability": 1e-7}}""");
        String id = before.path("id").asString();
        String path = "/experiments/" + id;

        JsonNode after = patch(api, path, "{name: Osprey, tags: [kestrel-b, osprey-c]}")
                .expect(200)
                .json();

        ObjectNode expected = (ObjectNode) before.deepCopy();
        for (ObjectNode labelled : List.of(expected, expected.withObjectProperty("spec"))) {
            labelled.put("name", "Osprey").putArray("tags").add("kestrel-b").add("osprey-c");
        }
        assertThat(after).isEqualTo(expected).isEqualTo(api.get(path).json());
        assertThat(found(api, "q=OSPREY+hover+omission&tag=osprey-c")).containsExactly(id);
        assertThat(found(api, "tag=kestrel-a")).isEmpty();

        JsonNode cleared =
                patch(api, path, "{notes: null, tags: null}").expect(200).json();
        assertThat(cleared.path("name").asString()).isEqualTo("Osprey");
        assertThat(cleared.path("notes").isNull()).isTrue();
        assertThat(cleared.path("spec").has("notes")).isFalse();
        assertThat(found(api, "q=hover")).isEmpty();
        assertThat(found(api, "q=osprey+probabilistic-consensus")).containsExactly(id);
        assertThat(api.run(cleared.path("spec").toString()).path("result")).isEqualTo(before.path("result"));
    }

    @Test
    void aFaultyPatchChangesNothing() {
        Api api = TestApp.on(Database.H2).api();
        JsonNode before = api.run("{n: 3, name: Kept}");
        String path = "/experiments/" + before.path("id").asString();

        assertThat(patch(api, path, "{name: Lost, trials: 5}").expect(400).body())
                .contains("trials");
        patch(api, path, "{name: " + "x".repeat(501) + "}").expect(400);
        patch(api, path, "[]").expect(400);
        patch(api, "/experiments/0000000000000000", "{name: Lost}").expect(404);

        assertThat(api.get(path).json()).isEqualTo(before);
    }

    @OnBothDatabases
    void rowsShowTheirParametersAndAreFoundByTheirBatchsName(Database database) {
        Api api = TestApp.on(database).api();
        api.runBatch("{name: Merlin 100%, base: {n: 3, trials: 1}, vary: {adversary: [silent, honest]}}");

        List<JsonNode> rows = Tables.allPages(api, "/experiments?q=merlin&sort=created");

        assertThat(Tables.column(rows, "/parameters/adversary")).containsExactly("silent", "honest");
        assertThat(Tables.column(rows, "/batchName")).containsOnly("Merlin 100%");
        assertThat(found(api, "q=MERLIN+honest"))
                .containsExactly(rows.get(1).path("id").asString());
        assertThat(found(api, "q=merlin&standalone=true")).isEmpty();
        assertThat(api.run("{n: 3}").path("parameters").isNull()).isTrue();
    }

    @OnBothDatabases
    void severalAreDeletedTogetherOrNotAtAll(Database database) {
        TestApp app = TestApp.on(database);
        Api api = app.api();
        String first = api.run("{n: 3, tags: harrier}").path("id").asString();
        String second = api.post("/experiments", "{n: 3, tags: harrier, trials: 1e8}")
                .json()
                .path("id")
                .asString();

        assertThat(api.post("/experiments/delete", "{ids: ['%s', zzz, '%s']}".formatted(first, second))
                        .expect(404)
                        .body())
                .contains("zzz");
        api.post("/experiments/delete", "{}").expect(400);
        assertThat(found(api, "tag=harrier")).containsExactly(second, first);

        Answer deleted = api.post("/experiments/delete", "{ids: ['%s', '%s', '%s']}".formatted(second, first, second));
        assertThat(deleted.expect(200).body()).isEqualTo("{\"deleted\":2}");
        assertThat(found(api, "tag=harrier")).isEmpty();
        assertThat(api.get("/experiments").json().path("total").asLong())
                .isEqualTo(app.archive().count("experiment"));
    }

    @OnBothDatabases
    void datesAreWholeDaysInUtcAndBothEndsAreIncluded(Database database) {
        Api api = TestApp.on(database).api();
        JsonNode experiment = api.run("{n: 3, trials: 1}");
        String only = "q=" + experiment.path("id").asString() + "&";
        Instant at = Instant.parse(experiment.path("createdAt").asString());
        LocalDate day = LocalDate.ofInstant(at, ZoneOffset.UTC);

        for (String around : List.of(
                "createdFrom=" + day + "&createdTo=" + day,
                "createdFrom=" + at + "&createdTo=" + at,
                "createdTo=" + at.atOffset(ZoneOffset.ofHours(2)),
                "createdFrom=0001-01-01&createdTo=9999-12-31")) {
            assertThat(found(api, only + around)).as(around).hasSize(1);
        }
        for (String beside : List.of(
                "createdFrom=" + day.plusDays(1),
                "createdTo=" + day.minusDays(1),
                "createdFrom=" + at.plusNanos(1),
                "createdTo=" + at.minusNanos(1))) {
            assertThat(found(api, only + beside)).as(beside).isEmpty();
        }
        for (String faulty : List.of("yesterday", "2026-02-30", "2026-03-31T14:00:00", "%2B999999999-01-01")) {
            assertThat(api.get("/experiments?createdFrom=" + faulty).expect(400).body())
                    .contains("createdFrom");
        }
        api.get("/experiments?createdFrom=2026-02-02&createdTo=2026-02-01").expect(400);
    }

    @OnBothDatabases
    void warningsAreKeptWithTheExperiment(Database database) {
        Api api = TestApp.on(database).api();
        JsonNode doubtful = api.run("{n: 7, trials: 1, participation: {type: explicit, rounds: [7, 5, 3, 6]}}");

        assertThat(doubtful.at("/warnings/0").asString()).contains("counts");
        assertThat(api.get("/experiments?q=" + doubtful.path("id").asString())
                        .json()
                        .at("/items/0"))
                .isEqualTo(doubtful);
        assertThat(api.run("{n: 7, trials: 1}").path("warnings").toString()).isEqualTo("[]");
    }

    private static Answer patch(Api api, String path, String body) {
        return api.send(api.request(path).method("PATCH", BodyPublishers.ofString(body)));
    }

    private static List<String> found(Api api, String query) {
        return Tables.column(Tables.allPages(api, "/experiments?" + query), "/id");
    }
}
