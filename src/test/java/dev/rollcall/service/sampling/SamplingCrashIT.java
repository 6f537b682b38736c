package dev.rollcall.service.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Node;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import tools.jackson.databind.JsonNode;

/** The packaged service is killed between two looks of a precision, and with shared tasks half done. */
class SamplingCrashIT {
    private static final int ROWS = 600;
    private static final String PLAIN = "{\"n\": 7, \"seed\": %d, \"trials\": %d}";

    @OnBothDatabases
    void theStoppingPointTheDigestsAndTheDeferredTracesSurvive(Database database) {
        Archive archive = database.fresh();
        String precise;
        String batch;
        try (Node node = Node.start(archive, "--rollcall.workers=3", Node.QUICK_START)) {
            Api api = node.api();
            precise = api.submit("{n: 7, seed: 8, precision: 0.06}");
            await().atMost(Workloads.PATIENCE).until(() -> Workloads.done(api, precise) > 8000);
            String request = "{base: {n: 7}, vary: {seed: {from: 1, to: " + ROWS + "}}}";
            batch = "/batches/"
                    + api.post("/batches?rows=false", request).json().path("id").asString();
            await().atMost(Workloads.PATIENCE).until(() -> Workloads.done(api, batch + "?rows=false") > 0);
            node.kill();
        }

        try (TestApp app = TestApp.start(archive, "--rollcall.workers=2")) {
            Api api = app.api();
            // The standard deviation is about 14, so a half-width of 0.06 takes some 210,000 trials.
            assertThat(api.awaitCompleted(precise).at("/result/digest").asString())
                    .isEqualTo(Workloads.undisturbedDigest(PLAIN.formatted(8, 256_000)));
            assertThat(api.get(precise + "/trials").json().path("total").asInt())
                    .isEqualTo(256_000);
            JsonNode rows = api.awaitCompleted(batch).path("rows");
            for (int seed = 1; seed <= ROWS; seed++) {
                assertThat(rows.get(seed - 1).at("/result/digest").asString())
                        .isEqualTo(Workloads.undisturbedDigest(PLAIN.formatted(seed, 100)));
            }
            await().atMost(Workloads.PATIENCE).until(() -> archive.count("trial_trace") == ROWS + 1);
        }
    }
}
