package dev.rollcall.service.platform.storage;

import dev.rollcall.service.platform.startup.StartupException;
import dev.rollcall.service.platform.storage.h2.Migrator;
import java.util.Arrays;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;

/** Brings a database's tables up to this version: by the scripts in db/migration, and those in its own folder. */
public enum Migrations implements Migrator {
    H2("classpath:db/h2"),
    POSTGRESQL("classpath:db/postgresql");

    private final String ownScripts;

    Migrations(String ownScripts) {
        this.ownScripts = ownScripts;
    }

    @Override
    public boolean isCurrent(DataSource database) {
        return isCurrent(flyway(database));
    }

    @Override
    public void upgrade(DataSource database) {
        Flyway flyway = flyway(database);
        if (!isCurrent(flyway)) {
            flyway.migrate();
        }
    }

    private static boolean isCurrent(Flyway flyway) {
        MigrationInfo[] all = flyway.info().all();
        if (Arrays.stream(all)
                .anyMatch(migration ->
                        migration.isApplied() && !migration.getState().isResolved())) {
            throw new StartupException(
                    "The archive was written by a newer version of Rollcall: its tables are at version "
                            + all[all.length - 1].getVersion() + ".",
                    "Use that version or a later one, or restore a backup from before the upgrade.");
        }
        return Arrays.stream(all).allMatch(migration -> migration.getState() == MigrationState.SUCCESS);
    }

    private Flyway flyway(DataSource database) {
        return Flyway.configure()
                .dataSource(database)
                .locations("classpath:db/migration", ownScripts)
                .javaMigrations(new V4__Keep_impersonated_counts())
                .load();
    }
}
