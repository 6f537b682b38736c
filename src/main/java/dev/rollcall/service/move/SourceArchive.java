package dev.rollcall.service.move;

import dev.rollcall.service.platform.startup.StartupException;
import dev.rollcall.service.platform.storage.Migrations;
import dev.rollcall.service.platform.storage.h2.ArchiveFile;
import dev.rollcall.service.platform.storage.h2.FileFailures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;

/**
 * The H2 archive to be moved, with this version's tables. Its file is never written: one that needs a repair or an
 * upgrade gets them in a temporary copy.
 */
record SourceArchive(Connection connection, @Nullable Path temporary) implements AutoCloseable {
    static SourceArchive open(ArchiveFile file) {
        if (!Files.isRegularFile(file.path())) {
            throw new StartupException("There is no " + file.path() + ".", "Name its folder with --rollcall.data-dir.");
        }
        Path temporary = null;
        try {
            if (file.isSound() && Migrations.H2.isCurrent(file.source(true))) {
                return new SourceArchive(read(file), null);
            }
            temporary = Files.createTempDirectory("rollcall-move-");
            ArchiveFile copy = file.copyTo(temporary);
            copy.repair();
            copy.changeAtomically(Migrations.H2::upgrade);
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
