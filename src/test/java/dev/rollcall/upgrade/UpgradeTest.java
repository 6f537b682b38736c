package dev.rollcall.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.TestApp;
import tools.jackson.databind.JsonNode;

/** This version opens the archives that version 0.1.0 wrote. */
class UpgradeTest {
    @OnBothDatabases
    void everythingReadsAsItDidAndUnfinishedWorkEndsAsItWouldHave(Database database) {
        ReleasedArchive released = ReleasedArchive.of(database);
        Archive archive = ReleasedArchive.restore(database);
        try (TestApp app = TestApp.start(archive, "--rollcall.workers=0")) {
            Api api = app.api();
            ReleasedAnswers.assertShownAlike(released, api);
            assertKeysStillHold(released, api);

            assertThat(corruption(released, api, "a third")).isEqualTo("2");
            assertThat(corruption(released, api, "a third of three")).isEqualTo("0");
            assertThat(corruption(released, api, "almost 7%")).isEqualTo("6");
            assertThat(corruption(released, api, "almost half")).isEqualTo("1");
            assertThat(corruption(released, api, "half done")).isEqualTo("9");
            assertThat(corruption(released, api, "exactly 29%")).isEqualTo("0.29");
            assertThat(archive.count("experiment JOIN experiment_spec ON id = experiment_id"
                            + " WHERE spec LIKE '%\"count\"%' AND name IS NULL AND spec_length <> LENGTH(spec)"))
                    .isZero();
        }
        try (TestApp app = TestApp.start(archive, "--rollcall.workers=2")) {
            Api api = app.api();
            ReleasedAnswers.assertFinishedAlike(released, api);
            for (String name : new String[] {"labelled", "queued batch", "check that fails"}) {
                api.delete(released.paths().get(name)).expect(204);
            }
        }
    }

    private static void assertKeysStillHold(ReleasedArchive released, Api api) {
        for (ReleasedArchive.KeyedRequest request : released.keys()) {
            String bare = request.key().replace("\"", "");
            for (String key : new String[] {bare, '"' + bare + '"'}) {
                assertThat(api.post(request.route(), request.body(), "Idempotency-Key", key)
                                .expect(202)
                                .header("Location"))
                        .endsWith(request.path());
                api.post(request.route(), request.body().replace("3", "4"), "Idempotency-Key", key)
                        .expect(422);
            }
        }
    }

    /** The fraction of a stored spec, or else its count. */
    private static String corruption(ReleasedArchive released, Api api, String name) {
        JsonNode corruption = api.get(released.paths().get(name)).json().at("/spec/corruption");
        return corruption
                .path(corruption.has("fraction") ? "fraction" : "count")
                .toString();
    }
}
