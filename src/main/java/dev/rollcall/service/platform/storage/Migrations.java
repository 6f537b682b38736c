package dev.rollcall.service.platform.storage;

import com.zaxxer.hikari.HikariDataSource;
import dev.rollcall.service.platform.startup.StartupException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import javax.sql.DataSource;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.core.api.output.MigrateResult;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/** Brings a database's tables up to this version: by the scripts in db/migration, and those in its own folder. */
public final class Migrations {
    /** Flyway holds its lock on one connection, migrates on another, and may call back on a third. */
    private static final int FLYWAY_CONNECTIONS = 3;

    private Migrations() {}

    /** Flyway with none of the operator's settings. */
    public static FluentConfiguration plain(DataSource database, boolean postgres) {
        return complete(Flyway.configure().dataSource(database), postgres);
    }

    /** Whether no migration is left to run. It throws a {@link StartupException} for tables of a later version. */
    public static boolean isCurrent(Flyway flyway) {
        MigrationInfo[] all = flyway.info().all();
        if (Arrays.stream(all).anyMatch(Migrations::isUnknown)) {
            throw new StartupException(
                    "The archive was written by a newer version of Rollcall: its tables are at version "
                            + flyway.info().current().getVersion() + ".",
                    "Use that version or a later one, or restore a backup from before the upgrade.");
        }
        return Arrays.stream(all)
                .map(MigrationInfo::getState)
                .allMatch(state -> state == MigrationState.BELOW_BASELINE
                        || state == MigrationState.BASELINE_IGNORED
                        || (state.isApplied() && !state.isFailed() && state != MigrationState.OUTDATED));
    }

    public static void upgrade(Flyway flyway) {
        if (!isCurrent(flyway)) {
            flyway.migrate();
        }
    }

    /** Adds what is not in db/migration. */
    static FluentConfiguration complete(FluentConfiguration flyway, boolean postgres) {
        String[] locations =
                Arrays.stream(flyway.getLocations()).map(Object::toString).toArray(String[]::new);
        return flyway.locations(ArrayUtils.add(locations, postgres ? "classpath:db/postgresql" : "classpath:db/h2"))
                .javaMigrations(
                        new V4__Keep_impersonated_counts(), new V16__Recode_old_results(), new V21__Index_terms());
    }

    /** The same Flyway on other connections. */
    static Flyway on(Flyway flyway, DataSource database) {
        return Flyway.configure()
                .configuration(flyway.getConfiguration())
                .dataSource(database)
                .load();
    }

    /** The pool's limits are meant for requests, and an upgrade may need more connections and more time. */
    static MigrateResult upgradeServer(Flyway configured, HikariDataSource pool, DatabaseSettings settings) {
        int size = pool.getMaximumPoolSize();
        pool.setMaximumPoolSize(Math.max(size, FLYWAY_CONNECTIONS));
        try {
            Flyway flyway = on(configured, patient(configured.getConfiguration().getDataSource()));
            // This refuses later tables, which Flyway would pass over.
            isCurrent(flyway);
            return flyway.migrate();
        } catch (RuntimeException failure) {
            throw explain(failure, settings, pool.isRunning());
        } finally {
            pool.setMaximumPoolSize(size);
            if (pool.isRunning()) {
                pool.getHikariPoolMXBean().softEvictConnections();
            }
        }
    }

    static RuntimeException explain(Exception failure, DatabaseSettings settings, boolean reached) {
        if (failure instanceof StartupException explained) {
            return explained;
        }
        SQLException sql = ExceptionUtils.throwableOfType(failure, SQLException.class);
        String reason = String.valueOf((sql == null ? failure : sql).getMessage())
                .replace(settings.getJdbcUrl(), settings.toString())
                .lines()
                .findFirst()
                .orElse("");
        return reached || sql == null
                ? new StartupException(
                        "The tables in " + settings + " cannot be made or upgraded: " + reason,
                        "Use a database or schema of the service's own, in which its user may create and alter tables."
                                + " To share one with other tables, set spring.flyway.baseline-on-migrate=true.",
                        failure)
                : new StartupException(
                        "The database " + settings + " cannot be reached: " + reason,
                        "Check that it is running, and check spring.datasource.url, .username and .password.",
                        failure);
    }

    private static boolean isUnknown(MigrationInfo migration) {
        return migration.isApplied()
                && migration.isVersioned()
                && !migration.getState().isResolved();
    }

    private static DataSource patient(DataSource database) {
        return new DelegatingDataSource(database) {
            @Override
            public Connection getConnection() throws SQLException {
                Connection connection = super.getConnection();
                connection.setNetworkTimeout(Runnable::run, 0);
                return connection;
            }
        };
    }
}
