package dev.rollcall.service.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import tools.jackson.databind.JsonNode;

/** Work that outlives the node that accepted it. */
@Slow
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
}
