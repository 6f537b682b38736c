package dev.rollcall.service.platform.storage;

import com.zaxxer.hikari.HikariConfig;
import dev.rollcall.service.platform.startup.StartupException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.flywaydb.core.api.FlywayException;
import org.postgresql.PGConnection;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** A database that this process does not keep in a file of its own: as a rule, PostgreSQL. */
public final class DatabaseServer {
    /** With 0, the driver leaves no prepared statements in a session, which a pooler may hand to another client. */
    private static final String PREPARE_THRESHOLD = "prepareThreshold";

    private final DatabaseSettings settings;
    private final DriverManagerDataSource unpooled;

    /** The properties are the driver's. Those in the URL go before them. */
    public DatabaseServer(DatabaseSettings settings, Properties properties) {
        this.settings = settings;
        Properties own = new Properties();
        own.putAll(properties);
        if (settings.isPostgres()) {
            own.put(PREPARE_THRESHOLD, "0");
        }
        unpooled = new DriverManagerDataSource(settings.url(), own);
        unpooled.setUsername(settings.username());
        unpooled.setPassword(settings.password());
    }

    /** Connects, and brings the tables up to this version. */
    public Connection connectAndUpgrade() throws SQLException {
        Connection connection = unpooled.getConnection();
        try {
            (settings.isPostgres() ? Migrations.POSTGRESQL : Migrations.H2).upgrade(unpooled);
            return connection;
        } catch (RuntimeException failure) {
            connection.close();
            throw failure;
        }
    }

    public StartupException explain(Exception failure) {
        SQLException sql = ExceptionUtils.throwableOfType(failure, SQLException.class);
        String reason = String.valueOf((sql == null ? failure : sql).getMessage())
                .replace(settings.url(), settings.toString())
                .lines()
                .findFirst()
                .orElse("");
        return failure instanceof FlywayException
                ? new StartupException(
                        "The tables in " + settings + " cannot be made or upgraded: " + reason,
                        "Use a database of the service's own, in which its user may create and alter tables.",
                        failure)
                : new StartupException(
                        "The database " + settings + " cannot be reached: " + reason,
                        "Check that it is running, and check spring.datasource.url, .username and .password.",
                        failure);
    }

    /** Upgrades the tables, and points the pool at them. {@code start} is run while an H2 in memory is still open. */
    void prepare(HikariConfig pool, Runnable start) {
        try (Connection connection = connectAndUpgrade()) {
            pool.setJdbcUrl(settings.url());
            pool.setUsername(settings.username());
            pool.setPassword(settings.password());
            if (settings.isPostgres()) {
                Properties driver = pool.getDataSourceProperties();
                // By default the driver waits for ever on a server that has gone silent.
                driver.putIfAbsent("socketTimeout", "120");
                driver.putIfAbsent("reWriteBatchedInserts", "true");
                if (isBehindPooler(connection)) {
                    driver.putIfAbsent(PREPARE_THRESHOLD, "0");
                }
            }
            start.run();
        } catch (SQLException | FlywayException failure) {
            throw explain(failure);
        }
    }

    /** A pooler such as PgBouncer greets its client with a process id of its own making. */
    private static boolean isBehindPooler(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet process = statement.executeQuery("SELECT pg_backend_pid()")) {
            return process.next()
                    && process.getInt(1)
                            != connection.unwrap(PGConnection.class).getBackendPID();
        }
    }
}
