package dev.rollcall.service.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.Tables;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Large work beside small work, and how it is stopped. */
class StoppingTest {
    @OnBothDatabases
    void cancellingKeepsTheTrialsThatRanAndAddsNone(Database database) {
        TestApp app = TestApp.on(database);
        Api api = app.api();
        String path = api.submit(Workloads.MANY_TRIALS);
        Workloads.awaitProgress(api, path);
        JsonNode running = api.get(path + "?wait=0.2").json();
        assertThat(running.path("status").asString()).isEqualTo("running");
        assertThat(running.at("/partial/trials")).isEqualTo(running.at("/progress/done"));
        assertThat(running.path("partial").propertyNames())
                .containsExactly("trials", "undecided", "violations", "latency");
        api.run("{\"n\": 7}");

        JsonNode cancelled = api.post(path + "/cancel", "").expect(200).json();
        awaitIdleWorkers();

        assertThat(cancelled.path("status").asString()).isEqualTo("cancelled");
        assertThat(cancelled.path("result").isNull()).isTrue();
        assertThat(api.post(path + "/cancel", "").json()).isEqualTo(cancelled);
        assertThat(api.get(path + "/trials").json().path("total")).isEqualTo(cancelled.at("/progress/done"));
        assertThat(cancelled.at("/partial/trials")).isEqualTo(cancelled.at("/progress/done"));
        assertThat(cancelled.at("/partial/latency/mean").asDouble()).isBetween(10.0, 40.0);
        api.get(path + "/trials/" + api.get(path + "/trials").json().at("/items/0/trial"))
                .expect(200);
        api.get(path + "/trials/100000000").expect(404);

        // The figures follow from the summary.
        app.archive()
                .jdbc()
                .sql("UPDATE experiment_outcome SET partial_result = NULL WHERE experiment_id = ?")
                .param(cancelled.path("id").asString())
                .update();
        assertThat(api.get(path).json()).isEqualTo(cancelled);
    }

    @OnBothDatabases
    void smallWorkPassesLongTrialsAndCancellingStopsThemMidway(Database database) {
        TestApp app = TestApp.on(database);
        Api api = app.api();
        String path = api.submit(Workloads.LONG_TRIALS);
        await().atMost(Workloads.PATIENCE).until(() -> app.archive().count("long_task WHERE picked") == 2);

        api.run("{\"n\": 7, \"trials\": 1000}");
        assertThat(Workloads.done(api, path)).isZero();
        assertThat(isEngineRunning()).isTrue();

        api.post(path + "/cancel", "").expect(200);
        awaitIdleWorkers();
        assertThat(Workloads.done(api, path)).isZero();
    }

    @OnBothDatabases
    void deletingRunningWorkLeavesNothingBehind(Database database) {
        TestApp app = TestApp.on(database);
        Api api = app.api();
        String request = "{\"base\": {\"n\": 7, \"tags\": [\"doomed\"]}, \"vary\": {\"trials\": [10, 100000000]}}";
        JsonNode batch = api.post("/batches", request, "Idempotency-Key", "doomed")
                .expect(202)
                .json();
        String single = api.submit(Workloads.MANY_TRIALS);
        List<String> ids = new ArrayList<>(Tables.column(batch.path("rows"), "/experimentId"));
        api.awaitCompleted("/experiments/" + ids.get(0));
        Workloads.awaitProgress(api, "/experiments/" + ids.get(1));
        Workloads.awaitProgress(api, single);
        ids.add(batch.path("id").asString());
        ids.add(api.get(single).json().path("id").asString());
        assertThat(tablesThatMention(app.archive(), ids)).contains("trial_trace", "short_task", "submission");

        api.delete("/batches/" + batch.path("id").asString()).expect(204);
        api.delete(single).expect(204);
        awaitIdleWorkers();

        assertThat(tablesThatMention(app.archive(), ids)).isEmpty();
        assertThat(api.get("/experiments").json().path("total").asLong())
                .isEqualTo(app.archive().count("experiment"));
    }

    private static List<String> tablesThatMention(Archive archive, List<String> ids) {
        return archive
                .jdbc()
                .sql("""
                        SELECT LOWER(table_name), column_name FROM information_schema.columns
                        WHERE LOWER(table_schema) = 'public' AND LOWER(data_type) = 'character varying'
                          AND LOWER(table_name) <> 'flyway_schema_history'""")
                .query((row, index) -> Map.entry(row.getString(1), row.getString(2)))
                .list()
                .stream()
                .filter(column -> archive.count(column.getKey() + " WHERE LEFT(" + column.getValue() + ", 16) IN ('"
                                + String.join("', '", ids) + "')")
                        > 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static void awaitIdleWorkers() {
        await().atMost(Duration.ofSeconds(20)).during(Duration.ofMillis(300)).until(() -> !isEngineRunning());
    }

    private static boolean isEngineRunning() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().equals(TimeSlice.class.getName()));
    }
}
