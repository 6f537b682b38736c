package dev.rollcall.service.platform.storage.h2;

import javax.sql.DataSource;

/** Brings a database's tables to what this version expects. */
public interface Migrator {
    boolean isCurrent(DataSource database);

    void upgrade(DataSource database);
}
