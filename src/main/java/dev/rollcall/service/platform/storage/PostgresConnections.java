package dev.rollcall.service.platform.storage;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.util.DriverDataSource;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/** Connects as the pool itself would, with defaults for the driver that the operator's own settings go before. */
final class PostgresConnections extends DelegatingDataSource {
    /** With 0, the driver leaves no prepared statements in a session, which a pooler may hand to another client. */
    private static final String PREPARE_THRESHOLD = "prepareThreshold";

    private final boolean thresholdIsSet;
    private final @Nullable String schema;

    PostgresConnections(HikariConfig pool) {
        Properties driver = pool.getDataSourceProperties();
        // By default the driver waits for ever on a server that has gone silent.
        driver.putIfAbsent("socketTimeout", "120");
        driver.putIfAbsent("reWriteBatchedInserts", "true");
        thresholdIsSet =
                driver.containsKey(PREPARE_THRESHOLD) || pool.getJdbcUrl().contains(PREPARE_THRESHOLD + "=");
        // With auto-commit off, the pool would set a connection up in a transaction, and the first rollback undo that.
        schema = pool.getSchema();
        pool.setSchema(null);
        pool.setIsolateInternalQueries(true);
        setTargetDataSource(new DriverDataSource(
                pool.getJdbcUrl(), pool.getDriverClassName(), driver, pool.getUsername(), pool.getPassword()));
    }

    @Override
    public Connection getConnection() throws SQLException {
        return setUp(super.getConnection());
    }

    @Override
    public Connection getConnection(String user, String password) throws SQLException {
        return setUp(super.getConnection(user, password));
    }

    private Connection setUp(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet process = statement.executeQuery("SELECT pg_backend_pid()")) {
            PGConnection driver = connection.unwrap(PGConnection.class);
            // A pooler such as PgBouncer greets its client with a process id of its own making.
            if (!thresholdIsSet && process.next() && process.getInt(1) != driver.getBackendPID()) {
                driver.setPrepareThreshold(0);
            }
            if (schema != null) {
                connection.setSchema(schema);
            }
            return connection;
        } catch (SQLException failure) {
            connection.close();
            throw failure;
        }
    }
}
