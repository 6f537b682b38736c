package dev.rollcall.service.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Node;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.Tables;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/**
 * One archive goes through a kill, a stop in another time zone, and a last start. Work of every kind is under way: an
 * experiment between two looks of its precision, rows that share tasks, a check, and a batch that was just accepted.
 */
class CrashIT {
    private static final int ROWS = 600;
    private static final String PLAIN = "{\"n\": 7, \"seed\": %d, \"trials\": %d}";

    /** The standard deviation is about 14, so a half-width of 0.06 takes some 210,000 trials. */
    private static final int PRECISE_TRIALS = 256_000;

    private static final String PRECISE_DIGEST = Workloads.undisturbedDigest(PLAIN.formatted(8, PRECISE_TRIALS));
    private static final List<String> ROW_DIGESTS = IntStream.rangeClosed(1, ROWS)
            .mapToObj(seed -> Workloads.undisturbedDigest(PLAIN.formatted(seed, 100)))
            .toList();

    private final Instant began = Instant.now();
    private Archive archive;
    private JsonNode endedCheck;
    private JsonNode runningCheck;
    private String precise;
    private String sharing;
    private String fresh;
    private String endless;
    private long doneAtTheStop;

    @OnBothDatabases
    void acceptedWorkSurvivesSigkillAndSigterm(Database database) {
        archive = database.fresh();
        killInTheMiddleOfWork(database);
        stopInTheMiddleOfATrial();
        assertAllEndsAsIfUndisturbed();
    }

    private void killInTheMiddleOfWork(Database database) {
        try (Node node = start("Pacific/Pago_Pago")) {
            Api api = node.api();
            endedCheck = api.post("/checks?wait=170", "{n: 3, weaken: no-simulation}")
                    .json();
            precise = api.submit("{n: 7, seed: 8, precision: 0.06}");
            await().pollInterval(Duration.ofMillis(10))
                    .atMost(Workloads.PATIENCE)
                    .until(() -> Workloads.done(api, precise) > 2000);
            sharing = submitBatch(api, "{base: {n: 7}, vary: {seed: {from: 1, to: " + ROWS + "}}}");
            await().pollInterval(Duration.ofMillis(10))
                    .atMost(Workloads.PATIENCE)
                    .until(() -> Workloads.done(api, sharing + "?rows=false") > 0);
            runningCheck = api.post("/checks", "{n: 16}").expect(202).json();
            awaitRunning(api, pathOf(runningCheck));
            fresh = submitBatch(api, "{vary: {n: [3, 4, 5]}}");
            node.kill();
            assertThat(node.log())
                    .contains("Made a new archive: "
                            + (database == Database.H2 ? archive.file().path() : "jdbc:postgresql://"))
                    .doesNotContain("password");
        }
        assertThat(archive.count("experiment WHERE batch_id IS NULL AND status = 'running'"))
                .isOne();
        assertThat(archive.count("archived_check WHERE status = 'running'")).isOne();
        assertThat(archive.jdbc()
                        .sql("SELECT execution_time FROM long_task")
                        .query(OffsetDateTime.class)
                        .single()
                        .toInstant())
                .isBetween(began, Instant.now());
    }

    private void stopInTheMiddleOfATrial() {
        try (Node node = start("Pacific/Kiritimati")) {
            Api api = node.api();
            JsonNode checked = api.awaitCompleted(pathOf(runningCheck));
            assertThat(checked.at("/result/outcomes").longValue()).isEqualTo(12_884_377_606L);
            assertThat(checked.path("createdAt")).isEqualTo(runningCheck.path("createdAt"));
            assertThat(Instant.parse(checked.path("finishedAt").asString())).isBetween(began, Instant.now());
            assertThat(api.get(pathOf(endedCheck)).json()).isEqualTo(endedCheck);

            endless = api.submit(Workloads.LONG_TRIALS);
            CompletableFuture<Answer> waiter = CompletableFuture.supplyAsync(() -> api.get(endless + "?wait=170"));
            awaitRunning(api, endless);
            doneAtTheStop = Workloads.done(api, precise);
            node.terminate();
            assertThat(waiter.join().expect(200).json().path("status").asString())
                    .isEqualTo("running");
            assertThat(node.log()).contains("Opened the existing archive").doesNotContain("ERROR");
        }
        assertThat(archive.count("long_task")).isPositive();
        assertThat(archive.count("long_task WHERE picked OR deaths > 0")).isZero();
    }

    private void assertAllEndsAsIfUndisturbed() {
        try (TestApp app = TestApp.start(archive, "--rollcall.workers=2")) {
            Api api = app.api();
            assertThat(Workloads.done(api, precise))
                    .isGreaterThanOrEqualTo(doneAtTheStop)
                    .isPositive();
            Workloads.awaitLongTrial(archive);
            assertThat(archive.count("long_task WHERE deaths > 0"))
                    .as("a stop is no death")
                    .isZero();
            api.delete(endless).expect(204);

            assertThat(api.awaitCompleted(fresh).path("rows")).hasSize(3);
            assertThat(api.awaitCompleted(precise).at("/result/digest").asString())
                    .isEqualTo(PRECISE_DIGEST);
            assertThat(api.get(precise + "/trials").json().path("total").asInt())
                    .isEqualTo(PRECISE_TRIALS);
            assertThat(Tables.column(api.awaitCompleted(sharing).path("rows"), "/result/digest"))
                    .isEqualTo(ROW_DIGESTS);
            await().atMost(Workloads.PATIENCE).until(() -> archive.count("trial_trace") == archive.count("experiment"));
        }
    }

    private Node start(String timeZone) {
        return Node.start(archive, "--rollcall.workers=2", "-Duser.timezone=" + timeZone, Node.QUICK_START);
    }

    private static String submitBatch(Api api, String request) {
        return "/batches/"
                + api.post("/batches?rows=false", request)
                        .expect(202)
                        .json()
                        .path("id")
                        .asString();
    }

    private static String pathOf(JsonNode check) {
        return "/checks/" + check.path("id").asString();
    }

    private static void awaitRunning(Api api, String path) {
        await().pollInterval(Duration.ofMillis(10))
                .atMost(Workloads.PATIENCE)
                .until(() -> api.get(path).json().path("status").asString().equals("running"));
    }
}
