package dev.rollcall.service.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.service.platform.storage.Transactions;
import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Work that outlives the node that accepted it. */
class QueueTest {
    private static final String SPEC = "{\"n\": 7, \"trials\": 20000, \"seed\": 4, \"participation\": \"random\"}";

    @OnBothDatabases
    void workWaitsForAWorkerAndHasOneDigestOnOneThreadAndOnFour(Database database) {
        Archive archive = database.fresh();
        String waiting;
        try (TestApp app = TestApp.start(archive, "--rollcall.workers=0", "--rollcall.queue-limit=2")) {
            Api api = app.api();
            waiting = api.submit(SPEC);
            assertThat(api.get(waiting + "?wait=0.5").json().path("status").asString())
                    .isEqualTo("queued");

            assertThat(api.post("/batches", "{\"vary\": {\"n\": [3, 4]}}")
                            .expect(429)
                            .body())
                    .contains("queue-limit");
            assertThat(archive.count("batch")).isZero();
            String last = api.submit(SPEC);
            api.post("/experiments", SPEC).expect(429);
            api.post(last + "/cancel", "").expect(200);
            api.post("/experiments", "{\"n\": 3}").expect(202);
        }
        JsonNode onOne;
        String trace;
        try (TestApp app = TestApp.start(archive, "--rollcall.workers=1")) {
            onOne = app.api().awaitCompleted(waiting);
            trace = app.api().get(waiting + "/trials/1/trace").expect(200).body();
        }
        try (TestApp app = TestApp.start(archive, "--rollcall.workers=4")) {
            assertThat(app.api().get(waiting).json()).isEqualTo(onOne);
            assertThat(app.api().get(waiting + "/trials/1/trace").body()).isEqualTo(trace);
            assertThat(app.api().run(SPEC).path("result")).isEqualTo(onOne.path("result"));
        }
        assertThat(onOne.at("/result/digest").asString()).isEqualTo(Workloads.undisturbedDigest(SPEC));
    }

    @OnBothDatabases
    void anOlderEnginesTrialsAreRunAgainAndANewerOnesAreLeftAlone(Database database) {
        TestApp app = TestApp.on(database);
        Api api = app.api();
        String older = halfDoneBy(app, Simulation.VERSION - 1, "101 20001 0");
        String newer = halfDoneBy(app, Simulation.VERSION + 1, "101 20001 0");

        JsonNode redone = api.awaitCompleted(older);
        assertThat(redone.path("engineVersion").asInt()).isEqualTo(Simulation.VERSION);
        assertThat(redone.at("/result/digest").asString()).isEqualTo(Workloads.undisturbedDigest(SPEC));
        assertThat(api.get(older + "/trials").json().path("total").asInt()).isEqualTo(20_000);

        assertThat(api.get(newer + "?wait=0.5").json().at("/progress/done").asInt())
                .isEqualTo(100);
        assertThat(app.archive()
                        .count("short_task WHERE task_name = 'trials-" + (Simulation.VERSION + 1) + "' AND NOT picked"))
                .isOne();
        api.delete(newer).expect(204);
    }

    @OnBothDatabases
    void whatAReleaseBeganIsFinishedUnderANameThatItsNodesDoNotKnow(Database database) {
        TestApp app = TestApp.on(database);
        String begun = halfDoneBy(app, Simulation.VERSION, "101 201 0", "201 100000001 0");
        String tasks = "short_task WHERE task_instance LIKE '" + begun.substring(begun.lastIndexOf('/') + 1) + "%'";
        try {
            await().atMost(Workloads.PATIENCE).until(() -> Workloads.done(app.api(), begun) > 100);
            assertThat(app.archive().count(tasks + " AND task_name = 'trials-1'"))
                    .isZero();
            assertThat(app.archive().count(tasks + " AND task_name = 'trials-3-engine-1'"))
                    .isPositive();
        } finally {
            app.api().delete(begun).expect(204);
        }
    }

    /** Leaves an experiment as a node of that version would have: with 100 trials stored, and tasks for the rest. */
    private static String halfDoneBy(TestApp app, int version, String... ranges) {
        String id = app.api().run(SPEC.replace("20000", "100")).path("id").asString();
        var jdbc = app.archive().jdbc();
        jdbc.sql("DELETE FROM trial_trace WHERE experiment_id = ?").param(id).update();
        jdbc.sql(
                        "UPDATE experiment SET engine_version = ?, status = 'running', finished_at = NULL, trials = 20000 WHERE id = ?")
                .params(version, id)
                .update();
        app.context()
                .getBean(Transactions.class)
                .write(() -> app.context()
                        .getBean(WorkQueue.class)
                        .add(Stream.of(ranges)
                                .map(range -> new QueuedTask("trials-" + version, id, range, Lane.SHORT, false))
                                .toList()));
        return "/experiments/" + id;
    }
}
