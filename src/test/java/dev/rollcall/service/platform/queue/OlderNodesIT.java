package dev.rollcall.service.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Node;
import dev.rollcall.support.Release;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** A node of each earlier release keeps running on a PostgreSQL archive that this version upgrades and joins. */
class OlderNodesIT {
    private static final String SHARED = "{\"n\": 31, \"trials\": 100000, \"seed\": 9}";
    private static final String SMALL = "{\"n\": 7, \"trials\": 200, \"seed\": 3}";
    private static final String SWEEP = "{base: {n: 5, trials: 10}, vary: {seed: "
            + IntStream.rangeClosed(1, 60).boxed().toList() + "}}";
    private static final String CHECK = "{algorithm: commit-adopt, n: 3}";

    @ParameterizedTest
    @EnumSource(Release.class)
    void anOlderNodeTakesOnlyWorkThatItCanFinish(Release release) {
        Archive archive = Database.POSTGRESQL.fresh();
        try (Node older = Node.start(release.jar(), archive, "--rollcall.workers=2", Node.QUICK_START)) {
            Api old = older.api();
            List<String> submittedToNewer;
            try (TestApp front = TestApp.start(archive, "--rollcall.workers=0")) {
                submittedToNewer = submitEachKind(front.api());
                // As if a newer node had died with it: the older one must neither revive nor remove it.
                archive.jdbc()
                        .sql(
                                "UPDATE long_task SET picked = TRUE, picked_by = 'dead', last_heartbeat = now() - INTERVAL '1' HOUR")
                        .update();

                // The older node still does its own work, which came later.
                submitEachKind(old).forEach(old::awaitCompleted);
                for (String path : submittedToNewer) {
                    assertThat(front.api()
                                    .get(path + "?wait=1")
                                    .json()
                                    .path("status")
                                    .asString())
                            .isEqualTo("queued");
                }
            }

            String shared = old.submit(SHARED);
            Workloads.awaitProgress(old, shared);
            List<String> submittedToOlder = submitEachKind(old);
            freezeWhileItRuns(older, archive, shared);
            try (TestApp newer = TestApp.start(archive, "--rollcall.workers=2")) {
                Api api = newer.api();
                Workloads.awaitProgress(api, shared);
                // It wakes with a part of an experiment whose summary it can no longer read.
                older.resume();

                JsonNode result = api.awaitCompleted(shared).path("result");
                assertThat(result.path("digest").asString()).isEqualTo(Workloads.undisturbedDigest(SHARED));
                assertThat(result.path("cost").isNull()).isTrue();
                assertThat(api.get(shared + "/trials").json().path("total").asInt())
                        .isEqualTo(100_000);
                submittedToNewer.forEach(api::awaitCompleted);
                submittedToOlder.forEach(api::awaitCompleted);
                assertThat(api.get(submittedToNewer.get(0))
                                .json()
                                .at("/result/digest")
                                .asString())
                        .isEqualTo(Workloads.undisturbedDigest(SMALL));
                await().atMost(Workloads.PATIENCE)
                        .until(() -> archive.count("short_task") + archive.count("long_task") == 0);
                old.run(SMALL);
            }
            assertThat(archive.count("experiment WHERE status <> 'completed'")).isZero();
            assertThat(older.log()).doesNotContain("encoding version");
        }
    }

    private static List<String> submitEachKind(Api api) {
        return List.of(api.submit(SMALL), submit(api, "/batches", SWEEP), submit(api, "/checks", CHECK));
    }

    private static String submit(Api api, String route, String body) {
        return route + "/" + api.post(route, body).expect(202).json().path("id").asString();
    }

    /** Outside a transaction, whose locks PostgreSQL would keep for some seconds. */
    private static void freezeWhileItRuns(Node node, Archive archive, String experiment) {
        String id = experiment.substring(experiment.lastIndexOf('/') + 1);
        await().atMost(Workloads.PATIENCE).until(() -> {
            node.pause();
            boolean caught = archive.count("short_task WHERE picked AND task_instance LIKE '" + id + "%'") > 0
                    && archive.count(
                                    "pg_stat_activity WHERE datname = current_database() AND state = 'idle in transaction'")
                            == 0;
            if (!caught) {
                node.resume();
            }
            return caught;
        });
    }
}
