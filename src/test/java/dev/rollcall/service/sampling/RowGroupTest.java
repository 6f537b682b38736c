package dev.rollcall.service.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.Slow;
import dev.rollcall.support.Tables;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Batches that are large enough for their rows to share tasks. */
@Slow
class RowGroupTest {
    @OnBothDatabases
    void aRowGivesWhatItsSpecGivesAloneAndItsTracesFollowUnasked(Database database) {
        TestApp app = TestApp.on(database);
        Api api = app.api();
        JsonNode batch = api.runBatch("{base: {n: 5, trials: 20}, vary: {seed: {from: 1, to: 130}}}");
        String ofBatch = " JOIN experiment ON id = experiment_id WHERE batch_id = '"
                + batch.path("id").asString() + "'";
        api.post("/batches/" + batch.path("id").asString() + "/cancel", "").expect(200);

        await().atMost(Workloads.PATIENCE).until(() -> app.archive().count("trial_trace" + ofBatch) == 130);

        for (int row : List.of(0, 99, 100, 129)) {
            String path =
                    "/experiments/" + batch.at("/rows/" + row + "/experimentId").asString();
            JsonNode alone = api.run(api.get(path).json().path("spec").toString());
            String slowest = "/trials/" + alone.at("/result/slowestTrial") + "/trace";
            JsonNode trace = api.get(path + slowest).json();

            assertThat(batch.at("/rows/" + row + "/result")).isEqualTo(alone.path("result"));
            assertThat(trace.path("stored").asBoolean()).isTrue();
            assertThat(trace.path("rounds"))
                    .isEqualTo(api.get("/experiments/" + alone.path("id").asString() + slowest)
                            .json()
                            .path("rounds"));
        }
    }

    @OnBothDatabases
    void aReaderWhoComesBeforeTheWorkersStoresTheDeferredTraces(Database database) {
        TestApp app = TestApp.on(database);
        Api api = app.api();
        String id = api.run("{n: 5, trials: 3, seed: 1, leaders: {probability: 1}}")
                .path("id")
                .asString();
        String trials = "/experiments/" + id + "/trials/";
        String stored = "trial_trace WHERE experiment_id = '" + id + "'";
        await().atMost(Workloads.PATIENCE).until(() -> app.archive().count(stored) == 1);
        JsonNode trace = api.get(trials + "2/trace").json();
        app.archive().jdbc().sql("DELETE FROM " + stored).update();
        app.archive()
                .jdbc()
                .sql("UPDATE experiment SET traces_deferred = TRUE WHERE id = ?")
                .param(id)
                .update();

        assertThat(api.get(trials + "3/trace").json().path("stored").asBoolean())
                .isFalse();
        assertThat(app.archive().count(stored)).isZero();
        assertThat(api.get(trials + "2/trace").json()).isEqualTo(trace);
        assertThat(app.archive().count(stored)).isOne();
    }

    @Test
    void aRowThatThrowsFailsAlone() {
        String request = """
                {base: {n: 5, trials: 1, corruption: {type: explicit, rounds: [[1]]}},
                 vary: {seed: {from: 1, to: 26}},
                 cases: [{adversary: silent}, {adversary: {type: scripted, sends: [%s]}}]}""";
        Api api = TestApp.on(Database.H2).api();
        String forged = "{round: 1, from: 1, to: [2], messages: ['<3,1,7>']}";

        JsonNode batch = api.post("/batches?wait=170", request.formatted(forged))
                .expect(202)
                .json();

        for (JsonNode row : batch.path("rows")) {
            boolean silent = row.path("parameters").toString().contains("silent");
            assertThat(row.path("status").asString()).isEqualTo(silent ? "completed" : "failed");
            assertThat(row.path("error").asString("")).matches(silent ? "" : "trial 1: round 1: .*");
        }
        assertThat(batch.at("/counts/failed").asInt()).isEqualTo(26);
    }

    @OnBothDatabases
    void rowsThatTurnOutSlowHoldUpNeitherTheOthersNorSmallWork(Database database) {
        TestApp app = TestApp.on(database);
        Api api = app.api();
        // Without a good election a trial runs to maxRounds, so the first row takes minutes.
        String quick = IntStream.rangeClosed(1, 51).mapToObj(String::valueOf).collect(Collectors.joining(", "));
        JsonNode batch = api.post("/batches", """
                        {base: {n: 7, trials: 2000, leaders: {probability: 0}}, vary: {maxRounds: [100000, %s]}}""".formatted(quick)).expect(202).json();
        String path = "/batches/" + batch.path("id").asString();

        api.run("{n: 7}");
        await().atMost(Workloads.PATIENCE)
                .until(() -> api.get(path + "?rows=false")
                                .json()
                                .at("/counts/completed")
                                .asInt()
                        == 51);
        JsonNode cancelled = api.post(path + "/cancel", "").json();

        assertThat(Tables.column(cancelled.path("rows"), "/status")).startsWith("cancelled", "completed");
        api.delete(path).expect(204);
    }
}
