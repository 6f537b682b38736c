package dev.rollcall.experiment;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** The number of experiments, kept so that a list need not count a large archive for each page. */
@Component
class ArchiveTotal {
    private final JdbcClient jdbc;

    ArchiveTotal(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The one row is changed just before the commit, so that whoever holds its lock waits for no other. */
    void add(int change) {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void beforeCommit(boolean readOnly) {
                jdbc.sql("UPDATE archive_total SET experiments = experiments + ?")
                        .param(change)
                        .update();
            }
        });
    }

    long all() {
        return jdbc.sql("SELECT experiments FROM archive_total")
                .query(Long.class)
                .single();
    }

    /** Counts the others, which are few. */
    long completed() {
        return jdbc.sql("""
                        SELECT experiments - (SELECT COUNT(*) FROM experiment
                                              WHERE status IN ('queued', 'running', 'failed', 'cancelled'))
                        FROM archive_total""").query(Long.class).single();
    }
}
