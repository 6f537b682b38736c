package dev.rollcall.service.bundle;

import static dev.rollcall.service.bundle.Samples.FORMAT_1;
import static dev.rollcall.service.bundle.Samples.edited;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.cli.Invocation;
import dev.rollcall.lab.plugin.PluginJars;
import dev.rollcall.lab.spec.PluginFolder;
import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.Tables;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Exports and imports over HTTP. */
class BundleRoutesTest {
    private final Api api = TestApp.on(Database.H2).api();

    private static JsonNode imported(Api api, String bundle) {
        return api.post("/imports?wait=170", bundle).expect(202).json();
    }

    private static List<String> reproduced(JsonNode batch) {
        return batch.get("rows")
                .valueStream()
                .map(row -> row.path("reproduced").asString("absent"))
                .toList();
    }

    @Test
    void theServiceAndTheCommandLineExportTheSameBytes(@TempDir Path folder) {
        Path file = folder.resolve("bundle.json");
        for (String request : List.of(
                "{name: Café, tags: [a], notes: b, n: 7, seed: 1}",
                "{name: B, base: {seed: 1, n: 5}, vary: {leaders.probability: [0.1, null], adversary: [split, omission]}}")) {
            boolean batch = request.contains("base");
            String path = batch
                    ? "/batches/" + api.runBatch(request).get("id").asString()
                    : "/experiments/" + api.run(request).get("id").asString();
            Answer exported = api.get(path + "/export").expect(200);
            Invocation.withInput(request, "run", "-", "--export", file.toString())
                    .expect(0);

            assertThat(file).usingCharset("UTF-8").hasContent(exported.body());
            assertThat(exported.header("Content-Disposition"))
                    .startsWith("attachment")
                    .endsWith(".json\"");
            assertThat(exported.body().lines()).hasSize(batch ? 5 : 2);
            assertThat(reproduced(imported(api, exported.body()))).containsOnly("true");
        }
    }

    @OnBothDatabases
    void anImportShowsWhatRanHereAndSaysWhichRowsReproduce(Database database) {
        TestApp app = TestApp.on(database);
        Api api = app.api();
        String forged = edited(
                edited(FORMAT_1, "/experiments/1/result/latency", it -> it.put("mean", 1)),
                "/experiments/3/parameters",
                it -> it.put("adversary", "honest"));

        JsonNode batch = imported(api, forged);
        String path = "/batches/" + batch.get("id").asString();

        assertThat(reproduced(batch))
                .containsExactly("true", "false", "true", "false", "true", "true", "true", "absent");
        assertThat(batch.get("name").asString()).isEqualTo("A sample of format 1");
        assertThat(batch.at("/rows/1/discrepancies/0").asString()).startsWith("latency.mean is ");
        assertThat(batch.at("/rows/1/result/latency/mean").asDouble()).isEqualTo(10);
        assertThat(batch.at("/rows/3/parameters/adversary").toString()).contains("split");
        assertThat(api.get(path + "?format=csv").body().lines().findFirst().orElseThrow())
                .contains("reproduced");
        String listed = "/experiments?sort=created&batch=" + batch.get("id").asString();
        assertThat(batch.path("notReproduced").asInt()).isEqualTo(2);
        assertThat(Tables.column(Tables.allPages(api, listed), "/reproduced")).startsWith("true", "false");
        assertThat(Tables.csv(api.get(listed + "&format=csv")).get(1)).containsEntry("reproduced", "false");
        assertThat(api.get(listed + "&format=text").body().lines().toList().get(2))
                .contains("(not reproduced)");
        Invocation.withInput(api.get(path + "/export").body(), "verify", "-").expect(0);

        api.delete(path).expect(204);
        assertThat(app.archive()
                        .count("bundle_claim WHERE job_id = '"
                                + batch.at("/rows/0/experimentId").asString() + "'"))
                .isZero();
    }

    @Test
    void anImportMayBeGzippedAndInANamedCharset() {
        byte[] packed = Samples.gzipped(FORMAT_1.replace("A sample", "Café").getBytes(ISO_8859_1));
        HttpRequest.Builder request = api.request("/imports?wait=170").POST(BodyPublishers.ofByteArray(packed));

        assertThat(api.send(request.copy()).expect(400).body()).contains("charset=windows-1252");
        assertThat(api.send(request.setHeader("Content-Type", "application/json; charset=windows-1252")
                                .header("Content-Encoding", "gzip"))
                        .expect(202)
                        .json()
                        .get("name")
                        .asString())
                .isEqualTo("Café of format 1");
    }

    @Test
    void rowsOfOtherBatchesSayNothingOfReproducing() {
        assertThat(reproduced(api.runBatch("{base: {trials: 1}, vary: {n: [3]}}")))
                .containsExactly("absent");
    }

    @Test
    void anotherEngineVersionIsAWarningAndOtherSeedsBecomeAParameter() {
        String bundle = edited(
                edited(FORMAT_1, "", it -> it.put("engineVersion", 99)),
                "/experiments/1/spec",
                it -> it.put("seed", 2));

        JsonNode batch = imported(api, bundle);

        assertThat(batch.at("/rows/0/reproduced").asBoolean()).isTrue();
        assertThat(batch.at("/rows/0/warnings").toString()).contains("engine version 99");
        assertThat(batch.at("/rows/1/parameters/seed").asInt()).isEqualTo(2);
    }

    @Test
    void workIsExportedOnceItHasEndedAndWithItsCancelledRows() {
        String experiment = api.submit(Workloads.MANY_TRIALS);
        assertThat(api.get(experiment + "/export").expect(409).body()).contains("once it has ended");
        api.post(experiment + "/cancel", "").expect(200);
        assertThat(api.get(experiment + "/export").expect(409).body()).contains("no result", "cancelled");
        api.get("/batches/none/export").expect(404);

        String batch = api.post("/batches", "{base: {n: 101, seed: 1}, vary: {trials: [1, 100000000]}}")
                .header("Location");
        await().atMost(Workloads.PATIENCE)
                .until(() -> api.get(batch).json().at("/counts/completed").asInt() == 1);
        api.get(batch + "/export").expect(409);
        api.post(batch + "/cancel", "").expect(200);

        assertThat(Invocation.withInput(api.get(batch + "/export").body(), "verify", "-")
                        .expect(0)
                        .out())
                .contains("Row 2 (trials=100000000) has no result to verify: cancelled");
    }

    @Test
    void aFaultyBundleStoresNothing() {
        String name = UUID.randomUUID().toString();
        String bundle = edited(FORMAT_1, "", it -> it.put("name", name));

        assertThat(api.post("/imports", edited(bundle, "/experiments/6/spec", it -> it.put("n", 0)))
                        .expect(400)
                        .json()
                        .at("/errors/0/field")
                        .asString())
                .isEqualTo("experiments[6].spec.n");
        api.post("/imports", bundle, "Content-Encoding", "br").expect(415);
        api.post(
                        "/imports",
                        edited(
                                bundle,
                                "/experiments/0/result",
                                it -> it.putArray("long")
                                        .add("x".repeat(6 << 20))
                                        .add("x".repeat(6 << 20))
                                        .add("x".repeat(6 << 20))
                                        .add(1)))
                .expect(413);
        assertThat(api.get("/batches?q=" + name).json().get("total").asInt()).isZero();
    }

    /** PostgreSQL ends a transaction that waits for ten seconds, and a large bundle takes minutes to read. */
    @Test
    void noSpecIsReadInsideTheTransaction(@TempDir Path folder) throws IOException {
        PluginJars.write(folder.resolve("wary.jar"), PluginJars.STUBBORN.replace("public Stubborn() {", """
                public Stubborn {
                    if (StackWalker.getInstance().walk(all -> all.anyMatch(
                            frame -> frame.getClassName().endsWith("TransactionTemplate")))) {
                        throw new IllegalArgumentException("read inside a transaction");
                    }
                }
                public Stubborn() {"""));
        String bundle = edited(
                FORMAT_1,
                "/experiments/0/spec/adversary",
                it -> it.put("type", "stubborn").put("value", 1));
        PluginFolder.load(folder);
        try {
            api.delete(api.post("/imports", bundle).expect(202).header("Location"))
                    .expect(204);
        } finally {
            PluginJars.unload();
        }
    }

    @Test
    void aRetryWithAKeyMakesNoSecondBatch() {
        String key = UUID.randomUUID().toString();
        String first = api.post("/imports?wait=170", FORMAT_1, "Idempotency-Key", key)
                .expect(202)
                .header("Location");

        assertThat(api.post("/imports", FORMAT_1, "Idempotency-Key", key).header("Location"))
                .isEqualTo(first);
        api.post("/imports", Samples.OF_THE_FIRST_RELEASE, "Idempotency-Key", key)
                .expect(422);
    }

    @Test
    void theExampleOfSwaggerUiReproduces() {
        JsonNode example = api.get("/v3/api-docs")
                .json()
                .at("/paths/~1api~1v1~1imports/post/requestBody/content/application~1json/example");

        assertThat(reproduced(imported(api, example.toString()))).containsExactly("true");
    }
}
