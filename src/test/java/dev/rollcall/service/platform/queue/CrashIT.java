package dev.rollcall.service.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Node;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.util.concurrent.CompletableFuture;

/** The packaged service is killed and stopped in the middle of its work. */
class CrashIT {
    private static final String SPEC = "{\"n\": 31, \"trials\": 100000, \"seed\": 6}";

    @OnBothDatabases
    void acceptedWorkSurvivesSigkillAndSigterm(Database database) {
        Archive archive = database.fresh();
        String large;
        String fresh;
        try (Node node = Node.start(archive, "--rollcall.workers=2", Node.QUICK_START)) {
            large = node.api().submit(SPEC);
            Workloads.awaitProgress(node.api(), large);
            fresh = "/batches/"
                    + node.api()
                            .post("/batches", "{\"vary\": {\"n\": [3, 4, 5]}}")
                            .expect(202)
                            .json()
                            .path("id")
                            .asString();
            node.kill();
        }
        assertThat(archive.count("experiment WHERE trials = 100000 AND status = 'running'"))
                .isOne();
        String endless;
        long done;
        try (Node node = Node.start(archive, "--rollcall.workers=1", Node.QUICK_START)) {
            Api api = node.api();
            endless = api.submit(Workloads.LONG_TRIALS);
            CompletableFuture<Answer> waiter = CompletableFuture.supplyAsync(() -> api.get(endless + "?wait=170"));
            await().atMost(Workloads.PATIENCE)
                    .until(() -> api.get(endless).body().contains("\"running\""));
            done = Workloads.done(api, large);
            assertThat(done).isPositive();

            node.terminate();
            assertThat(waiter.join().expect(200).json().path("status").asString())
                    .isEqualTo("running");
            assertThat(node.log()).doesNotContain("ERROR");
        }
        assertThat(archive.count("long_task WHERE picked")).isZero();
        assertThat(archive.count("long_task")).isPositive();

        try (TestApp app = TestApp.start(archive)) {
            Api api = app.api();
            assertThat(Workloads.done(api, large)).isGreaterThanOrEqualTo(done);
            api.delete(endless).expect(204);
            assertThat(api.awaitCompleted(fresh).path("rows")).hasSize(3);
            assertThat(api.awaitCompleted(large).at("/result/digest").asString())
                    .isEqualTo(Workloads.undisturbedDigest(SPEC));
            assertThat(api.get(large + "/trials").json().path("total").asInt()).isEqualTo(100_000);
        }
    }
}
