package dev.rollcall.service.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;

/** PostgreSQL goes away while work is running. */
@Slow
class OutageTest {
    private static final String SPEC = "{\"n\": 31, \"trials\": 150000, \"seed\": 8}";

    @Test
    void anOutageGives503AndWorkResumesAfterIt() throws SQLException {
        Archive archive = Database.POSTGRESQL.fresh();
        String name = archive.jdbc()
                .sql("SELECT current_database()")
                .query(String.class)
                .single();
        try (TestApp app = TestApp.start(
                        archive,
                        "--rollcall.workers=1",
                        "--spring.datasource.hikari.connection-timeout=1000",
                        "--logging.level.com=off");
                Connection operator = DriverManager.getConnection(archive.url().replace(name, "postgres"));
                Statement server = operator.createStatement()) {
            Api api = app.api();
            String path = api.submit(SPEC);
            Workloads.awaitProgress(api, path);

            server.execute("ALTER DATABASE " + name + " ALLOW_CONNECTIONS false");
            server.execute(
                    "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '" + name + "'");
            api.get(path).expect(503);
            api.post("/experiments", "{\"n\": 3}").expect(503);
            api.get(path + "/trials?format=csv").expect(503);
            api.get("/actuator/health/readiness").expect(503);
            api.get("/actuator/health/liveness").expect(200);
            server.execute("ALTER DATABASE " + name + " ALLOW_CONNECTIONS true");

            assertThat(archive.count("experiment WHERE status = 'running'")).isOne();
            await().atMost(Workloads.PATIENCE).until(() -> api.get(path).status() == 200);
            assertThat(api.awaitCompleted(path).at("/result/digest").asString())
                    .isEqualTo(Workloads.undisturbedDigest(SPEC));
            assertThat(archive.count("experiment")).isOne();
        }
    }
}
