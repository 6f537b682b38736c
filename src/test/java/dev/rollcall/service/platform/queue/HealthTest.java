package dev.rollcall.service.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.TestApp;
import java.util.List;

/** The probes and metrics that an operator watches. */
class HealthTest {
    @OnBothDatabases
    void aRunningServiceIsLiveAndReady(Database database) {
        Api api = TestApp.on(database).api();
        for (String probe : List.of("", "/liveness", "/readiness")) {
            assertThat(api.get("/actuator/health" + probe)
                            .expect(200)
                            .json()
                            .path("status")
                            .asString())
                    .isEqualTo("UP");
        }
    }
}
