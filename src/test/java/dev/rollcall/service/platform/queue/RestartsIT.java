package dev.rollcall.service.platform.queue;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.lab.plugin.Wayward;
import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Node;
import dev.rollcall.support.Workloads;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The packaged service on H2 is stopped in the middle of a request, and killed by its own work. */
class RestartsIT {
    private static final String SMALL = "{\"n\": 7, \"trials\": 2000, \"seed\": 1}";

    private final Archive archive = Database.H2.fresh();

    @Test
    void theLargestBatchGetsItsAnswerThoughTheServiceIsToldToStopAndNothingWarns() {
        String seeds = IntStream.range(0, 20_000).mapToObj(String::valueOf).collect(joining(", "));
        try (Node node = start("--rollcall.workers=2")) {
            Api api = node.api();
            api.run(SMALL);
            long bytes = archive.bytes();
            CompletableFuture<Answer> answer = CompletableFuture.supplyAsync(
                    () -> api.post("/batches?rows=false", "{base: {n: 3}, vary: {seed: [" + seeds + "]}}"));
            await().atMost(Workloads.PATIENCE).until(() -> archive.bytes() > bytes + 500_000);
            assertThat(answer).isNotDone();
            node.terminate();
            answer.join().expect(202);
            assertThat(node.log()).doesNotContain("WARN", "ERROR", "Exception");
        }
        assertThat(archive.file().isSound()).isTrue();
        assertThat(archive.count("experiment")).isEqualTo(20_001);
    }

    @Test
    void workThatKillsTheProcessFailsAndWorkBesideItFinishes() throws IOException {
        String steady = "{\"n\": 31, \"trials\": 100000, \"seed\": 2}";
        String plugins = "--rollcall.plugins=" + Wayward.folder();
        String deadly;
        String beside;
        try (Node node = start(plugins, "--rollcall.workers=0")) {
            beside = node.api().submit(steady);
            deadly = node.api().submit(Wayward.spec("breaks", 4));
        }
        for (int deaths = 0; deaths <= 6; deaths++) {
            try (Node node = start(plugins, "-Dunlucky=true", "-XX:+ExitOnOutOfMemoryError", "--rollcall.workers=2")) {
                await().atMost(Duration.ofMinutes(4))
                        .until(() -> !node.isAlive() || node.log().contains("process died"));
                if (node.isAlive()) {
                    JsonNode failed = node.api().get(deadly + "?wait=60").json();
                    assertThat(deaths).isGreaterThanOrEqualTo(4);
                    assertThat(failed.path("status").asString()).isEqualTo("failed");
                    assertThat(failed.path("error").asString()).contains("died", "memory");
                    assertThat(node.api()
                                    .awaitCompleted(beside)
                                    .at("/result/digest")
                                    .asString())
                            .isEqualTo(Workloads.undisturbedDigest(steady));
                    return;
                }
                assertThat(node.log()).contains("OutOfMemoryError");
            }
        }
        throw new AssertionError("The crash loop did not end");
    }

    private Node start(String... options) {
        String[] all = Arrays.copyOf(options, options.length + 1);
        all[options.length] = Node.QUICK_START;
        return Node.start(archive, all);
    }
}
