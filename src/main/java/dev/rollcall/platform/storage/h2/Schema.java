package dev.rollcall.platform.storage.h2;

import javax.sql.DataSource;

/** The tables that this version expects. */
public interface Schema {
    boolean isCurrent(DataSource database);

    void upgrade(DataSource database);
}
