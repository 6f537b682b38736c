package dev.rollcall.support;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * One PostgreSQL server for all tests: embedded, or in a container with {@code -Drollcall.testcontainers=true}. {@code
 * -Drollcall.postgres=HOST:PORT} names a new one of your own, whose user and password are both {@code postgres}.
 */
final class Postgres {
    private static String server = System.getProperty("rollcall.postgres");
    private static int databases;

    private Postgres() {}

    /** The options follow {@code CREATE DATABASE name}. */
    static synchronized Archive newArchive(String options) {
        if (server == null) {
            server = Boolean.getBoolean("rollcall.testcontainers") ? inContainer() : embedded();
        }
        String name = "archive" + ++databases;
        new JdbcTemplate(new DriverManagerDataSource(url("postgres")))
                .execute("CREATE DATABASE " + name + " " + options);
        return new Archive(Database.POSTGRESQL, url(name), List.of("--spring.datasource.url=" + url(name)));
    }

    private static String url(String database) {
        return "jdbc:postgresql://" + server + "/" + database + "?user=postgres&password=postgres";
    }

    private static String inContainer() {
        PostgreSQLContainer container = new PostgreSQLContainer("postgres:17-alpine")
                .withUsername("postgres")
                .withPassword("postgres")
                // The library's default is off, which would flatter the benchmark.
                .withCommand("postgres", "-c", "fsync=on");
        container.start();
        Cleanup.atExit(container);
        return container.getHost() + ":" + container.getFirstMappedPort();
    }

    private static String embedded() {
        try {
            EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                    .setPGStartupWait(Duration.ofSeconds(60))
                    .setRegisterShutdownHook(false)
                    // The library's default is off, which would flatter the benchmark.
                    .setServerConfig("synchronous_commit", "on")
                    .setServerConfig("fsync", "on")
                    .start();
            Cleanup.atExit(postgres);
            return "127.0.0.1:" + postgres.getPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
