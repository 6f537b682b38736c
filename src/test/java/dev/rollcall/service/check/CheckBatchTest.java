package dev.rollcall.service.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.Tables;
import dev.rollcall.support.TestApp;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CheckBatchTest {
    private static JsonNode run(Api api, String request, String... headers) {
        JsonNode batch = api.post("/check-batches?wait=170", request, headers)
                .expect(202)
                .json();
        assertThat(batch.path("status").asString()).as(batch.toString()).isEqualTo("completed");
        return batch;
    }

    @OnBothDatabases
    void itsRowsAreChecksAndItHasTheLifeCycleOfABatch(Database database) {
        Api api = TestApp.on(database).api();
        String request = """
                {name: shares, tags: [swept], skipInvalid: true,
                 base: {algorithm: one-third-consensus, n: 3}, vary: {below: [1/3, 0.5, 2/3]}}""";
        JsonNode batch = run(api, request, "Idempotency-Key", "shares");
        String id = batch.path("id").asString();
        String path = "/check-batches/" + id;
        JsonNode rows = batch.path("rows");

        assertThat(Tables.column(rows, "/parameters/below")).containsExactly("1/3", "1/2");
        assertThat(Tables.column(rows, "/result/holds")).containsExactly("true", "false");
        assertThat(List.of("/violations", "/progress/done", "/skipped/0/parameters/below", "/imported"))
                .map(pointer -> batch.at(pointer).asString())
                .containsExactly("1", "2", "2/3", "false");
        assertThat(run(api, request, "Idempotency-Key", "shares")).isEqualTo(batch);
        assertThat(api.get(api.get(path + "?limit=1").json().path("next").asString())
                        .json()
                        .path("rows"))
                .containsExactly(rows.get(1));
        assertThat(Tables.csv(api.get(path + "?format=csv")).get(1))
                .containsEntry("holds", "false")
                .containsEntry("unbounded", "true");
        assertThat(api.get(path + "?format=text").body()).containsPattern("1/2 +no +unbounded +- +consensus-agreement");

        api.send(api.request(path).method("PATCH", BodyPublishers.ofString("{name: renamed}")))
                .expect(200);
        String check = "/checks/" + rows.at("/1/checkId").asString();
        assertThat(api.get(check).json().path("result")).isEqualTo(rows.at("/1/result"));
        assertThat(api.get(path).json().at("/request/name").asString()).isEqualTo("renamed");
        assertThat(Tables.column(Tables.allPages(api, "/check-batches?tag=swept&status=completed"), "/id"))
                .containsExactly(id);
        assertThat(Tables.allPages(api, "/checks?batch=" + id)).hasSize(2);
        assertThat(Tables.allPages(api, "/checks?standalone=true&batch=" + id)).isEmpty();
        assertThat(Tables.allPages(api, "/batches?tag=swept")).isEmpty();
        api.get("/batches/" + id).expect(404);

        api.delete(check).expect(204);
        assertThat(api.get(path).json().at("/counts/deleted").asInt()).isEqualTo(1);
        api.delete(path).expect(204);
        api.get(path).expect(404);
        api.get("/checks/" + rows.at("/0/checkId").asString()).expect(404);
    }

    @OnBothDatabases
    void aRowForEveryNHasNoNButABoundAndAProof(Database database) {
        Api api = TestApp.on(database).api();
        JsonNode batch = run(api, """
                {name: mixed, base: {algorithm: one-third-consensus},
                 cases: [{n: 4}, {everyN: true}, {everyN: true, below: 1/2}]}""");
        String id = batch.path("id").asString();
        List<String> checks = Tables.column(batch.path("rows"), "/checkId");
        String listed = "/checks?batch=" + id;

        assertThat(api.get("/check-batches/" + id + "?format=text").body())
                .containsPattern("4 +false +1/3 +yes +10 +- ")
                .containsPattern("- +true +1/3 +yes +- +10 ");
        JsonNode everyN = api.get("/checks/" + checks.get(1)).json();
        assertThat(List.of("/n", "/batchName", "/parameters/everyN"))
                .map(pointer -> everyN.at(pointer).toString())
                .containsExactly("null", "\"mixed\"", "true");
        assertThat(Tables.column(Tables.allPages(api, listed + "&sort=n&limit=1"), "/n"))
                .containsExactly("", "", "4");
        assertThat(Tables.allPages(api, listed + "&everyN=true")).hasSize(2);
        assertThat(Tables.allPages(api, listed + "&n=4")).hasSize(1);
        assertThat(Tables.allPages(api, listed + "&n=0")).isEmpty();

        assertThat(api.get("/checks/" + checks.get(1) + "/proof").expect(200).body())
                .contains("(check-sat)");
        assertThat(api.get("/checks/" + checks.get(0) + "/proof").expect(409).body())
                .contains("everyN");
        assertThat(api.get("/checks/" + checks.get(2) + "/proof").expect(409).body())
                .contains("counterexample");
    }

    @Test
    void aTableTellsTheResilienceAndWhetherABoundWasSought() {
        Api api = TestApp.on(Database.H2).api();
        String path = "/check-batches/" + run(api, """
                {base: {everyN: true},
                 cases: [{algorithm: one-third-consensus, below: largest}, {algorithm: one-third-consensus, below: 1/2},
                         {algorithm: commit-adopt}]}""").path("id").asString();

        assertThat(api.get(path + "?format=text").body())
                .containsPattern("largest +yes +1/3 +- +10 ")
                .containsPattern("1/2 +no +- +- +no bound found ")
                .containsPattern("1/2 +yes +- +- +- ");
        assertThat(Tables.csv(api.get(path + "?format=csv")))
                .map(row -> row.get("boundFound") + "," + row.get("resilienceExact"))
                .containsExactly("true,1/3", "false,", ",");
    }

    @Test
    void aSettingReadsTheSameInCsvWhetherItIsVariedOrNot() {
        Api api = TestApp.on(Database.H2).api();
        for (String leaders : List.of("vrf", "{type: coin, probability: 1/3}")) {
            List<String> cells = Stream.of("leaders: %s}", "}, vary: {leaders: [%s]}")
                    .map(part ->
                            run(api, "{base: {algorithm: one-third-consensus, n: 2, " + part.formatted(leaders) + "}"))
                    .map(batch -> api.get("/check-batches/" + batch.path("id").asString() + "?format=csv"))
                    .map(answer -> Tables.csv(answer).get(0).get("leaders"))
                    .toList();

            assertThat(cells)
                    .containsOnly(leaders.equals("vrf") ? "vrf" : "{\"type\":\"coin\",\"probability\":\"1/3\"}");
        }
    }

    /** More rows than one transaction cancels or deletes. */
    @OnBothDatabases
    void cancellingEndsEveryRowAndDeletingLeavesNone(Database database) {
        Api api = TestApp.on(database).api();
        String id = api.post(
                        "/check-batches?rows=false",
                        "{base: {algorithm: probabilistic-consensus, values: 3}, vary: {n: {from: 40, to: 30, step: -1}, leaders.probability: {from: 0.01, to: 0.2, step: 0.01}}}")
                .expect(202)
                .json()
                .path("id")
                .asString();
        JsonNode cancelled =
                api.post("/check-batches/" + id + "/cancel", "").expect(200).json();

        assertThat(cancelled.path("status").asString()).isEqualTo("cancelled");
        assertThat(Tables.column(cancelled.path("rows"), "/status"))
                .hasSize(220)
                .doesNotContain("queued", "running");

        api.delete("/check-batches/" + id).expect(204);
        assertThat(Tables.allPages(api, "/checks?batch=" + id)).isEmpty();
    }

    @Test
    void anExperimentIsNeverLedToACancelledCheck() {
        try (TestApp idle = TestApp.start(Database.H2.fresh(), "--rollcall.workers=0")) {
            Api api = idle.api();
            String experiment = api.post("/experiments", "{n: 5, seed: 1}")
                    .json()
                    .path("id")
                    .asString();
            String fitting = "/experiments/" + experiment + "/worst-case";
            String check = api.post(
                            "/checks", api.get(fitting).json().path("request").toString())
                    .json()
                    .path("id")
                    .asString();
            assertThat(api.get(fitting).json().path("checkId").asString()).isEqualTo(check);

            api.post("/checks/" + check + "/cancel", "").expect(200);
            assertThat(api.get(fitting).json().path("checkId").isNull()).isTrue();
        }
    }

    @Test
    void aFaultyRequestStoresNothing() {
        Api api = TestApp.on(Database.H2).api();
        assertThat(api.post("/check-batches", "{tags: faulty, vary: {n: [3, 99]}}")
                        .expect(400)
                        .body())
                .contains("vary.n[1]", "too many");
        api.post("/check-batches?baseline=n:3", "{tags: faulty, vary: {n: [3]}}")
                .expect(400);
        assertThat(api.post("/check-batches/preview", "{vary: {n: [3, 4]}}")
                        .json()
                        .path("size")
                        .asInt())
                .isEqualTo(2);
        assertThat(Tables.allPages(api, "/check-batches?tag=faulty")).isEmpty();
    }
}
