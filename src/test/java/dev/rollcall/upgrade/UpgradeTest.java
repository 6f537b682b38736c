package dev.rollcall.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.service.openapi.Description;
import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.Release;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** This version opens the archives that the releases wrote. */
@Slow
class UpgradeTest {
    @ParameterizedTest
    @CsvSource({
        "V0_1_0, H2",
        "V0_1_0, POSTGRESQL",
        "V0_2_0, H2",
        "V0_2_0, POSTGRESQL",
        "V0_3_0, H2",
        "V0_3_0, POSTGRESQL"
    })
    void everythingReadsAsItDidAndUnfinishedWorkEndsAsItWouldHave(Release release, Database database) {
        ReleasedArchive released = ReleasedArchive.of(release, database);
        Archive archive = ReleasedArchive.restore(release, database);
        try (TestApp app = TestApp.start(archive, "--rollcall.workers=0")) {
            Api api = app.api();
            ReleasedAnswers.assertShownAlike(released, api);
            Description.ofTheSharedApp().assertFitsTheListsOf(api);
            assertKeysStillHold(released, api);
            if (release == Release.V0_1_0) {
                assertFractionsKeptTheirCounts(released, api, archive);
            }
        }
        try (TestApp app = TestApp.start(archive, "--rollcall.workers=2")) {
            Api api = app.api();
            ReleasedAnswers.assertFinishedAlike(released, api);
            await().atMost(Workloads.PATIENCE).until(() -> archive.count("short_task") == 0);
            for (String name : new String[] {"labelled", "queued batch", "check that fails"}) {
                api.delete(released.paths().get(name)).expect(204);
            }
            released.paths().values().stream()
                    .filter(path -> path.startsWith("/check-batches"))
                    .forEach(path -> api.delete(path).expect(204));
        }
    }

    /** The archives' own tasks lay in the future only for some hours after they were written. */
    @OnBothDatabases
    void tasksThatWereStoredInTheFutureBecomeDueInTheirOrder(Database database) {
        Archive archive = ReleasedArchive.restore(Release.V0_1_0, database);
        OffsetDateTime latest = archive.jdbc()
                .sql("SELECT MAX(execution_time) FROM short_task")
                .query(OffsetDateTime.class)
                .single();
        long seconds = Duration.between(latest.toInstant(), Instant.now())
                .plusHours(12)
                .toSeconds();
        archive.jdbc()
                .sql(
                        "UPDATE short_task SET execution_time = execution_time + %1$s, last_heartbeat = last_heartbeat + %1$s"
                                .formatted("INTERVAL '1' SECOND * " + seconds))
                .update();
        var order = archive.jdbc().sql("SELECT task_instance FROM short_task ORDER BY execution_time, 1");
        List<String> before = order.query(String.class).list();
        String future = "short_task WHERE execution_time > CURRENT_TIMESTAMP OR last_heartbeat > CURRENT_TIMESTAMP";
        assertThat(archive.count(future)).isEqualTo(before.size()).isGreaterThan(3);

        archive.upgrade();
        assertThat(archive.count(future)).isZero();
        assertThat(order.query(String.class).list()).isEqualTo(before);
    }

    private static void assertFractionsKeptTheirCounts(ReleasedArchive released, Api api, Archive archive) {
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
