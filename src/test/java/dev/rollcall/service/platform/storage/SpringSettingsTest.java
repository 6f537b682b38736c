package dev.rollcall.service.platform.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.rollcall.service.platform.startup.StartupReport;
import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Folders;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

/** A standard setting works as in any Spring Boot service, or the start is refused. Each start tries several. */
@Slow
class SpringSettingsTest {
    private static final String SPEC = "{n: 3, trials: 5}";
    private static final String[] TOKEN = {"Authorization", "Bearer sesame"};

    @Test
    void thePoolsOwnUrlASchemaABaselineAndATimeoutAreHonoured() throws SQLException {
        Archive postgres = Database.POSTGRESQL.fresh();
        postgres.jdbc()
                .sql("CREATE SCHEMA lab; CREATE TABLE lab.foreign_table (x INT)")
                .update();
        Path unused = Folders.temporary();
        try (TestApp app = TestApp.start(
                new Archive(Database.POSTGRESQL, postgres.url(), List.of("--rollcall.data-dir=" + unused)),
                "--spring.datasource.hikari.jdbc-url=" + postgres.url(),
                "--spring.datasource.hikari.schema=lab",
                "--spring.datasource.hikari.auto-commit=false",
                "--spring.datasource.hikari.maximum-pool-size=1",
                "--spring.datasource.hikari.connection-timeout=30000",
                "--spring.datasource.hikari.data-source-properties.options=-c statement_timeout=1500",
                "--spring.flyway.default-schema=lab",
                "--spring.flyway.table=history",
                "--spring.flyway.baseline-on-migrate=true")) {
            Api api = app.api();
            String path = "/experiments/" + api.run(SPEC).path("id").asString();
            assertThat(postgres.count("lab.experiment")).isOne();
            assertThat(postgres.count("lab.history WHERE type = 'BASELINE'")).isOne();
            assertThat(postgres.count("pg_tables WHERE schemaname = 'public'")).isZero();
            assertThat(unused).isEmptyDirectory();

            try (Connection other = DriverManager.getConnection(postgres.url());
                    Statement statement = other.createStatement()) {
                other.setAutoCommit(false);
                statement.execute("LOCK TABLE lab.experiment");
                api.get(path).expect(503);
                api.post("/experiments", SPEC).expect(503);
            }
            api.get(path).expect(200);
        }
    }

    @Test
    void soAreThoseOfAnH2FileAndOfTheEndpoints() {
        Archive h2 = Database.H2.fresh();
        h2.jdbc()
                .sql("CREATE SCHEMA lab; CREATE TABLE lab.foreign_table (x INT)")
                .update();
        try (TestApp app = TestApp.start(
                h2,
                "--spring.datasource.url=",
                "--spring.datasource.hikari.schema=LAB",
                "--spring.flyway.default-schema=LAB",
                "--spring.flyway.baseline-on-migrate=true",
                "--spring.main.lazy-initialization=true",
                "--management.endpoints.web.exposure.include=health,prometheus,loggers,threaddump,flyway",
                "--rollcall.api-token=sesame")) {
            Api api = app.api();
            assertThat(api.post("/experiments?wait=100", SPEC, TOKEN)
                            .expect(202)
                            .body())
                    .contains("completed");
            assertThat(h2.count("lab.experiment")).isOne();
            Map.of(
                            "loggers", List.of("effectiveLevel"),
                            "threaddump", List.of("upkeep-"),
                            "flyway", List.of("V1__archive.sql"),
                            "prometheus", List.of("jdbc_connections_max", "executor_active_threads", "hikaricp_"))
                    .forEach((endpoint, words) -> {
                        api.get("/actuator/" + endpoint).expect(401);
                        assertThat(api.get("/actuator/" + endpoint, TOKEN)
                                        .expect(200)
                                        .body())
                                .contains(words);
                    });
            api.post("/actuator/loggers/example", "{}").expect(401);
            api.post("/actuator/loggers/example", "{}", TOKEN).expect(204);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POSTGRESQL | --spring.flyway.default-schema=lab | in the schema lab, but connections use public
            POSTGRESQL | --spring.flyway.target=8           | of an earlier version
            H2         | --spring.flyway.enabled=false      | finds no tables
            """)
    void aStartAfterWhichRequestsWouldFailIsRefused(Database database, String setting, String words) {
        Throwable failure =
                catchThrowable(() -> TestApp.start(database.fresh(), setting).close());
        assertThat(StartupReport.of(failure)).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spring.datasource.jndi-name                     | jdbc/lab
            spring.datasource.type                          | org.postgresql.ds.PGSimpleDataSource
            spring.datasource.driver-class-name             | org.postgresql.Driver
            spring.datasource.hikari.data-source-class-name | org.postgresql.ds.PGSimpleDataSource
            spring.datasource.hikari.read-only              | true
            spring.flyway.url                               | jdbc:postgresql://127.0.0.1/lab
            spring.jdbc.template.max-rows                   | 10
            """)
    void aSettingThatCannotWorkOnTheFileIsNamed(String setting, String value) {
        StandardEnvironment environment = new StandardEnvironment();
        environment
                .getPropertySources()
                .addFirst(new MapPropertySource("test", Map.of("rollcall.data-dir", "data", setting, value)));
        assertThat(StartupReport.of(catchThrowable(() -> DatabaseSettings.of(environment))))
                .contains(setting + " is refused");
    }
}
