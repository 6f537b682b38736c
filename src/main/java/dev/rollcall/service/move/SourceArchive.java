package dev.rollcall.service.move;

import dev.rollcall.service.platform.startup.StartupException;
import dev.rollcall.service.platform.storage.Migrations;
import dev.rollcall.service.platform.storage.h2.ArchiveFile;
import dev.rollcall.service.platform.storage.h2.FileFailures;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.util.FileSystemUtils;

/**
 * The H2 archive to be moved, with this version's tables. Its file is never written: one that needs a repair or an
 * upgrade gets them in a temporary copy.
 */
record SourceArchive(Connection connection, @Nullable Path temporary) implements AutoCloseable {
    static SourceArchive open(ArchiveFile file, PrintStream out) {
        if (!Files.isRegularFile(file.path())) {
            throw new StartupException("There is no " + file.path() + ".", "Name its folder with --rollcall.data-dir.");
        }
        Path temporary = null;
        try {
            if (file.isSound() && Migrations.isCurrent(flyway(file.source(true)))) {
                return new SourceArchive(read(file), null);
            }
            temporary = Files.createTempDirectory("rollcall-move-");
            ArchiveFile copy = file.copyTo(temporary);
            copy.repair(() -> out.println("Warning: the latest commits in " + file.path()
                    + " are not whole, as after a power cut. The archive is read as of the last whole one."));
            copy.changeAtomically(draft -> Migrations.upgrade(flyway(draft)));
            return new SourceArchive(read(copy), temporary);
        } catch (IOException | SQLException | RuntimeException failure) {
            delete(temporary);
            throw FileFailures.explain(file.path(), failure);
        }
    }

    @Override
    public void close() throws SQLException {
        try {
            connection.close();
        } finally {
            delete(temporary);
        }
    }

    /** The names of the archive's tables. */
    List<String> tables() {
        DataSource source = new SingleConnectionDataSource(connection, true);
        return new JdbcTemplate(source)
                .query(
                        "SELECT LOWER(TABLE_NAME) FROM INFORMATION_SCHEMA.TABLES"
                                + " WHERE TABLE_SCHEMA = SCHEMA() AND TABLE_NAME <> ?",
                        (row, index) -> row.getString(1),
                        history(source));
    }

    /** The settings under {@code spring.flyway} are those of the new database. */
    private static Flyway flyway(DataSource source) {
        return Migrations.plain(source, false).table(history(source)).load();
    }

    /** The name of Flyway's own table, which the operator may have chosen. */
    private static String history(DataSource source) {
        return JdbcClient.create(source)
                .sql("SELECT TABLE_NAME FROM INFORMATION_SCHEMA.COLUMNS"
                        + " WHERE TABLE_SCHEMA = SCHEMA() AND COLUMN_NAME = 'installed_rank'")
                .query((row, index) -> row.getString(1))
                .optional()
                .orElse("flyway_schema_history");
    }

    private static Connection read(ArchiveFile file) throws SQLException {
        Connection connection = file.source(true).getConnection();
        try (Statement statement = connection.createStatement()) {
            // Without this, H2 would hold each table in memory.
            statement.execute("SET LAZY_QUERY_EXECUTION TRUE");
        }
        return connection;
    }

    private static void delete(@Nullable Path folder) {
        FileSystemUtils.deleteRecursively(folder == null ? null : folder.toFile());
    }
}
