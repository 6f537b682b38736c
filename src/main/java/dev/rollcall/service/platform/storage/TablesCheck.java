package dev.rollcall.service.platform.storage;

import dev.rollcall.service.platform.startup.StartupException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.configuration.Configuration;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;

/**
 * Refuses a start after which every request would fail: settings can turn Flyway off, stop it early, or send it and the
 * pool to different places.
 *
 * @param flyway null if it is turned off
 * @param hibernateSchema null if Hibernate uses that of the connection
 */
record TablesCheck(
        DataSource pool,
        DatabaseSettings settings,
        @Nullable Flyway flyway,
        @Nullable String hibernateSchema) implements SmartInitializingSingleton {
    @Override
    public void afterSingletonsInstantiated() {
        String schema = requireTables();
        Flyway history =
                flyway == null ? Migrations.plain(pool, settings.isPostgres()).load() : flyway;
        // With Flyway off and no history, someone else keeps the tables.
        boolean mayLag = flyway == null
                ? history.info().current() != null
                : flyway.getConfiguration().getTarget() != null
                        && !flyway.getConfiguration().getTarget().equals(MigrationVersion.LATEST);
        if (mayLag && !Migrations.isCurrent(history)) {
            throw new StartupException(
                    "The tables in the schema " + schema + " are of an earlier version.",
                    "Let Flyway upgrade them: leave out spring.flyway.enabled and spring.flyway.target.");
        }
    }

    /** Gives the schema that they are in. */
    private String requireTables() {
        try (Connection connection = pool.getConnection();
                Statement statement = connection.createStatement()) {
            String schema = connection.getSchema();
            for (String other : Stream.of(flywaySchema(), hibernateSchema).toList()) {
                if (other != null && !other.equalsIgnoreCase(schema)) {
                    throw new StartupException(
                            "The tables are to be in the schema " + other + ", but connections use " + schema + ".",
                            "Name one schema in both spring.datasource.hikari.schema and spring.flyway.default-schema.");
                }
            }
            statement.execute("SELECT 1 FROM archive_total");
            return schema;
        } catch (SQLException failure) {
            if (!String.valueOf(failure.getSQLState()).startsWith("42")) {
                throw Migrations.explain(failure, settings, false);
            }
            throw new StartupException(
                    "The service finds no tables of its own, or may not read them.",
                    "Leave Flyway on, and let it use the database and the schema of spring.datasource.",
                    failure);
        }
    }

    private @Nullable String flywaySchema() {
        if (flyway == null) {
            return null;
        }
        Configuration settings = flyway.getConfiguration();
        return settings.getDefaultSchema() == null && settings.getSchemas().length > 0
                ? settings.getSchemas()[0]
                : settings.getDefaultSchema();
    }
}
