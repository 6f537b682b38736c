package dev.rollcall.support;

import dev.rollcall.service.platform.storage.Migrations;
import dev.rollcall.service.platform.storage.h2.ArchiveFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** One archive, and the command-line arguments that point the service at it. It outlives the service. */
public record Archive(Database database, String url, List<String> arguments) {
    /** Direct access. An H2 archive allows it only while no other process has it open. */
    public JdbcClient jdbc() {
        return JdbcClient.create(source());
    }

    /** Makes or upgrades the tables, with no service. */
    public void upgrade() {
        Migrations.upgrade(
                Migrations.plain(source(), database == Database.POSTGRESQL).load());
    }

    /** The file of an H2 archive. */
    public ArchiveFile file() {
        return ArchiveFile.of(url.substring("jdbc:h2:file:".length()), "sa", "");
    }

    /** Counts the rows of a table, which may be followed by a condition. */
    public long count(String rows) {
        return jdbc().sql("SELECT COUNT(*) FROM " + rows).query(Long.class).single();
    }

    /** What the archive takes on disk: the H2 file, or PostgreSQL's tables and indexes. */
    public long bytes() {
        if (database == Database.POSTGRESQL) {
            return jdbc().sql("SELECT SUM(pg_total_relation_size(relid)) FROM pg_stat_user_tables")
                    .query(Long.class)
                    .single();
        }
        try {
            return Files.size(file().path());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private DataSource source() {
        return database == Database.H2 ? file().source(false) : new DriverManagerDataSource(url);
    }
}
