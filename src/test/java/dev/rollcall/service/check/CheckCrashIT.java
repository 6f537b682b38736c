package dev.rollcall.service.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Node;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Checks on the packaged jar, with a small heap. */
class CheckCrashIT {
    @Test
    void aCheckThatIsKilledWhileItRunsEndsAfterTheRestartAndOneThatEndedReadsTheSame() {
        Archive archive = Database.H2.fresh();
        JsonNode ended;
        String running;
        try (Node node = Node.start(archive)) {
            ended = node.api()
                    .post("/checks?wait=170", "{\"n\": 3, \"weaken\": \"no-simulation\"}")
                    .json();
            running = "/checks/"
                    + node.api()
                            .post("/checks", "{\"n\": 16}")
                            .json()
                            .path("id")
                            .asString();
            await().atMost(Duration.ofMinutes(1))
                    .pollInterval(Duration.ofMillis(10))
                    .until(() -> node.api()
                            .get(running)
                            .json()
                            .path("status")
                            .asString()
                            .equals("running"));
        }
        assertThat(archive.jdbc()
                        .sql("SELECT COUNT(*) FROM archived_check WHERE status = 'running'")
                        .query(Long.class)
                        .single())
                .isOne();
        try (Node node = Node.start(archive)) {
            assertThat(node.api().awaitCompleted(running).at("/result/outcomes").longValue())
                    .isEqualTo(12_884_377_606L);
            assertThat(node.api().awaitCompleted("/checks/" + ended.path("id").asString()))
                    .isEqualTo(ended);
        }
    }
}
