package dev.rollcall.service.platform.storage.h2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No request hears that it has written before the disk has it. With no workers, only requests write. */
class ForcedAnswersTest {
    private static final AtomicInteger WRITES = new AtomicInteger();
    private static final AtomicInteger FORCED_WRITES = new AtomicInteger();
    private static final AtomicInteger FORCES = new AtomicInteger();
    private static final Semaphore DISK = new Semaphore(1);
    private static volatile boolean failing;
    private static TestApp app;
    private static Api api;

    @BeforeAll
    static void startOnASlowDisk() {
        Archive archive = Database.H2.fresh();
        RecordedFiles.watch(archive.file().path().getParent(), change -> {
            if (change instanceof FileChange.Force) {
                force();
            } else {
                WRITES.incrementAndGet();
            }
        });
        app = TestApp.start(archive, "--rollcall.workers=0");
        api = app.api();
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /experiments | {n: 3}
            /batches     | {base: {}, vary: {n: [3, 4]}}
            /checks      | {algorithm: commit-adopt, n: 3}
            /check-batches | {base: {algorithm: commit-adopt}, vary: {n: [2, 3]}}
            """)
    void everyWriteIsOnTheDiskBeforeItsAnswer(String route, String body) {
        String first = forced(api.post(route, body), 202).header("Location");
        String second = forced(api.post(route + "?wait=0.01", body), 202)
                .json()
                .path("id")
                .asString();
        forced(api.send(api.request(first).method("PATCH", BodyPublishers.ofString("{name: New}"))), 200);
        forced(api.post(first + "/cancel", ""), 200);
        forced(api.delete(first), 204);
        forced(api.post(route + "/delete", "{ids: ['" + second + "']}"), 200);
    }

    @Test
    void soIsAnImport() throws IOException {
        forced(
                api.post("/imports", Files.readString(Path.of("src/test/resources/bundles/written-by-0.2.0.json"))),
                202);
    }

    @Test
    void requestsThatWaitTogetherShareAForce() {
        long stored = app.archive().count("experiment");
        List<CompletableFuture<Answer>> answers;
        int before;
        DISK.acquireUninterruptibly();
        try {
            answers = Stream.generate(() -> CompletableFuture.supplyAsync(
                            () -> api.post("/experiments", "{n: 3}"), post -> new Thread(post).start()))
                    .limit(12)
                    .toList();
            await().atMost(Workloads.PATIENCE).until(() -> app.archive().count("experiment") == stored + 12);
            assertThat(answers).noneMatch(CompletableFuture::isDone);
            before = FORCES.get();
        } finally {
            DISK.release();
        }
        answers.forEach(answer -> answer.join().expect(202));
        // The one that was held, one for the rest, and one if the last commit was still being written.
        assertThat(FORCES.get() - before).isBetween(1, 3);
    }

    @ParameterizedTest
    @CsvSource({"POST", "DELETE"})
    void aForceThatFailsIsNoSuccess(String method) {
        String path = api.submit("{n: 3}");
        failing = true;
        try {
            Answer answer = method.equals("POST") ? api.post("/experiments", "{n: 3}") : api.delete(path);
            assertThat(answer.expect(507).body()).contains("disk");
            api.get("/experiments").expect(200);
        } finally {
            failing = false;
        }
        await().atMost(Workloads.PATIENCE)
                .until(() -> api.get("/actuator/health/readiness").status() == 200);
        forced(api.post("/experiments", "{n: 3}"), 202);
    }

    private static Answer forced(Answer answer, int status) {
        assertThat(FORCED_WRITES).hasValue(WRITES.get());
        return answer.expect(status);
    }

    private static void force() throws IOException {
        int covered = WRITES.get();
        DISK.acquireUninterruptibly();
        DISK.release();
        if (failing) {
            throw new IOException("Input/output error");
        }
        // An answer that does not wait would arrive within this.
        LockSupport.parkNanos(20_000_000);
        FORCES.incrementAndGet();
        FORCED_WRITES.accumulateAndGet(covered, Math::max);
    }
}
