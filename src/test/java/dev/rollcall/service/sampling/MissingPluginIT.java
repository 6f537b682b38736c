package dev.rollcall.service.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.lab.plugin.PluginJars;
import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Folders;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.Tables;
import dev.rollcall.support.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** An archive that is served in turn by nodes with and without the plug-ins that its experiments run. */
class MissingPluginIT {
    private static final String SPEC = "{n: 9, seed: 1, algorithm: three-quarters, adversary: stubborn, trials: 50}";
    private static final String SWEEP = "{base: " + SPEC + ", vary: {seed: {from: 1, to: 60}}}";
    private static final List<String> PROTOCOLS_DEFAULTS = List.of("constants.enough", "corruption.below");

    @AfterEach
    void unload() {
        PluginJars.unload();
    }

    @OnBothDatabases
    void resultsStayReadableAndWorkWaitsForTheSameJars(Database database) throws IOException {
        Archive archive = database.fresh();
        String same = folderWith(PluginJars.STUBBORN);
        JsonNode done;
        JsonNode doneBatch;
        try (TestApp app = TestApp.start(archive, same)) {
            done = app.api().run(SPEC);
            doneBatch = app.api().runBatch(SWEEP);
        }
        assertThat(doneBatch.path("shown")).isEmpty();
        assertThat(Tables.column(done.at("/result/plugins"), "/name")).containsExactly("adversary.jar", "protocol.jar");
        String waiting;
        String waitingBatch;
        String waitingCheck;
        try (TestApp app = TestApp.start(archive, same, "--rollcall.workers=0")) {
            waiting = app.api().submit(SPEC);
            waitingBatch = "/batches/"
                    + app.api().post("/batches", SWEEP).json().path("id").asString();
            waitingCheck = "/checks/"
                    + app.api()
                            .post("/checks", "{algorithm: three-quarters, n: 2}")
                            .json()
                            .path("id")
                            .asString();
        }

        String none = "--rollcall.plugins=" + Folders.temporary();
        for (String other : List.of(none, folderWith(PluginJars.STUBBORN.replace("Backs", "Is for")))) {
            try (TestApp app = TestApp.start(archive, other)) {
                Api api = app.api();
                if (other.equals(none)) {
                    assertReadable(api, withDefaultsChosen(done), withDefaultsShown(doneBatch));
                } else {
                    assertReadable(api, done, doneBatch);
                }
                api.run("{n: 7}");
                JsonNode left = api.get(waiting + "?wait=1").json();
                assertThat(left.path("status").asString()).isEqualTo("queued");
                assertThat(left.at("/warnings/0").asString()).contains("adversary.jar");
                assertThat(api.get(waitingBatch).json().at("/counts/queued").asInt())
                        .isEqualTo(60);
            }
        }

        try (TestApp app = TestApp.start(archive, same)) {
            app.api().awaitCompleted(waitingCheck);
            assertThat(app.api().awaitCompleted(waiting).path("result")).isEqualTo(done.path("result"));
            assertThat(Tables.column(app.api().awaitCompleted(waitingBatch).path("rows"), "/result/digest"))
                    .isEqualTo(Tables.column(doneBatch.path("rows"), "/result/digest"));
        }
    }

    @Test
    void whateverAPlugInThrowsFailsItsExperimentAlone() throws IOException {
        String throwing = PluginJars.STUBBORN.replace("return turn ->", """
                if (value == 1) throw new IllegalStateException("one");
                if (value == 2) throw new java.util.concurrent.CancellationException("two");
                if (value == 3) throw new NoClassDefFoundError("three");
                if (value == 4) throw new Error("four");
                return turn ->""");
        try (TestApp app = TestApp.start(Database.H2.fresh(), folderWith(throwing))) {
            JsonNode rows =
                    app.api().post("/batches?wait=170", """
                            {base: {n: 5, trials: 2, adversary: stubborn},
                             vary: {seed: {from: 1, to: 11}, adversary.value: [0, 1, 2, 3, 4]}}""").expect(202).json().path("rows");

            assertThat(rows).hasSize(55);
            for (JsonNode row : rows) {
                int value = row.path("parameters").path("adversary.value").asInt();
                assertThat(row.path("status").asString()).isEqualTo(value == 0 ? "completed" : "failed");
                assertThat(row.path("error").asString("").split("\n", 2)[0])
                        .endsWith(List.of("", "one", "two", "three", "four").get(value));
            }
        }
    }

    private static void assertReadable(Api api, JsonNode done, JsonNode batch) {
        String id = done.path("id").asString();
        String path = "/experiments/" + id;
        String row = batch.at("/rows/59/experimentId").asString();
        String batchPath = "/batches/" + batch.path("id").asString();
        int unstored = done.at("/result/slowestTrial").asInt() == 50 ? 49 : 50;

        assertThat(api.get(path).json()).isEqualTo(done);
        assertThat(api.get(batchPath).json()).isEqualTo(batch);
        assertThat(Tables.column(
                        Tables.allPages(api, "/experiments?algorithm=three-quarters&adversary=Stubborn"), "/id"))
                .contains(id, row);
        for (String readable : List.of(
                "/experiments?format=csv",
                "/experiments?format=text",
                path + "/trials?format=csv",
                path + "/trials/1",
                path + "/trials/1/trace?format=text",
                path + "/export",
                batchPath + "?format=text&baseline=seed:1",
                batchPath + "/trials?format=csv",
                batchPath + "/export",
                "/comparison?ids=" + id + "," + row + "&baseline=" + id)) {
            api.get(readable).expect(200);
        }
        for (String stored : List.of(id, row)) {
            assertThat(api.get("/experiments/" + stored + "/trials/2/trace")
                            .json()
                            .path("stored")
                            .asBoolean())
                    .isTrue();
        }
        for (String recomputed : List.of("/trials/" + unstored, "/trials/" + unstored + "/trace", "/trials/1/script")) {
            assertThat(api.get(path + recomputed).expect(409).body()).contains("adversary.jar", "rollcall.plugins");
        }
        api.post(path + "/trials/1/shrink", "").expect(409);
    }

    /** A node without the protocol does not know its defaults, and takes each setting that has one for a choice. */
    private static JsonNode withDefaultsChosen(JsonNode answer) {
        JsonNode chosen = answer.deepCopy();
        chosen.findParents("standing").stream()
                .filter(term -> PROTOCOLS_DEFAULTS.contains(term.path("path").asString()))
                .forEach(term -> term.asObject().put("standing", "chosen"));
        return chosen;
    }

    /** A batch then shows those settings in each row. */
    private static JsonNode withDefaultsShown(JsonNode batch) {
        ObjectNode shown = batch.deepCopy().asObject();
        shown.set("rows", withDefaultsChosen(batch.path("rows")));
        PROTOCOLS_DEFAULTS.forEach(shown.putArray("shown")::add);
        shown.path("rows")
                .forEach(row -> row.asObject()
                        .putObject("settings")
                        .put("constants.enough", "3/4")
                        .put("corruption.below", "1/4"));
        return shown;
    }

    /** The setting that names a new folder with the example protocol and this adversary. */
    private static String folderWith(String adversary) throws IOException {
        Path folder = Folders.temporary();
        PluginJars.write(folder.resolve("protocol.jar"), PluginJars.example());
        PluginJars.write(folder.resolve("adversary.jar"), adversary);
        return "--rollcall.plugins=" + folder;
    }
}
