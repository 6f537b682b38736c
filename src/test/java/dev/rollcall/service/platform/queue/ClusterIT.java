package dev.rollcall.service.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Node;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Three worker processes share one PostgreSQL with a node that only serves the API. */
class ClusterIT {
    private static final String SPEC = "{\"n\": 31, \"trials\": 100000, \"seed\": 9}";
    private static final String HOLDERS = "(SELECT DISTINCT picked_by FROM short_task WHERE picked) AS holders";

    @Test
    void eachTrialCountsOnceThoughOneNodeIsKilledAndOneIsPaused() {
        Archive archive = Database.POSTGRESQL.fresh();
        try (TestApp front = TestApp.start(archive, "--rollcall.workers=0");
                Node killed = worker(archive);
                Node paused = worker(archive);
                Node steady = worker(archive)) {
            Api api = front.api();
            List.of(killed, paused, steady).forEach(Node::api);
            String path = api.submit(SPEC);

            freezeWhileHoldingTasks(archive, killed, paused, steady);
            killed.kill();
            steady.resume();
            // It can only complete once the tasks of both have been given up for dead and run again.
            JsonNode completed = api.awaitCompleted(path);
            paused.resume();

            // With one thread, the paused node must be through with its stale task before it can take this one.
            steady.kill();
            api.run("{\"n\": 7}");
            assertThat(paused.api().get(path).json()).isEqualTo(completed);
            assertThat(completed.at("/result/digest").asString()).isEqualTo(Workloads.undisturbedDigest(SPEC));
            assertThat(api.get(path + "/trials").json().path("total").asInt()).isEqualTo(100_000);

            String endless = api.submit(Workloads.LONG_TRIALS);
            Workloads.awaitLongTrial(archive);
            CompletableFuture<Answer> waiter =
                    CompletableFuture.supplyAsync(() -> paused.api().get(endless + "?wait=170"));
            api.post(endless + "/cancel", "").expect(200);
            assertThat(waiter.join().json().path("status").asString()).isEqualTo("cancelled");
            // A check runs in the long lane, whose one thread the cancelled trial had.
            api.awaitCompleted(api.post("/checks", "{\"algorithm\": \"commit-adopt\", \"n\": 3}")
                    .expect(202)
                    .header("Location"));
        }
    }

    private static void freezeWhileHoldingTasks(Archive archive, Node... nodes) {
        await().atMost(Workloads.PATIENCE).until(() -> {
            if (archive.count(HOLDERS) < nodes.length) {
                return false;
            }
            Stream.of(nodes).forEach(Node::pause);
            if (archive.count(HOLDERS) == nodes.length) {
                return true;
            }
            Stream.of(nodes).forEach(Node::resume);
            return false;
        });
    }

    private static Node worker(Archive archive) {
        return Node.start(archive, "--rollcall.workers=1", Node.QUICK_START);
    }
}
