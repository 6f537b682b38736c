package dev.rollcall.service.platform.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Node;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The H2 file of a working service meets a limit on its size, twice. */
@EnabledOnOs(OS.LINUX)
class FullDiskIT {
    private static final String SMALL = "{\"n\": 5, \"trials\": 200, \"seed\": 1}";
    private static final String LARGE = "{\"n\": 31, \"trials\": 200000, \"seed\": 2}";
    private static final String READINESS = "/actuator/health/readiness";

    private final List<String> accepted = new ArrayList<>();

    @Test
    void writesAreRefusedUntilThereIsRoomAndNothingIsLost() {
        Archive archive = Database.H2.fresh();
        String large;
        try (Node node = Node.start(archive, "--rollcall.workers=2", Node.QUICK_START)) {
            Api api = node.api();
            large = api.submit(LARGE);
            for (int time = 1; time <= 2; time++) {
                long logged = node.log().lines().count();
                node.limitFileSize(String.valueOf(archive.bytes() + 300_001));
                Answer refusal = submitUntilRefused(api);
                assertThat(refusal.status()).isIn(503, 507);
                assertThat(refusal.body()).contains("disk");

                // Long enough for the service to try the disk again.
                await().during(Duration.ofSeconds(3)).atMost(Workloads.PATIENCE).untilAsserted(() -> {
                    assertThat(api.post("/experiments", SMALL).expect(507).header("Retry-After"))
                            .isNotNull();
                    api.get(READINESS).expect(503);
                    api.get("/actuator/health/liveness").expect(200);
                    api.get(large).expect(200);
                });
                accepted.forEach(path -> api.get(path).expect(200));

                node.limitFileSize("unlimited");
                await().atMost(Duration.ofSeconds(10))
                        .until(() -> api.get(READINESS).status() == 200);
                accepted.add(api.submit(SMALL));
                assertThat(node.log().lines().skip(logged))
                        .hasSizeLessThan(20)
                        .filteredOn(line -> line.contains("disk has room"))
                        .hasSize(1);
            }
            accepted.forEach(api::awaitCompleted);
        }
        try (TestApp app = TestApp.start(archive)) {
            Api api = app.api();
            assertThat(accepted.stream().map(path -> digest(api, path)))
                    .containsOnly(Workloads.undisturbedDigest(SMALL));
            assertThat(digest(api, large)).isEqualTo(Workloads.undisturbedDigest(LARGE));
        }
    }

    private Answer submitUntilRefused(Api api) {
        for (int i = 0; i < 2000; i++) {
            Answer answer = api.post("/experiments", SMALL);
            if (answer.status() != 202) {
                return answer;
            }
            accepted.add("/experiments/" + answer.json().path("id").asString());
        }
        throw new AssertionError("The disk never filled");
    }

    private static String digest(Api api, String path) {
        return api.awaitCompleted(path).at("/result/digest").asString();
    }
}
